package dev.facegraph.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.Lamina;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.SolidBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class TessellationTest {
    @Provide
    Arbitrary<Specimen> specimens() {
        return Arbitraries.of(Specimen.all());
    }

    private static List<List<Integer>> sides(Tessellation mesh) {
        List<List<Integer>> sides = new ArrayList<>();
        for (Tessellation.Triangle t : mesh.triangles()) {
            sides.addAll(List.of(List.of(t.a(), t.b()), List.of(t.b(), t.c()), List.of(t.c(), t.a())));
        }
        return sides;
    }

    private static void assertClosed(Tessellation mesh) {
        Map<List<Integer>, Integer> balance = new HashMap<>();
        for (List<Integer> side : sides(mesh)) {
            balance.merge(side, 1, Integer::sum);
            balance.merge(List.of(side.get(1), side.get(0)), -1, Integer::sum);
        }
        assertThat(new HashSet<>(balance.values())).containsExactly(0);
    }

    @Property(seed = "1", tries = 60)
    void theMeshIsAClosedManifoldWithinTheToleranceOfItsFaces(
            @ForAll("specimens") Specimen specimen, @ForAll long seed) {
        double tolerance = seed % 3 == 0 ? 0.02 : 0.2;
        Tessellation mesh = Tessellation.of(specimen.solid().transformed(Specimen.motion(seed)), tolerance);
        assertClosed(mesh);
        assertThat(new HashSet<>(sides(mesh)).size()).isEqualTo(3 * mesh.triangleCount());
        assertThat(mesh.volume())
                .isCloseTo(specimen.volume(), within(Math.min(tolerance * specimen.area(), 0.1 * specimen.volume())));
        double area = 0;
        for (Tessellation.Triangle triangle : mesh.triangles()) {
            Vec3 a = mesh.points().get(triangle.a());
            Vec3 b = mesh.points().get(triangle.b());
            Vec3 c = mesh.points().get(triangle.c());
            assertThat(triangle.face().surface().distance(a.plus(b).plus(c).times(1 / 3.0)))
                    .isLessThan(tolerance);
            area += b.minus(a)
                            .cross(c.minus(a))
                            .dot(triangle.normalA()
                                    .plus(triangle.normalB())
                                    .plus(triangle.normalC())
                                    .unit())
                    / 2;
        }
        assertThat(area / specimen.area()).isCloseTo(1, within(0.03));
    }

    @Test
    void aBlockNeedsTwelveTriangles() {
        assertThat(Tessellation.of(Solids.block(1, 2, 3)).triangleCount()).isEqualTo(12);
    }

    @Test
    void polylinesRunAlongTheirEdgesThroughPointsOfTheMesh() {
        Solid drum = Specimen.named("cylinder without a seam").solid();
        Tessellation mesh = Tessellation.of(drum, 5);
        Edge rim = drum.edges().get(0);
        assertThat(mesh.polyline(rim))
                .hasSize(25)
                .startsWith(rim.start().point())
                .endsWith(rim.end().point())
                .isSubsetOf(mesh.points());
    }

    @Test
    void chordsOfAThinRingAreShortenedUntilTheyNoLongerCross() {
        Solid ring =
                Solids.sweep(Lamina.of(Contour.circle(20), Contour.circle(19.98).rotated(0.1)), Vec3.Z);
        Tessellation mesh = Tessellation.of(ring, 1);
        assertClosed(mesh);
        for (Tessellation.Triangle triangle : mesh.triangles()) {
            Vec3 a = mesh.points().get(triangle.a());
            Vec3 normal = mesh.points()
                    .get(triangle.b())
                    .minus(a)
                    .cross(mesh.points().get(triangle.c()).minus(a));
            assertThat(normal.dot(triangle.normalA())).isPositive();
        }
    }

    @Property(seed = "2", tries = 200)
    void evenABoundaryThatCrossesAndTouchesItselfLeavesNoCrack(@ForAll long seed) {
        Random random = new Random(seed);
        SolidBuilder builder = new SolidBuilder();
        int[] corners = new int[12];
        Arrays.setAll(corners, i -> builder.vertex(new Vec3(random.nextInt(7), random.nextInt(7), 0)));
        int apex = builder.vertex(new Vec3(3.1, 3.2, -5));
        builder.polygon(builder.face(new Plane(Frame.WORLD), true), corners);
        for (int i = 0; i < corners.length; i++) {
            builder.polygon(
                    builder.face(Plane.of(Vec3.ZERO, Vec3.X), true),
                    corners[(i + 1) % corners.length],
                    corners[i],
                    apex);
        }
        assertClosed(Tessellation.of(builder.build(Tolerance.DEFAULT), 0.1));
    }

    @Test
    void anImpossibleToleranceIsRefused() {
        Solid cylinder = Solids.cylinder(100, 5);
        assertThatThrownBy(() -> Tessellation.of(cylinder, 0)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Tessellation.of(cylinder, 1e-14))
                .isInstanceOf(ModelingException.class)
                .hasMessageContaining("coarser");
    }
}
