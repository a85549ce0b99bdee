package dev.facegraph.recognition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.Lamina;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PatternsTest {
    private static final List<Contour> BORE = List.of(Contour.circle(30));

    private static List<Contour> at(double... places) {
        return IntStream.range(0, places.length / 2)
                .mapToObj(i -> Contour.circle(4).moved(places[2 * i], places[2 * i + 1]))
                .toList();
    }

    private static List<Contour> around(double diameter, double... degrees) {
        List<Contour> holes = new ArrayList<>();
        for (double angle : degrees) {
            holes.addAll(
                    at(diameter / 2 * Math.cos(Math.toRadians(angle)), diameter / 2 * Math.sin(Math.toRadians(angle))));
        }
        return holes;
    }

    private static Solid plate(List<List<Contour>> holes) {
        return Solids.sweep(
                Lamina.of(
                        Contour.rectangle(220, 200),
                        holes.stream().flatMap(List::stream).toList()),
                new Vec3(0, 0, 12));
    }

    private static List<String> patterns(Solid solid) {
        return Recognizer.standard().recognize(solid).patterns().stream()
                .map(pattern -> pattern.members().size() + " of " + pattern.places() + " "
                        + pattern.kind().key() + " "
                        + pattern.pitches().stream().map(Math::round).toList())
                .sorted()
                .toList();
    }

    private static List<String> patterns(List<Contour> holes, List<Contour> others) {
        return patterns(plate(List.of(holes, others)));
    }

    @Test
    void aBoltCircleSurvivesAMissingHoleAndKeepsItsCenter() {
        Solid flange = plate(List.of(around(80, 10, 70, 130, 190, 250)));
        assertThat(patterns(flange)).containsExactly("5 of 6 bolt-circle [80]");
        Vec3 center = Recognizer.standard().recognize(flange).patterns().get(0).center();
        assertThat(Math.hypot(center.x(), center.y())).isLessThan(1e-9);
    }

    @Test
    void aBoltCircleSurvivesAHoleOfAnotherSizeOrOutOfPlace() {
        List<Contour> seven = around(80, 45, 90, 135, 180, 225, 270, 315);
        assertThat(patterns(seven, List.of(Contour.circle(6).moved(40, 0)))).containsExactly("7 of 8 bolt-circle [80]");
        assertThat(patterns(seven, around(80, 12))).containsExactly("7 of 8 bolt-circle [80]");
    }

    @Test
    void aBoltCircleLeavesOutEqualHolesElsewhere() {
        assertThat(patterns(around(80, 0, 60, 120, 180, 240, 300), at(0, 0, 90, 71)))
                .containsExactly("6 of 6 bolt-circle [80]");
    }

    @Test
    void threeCornersOfASquareAreABoltCircleOnlyAboutABore() {
        assertThat(patterns(around(80, 45, 135, 225), BORE)).containsExactly("3 of 4 bolt-circle [80]");
        assertThat(patterns(around(80, 45, 135, 225), List.of())).isEmpty();
    }

    @Test
    void aRectangleAboutABoreIsNoBoltCircleWithHolesMissing() {
        assertThat(patterns(around(80, 30, 150, 210, 330), BORE)).containsExactly("4 of 4 grid [40, 69]");
    }

    @Test
    void aRowSurvivesAMissingOrAnOddHole() {
        assertThat(patterns(at(0, 0, 12, 9, 36, 27, 48, 36), List.of())).containsExactly("4 of 5 row [15]");
        assertThat(patterns(at(0, 0, 15, 0, 30, 0, 45, 0), at(67, 0))).containsExactly("4 of 4 row [15]");
    }

    @Test
    void threeUnevenHolesAreNoRow() {
        assertThat(patterns(at(0, 0, 15, 0, 45, 0), List.of())).isEmpty();
    }

    @Test
    void aGridSurvivesAMissingHole() {
        assertThat(patterns(at(0, 0, 20, 0, 40, 0, 60, 0, 0, 30, 20, 30, 60, 30), List.of()))
                .containsExactly("7 of 8 grid [20, 30]");
    }

    @Property(tries = 20, seed = "1")
    void scatteredHolesMakeNoPattern(@ForAll long seed) {
        Random random = new Random(seed);
        List<List<Contour>> holes = IntStream.range(0, 16)
                .mapToObj(i ->
                        at(-90 + 45 * (i % 4) + random.nextDouble(35), -90 + 45 * (i >> 2) + random.nextDouble(35)))
                .toList();
        assertThat(patterns(plate(holes))).isEmpty();
    }

    @Property(tries = 10, seed = "2")
    void turningThePartChangesNoPattern(@ForAll long seed) {
        Random random = new Random(seed);
        Vec3 axis = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        Solid solid = plate(
                Stream.of(around(60, 0, 60, 120, 180, 240), at(-60, 80, -45, 80, -15, 80, 0, 80, 15, 80), at(83, -71))
                        .toList());
        assertThat(patterns(solid.transformed(Transform.rotating(Vec3.X, axis, random.nextDouble(6)))))
                .containsExactly("5 of 6 bolt-circle [60]", "5 of 6 row [15]");
    }
}
