package dev.facegraph.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.facegraph.geometry.Vec3;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class DetailsTest {
    private static Details.Builder blank() {
        return Details.builder(List.of(), Vec3.ZERO, Vec3.Z);
    }

    @Test
    void aFeatureThatLacksARequiredSizeIsRefusedWhenItIsMade() {
        List<Function<Details, Feature>> kinds = List.of(
                details -> new Hole(details, List.of()),
                details -> new Fillet(details, true),
                Pocket::new,
                Passage::new,
                Slot::new,
                Step::new,
                Groove::new,
                Boss::new,
                Chamfer::new,
                Rib::new,
                Flat::new,
                Bend::new,
                ExternalThread::new,
                Teeth::new);
        for (Function<Details, Feature> kind : kinds) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> kind.apply(blank().build()))
                    .withMessageContaining("needs its");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Pocket(
                        blank().dimension(Dimension.DEPTH, Double.NaN).build()))
                .withMessage("a pocket needs its depth, not NaN");
    }

    @Test
    void attributesSurviveACopyKeepTheirOrderAndCountInEquality() {
        Details marked = blank().attribute("z", "1").attribute("a", "2").build();
        assertThat(marked.toBuilder().id("x").build().attributes().keySet()).containsExactly("z", "a");
        assertThat(marked).isNotEqualTo(blank().build());
    }

    @Test
    void anAttributeNeedsANameAndAFiniteValue() {
        assertThatIllegalArgumentException().isThrownBy(() -> blank().attribute(" ", "x"));
        assertThatIllegalArgumentException().isThrownBy(() -> new AttributeValue.Length(Double.NaN));
    }
}
