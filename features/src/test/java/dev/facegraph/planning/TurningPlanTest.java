package dev.facegraph.planning;

import static dev.facegraph.planning.Parts.plan;
import static dev.facegraph.planning.Parts.route;
import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class TurningPlanTest {
    @Test
    void aShaftIsTurnedFromBothEndsAndThenMilled() throws IOException {
        Plan plan = plan(Parts.sample("shaft"));
        assertThat(plan.stock().size().distance(new Vec3(38, 38, 144))).isLessThan(1e-6);
        assertThat(plan.setups()).map(setup -> setup.machine().key()).containsExactly("lathe", "lathe", "mill");
        assertThat(route(plan, "groove-1")).containsExactly("groove GT2");
        assertThat(plan.setups().get(2).operations())
                .map(each -> each.feature().orElseThrow())
                .containsOnly("flat-1", "pocket-1");
        assertThat(plan.unplanned()).isEmpty();
    }

    @Test
    void aSteppedBushIsDrilledAndBoredOnTheLathe() {
        Plan plan = plan(Parts.turned(0, 10, 30, 10, 30, 20, 40, 20, 40, 30, 0, 30));
        assertThat(plan.setups()).allMatch(setup -> setup.machine() == Setup.Machine.LATHE);
        assertThat(route(plan, "hole-1")).containsExactly("spot SD10", "drill D20", "bore BB16");
    }

    @Test
    void aRecessInsideABoreIsGroovedOnTheLatheAndIsAnUndercutOnTheMill() {
        Solid bush = Parts.turned(0, 10, 12, 10, 12, 12, 15, 12, 15, 10, 30, 10, 30, 25, 0, 25);
        Plan turned = plan(bush);
        assertThat(turned.unplanned()).isEmpty();
        assertThat(turned.operations()).map(each -> each.tool().id()).contains("GT3");
        assertThat(Parts.warnings(plan(Planner.standard().withStock(Stock.Shape.BLOCK), bush)))
                .contains(Warning.Kind.UNDERCUT);
    }

    @Test
    void aGrooveNarrowerThanEveryBladeIsUnplanned() {
        Plan plan = plan(Parts.turned(0, 0, 30, 0, 30, 10, 15.3, 10, 15.3, 8, 15, 8, 15, 10, 0, 10));
        assertThat(plan.unplanned()).map(each -> each.feature().orElseThrow()).containsOnly("groove-1");
    }
}
