package dev.facegraph.planning;

import static dev.facegraph.planning.Parts.block;
import static dev.facegraph.planning.Parts.plan;
import static dev.facegraph.planning.Parts.route;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.Contour;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class StockTest {
    @Test
    void aBlockIsSawnFromStandardPlateWithSomethingToGrip() {
        Plan plan = plan(block(60, 40, 18).solid());

        assertThat(plan.stock().size()).isEqualTo(new Vec3(63, 43, 25));
        assertThat(plan.stockMass().orElseThrow()).isCloseTo(63 * 43 * 25 * 2.7e-6, within(1e-9));
        assertThat(plan.setups().get(0).holding()).contains("6 mm of the stock");
    }

    @Test
    void aPartThatIsDrawnInInchesGetsInchStock() {
        assertThat(plan(block(3 * 25.4, 2 * 25.4, 0.75 * 25.4).solid())
                        .stock()
                        .size()
                        .z())
                .isCloseTo(25.4, within(1e-9));
    }

    @Test
    void barIsOfAStandardDiameterAndLongEnoughToGripAndPartOff() {
        Stock bar =
                plan(Parts.turned(0, 0, 40, 0, 40, 8, 20, 8, 20, 11.5, 0, 11.5)).stock();

        assertThat(bar.size().x()).isEqualTo(25);
        assertThat(bar.size().z()).isBetween(40.0 + 12 + 3, 60.0);
    }

    @Test
    void theFlatsOfHexagonBarAreLeftAsSupplied() throws IOException {
        Plan plan = plan(Parts.stored("hex-bar"));

        assertThat(plan.stock().shape()).isEqualTo(Stock.Shape.HEXAGON);
        assertThat(plan.stock().size().x()).isCloseTo(10, within(1e-3));
        assertThat(Parts.machines(plan)).containsOnly("lathe");
    }

    @Test
    void aWideRingIsBoredFromTubeWithoutDrilling() {
        Plan plan = plan(Parts.turned(0, 39, 30, 39, 30, 48, 0, 48));

        assertThat(plan.stock().shape()).isEqualTo(Stock.Shape.TUBE);
        assertThat(plan.stock().bore()).isBetween(60.0, 77.0);
        assertThat(plan.operations())
                .map(Operation::kind)
                .contains(Operation.Kind.BORE)
                .doesNotContain(Operation.Kind.DRILL);
    }

    @Test
    void ofABlankOnlyTheHolesAndTheFacesTheyOpenInAreMachined() {
        Solid solid = block(80, 60, 20)
                .pocket(Contour.roundedRectangle(30, 20, 4), 8)
                .hole(10, 10, 6)
                .solid();
        Plan plan = plan(Planner.standard().withStock(Stock.Shape.BLANK), solid);

        assertThat(route(plan, "pocket-1")).containsExactly("form MOLD");
        assertThat(route(plan, "hole-1")).containsExactly("spot SD10", "drill D6");
        assertThat(plan.removedVolume())
                .isCloseTo(1.5 * (2 * 80 * 60 - 30 * 20) + 9 * Math.PI * 20, withinPercentage(15));
        assertThat(Parts.warnings(plan)).contains(Warning.Kind.PRICE);
    }

    @Test
    void stockOfAShapeThatThePartLacksIsRefused() {
        for (Stock.Shape shape : List.of(Stock.Shape.HEXAGON, Stock.Shape.TUBE, Stock.Shape.SHEET)) {
            Solid solid = block(30, 30, 30).pocket(Contour.rectangle(10, 10), 8).solid();
            assertThatThrownBy(() -> Planner.standard().withStock(shape).plan(solid))
                    .isInstanceOf(ModelingException.class);
        }
    }

    @Test
    void aPartThatNoMachineTakesIsNotComplete() {
        Plan plan = Planner.standard().plan(block(5000, 100, 100).solid());

        assertThat(plan.complete()).isFalse();
        assertThat(plan.unplanned()).allMatch(each -> each.reason().contains("takes the stock"));
    }
}
