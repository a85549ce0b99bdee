package dev.facegraph.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class SurfaceTest {
    @Provide
    Arbitrary<Surface> surfaces() {
        return Arbitraries.of(Shapes.surfaces());
    }

    private static Uv somewhere(Surface surface, long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        return new Uv(
                Shapes.within(surface.uDomain(), 0.02 + 0.96 * random.nextDouble()),
                Shapes.within(surface.vDomain(), 0.02 + 0.96 * random.nextDouble()));
    }

    @Property(seed = "1", tries = 300)
    void derivativesAreTheRatesOfChangeAndSpanTheNormal(@ForAll("surfaces") Surface surface, @ForAll long seed) {
        Uv at = somewhere(surface, seed);
        SurfacePoint here = surface.evaluate(at.u(), at.v());
        Vec3 du = surface.point(at.u() + 1e-6, at.v()).minus(surface.point(at.u() - 1e-6, at.v()));
        Vec3 dv = surface.point(at.u(), at.v() + 1e-6).minus(surface.point(at.u(), at.v() - 1e-6));
        assertThat(du.times(0.5e6).distance(here.du())).isLessThan(1e-5);
        assertThat(dv.times(0.5e6).distance(here.dv())).isLessThan(1e-5);
        assertThat(du.cross(dv).unit().distance(surface.normal(at.u(), at.v()))).isLessThan(1e-6);
    }

    @Property(seed = "2", tries = 600)
    void aPointJustOffTheSurfaceProjectsBackAlongTheNormal(@ForAll("surfaces") Surface surface, @ForAll long seed) {
        Uv at = somewhere(surface, seed);
        Vec3 point = surface.point(at.u(), at.v());
        Vec3 lifted = point.plus(0.01, surface.normal(at.u(), at.v()));
        Uv found = surface.project(lifted);
        assertThat(surface.point(found.u(), found.v()).distance(point)).isLessThan(1e-6);
        assertThat(surface.distance(lifted)).isCloseTo(0.01, within(1e-9));
    }

    @Property(seed = "3", tries = 300)
    void transformsCarryPointsAndNormalsEvenWhenTheyMirror(@ForAll("surfaces") Surface surface, @ForAll long seed) {
        Uv at = somewhere(surface, seed);
        Transform motion = Shapes.motion(seed);
        Surface image = surface.transformed(motion);
        Vec3 point = motion.point(surface.point(at.u(), at.v()));
        assertThat(image.distance(point)).isLessThan(1e-8);
        assertThat(image.normal(point)
                        .distance(motion.vector(surface.normal(at.u(), at.v())).unit()))
                .isLessThan(1e-6);
    }

    @Test
    void aSurfacePinchedToAPoleStillHasANormalThere() {
        Circle meridian = new Circle(Frame.of(Vec3.ZERO, Vec3.Y.negate(), Vec3.X), 2);
        Surface ball = new RevolvedSurface(meridian, new Line(Vec3.ZERO, Vec3.Z));
        assertThat(Math.abs(ball.normal(1, Math.PI / 2).z())).isCloseTo(1, within(1e-6));
    }

    @Test
    void aPointBehindAConesApexProjectsToTheApex() {
        Cone cone = new Cone(Frame.WORLD, 1, Math.PI / 4);
        assertThat(cone.distance(new Vec3(0, 0, -4))).isCloseTo(3, within(1e-12));
    }

    @Test
    void degenerateSurfacesAreRefused() {
        assertThatThrownBy(() -> new Sphere(Frame.WORLD, Double.NaN)).hasMessageContaining("radius");
        assertThatThrownBy(() -> new Cone(Frame.WORLD, 1, 0)).hasMessageContaining("half angle");
        assertThatThrownBy(() -> new Torus(Frame.WORLD, -3, 2)).hasMessageContaining("radii");
    }
}
