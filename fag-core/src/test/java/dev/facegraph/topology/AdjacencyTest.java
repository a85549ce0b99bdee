package dev.facegraph.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.euler.RandomOperators;
import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Sphere;
import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.Lamina;
import dev.facegraph.modeling.Shapes;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.internal.SolidBuilder;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The nine ordered relations, on solids with and without parallel arcs and self-loops. */
class AdjacencyTest {
    private final Solid cube = Solids.block(2, 2, 2);

    @Test
    void faceListsItsVerticesEdgesAndNeighborsCounterClockwise() {
        for (Face face : cube.faces()) {
            List<Vertex> corners = face.vertices();
            for (int i = 0; i < 4; i++) {
                Vec3 turn = way(corners.get(i), corners.get((i + 1) % 4))
                        .cross(way(corners.get(i), corners.get((i + 2) % 4)));
                assertThat(turn.dot(corners.get(i).point().minus(new Vec3(1, 1, 1))))
                        .isPositive();
                assertThat(face.edges().get(i).vertices())
                        .containsExactlyInAnyOrder(corners.get(i), corners.get((i + 1) % 4));
                assertThat(face.edges().get(i).faces())
                        .containsExactlyInAnyOrder(face, face.faces().get(i));
            }
        }
    }

    @Test
    void vertexListsItsNeighborsEdgesAndFacesCounterClockwise() {
        for (Vertex vertex : cube.vertices()) {
            List<Vertex> around = vertex.vertices();
            for (int i = 0; i < 3; i++) {
                Vec3 wedge = way(vertex, around.get(i))
                        .cross(way(vertex, around.get((i + 1) % 3)))
                        .unit();
                assertThat(wedge.distance(vertex.faces().get(i).normal(vertex.point())))
                        .isLessThan(1e-12);
                assertThat(vertex.edges().get(i).vertices()).containsExactlyInAnyOrder(vertex, around.get(i));
            }
        }
    }

    @Test
    void edgeListsItsEndsItsLeftAndRightAndItsFourWings() {
        for (Edge edge : cube.edges()) {
            Vec3 hinge = edge.left().normal(Vec3.ZERO).cross(edge.right().normal(Vec3.ZERO));
            assertThat(hinge.dot(way(edge.start(), edge.end()))).isPositive();
            List<Vertex> pivots = List.of(edge.start(), edge.end(), edge.end(), edge.start());
            for (int wing = 0; wing < 4; wing++) {
                assertThat(edge.edges().get(wing).faces()).contains(edge.faces().get(wing / 2));
                assertThat(edge.edges().get(wing).vertices()).contains(pivots.get(wing));
            }
            assertThat(edge.edges()).doesNotHaveDuplicates().doesNotContain(edge);
        }
    }

    @Test
    void seamIsASelfLoopAndARimHasOneVertex() {
        Solid cylinder = Solids.cylinder(2, 2);
        Face side = cylinder.faces().stream()
                .filter(face -> face.name().equals("side"))
                .findFirst()
                .orElseThrow();
        assertThat(side.faces()).extracting(Face::name).containsExactlyInAnyOrder("side", "side", "top", "bottom");
        assertThat(cylinder.vertices())
                .allSatisfy(vertex -> assertThat(vertex.vertices()).hasSize(3).containsSequence(vertex));
        assertThat(cylinder.edges())
                .filteredOn(edge -> edge.start().equals(edge.end()))
                .hasSize(2);
    }

    @Test
    void twoHalfCylindersShareParallelArcs() {
        Solid pin = Solids.prism(
                Contour.startingAt(1, 0).arcTo(-1, 0, 0, 1).arcTo(1, 0, 0, -1).close(), 1);
        List<Face> halves = pin.faces().stream()
                .filter(face -> face.surface() instanceof Cylinder)
                .toList();
        assertThat(halves.get(0).faces()).filteredOn(halves.get(1)::equals).hasSize(2);
    }

    @Test
    void bareVertexKnowsItsFace() {
        SolidBuilder builder = new SolidBuilder();
        builder.vertexLoop(builder.face(new Sphere(Frame.WORLD, 1), true), builder.vertex(Vec3.Z));
        Solid ball = builder.build(Tolerance.DEFAULT);
        assertThat(ball.vertices().get(0).faces()).isEqualTo(ball.faces());
        assertThat(ball.faces().get(0).vertices()).isEqualTo(ball.vertices());
        assertThat(ball.counts()).isEqualTo(new EulerCounts(1, 0, 1, 1, 0, 0));
    }

    @Property(tries = 20, seed = "21")
    void relationsAgreeWithTheirConversesOnAnyGraph(@ForAll long seed) {
        Solid solid = RandomOperators.solid(seed, 200);
        for (Edge edge : solid.edges()) {
            for (Face face : edge.faces()) {
                assertThat(Collections.frequency(face.edges(), edge))
                        .isEqualTo(Collections.frequency(edge.faces(), face));
            }
            for (Vertex vertex : edge.vertices()) {
                assertThat(Collections.frequency(vertex.edges(), edge))
                        .isEqualTo(Collections.frequency(edge.vertices(), vertex));
            }
        }
        for (Vertex vertex : solid.vertices()) {
            for (Face face : vertex.faces()) {
                assertThat(Collections.frequency(face.vertices(), vertex))
                        .isEqualTo(Collections.frequency(vertex.faces(), face));
            }
        }
    }

    @Property(tries = 12, seed = "22")
    void movedMirroredAndScaledSolidKeepsItsIdsAndItsMaterialInside(@ForAll long seed, @ForAll boolean mirrored) {
        Random random = new Random(seed);
        Vec3 axis = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        Transform motion = Transform.rotating(Vec3.X, axis, random.nextDouble()).then(Transform.scaling(Vec3.Y, 3));
        Solid ring = Solids.revolve(
                Lamina.of(
                        Contour.startingAt(1, 0).lineTo(4, 0).arcTo(2, 3, 4, 2).close()),
                Shapes.Y_AXIS,
                4);
        Solid image = ring.transformed(mirrored ? motion.then(Transform.mirroring(Vec3.Z, axis)) : motion);
        Shapes.assertVolume(image, 27 * MassProperties.of(ring).volume());
        assertThat(image.tolerance().linear()).isCloseTo(3e-6, within(1e-12));
        for (Edge edge : ring.edges()) {
            assertThat(image.edge(edge.id()).orElseThrow().left().id())
                    .isEqualTo((mirrored ? edge.right() : edge.left()).id());
        }
    }

    private static Vec3 way(Vertex from, Vertex to) {
        return to.point().minus(from.point());
    }
}
