package dev.facegraph.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Test
    void numbersArePlainAndHaveNoNegativeZero() {
        assertThat(Numbers.format(-1e-9, 6)).isEqualTo("0");
        assertThat(Numbers.format(29.99999999, 6)).isEqualTo("30");
        assertThat(Numbers.format(-0.00105, 6)).isEqualTo("-0.00105");
        assertThat(Numbers.format(2.5e15, 6)).isEqualTo("2500000000000000");
    }

    @Test
    void tinyQuantitiesKeepTheirDigits() {
        assertThat(Numbers.significant(1.23456789012e-10)).isEqualTo("1.23456789E-10");
        assertThat(Numbers.significant(1200)).isEqualTo("1200");
    }

    @Property(seed = "1", tries = 300)
    void roundingMovesANumberByHalfAUnitAtMost(@ForAll @DoubleRange(min = -1e6, max = 1e6) @Scale(9) double value) {
        assertThat(Double.parseDouble(Numbers.format(value, 6))).isCloseTo(value, within(0.501e-6));
    }
}
