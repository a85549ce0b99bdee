package dev.facegraph.modeling;

import static dev.facegraph.modeling.Shapes.Y_AXIS;
import static dev.facegraph.modeling.Shapes.assertVolume;
import static dev.facegraph.modeling.Shapes.polygon;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.facegraph.euler.SolidEditor;
import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.EulerCounts;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.Vertex;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SolidsTest {
    private static final List<Vec3> CORNERS = List.of(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z);

    @Test
    void blockNamesItsFacesByWhereTheyLook() {
        Solid block = Solids.block(2, 3, 4);
        assertVolume(block, 24);
        Map<String, Vec3> looks = Map.of(
                "left",
                Vec3.X.negate(),
                "right",
                Vec3.X,
                "front",
                Vec3.Y.negate(),
                "back",
                Vec3.Y,
                "bottom",
                Vec3.Z.negate(),
                "top",
                Vec3.Z);
        assertThat(block.faces())
                .allSatisfy(face -> assertThat(face.normal(Vec3.ZERO).distance(looks.get(face.name())))
                        .isLessThan(1e-12));
    }

    @Test
    void cylinderIsExactAndHasASeam() {
        Solid cylinder = Solids.cylinder(4, 5);
        assertVolume(cylinder, 20 * PI);
        assertThat(cylinder.counts()).isEqualTo(new EulerCounts(2, 3, 3, 1, 0, 0));
        assertThat(cylinder.faces())
                .filteredOn(face -> face.surface() instanceof Cylinder)
                .extracting(Face::name)
                .containsExactly("side");
    }

    @Test
    void pyramidHasAThirdOfItsPrismOnEitherSideOfItsBase() {
        Contour ell = polygon(0, 0, 2, 0, 2, 1, 1, 1, 1, 2, 0, 2);
        assertVolume(Solids.prism(ell, 6), 18);
        assertVolume(Solids.pyramid(ell, new Vec3(0.5, 0.5, 6)), 6);
        assertVolume(Solids.pyramid(ell, new Vec3(5, 0, -6)), 6);
    }

    @Property(tries = 30, seed = "3")
    void sweptLaminaHasItsAreaTimesItsHeightAndAHandleForEachHole(@ForAll long seed) {
        Random random = new Random(seed);
        Frame frame = Frame.of(
                new Vec3(5, -7, 9), new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()));
        Lamina lamina = Lamina.of(
                        Contour.roundedRectangle(40, 20, 3),
                        Contour.circle(6).moved(10, 0),
                        polygon(-10, 0, -10, 4, -5, 0))
                .on(frame);
        double height = random.nextBoolean() ? 7 : -7;
        Solid swept = Solids.sweep(lamina, frame.vector(random.nextInt(2) * 3, 0, height));
        assertVolume(swept, 7 * (800 - (4 - PI) * 9 - 9 * PI - 10));
        assertThat(swept.counts().genus()).isEqualTo(2);
        assertThat(swept.counts().holeLoops()).isEqualTo(4);
    }

    @Test
    void arcsOfAStraightSweepGiveCylinders() {
        Solid obround = Solids.prism(Contour.roundedRectangle(4, 10, 2), 1);
        assertVolume(obround, 24 + 4 * PI);
        assertThat(obround.faces())
                .filteredOn(face -> face.surface() instanceof Cylinder)
                .hasSize(2);
        assertVolume(Solids.prism(Contour.startingAt(-1, 0).arcTo(1, 0, 0, 1).close(), 2), PI);
    }

    @Test
    void refusesLaminasThatBoundNoRegion() {
        Contour square = Contour.rectangle(10, 10);
        assertThatThrownBy(() -> Lamina.of(polygon(0, 0, 2, 2, 2, 0, 0, 2)))
                .hasMessage("the lamina has a boundary that crosses itself near (1, 1, 0)");
        assertThatThrownBy(() -> Lamina.of(square, Contour.circle(2).moved(20, 0)))
                .hasMessageContaining("hole outside");
        assertThatThrownBy(() -> Lamina.of(square, polygon(0, 0, 5, 1, 0, 2))).hasMessageContaining("touches itself");
        assertThatThrownBy(() -> Solids.sweep(Lamina.of(square), Vec3.X)).hasMessageContaining("must leave");
        assertThatThrownBy(() -> Solids.block(1, Double.NaN, 1)).hasMessageContaining("must be positive");
    }

    @Property(tries = 12, seed = "4")
    void revolvedVolumesFollowPappus(@ForAll @IntRange(min = -4, max = 4) int quarters) {
        double angle = quarters == 0 ? 0.3 : quarters * PI / 2;
        double turn = Math.abs(angle);
        assertVolume(revolved(polygon(0, 0, 3, 0, 0, 4), angle), 6 * turn);
        assertVolume(revolved(polygon(0, 0, -2, 0, -2, 5, 0, 5), angle), 10 * turn);
        assertVolume(revolved(polygon(1, 0, 3, 0, 3, 2, 1, 2), angle), 8 * turn);
        assertVolume(revolved(polygon(0, 0, 3, 2, 0, 4), angle), 6 * turn);
        assertVolume(revolved(Contour.circle(2).moved(5, 1), angle), 5 * PI * turn);
        assertVolume(revolved(Contour.startingAt(0, -3).arcTo(0, 3, 3, 0).close(), angle), 18 * turn);
    }

    @Test
    void holeOfAFullyTurnedLaminaIsAVoid() {
        Lamina hollow =
                Lamina.of(Contour.rectangle(4, 4).moved(5, 0), Contour.circle(2).moved(5, 0));
        Solid ring = Solids.revolve(hollow, Y_AXIS, 2 * PI);
        assertVolume(ring, 10 * PI * (16 - PI));
        assertThat(ring.shells()).hasSize(2);
        assertThat(Solids.revolve(hollow, Y_AXIS, 1).counts().genus()).isEqualTo(1);
    }

    @Test
    void refusesToTurnALaminaThroughOrPinchedByItsAxis() {
        assertThatThrownBy(() -> revolved(Contour.rectangle(2, 2), 1)).hasMessageContaining("crosses the axis");
        assertThatThrownBy(() -> revolved(polygon(0, 0, 2, -1, 2, 1), 2 * PI)).hasMessageContaining("pinched");
        assertThatThrownBy(() -> revolved(Contour.circle(2).moved(1, 0), 2 * PI))
                .hasMessageContaining("pinched");
    }

    @Test
    void polyhedronKeepsTheOrderOfItsVerticesAndFaces() {
        Solid tetrahedron = Solids.polyhedron(
                CORNERS, List.of(List.of(0, 2, 1), List.of(0, 1, 3), List.of(1, 2, 3), List.of(2, 0, 3)));
        assertVolume(tetrahedron, 1.0 / 6);
        assertThat(tetrahedron.faces().get(2).vertices())
                .extracting(Vertex::point)
                .containsExactly(Vec3.X, Vec3.Y, Vec3.Z);
    }

    @Test
    void polyhedronBlamesTheOneFlippedFaceEvenIfItComesFirst() {
        assertThatThrownBy(() -> Solids.polyhedron(
                        CORNERS, List.of(List.of(0, 1, 2), List.of(0, 1, 3), List.of(1, 2, 3), List.of(2, 0, 3))))
                .hasMessageStartingWith("face 0 is flipped");
        assertThatThrownBy(() -> Solids.polyhedron(
                        CORNERS, List.of(List.of(0, 1, 2), List.of(0, 3, 1), List.of(1, 3, 2), List.of(2, 3, 0))))
                .hasMessageContaining("inside out");
    }

    @Test
    void soundnessRefusesOverlappingShells() {
        SolidEditor editor = SolidEditor.of(Solids.block(10, 10, 10));
        editor.add(Shapes.moved(Solids.block(1, 1, 1), 4, 4, 4));
        assertThatThrownBy(() -> Solids.requireSound(editor.snapshot())).hasMessageContaining("inside other material");
    }

    private static Solid revolved(Contour contour, double angle) {
        return Solids.revolve(Lamina.of(contour), Y_AXIS, angle);
    }
}
