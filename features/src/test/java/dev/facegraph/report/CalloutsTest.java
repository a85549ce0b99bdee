package dev.facegraph.report;

import static dev.facegraph.features.Dimension.ACROSS_FLATS;
import static dev.facegraph.features.Dimension.ANGLE;
import static dev.facegraph.features.Dimension.CORNER_RADIUS;
import static dev.facegraph.features.Dimension.COUNTERBORE_DEPTH;
import static dev.facegraph.features.Dimension.COUNTERBORE_DIAMETER;
import static dev.facegraph.features.Dimension.COUNTERSINK_ANGLE;
import static dev.facegraph.features.Dimension.COUNTERSINK_DIAMETER;
import static dev.facegraph.features.Dimension.DEPTH;
import static dev.facegraph.features.Dimension.DIAMETER;
import static dev.facegraph.features.Dimension.DISTANCE;
import static dev.facegraph.features.Dimension.DISTANCE2;
import static dev.facegraph.features.Dimension.HEIGHT;
import static dev.facegraph.features.Dimension.LENGTH;
import static dev.facegraph.features.Dimension.TIP_ANGLE;
import static dev.facegraph.features.Dimension.WIDTH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.features.AttributeValue;
import dev.facegraph.features.Bend;
import dev.facegraph.features.Boss;
import dev.facegraph.features.Chamfer;
import dev.facegraph.features.CustomFeature;
import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.ExternalThread;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Hole;
import dev.facegraph.features.Profile;
import dev.facegraph.features.Slot;
import dev.facegraph.features.Teeth;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.FeaturePattern;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CalloutsTest {
    private static final Callouts MM = Callouts.in(LengthUnit.MILLIMETER);

    private static Details.Builder sized(Map<Dimension, Number> sizes) {
        Details.Builder details = Details.builder(List.of(), Vec3.ZERO, Vec3.Z);
        sizes.forEach((name, value) -> details.dimension(name, value.doubleValue()));
        return details;
    }

    private static Hole throughHole(double diameter, double depth) {
        return new Hole(
                sized(Map.of(DIAMETER, diameter, DEPTH, depth)).through(true).build(), List.of());
    }

    @Test
    void aThroughHoleNeedsNoDepth() {
        assertThat(MM.size(throughHole(8, 14))).isEqualTo("Ø8 through");
        assertThat(Callouts.in(LengthUnit.INCH).size(throughHole(7.9375, 25.4))).isEqualTo("Ø0.3125 through");
    }

    @Test
    void aHoleGivesItsWholeStack() {
        Details details = sized(Map.of(
                        DIAMETER,
                        8,
                        DEPTH,
                        30,
                        COUNTERBORE_DIAMETER,
                        14,
                        COUNTERBORE_DEPTH,
                        5,
                        COUNTERSINK_DIAMETER,
                        16,
                        COUNTERSINK_ANGLE,
                        90,
                        TIP_ANGLE,
                        118))
                .build();
        Hole hole = new Hole(
                details,
                List.of(
                        new Hole.Segment(Hole.Shape.CONE, 0, 1, 16, 14),
                        new Hole.Segment(Hole.Shape.CYLINDER, 1, 5, 14, 14),
                        new Hole.Segment(Hole.Shape.CYLINDER, 5, 9, 10, 10),
                        new Hole.Segment(Hole.Shape.CYLINDER, 9, 30, 8, 8)));
        assertThat(MM.kind(hole)).isEqualTo("hole");
        assertThat(MM.size(hole))
                .isEqualTo(
                        "Ø8 × 30 deep, counterbore Ø14 × 5 deep, countersink Ø16 × 90°, Ø10 from 5 to 9 deep, 118° tip");
    }

    @Test
    void theFarEndOfAHoleIsCalledOutOnceWhetherOrNotItsSizesAreNamed() {
        List<Hole.Segment> stack = List.of(
                new Hole.Segment(Hole.Shape.CYLINDER, 0, 16, 8, 8),
                new Hole.Segment(Hole.Shape.CYLINDER, 16, 20, 14, 14));
        Details.Builder details = sized(Map.of(DIAMETER, 8, DEPTH, 20)).through(true);
        String callout = "Ø8 through, far side counterbore Ø14 × 4 deep";
        assertThat(MM.size(new Hole(details.build(), stack))).isEqualTo(callout);
        details.dimension(Dimension.FAR_COUNTERBORE_DIAMETER, 14).dimension(Dimension.FAR_COUNTERBORE_DEPTH, 4);
        assertThat(MM.size(new Hole(details.build(), stack))).isEqualTo(callout);
    }

    @Test
    void aConeInsideTheStackIsNotTakenForTheFarCountersinkOfTheSameSize() {
        Details details = sized(Map.of(DIAMETER, 8, DEPTH, 20, COUNTERBORE_DIAMETER, 14, COUNTERBORE_DEPTH, 5))
                .dimension(Dimension.FAR_COUNTERSINK_DIAMETER, 10)
                .dimension(Dimension.FAR_COUNTERSINK_ANGLE, 90)
                .through(true)
                .build();
        List<Hole.Segment> stack = List.of(
                new Hole.Segment(Hole.Shape.CYLINDER, 0, 5, 14, 14),
                new Hole.Segment(Hole.Shape.CONE, 5, 6, 10, 8),
                new Hole.Segment(Hole.Shape.CYLINDER, 6, 19, 8, 8),
                new Hole.Segment(Hole.Shape.CONE, 19, 20, 8, 10));
        assertThat(MM.size(new Hole(details, stack)))
                .endsWith("5 deep, cone Ø10 × 90° at 5 deep, far side countersink Ø10 × 90°");
    }

    @Test
    void bendsThreadsAndTeethHaveTheirTradesWords() {
        Bend hem = new Bend(
                sized(Map.of(ANGLE, 180, Dimension.RADIUS, 1, LENGTH, 40)).build());
        assertThat(MM.kind(hem) + " " + MM.size(hem)).isEqualTo("bend 180°, inside R1, 40 long");
        assertThat(MM.size(new ExternalThread(sized(Map.of(DIAMETER, 8, Dimension.PITCH, 1.25, LENGTH, 20))
                        .build())))
                .isEqualTo("Ø8 × 1.25 pitch × 20 long");
        Teeth gear = new Teeth(sized(Map.of(Dimension.COUNT, 24, Dimension.OUTER_DIAMETER, 50.8))
                .build());
        assertThat(Callouts.in(LengthUnit.INCH).size(gear)).isEqualTo("24 teeth, Ø2 outer");
    }

    @Test
    void attributesFollowTheSizesAndOnlyALengthChangesWithTheUnit() {
        Details details = sized(Map.of(DIAMETER, 25.4, DEPTH, 25.4))
                .attribute("thread", "M30")
                .attribute("tapped depth", new AttributeValue.Length(12.7))
                .attribute("Ra", new AttributeValue.Amount(1.6))
                .attribute("masked", new AttributeValue.Flag(true))
                .build();
        assertThat(Callouts.in(LengthUnit.INCH).size(new Hole(details, List.of())))
                .isEqualTo("Ø1 × 1 deep, thread: M30, tapped depth: 0.5, Ra: 1.6, masked: yes");
    }

    @Test
    void aThroughSlotStillHasADepth() {
        Slot slot = new Slot(sized(Map.of(LENGTH, 80, WIDTH, 10, DEPTH, 5, CORNER_RADIUS, 1.5))
                .through(true)
                .profile(Profile.T)
                .build());
        assertThat(MM.kind(slot)).isEqualTo("T-slot");
        assertThat(MM.size(slot)).isEqualTo("80 long × 10 wide × 5 deep, corners R1.5");
    }

    @Test
    void aHexagonIsGivenAcrossFlats() {
        Boss boss = new Boss(sized(Map.of(ACROSS_FLATS, 17, LENGTH, 19.63, WIDTH, 17, HEIGHT, 8))
                .profile(Profile.HEXAGONAL)
                .build());
        assertThat(MM.kind(boss) + " " + MM.size(boss)).isEqualTo("hexagonal boss 17 across flats × 8 high");
    }

    @Test
    void aChamferHasAnAngleOrTwoLegs() {
        assertThat(MM.size(new Chamfer(sized(Map.of(DISTANCE, 2, ANGLE, 45)).build())))
                .isEqualTo("2 × 45°");
        assertThat(MM.size(new Chamfer(
                        sized(Map.of(DISTANCE, 2, DISTANCE2, 3, ANGLE, 33.7)).build())))
                .isEqualTo("2 × 3 legs");
    }

    @ParameterizedTest
    @EnumSource
    void noSizeOfAUsersOwnFeatureIsDropped(Dimension name) {
        assertThat(MM.size(new CustomFeature(sized(Map.of(name, 12.5)).build(), "knurl")))
                .contains("12.5");
    }

    @Test
    void aPatternCountsItsMembers() {
        List<Feature> holes = Collections.nCopies(6, throughHole(5, 10));
        FeaturePattern pattern =
                new FeaturePattern("pattern-1", FeaturePattern.Kind.BOLT_CIRCLE, holes, Vec3.ZERO, List.of(40.0));
        assertThat(MM.size(pattern)).isEqualTo("6 × Ø5 through, on a Ø40 bolt circle");
    }

    @Test
    void onlyADirectionOnAnAxisIsNamedAfterIt() {
        assertThat(MM.direction(Vec3.Y.negate())).isEqualTo("-Y");
        assertThat(MM.direction(new Vec3(0, 0.01, 1).unit())).isEqualTo("0, 0.01, 1");
    }
}
