package dev.facegraph.modeling;

import static dev.facegraph.modeling.Shapes.assertVolume;
import static dev.facegraph.modeling.Shapes.moved;
import static dev.facegraph.modeling.Shapes.polygon;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.euler.SolidEditor;
import dev.facegraph.geometry.Cone;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.Convexity;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.EulerCounts;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.Vertex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MacroOperatorsTest {
    private final SolidEditor editor = SolidEditor.of(Solids.block(10, 10, 10));

    @Test
    void gluedPyramidLosesTheTwoFacesAndOneCopyOfTheirEdges() {
        Face top = editor.face("top");
        List<Face> pyramid = editor.add(moved(Solids.pyramid(Contour.rectangle(10, 10), new Vec3(0, 0, 6)), 5, 5, 10));
        MacroOperators.glueFace(editor, top, named(pyramid, "bottom"));
        assertThat(editor.counts()).isEqualTo(new EulerCounts(9, 16, 9, 1, 0, 0));
        assertVolume(editor.snapshot(), 1200);
    }

    @Test
    void gluingTheEndsOfABentBarMakesAHandle() {
        Solid half = Solids.revolve(Lamina.of(polygon(2, 0, 3, 0, 3, 1, 2, 1)), Shapes.Y_AXIS, PI);
        SolidEditor ring = SolidEditor.of(half);
        List<Face> other = ring.add(half.transformed(Transform.rotating(Vec3.ZERO, Vec3.Y, PI)));
        MacroOperators.glueFace(ring, half.faces().get(0), other.get(1));
        assertThatThrownBy(() -> MacroOperators.glueFace(ring, half.faces().get(1), other.get(0)))
                .hasMessageContaining("makes a handle");
        MacroOperators.glueFaceMakeHandle(ring, half.faces().get(1), other.get(0));
        assertThat(ring.counts()).isEqualTo(new EulerCounts(8, 16, 8, 1, 0, 1));
        assertVolume(ring.snapshot(), 5 * PI);
    }

    @Test
    void gluesTubesWhoseSeamsDoNotLineUp() {
        Solid tube = Solids.sweep(Lamina.of(Contour.circle(10), Contour.circle(4)), Vec3.Z);
        SolidEditor stack = SolidEditor.of(tube);
        List<Face> upper = stack.add(moved(tube.transformed(Transform.rotating(Vec3.ZERO, Vec3.Z, 1)), 0, 0, 1));
        MacroOperators.glueFace(stack, named(tube.faces(), "top"), named(upper, "bottom"));
        assertThat(stack.counts().genus()).isEqualTo(1);
        assertVolume(stack.snapshot(), 42 * PI);
    }

    @Test
    void failedGluingTakesBackTheEdgesThatItSplit() {
        Face top = editor.face("top");
        List<Face> smaller = editor.add(moved(Solids.prism(polygon(0, 0, 5, 0, 10, 0, 10, 10, 3, 8), 1), 0, 0, 10));
        EulerCounts before = editor.counts();
        assertThatThrownBy(() -> MacroOperators.glueFace(editor, top, named(smaller, "bottom")))
                .hasMessageContaining("do not cover each other");
        assertThat(editor.counts()).isEqualTo(before);
    }

    @Test
    void vertexBecomesATriangleThatCutsOffATetrahedron() {
        Face made =
                MacroOperators.replaceVertexWithFace(editor, editor.vertices().get(0), 3);
        assertThat(made.edges()).hasSize(3);
        assertThat(editor.counts()).isEqualTo(new EulerCounts(10, 15, 7, 1, 0, 0));
        assertVolume(editor.snapshot(), 1000 - 4.5);
    }

    @Test
    void apexOfALopsidedPyramidGetsAFlatFace() {
        SolidEditor pyramid = SolidEditor.of(Solids.pyramid(polygon(0, 0, 9, 0, 7, 5, 0, 8), new Vec3(1, 1, 9)));
        Vertex apex = pyramid.vertices().get(4);
        assertThat(MacroOperators.replaceVertexWithFace(pyramid, apex, 2).edges())
                .hasSize(4);
        assertThat(Solids.requireSound(pyramid.snapshot()).counts()).isEqualTo(new EulerCounts(8, 12, 6, 1, 0, 0));
    }

    @Test
    void edgeBecomesAFaceWithItsOwnDistanceOnEachSide() {
        Edge edge = between("top", "front");
        boolean topOnLeft = edge.left().name().equals("top");
        MacroOperators.replaceEdgeWithFace(editor, edge, topOnLeft ? 2 : 3, topOnLeft ? 3 : 2);
        Solid chamfered = editor.snapshot();
        assertThat(chamfered.counts()).isEqualTo(new EulerCounts(10, 15, 7, 1, 0, 0));
        assertVolume(chamfered, 970);
        assertThat(MassProperties.of(chamfered).area(named(chamfered.faces(), "top")))
                .isCloseTo(80, within(1e-9));
    }

    @Property(tries = 15, seed = "5")
    void allTwelveEdgesChamferInAnyOrderAndPlace(@ForAll long seed) {
        Random random = new Random(seed);
        Solid block = Solids.block(10, 10, 10)
                .transformed(Transform.rotating(Vec3.X, new Vec3(1, 2, 3), random.nextDouble()));
        SolidEditor all = SolidEditor.of(block);
        List<Edge> edges = new ArrayList<>(block.edges());
        Collections.shuffle(edges, random);
        edges.forEach(edge -> MacroOperators.replaceEdgeWithFace(all, edge, 1));
        assertThat(all.counts().faces()).isEqualTo(18);
        assertVolume(all.snapshot(), 1000 - 12 * 5 + 8 * 0.75);
    }

    @Test
    void concaveEdgeGainsMaterial() {
        SolidEditor ell = SolidEditor.of(Solids.prism(polygon(0, 0, 8, 0, 8, 4, 4, 4, 4, 8, 0, 8), 5));
        Edge inner = ell.edges().stream()
                .filter(edge -> Convexity.of(edge) == Convexity.CONCAVE)
                .findFirst()
                .orElseThrow();
        MacroOperators.replaceEdgeWithFace(ell, inner, 2);
        assertVolume(ell.snapshot(), 5 * (48 + 2));
    }

    @Test
    void rimsOfAHoleAndOfABossBecomeCones() {
        Face bore = DesignFeatures.throughHole(editor, editor.face("top"), new Vec3(5, 5, 10), 4)
                .get(0);
        Edge mouth = bore.edges().stream()
                .filter(edge -> edge.faces().contains(editor.face("top")))
                .findFirst()
                .orElseThrow();
        assertThatThrownBy(() -> MacroOperators.replaceEdgeWithFace(editor, mouth, 3.5))
                .hasMessageContaining("would run into");
        assertThat(MacroOperators.replaceEdgeWithFace(editor, mouth, 1))
                .singleElement()
                .extracting(Face::surface)
                .isInstanceOf(Cone.class);
        assertVolume(editor.snapshot(), 1000 - 40 * PI - PI * (2 + 1 / 3.0));

        SolidEditor pin = SolidEditor.of(Solids.prism(
                Contour.startingAt(3, 0).arcTo(-3, 0, 0, 3).arcTo(3, 0, 0, -3).close(), 5));
        assertThat(MacroOperators.replaceEdgeWithFace(
                        pin, pin.face("top").edges().get(0), 1))
                .hasSize(2);
        assertVolume(pin.snapshot(), 45 * PI - PI * (3 - 1 / 3.0));
    }

    @Test
    void chamferIsRefusedWhereItWouldTakeTooMuchOrReachAHole() {
        assertThatThrownBy(() -> MacroOperators.replaceEdgeWithFace(editor, between("top", "front"), 11))
                .hasMessageContaining("does not cross edge");
        assertThatThrownBy(() -> MacroOperators.replaceEdgeWithFace(editor, between("top", "front"), 10))
                .hasMessageContaining("too large");
        DesignFeatures.hole(editor, editor.face("bottom"), new Vec3(5, 2, 0), 2, 9);
        EulerCounts before = editor.counts();
        assertThatThrownBy(() -> MacroOperators.replaceEdgeWithFace(editor, between("top", "front"), 3))
                .hasMessageContaining("would run into");
        assertThat(editor.counts()).isEqualTo(before);
    }

    @Test
    void chamferIsRefusedBesideACurvedFace() {
        SolidEditor rounded = SolidEditor.of(Solids.prism(Contour.roundedRectangle(10, 10, 2), 5));
        for (Edge edge : rounded.face("top").edges()) {
            assertThatThrownBy(() -> MacroOperators.replaceEdgeWithFace(rounded, edge, 1))
                    .hasMessageContaining("cannot be chamfered");
        }
    }

    private Edge between(String one, String other) {
        return editor.face(one).edges().stream()
                .filter(edge -> edge.faces().contains(editor.face(other)))
                .findFirst()
                .orElseThrow();
    }

    private static Face named(List<Face> faces, String name) {
        return faces.stream()
                .filter(face -> face.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
