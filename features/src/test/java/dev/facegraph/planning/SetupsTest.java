package dev.facegraph.planning;

import static dev.facegraph.planning.Parts.block;
import static dev.facegraph.planning.Parts.plan;
import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class SetupsTest {
    /** Holes in the top and in three sides. */
    private static final Solid PORTED = block(60, 50, 40)
            .flatHole("top", new Vec3(30, 25, 40), 6, 5)
            .flatHole("left", new Vec3(0, 25, 20), 6, 5)
            .flatHole("right", new Vec3(60, 25, 20), 6, 5)
            .flatHole("front", new Vec3(30, 0, 20), 6, 5)
            .solid();

    @Test
    void aThreeAxisMillSetsUpEachDirectionOnce() {
        Plan plan = plan(Parts.on(Setup.Machine.MILL), PORTED);

        assertThat(plan.setups()).map(Setup::direction).doesNotHaveDuplicates().hasSizeBetween(4, 5);
        assertThat(plan.setups())
                .allMatch(setup -> setup.directions().size() == 1 && setup.workholding() == Setup.Workholding.VISE);
    }

    @Test
    void anIndexingMillDoesTheSidesInOneSetupAndCostsLess() {
        Plan plan = plan(PORTED);

        assertThat(plan.setups()).hasSize(2);
        assertThat(plan.setups().get(0).machine()).isEqualTo(Setup.Machine.MILL_5_AXIS);
        assertThat(plan.cost().perPart())
                .isLessThan(Parts.on(Setup.Machine.MILL).plan(PORTED).cost().perPart());
    }

    @Test
    void aRotaryTableTakesTheSidesRoundOneAxis() {
        Plan plan = plan(Parts.on(Setup.Machine.MILL, Setup.Machine.MILL_4_AXIS), PORTED);

        assertThat(Parts.machines(plan)).containsExactly("mill", "mill", "mill-4-axis");
    }

    @Test
    void liveToolsMillAShaftWithoutLeavingTheLathe() throws IOException {
        assertThat(Parts.machines(plan(Parts.sample("shaft"))))
                .hasSize(2)
                .contains("live-lathe")
                .doesNotContain("mill");
    }

    @Test
    void anOutlineWithoutFlatsIsHeldInSoftJaws() {
        Plan plan = plan(Planner.standard().withStock(Stock.Shape.BLOCK), Solids.prism(Contour.circle(40), 15));

        assertThat(plan.setups())
                .map(Setup::workholding)
                .containsExactly(Setup.Workholding.VISE, Setup.Workholding.SOFT_JAWS);
    }

    @Test
    void stockWithNothingToSpareUnderTheOutlineIsWarnedOf() {
        Plan plan = plan(
                Planner.standard().withStock(StockSize.block(64, 44, 21)),
                block(60, 40, 20).solid());

        assertThat(Parts.warnings(plan)).contains(Warning.Kind.WORKHOLDING);
    }
}
