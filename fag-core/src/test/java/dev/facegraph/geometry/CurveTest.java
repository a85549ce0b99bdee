package dev.facegraph.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class CurveTest {
    @Provide
    Arbitrary<Curve> curves() {
        return Arbitraries.of(Shapes.curves());
    }

    @Provide
    Arbitrary<Double> shares() {
        return Arbitraries.doubles().between(0.01, 0.99).ofScale(4);
    }

    @Property(seed = "1", tries = 200)
    void derivativeIsTheRateOfChangeOfThePoint(@ForAll("curves") Curve curve, @ForAll("shares") double share) {
        double t = Shapes.within(curve.domain(), share) + 1e-5;
        Vec3 rate = curve.point(t + 1e-6).minus(curve.point(t - 1e-6)).times(0.5e6);
        assertThat(rate.distance(curve.derivative(t))).isLessThan(1e-6);
    }

    @Property(seed = "2", tries = 200)
    void projectionFindsThePointItWasGiven(@ForAll("curves") Curve curve, @ForAll("shares") double share) {
        double t = Shapes.within(curve.domain(), share);
        assertThat(curve.project(curve.point(t))).isCloseTo(t, within(1e-8));
    }

    @Property(seed = "3", tries = 400)
    void noSampleIsNearerThanTheProjection(@ForAll("curves") Curve curve, @ForAll long seed) {
        Vec3 target = Shapes.vector(new Random(seed));
        double found = curve.point(curve.project(target)).distance(target);
        for (int i = 0; i <= 200; i++) {
            assertThat(curve.point(Shapes.within(curve.domain(), i / 200.0)).distance(target))
                    .isGreaterThan(found - 1e-4);
        }
    }

    @Property(seed = "4", tries = 200)
    void aTransformedSpanPassesThroughTheTransformedPoints(
            @ForAll("curves") Curve curve, @ForAll("shares") double share, @ForAll long seed) {
        CurveSpan span = new CurveSpan(curve, 2.5, 0.5);
        Transform motion = Shapes.motion(seed);
        assertThat(span.transformed(motion).point(share).distance(motion.point(span.point(share))))
                .isLessThan(1e-9);
    }

    @Test
    void rationalSplineTracesAnExactCircleAndGoesRound() {
        NurbsCurve circle = Shapes.splineCircle();
        assertThat(circle.closed()).isTrue();
        for (double t = -3; t < 9; t += 0.37) {
            assertThat(circle.point(t).length()).isCloseTo(1, within(1e-14));
        }
        assertThat(circle.point(5).distance(Vec3.Y)).isLessThan(1e-14);
    }

    @Test
    void spanBetweenPointsOfACircleTakesTheAskedWayRound() {
        Circle circle = new Circle(Frame.WORLD, 1);
        assertThat(CurveSpan.between(circle, Vec3.Y, Vec3.X, true).to()).isCloseTo(2 * Math.PI, within(1e-12));
        assertThat(CurveSpan.between(circle, Vec3.Y, Vec3.X, false).to()).isCloseTo(0, within(1e-12));
        assertThat(CurveSpan.between(circle, Vec3.Y, Vec3.Y, true).to()).isCloseTo(2.5 * Math.PI, within(1e-12));
    }

    @Test
    void reversedSpanTravelsTheOtherWay() {
        CurveSpan span = new CurveSpan(Shapes.wave(), 0.5, 2);
        assertThat(span.reversed().tangent(0.25).plus(span.tangent(0.75)).length())
                .isLessThan(1e-12);
    }

    @Test
    void degenerateCurvesAreRefused() {
        assertThatThrownBy(() -> new Circle(Frame.WORLD, 0)).hasMessageContaining("radius");
        assertThatThrownBy(() -> new Line(Vec3.X, Vec3.ZERO)).hasMessageContaining("direction");
        assertThatThrownBy(() -> new Knots(1, new double[] {0, 1, 0.5, 2})).hasMessageContaining("decrease");
        assertThatThrownBy(() -> new NurbsCurve(Shapes.wave().knots(), List.of(Vec3.X), new double[] {1}))
                .hasMessageContaining("control points");
    }
}
