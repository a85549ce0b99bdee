package dev.facegraph.recognition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.measure.MassProperties;
import org.junit.jupiter.api.Test;

class BlankHealingTest {
    private static double baseVolume(String part) {
        return MassProperties.of(FeatureHierarchy.of(Parts.recognize(part)).mainShape())
                .volume();
    }

    @Test
    void aGearHealsToItsBlank() {
        assertThat(baseVolume("spur-gear")).isCloseTo(Math.PI * (256 * 8 + 81 * 6), within(1e-3));
    }

    @Test
    void anOutsideThreadAndItsUndercutHealToAPlainShank() {
        assertThat(baseVolume("outside-thread")).isCloseTo(Math.PI * (36 * 12 + 100 * 5), within(1e-2));
    }
}
