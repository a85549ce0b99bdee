package dev.facegraph.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.measure.internal.Rays;
import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.Lamina;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class RegionsAndRaysTest {
    @Provide
    Arbitrary<Specimen> specimens() {
        return Arbitraries.of(Specimen.all());
    }

    @Property(seed = "1", tries = 80)
    void materialLiesJustBehindEveryFacesInteriorPoint(@ForAll("specimens") Specimen specimen, @ForAll long seed) {
        Solid solid = specimen.solid().transformed(Specimen.motion(seed));
        for (Face face : solid.faces()) {
            FaceRegion region = FaceRegion.of(solid, face);
            Vec3 point = region.interiorPoint();
            assertThat(region.contains(point) && region.bounds().contains(point))
                    .isTrue();
            assertThat(region.nearBoundary(point, 0.3)).isFalse();
            assertThat(Rays.of(solid).contains(point.plus(-0.01, face.normal(point))))
                    .isTrue();
            assertThat(Rays.of(solid).contains(point.plus(0.01, face.normal(point))))
                    .isFalse();
        }
    }

    @Property(seed = "2", tries = 400)
    void aRayFromOutsideEntersAndLeavesInTurn(@ForAll("specimens") Specimen specimen, @ForAll long seed) {
        Random random = new Random(seed);
        Vec3 direction = Specimen.direction(random);
        List<Rays.Hit> hits = Rays.of(specimen.solid())
                .hits(Specimen.direction(random).times(2).plus(-30, direction), direction, 60);
        assertThat(hits.size()).isEven();
        for (int i = 0; i < hits.size(); i++) {
            assertThat(hits.get(i).entering()).isEqualTo(i % 2 == 0);
            assertThat(hits.get(i).face().surface().distance(hits.get(i).point()))
                    .isLessThan(1e-7);
        }
    }

    @Test
    void aRayThroughATorusMeetsItFourTimesOnItsSeams() {
        Rays rays = Rays.of(Specimen.named("torus with a vertex loop").solid());
        List<Rays.Hit> hits = rays.hits(new Vec3(-10, 0, 0), Vec3.X, Double.POSITIVE_INFINITY);
        assertThat(hits.stream().mapToDouble(Rays.Hit::distance).toArray())
                .containsExactly(new double[] {3, 7, 13, 17}, within(1e-9));
        assertThat(rays.first(new Vec3(-10, 0, 0), Vec3.X, 2.5)).isEmpty();
    }

    @Test
    void aRayThroughAnEdgeHitsBothItsFacesOnTheirBoundary() {
        List<Rays.Hit> hits = Rays.of(Solids.block(2, 2, 2)).hits(new Vec3(-1, -1, 1), new Vec3(1, 1, 0).unit(), 2);
        assertThat(hits).hasSize(2).allMatch(Rays.Hit::onBoundary);
    }

    @Test
    void rangesAreUnwrappedAcrossThePeriod() {
        Solid bend = Specimen.named("pipe bend of three quarters").solid();
        FaceRegion tube = FaceRegion.of(bend, bend.faces().get(0));
        assertThat(tube.uRange().length()).isCloseTo(1.5 * Math.PI, within(1e-9));
        assertThat(tube.vRange().length()).isCloseTo(2 * Math.PI, within(1e-9));
        assertThat(tube.contains(new Vec3(-7, 0, 0))).isTrue();
        assertThat(tube.contains(new Vec3(1, 1, 0).unit().times(7))).isFalse();
    }

    @Test
    void containmentFollowsTheTrueCirclesOfManyHoles() {
        List<Contour> holes = new ArrayList<>();
        for (int i = 0; i < 100; i++) holes.add(Contour.circle(2).moved(3 * (i / 10) - 13, 3 * (i % 10) - 13));
        Solid plate = Solids.sweep(Lamina.of(Contour.circle(60), holes), Vec3.Z);
        FaceRegion top = FaceRegion.of(
                plate,
                Rays.of(plate)
                        .first(new Vec3(25, 0, 5), Vec3.Z.negate(), 9)
                        .orElseThrow()
                        .face());
        for (double angle = 0; angle < 7; angle += 0.1) {
            Vec3 out = new Vec3(Math.cos(angle), Math.sin(angle), 0);
            assertThat(top.contains(new Vec3(2, 5, 1).plus(1 + 1e-7, out))).isTrue();
            assertThat(top.contains(new Vec3(2, 5, 1).plus(1 - 1e-7, out))).isFalse();
        }
        assertThat(top.area()).isCloseTo(800 * Math.PI, within(1e-8));
        assertThat(Rays.of(plate).facesNear(new Box(new Vec3(2, 5, 0.4), new Vec3(2, 5, 0.6))))
                .hasSize(2);
    }
}
