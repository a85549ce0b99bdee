package dev.facegraph.recognition;

import static dev.facegraph.recognition.Parts.features;
import static dev.facegraph.recognition.Parts.recognize;
import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.features.Feature;
import dev.facegraph.features.Hole;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.Body;
import dev.facegraph.io.Model;
import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.Lamina;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Solid;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HolesTest {
    private static Hole hole(Recognition found, double diameter) {
        return found.features().stream()
                .filter(Hole.class::isInstance)
                .map(Hole.class::cast)
                .filter(hole -> Math.abs(hole.diameter() - diameter) < 0.05)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void eachStackIsOneHoleWithItsCounterboreCountersinkAndTip() {
        assertThat(features("hole-stacks"))
                .containsExactlyInAnyOrder(
                        "hole circular through diameter=8 depth=20 counterboreDiameter=14 counterboreDepth=5"
                                + " farCounterboreDiameter=12 farCounterboreDepth=3",
                        "hole circular through diameter=6 depth=20 countersinkDiameter=10 countersinkAngle=90",
                        "hole circular diameter=5 depth=12 counterboreDiameter=16 counterboreDepth=0.5 tipAngle=118",
                        "hole circular diameter=10 depth=15 counterboreDiameter=20 counterboreDepth=4",
                        "hole circular through diameter=7 depth=20 countersinkDiameter=9 countersinkAngle=90"
                                + " farCountersinkDiameter=9 farCountersinkAngle=90");
    }

    @Test
    void segmentsRunFromTheOpeningInwardsAndIncludeTheFarEnd() {
        assertThat(hole(recognize("hole-stacks"), 8).segments())
                .extracting(
                        segment -> Parts.rounded(segment.startDiameter()) + " to " + Parts.rounded(segment.endDepth()))
                .containsExactly("14 to 5", "8 to 17", "12 to 20");
    }

    @Test
    void aHoleIsEnteredByItsCountersinkEvenFromBelow() {
        Hole hole = hole(recognize("hole-stacks"), 6);
        assertThat(hole.position().distance(new Vec3(35, 15, 0))).isLessThan(1e-9);
        assertThat(hole.direction().distance(Vec3.Z)).isLessThan(1e-9);
    }

    @Test
    void aBoreCutInTwoByALargerOneIsStillOneHoleAndKnowsWhatCrossesIt() {
        Recognition found = recognize("cross-drilled");
        assertThat(Parts.summaries(found, 1))
                .containsExactly(
                        "hole circular through diameter=16 depth=30", "hole circular through diameter=6 depth=60");
        assertThat(hole(found, 6).faces()).hasSize(2);
        assertThat(hole(found, 6).details().crosses())
                .containsExactly(hole(found, 16).id());
    }

    @Test
    void aKeywayInABoreIsASlotAndLeavesTheHoleWhole() {
        assertThat(features("keyed-bore"))
                .containsExactly(
                        "slot rectangular through length=20 width=6 depth=3.46",
                        "hole circular through diameter=20 depth=20");
    }

    @Test
    void eachLugOfAClevisHasItsOwnHole() {
        assertThat(features("clevis"))
                .filteredOn(line -> line.startsWith("hole circular through diameter=8 depth=8"))
                .hasSize(2);
    }

    @Test
    void anObliqueHoleHasItsTrueDirection() {
        assertThat(hole(recognize("oblique-holes"), 6)
                        .direction()
                        .cross(new Vec3(1, 0, 2).unit())
                        .length())
                .isLessThan(1e-9);
    }

    @Test
    void aHoleInASlantedFaceIsMeasuredFromTheCenterOfItsOpeningAndInACurvedOneFromItsTop() {
        assertThat(features("oblique-holes")).contains("hole circular diameter=5 depth=13 in chamfer");
        assertThat(features("drilled-bar"))
                .containsExactly("hole circular through diameter=8 depth=30", "hole circular diameter=6 depth=10");
    }

    @Test
    void aBoreWithFlatsIsNoPlainHole() {
        assertThat(features("d-bores"))
                .containsExactlyInAnyOrder(
                        "passage general through diameter=16 acrossFlats=14 depth=10",
                        "passage general through diameter=16 acrossFlats=12 depth=10");
    }

    @Test
    void aBentBoreIsOnePassage() {
        assertThat(recognize("elbow").features()).extracting(Feature::type).containsExactly("passage");
    }

    @Test
    void aHoleAtATapDrillSizeIsAPlainHole() {
        Solid plate = Solids.sweep(Lamina.of(Contour.rectangle(30, 30), Contour.circle(6.8)), new Vec3(0, 0, 10));
        assertThat(Parts.summaries(Recognizer.standard().recognize(plate), 1))
                .containsExactly("hole circular through diameter=6.8 depth=10");
    }

    @Test
    void halvesOfABoreWhoseAxesDifferALittleAreOneHole() {
        Contour bore = Contour.startingAt(5, 0)
                .arcTo(-5, 0, 0, 5)
                .arcTo(5, 0, 0, -5.02)
                .close();
        Recognition found = Recognizer.standard()
                .recognize(Solids.sweep(Lamina.of(Contour.rectangle(30, 30), bore), new Vec3(0, 0, 10)));
        assertThat(found.features())
                .singleElement()
                .satisfies(hole -> assertThat(hole.faces()).hasSize(2));
        assertThat(hole(found, 10).through()).isTrue();
    }

    @Test
    void alignedBoresInTwoBodiesStayTwoHoles() {
        Solid plate = Solids.sweep(Lamina.of(Contour.rectangle(30, 30), Contour.circle(8)), new Vec3(0, 0, 10));
        Model model = Model.of(List.of(
                Body.of("a", "", plate),
                Body.of("b", "", plate.transformed(Transform.translating(new Vec3(0, 0, 12))))));
        assertThat(model.bodies())
                .allSatisfy(body -> assertThat(
                                Parts.summaries(Recognizer.standard().recognize(body.solid()), 1))
                        .containsExactly("hole circular through diameter=8 depth=10"));
    }

    @Test
    void patternsNeedIdenticalMembersAndFourOnACircleNeedSomethingRoundInTheMiddle() {
        assertThat(recognize("patterns").patterns())
                .extracting(pattern ->
                        pattern.members().size() + " " + pattern.kind().key() + " "
                                + pattern.pitches().stream().map(Parts::rounded).toList())
                .containsExactlyInAnyOrder("4 row [15]", "6 grid [15, 20]", "4 grid [20, 20]", "4 bolt-circle [50]");
    }

    @Test
    void hundredsOfHolesComeInTheOrderOfTheirPlaces() {
        List<Contour> holes = IntStream.range(0, 300)
                .mapToObj(i -> Contour.circle(3).moved(70 - 10 * (i % 15), 95 - 10 * (i / 15)))
                .toList();
        Recognition found = Recognizer.standard()
                .recognize(Solids.sweep(Lamina.of(Contour.rectangle(160, 210), holes), new Vec3(0, 0, 5)));
        assertThat(found.features())
                .hasSize(300)
                .isSortedAccordingTo(Comparator.<Feature>comparingLong(
                                hole -> Math.round(hole.position().x()))
                        .thenComparingDouble(hole -> hole.position().y()));
        assertThat(found.patterns())
                .singleElement()
                .satisfies(grid -> assertThat(grid.members()).hasSize(300));
    }
}
