package dev.facegraph.planning;

import static dev.facegraph.planning.Parts.block;
import static dev.facegraph.planning.Parts.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.modeling.Contour;
import dev.facegraph.sheet.SheetPart;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostTest {
    private static final Solid PLATE = block(80, 60, 20)
            .pocket(Contour.roundedRectangle(30, 20, 4), 8)
            .hole(10, 10, 6)
            .solid();

    @TempDir
    Path folder;

    private Shop shop(String json) throws IOException {
        return Shop.read(Files.writeString(folder.resolve("shop.json"), json));
    }

    @Test
    void aPriceFollowsFromTheShopsRates() throws IOException {
        Shop shop = Shop.read(Path.of("src", "test", "resources", "planning", "shop-1.json"));
        Plan plan = Planner.standard().withShop(shop).withQuantity(10).plan(PLATE);
        Cost cost = plan.cost();
        double preparation =
                plan.setups().stream().mapToDouble(Setup::preparationMinutes).sum();

        assertThat(shop.warnings()).isEmpty();
        assertThat(plan.setups()).map(Setup::machineName).containsOnly("VF-2");
        assertThat(cost.currency()).isEqualTo("EUR");
        assertThat(plan.stock().size().z()).isEqualTo(25.4);
        assertThat(cost.material()).isCloseTo(83 * 63 * 25.4 * 2.7e-6 * 10, within(1e-9));
        // The machine costs 1 a minute.
        assertThat(cost.setup() + cost.cutting()).isCloseTo(plan.minutes() + preparation / 10, within(1e-9));
        assertThat(cost.total()).isCloseTo(10 * cost.perPart(), within(1e-9));
    }

    @Test
    void aBatchSharesOnlyProgrammingAndSettingUp() {
        Cost one = Planner.standard().plan(PLATE).cost();
        Cost hundred = Planner.standard().withQuantity(100).plan(PLATE).cost();

        assertThat(hundred.programming()).isCloseTo(one.programming() / 100, within(1e-9));
        assertThat(hundred.setup()).isLessThan(one.setup() / 5);
        assertThat(List.of(hundred.material(), hundred.cutting(), hundred.deburring()))
                .containsExactly(one.material(), one.cutting(), one.deburring());
    }

    @Test
    void eachFeatureHasItsShare() {
        Cost cost = Planner.standard().withQuantity(100).plan(PLATE).cost();

        assertThat(cost.byFeature()).containsOnlyKeys("pocket-1", "hole-1");
        assertThat(cost.byFeature().get("pocket-1"))
                .isGreaterThan(cost.byFeature().get("hole-1"))
                .isLessThan(cost.cutting());
    }

    @Test
    void aMaterialWithoutAPriceIsWarnedOf() {
        Plan plan = Planner.standard()
                .withMaterial(Material.of("bronze", 120, 0.05))
                .plan(PLATE);

        assertThat(plan.cost().material()).isZero();
        assertThat(Parts.warnings(plan)).contains(Warning.Kind.PRICE);
    }

    @Test
    void aSheetPartIsCutAndBentAndPriced() throws IOException {
        Plan plan = plan(Parts.sample("chassis"));

        assertThat(plan.stock().shape()).isEqualTo(Stock.Shape.SHEET);
        assertThat(Parts.machines(plan)).startsWith("laser", "press-brake").doesNotContain("mill");
        assertThat(Parts.operations(plan, Operation.Kind.BEND))
                .hasSameSizeAs(SheetPart.require(plan.recognition().solid()).bends());
        assertThat(List.of(
                        plan.cost().material(),
                        plan.cost().cutting(),
                        plan.cost().deburring()))
                .allMatch(amount -> amount > 0);
        assertThat(plan.simulate()).isEmpty();
    }

    @Test
    void withoutAPressBrakeTheBendsAreUnplanned() throws IOException {
        Plan plan = Parts.on(Setup.Machine.LASER, Setup.Machine.DRILL_PRESS, Setup.Machine.MILL)
                .plan(Parts.sample("chassis"));

        assertThat(plan.unplanned()).anyMatch(each -> each.reason().contains("press brake"));
    }

    @Test
    void aPrintedShopIsReadBack() throws IOException {
        Shop own = Shop.standard()
                .withTools(ToolLibrary.of(ToolLibrary.standard().tools().stream()
                        .filter(tool -> tool.kind() != Tool.Kind.DRILL)
                        .toList()));

        for (Shop printed : List.of(Shop.standard(), own)) {
            Shop read = shop(printed.toJson());
            assertThat(read.toJson()).isEqualTo(printed.toJson());
            assertThat(read.tools().tools()).isEqualTo(printed.tools().tools());
            assertThat(read.warnings()).isEmpty();
        }
    }

    @Test
    void aMisspelledSettingIsWarnedOf() throws IOException {
        assertThat(shop("{\"labor\": {\"benchrate\": 3}}").warnings())
                .singleElement()
                .asString()
                .contains("labor.benchrate");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"schema": "facegraph.shop/2"}                       | schema: it is "facegraph.shop/2"
            {"machines": [{"kind": "shaper"}]}                   | machines[0].kind: it must be one of mill,
            {"machines": [{"kind": "mill", "rate": -1}]}         | machines[0].rate: it must be a number of 0 or more
            {"machines": [{"kind": "lathe", "envelope": [1]}]}   | machines[0].envelope: it must be a diameter and a length
            {"stock": {"bar": [10, "thick"]}}                    | stock.bar[1]: the size must be a number
            {"materials": [{"name": "x", "speed": 9}]}           | materials[0]: the feed is missing
            {"labor": 3}                                         | labor: it must be an object
            {"labor":                                            | line 1:
            """)
    void aFaultInAShopIsNamedWithItsPlace(String json, String message) {
        assertThatThrownBy(() -> shop(json))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("shop.json: " + message);
    }
}
