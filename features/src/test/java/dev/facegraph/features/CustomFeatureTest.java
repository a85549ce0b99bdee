package dev.facegraph.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.Solids;
import org.junit.jupiter.api.Test;

class CustomFeatureTest {
    private static Details.Builder along(Vec3 direction) {
        return Details.builder(Solids.block(1, 1, 1).faces(), Vec3.X, direction);
    }

    @Test
    void itKeepsItsDetailsAndHasAUnitDirection() {
        Feature knurl =
                new CustomFeature(along(Vec3.Z.times(3)).because("It is rough.").build(), "knurl");
        assertThat(knurl.accessDirections()).containsExactly(Vec3.Z);
        assertThat(knurl.evidence()).containsExactly("It is rough.");
    }

    @Test
    void whatNoReportCouldDescribeIsRefused() {
        assertThatThrownBy(() -> new CustomFeature(along(Vec3.Z).build(), " ")).hasMessageContaining("type");
        assertThatThrownBy(() -> new CustomFeature(along(Vec3.Z.times(0)).build(), "knurl"))
                .hasMessageContaining("direction");
        assertThatThrownBy(() -> new CustomFeature(
                        along(Vec3.Z).dimension(Dimension.DEPTH, Double.NaN).build(), "knurl"))
                .hasMessageContaining("depth");
    }
}
