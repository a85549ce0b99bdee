package dev.facegraph.geometry.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.geometry.Circle;
import dev.facegraph.geometry.Cone;
import dev.facegraph.geometry.Curve;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.Ellipse;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.NurbsCurve;
import dev.facegraph.geometry.NurbsSurface;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Sphere;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Torus;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AnalyticRecoveryTest {
    private static final double TOLERANCE = 1e-3;

    private static Transform anywhere(Random random) {
        Vec3 point = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        return Transform.rotating(point.times(100), point.cross(Vec3.X).plus(Vec3.Y), 6 * random.nextDouble());
    }

    private static NurbsCurve spline(Curve curve, double from, double to) {
        return BezierChain.join(List.of(new CurveSpan(curve, from, to)));
    }

    private static CurveSpan whole(NurbsCurve curve) {
        return new CurveSpan(curve, curve.domain().min(), curve.domain().max());
    }

    /** The exact spline surface of a profile in the xz plane, turned about z. */
    private static NurbsSurface revolve(NurbsCurve profile, double angle) {
        NurbsCurve turn = spline(new Circle(Frame.WORLD, 1), 0, angle);
        List<Vec3> points = new ArrayList<>();
        double[] weights = new double[turn.weights().length * profile.weights().length];
        for (int i = 0; i < turn.weights().length; i++) {
            for (int j = 0; j < profile.weights().length; j++) {
                Vec3 point = profile.controlPoints().get(j);
                weights[points.size()] = turn.weights()[i] * profile.weights()[j];
                points.add(turn.controlPoints().get(i).times(point.x()).plus(point.z(), Vec3.Z));
            }
        }
        return new NurbsSurface(turn.knots(), profile.knots(), points, weights);
    }

    private static NurbsCurve meridian(double center, double radius, double from, double to) {
        return spline(new Circle(Frame.of(new Vec3(center, 0, 0), Vec3.Y.negate(), Vec3.X), radius), from, to);
    }

    private static NurbsCurve generator(double slope) {
        return spline(new Line(new Vec3(7, 0, 0), new Vec3(slope, 0, 1)), 0, 5);
    }

    private static <T extends Surface> T recover(NurbsSurface surface, Class<T> kind) {
        AnalyticSurfaces.Match match =
                AnalyticSurfaces.recover(surface, List.of(), TOLERANCE).orElseThrow();
        assertThat(match.surface()).isInstanceOf(kind);
        double u = surface.uDomain().at(0.3);
        double v = surface.vDomain().at(0.6);
        assertThat(match.surface().normal(surface.point(u, v)).dot(surface.normal(u, v)))
                .isCloseTo(match.agrees() ? 1 : -1, within(1e-5));
        return kind.cast(match.surface());
    }

    @Property(tries = 40, seed = "1")
    void roundSurfacesAreRecoveredWithTheirSizesAndAxes(@ForAll long seed) {
        Random random = new Random(seed);
        Transform move = anywhere(random);
        double angle = random.nextBoolean() ? 2 * Math.PI : 0.2 + 3 * random.nextDouble();
        Cylinder cylinder = recover(revolve(generator(0), angle).transformed(move), Cylinder.class);
        assertThat(cylinder.radius()).isCloseTo(7, within(1e-8));
        assertThat(cylinder.frame().z().cross(move.z()).length()).isLessThan(1e-9);
        double slope = (random.nextBoolean() ? 1 : -1) * (0.01 + random.nextDouble());
        assertThat(recover(revolve(generator(slope), angle).transformed(move), Cone.class)
                        .halfAngle())
                .isCloseTo(Math.atan(Math.abs(slope)), within(1e-8));
        Sphere sphere = recover(
                revolve(meridian(0, 4, Math.PI / 2, -random.nextDouble()), angle)
                        .transformed(move),
                Sphere.class);
        assertThat(sphere.radius()).isCloseTo(4, within(1e-8));
        assertThat(sphere.frame().z().cross(move.z()).length()).isLessThan(1e-9);
        double major = random.nextBoolean() ? 20 : -1;
        Torus torus = recover(revolve(meridian(major, 3, -0.5, 1), angle).transformed(move), Torus.class);
        assertThat(torus.majorRadius()).isCloseTo(major, within(1e-7));
        assertThat(torus.minorRadius()).isCloseTo(3, within(1e-7));
        recover(revolve(spline(new Line(Vec3.ZERO, Vec3.X), 0, 5), angle).transformed(move), Plane.class);
    }

    private static NurbsSurface shaken(NurbsSurface surface, double by) {
        Random random = new Random(1);
        List<Vec3> points = surface.controlPoints().stream()
                .map(point -> point.plus(by, new Vec3(random.nextDouble(), random.nextDouble(), 0)))
                .toList();
        return new NurbsSurface(surface.uKnots(), surface.vKnots(), points, surface.weights());
    }

    @Test
    void anApproximateCylinderIsRecoveredWithItsDeviation() {
        AnalyticSurfaces.Match match = AnalyticSurfaces.recover(
                        shaken(revolve(generator(0), 4), 3e-4), List.of(), TOLERANCE)
                .orElseThrow();
        assertThat(match.surface()).isInstanceOf(Cylinder.class);
        assertThat(match.deviation()).isBetween(1e-5, 3e-4);
    }

    @Test
    void freeFormSurfacesAreLeftAlone() {
        assertThat(AnalyticSurfaces.recover(shaken(revolve(generator(0), 4), 0.05), List.of(), TOLERANCE))
                .isEmpty();
        Ellipse meridian = new Ellipse(Frame.of(Vec3.ZERO, Vec3.Y, Vec3.X), 5, 4);
        assertThat(AnalyticSurfaces.recover(revolve(spline(meridian, -1, 1), 3), List.of(), TOLERANCE))
                .isEmpty();
    }

    @Property(tries = 40, seed = "1")
    void linesCirclesAndEllipsesAreRecoveredRunningTheSameWay(@ForAll long seed) {
        Random random = new Random(seed);
        Transform move = anywhere(random);
        double from = 6 * random.nextDouble();
        double to = from + (random.nextBoolean() ? 1 : -1) * (0.5 + 5 * random.nextDouble());
        for (Curve curve :
                List.of(new Line(Vec3.X, Vec3.Y), new Circle(Frame.WORLD, 3), new Ellipse(Frame.WORLD, 2, 5))) {
            CurveSpan span = whole(spline(curve.transformed(move), from, to));
            AnalyticCurves.Match match = AnalyticCurves.recover(span, 1e-8).orElseThrow();
            assertThat(match.curve()).hasSameClassAs(curve);
            assertThat(match.curve()
                            .derivative(match.curve().project(span.point(0.3)))
                            .unit()
                            .dot(span.tangent(0.3)))
                    .isCloseTo(1, within(1e-9));
        }
    }

    @Test
    void aSmallBumpInOneSpanOfManyIsNoticed() {
        List<CurveSpan> pieces = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            pieces.add(CurveSpan.segment(new Vec3(i, i == 37 ? 0.01 : 0, 0), new Vec3(i + 1, i == 36 ? 0.01 : 0, 0)));
        }
        assertThat(AnalyticCurves.recover(whole(BezierChain.join(pieces)), TOLERANCE))
                .isEmpty();
    }

    @Test
    void aStretchRoundTheEndOfAClosedSplineIsJoinedExactly() {
        NurbsCurve ring = spline(new Circle(Frame.WORLD, 2), 0, 2 * Math.PI);
        CurveSpan stretch = new CurveSpan(ring, 4.6, 3.3);
        CurveSpan joined = whole(BezierChain.join(List.of(stretch)));
        assertThat(joined.point(0).distance(stretch.point(0))).isLessThan(1e-12);
        assertThat(joined.point(1).distance(stretch.point(1))).isLessThan(1e-12);
        assertThat(joined.point(0.4).length()).isCloseTo(2, within(1e-12));
    }
}
