package dev.facegraph.measure.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class RangeTest {
    private static double greatest(DoubleUnaryOperator function) {
        Range range = new Range();
        range.addExtremes(function, new double[] {0, 0.5, 1});
        return range.interval().max();
    }

    @Test
    void findsASmoothPeakWhereverItLiesBetweenTheSamples() {
        for (double top : new double[] {0.001, 0.1, 0.25, 0.49, 0.5, 0.8, 0.999}) {
            assertThat(greatest(t -> Math.cos(2 * (t - top)) + 0.3 * Math.pow(t - top, 3)))
                    .isCloseTo(1, within(1e-11));
        }
    }

    @Test
    void findsAPeakThatIsACorner() {
        for (double top : new double[] {0.03, 0.37, 0.62, 0.9}) {
            assertThat(greatest(t -> t < top ? t - top : 3 * (top - t))).isCloseTo(0, within(1e-5));
        }
    }

    @Test
    void aFunctionThatOnlyRisesPeaksAtItsEnd() {
        assertThat(greatest(Math::exp)).isEqualTo(Math.exp(1));
    }
}
