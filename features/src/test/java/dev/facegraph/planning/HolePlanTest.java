package dev.facegraph.planning;

import static dev.facegraph.planning.Parts.block;
import static dev.facegraph.planning.Parts.plan;
import static dev.facegraph.planning.Parts.route;
import static dev.facegraph.planning.Parts.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.euler.SolidEditor;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.DesignFeatures;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class HolePlanTest {
    @Test
    void aPlainHoleIsSpottedAndDrilledFromEitherEnd() {
        Plan plan = plan(block(40, 30, 10).hole(20, 15, 6).solid());
        assertThat(route(plan, "hole-1")).containsExactly("spot SD10", "drill D6");
        assertThat(plan.access(plan.recognition().features().get(0)))
                .map(Vec3::z)
                .containsExactly(-1.0, 1.0);
        assertThat(plan.warnings()).isEmpty();
    }

    @Test
    void counterboresAndCountersinksFollowTheDrill() throws IOException {
        Plan plan = plan(Parts.sample("manifold"));
        assertThat(route(plan, "hole-1")).containsExactly("spot SD10", "drill D12", "counterbore CB18");
        assertThat(route(plan, "hole-2")).containsExactly("spot SD10", "drill D8", "countersink CS90-16.5");
    }

    @Test
    void theDeeperOfTwoCrossingHolesIsDrilledFirst() throws IOException {
        Plan plan = plan(Parts.sample("manifold"));
        List<Operation> gallery = Parts.operations(plan, "hole-1");
        assertThat(Parts.operations(plan, "hole-3").get(0).after())
                .contains(gallery.get(gallery.size() - 1).id());
    }

    @Test
    void anOddSizeIsDrilledSmallerAndBored() {
        Plan plan = plan(block(40, 30, 10).hole(20, 15, 6.35).solid());
        assertThat(route(plan, "hole-1")).containsExactly("spot SD10", "drill D6.1", "bore BB6");
        assertThat(warnings(plan)).containsExactly(Warning.Kind.ODD_DRILL_SIZE);
    }

    @Test
    void aBoreWiderThanAnyDrillIsMilledOutAndIsNotOdd() {
        Plan plan = plan(block(100, 100, 10).hole(50, 50, 60).solid());
        assertThat(route(plan, "hole-1")).containsExactly("spot SD10", "drill D32", "rough-mill EM25", "bore BB40");
        assertThat(plan.warnings()).isEmpty();
    }

    @Test
    void aDeepHoleGetsAPilotAndAWarning() {
        Plan plan = plan(block(200, 200, 100).hole(20, 15, 4).solid());
        assertThat(route(plan, "hole-1")).containsExactly("spot SD10", "drill D4", "drill DX4");
        assertThat(warnings(plan)).containsExactly(Warning.Kind.DEEP_HOLE);
    }

    @Test
    void aHoleTooDeepForAnyDrillIsMetFromBothEnds() {
        Plan plan = plan(
                Parts.with(tool -> !tool.id().matches("D[A-Z].*")),
                block(100, 100, 60).hole(20, 15, 4).solid());
        assertThat(route(plan, "hole-1")).containsExactly("spot SD10", "drill D4", "spot SD10", "drill D4");
        assertThat(plan.unplanned()).isEmpty();
    }

    @Test
    void aDrillsPointStopsAtAFlatBottomWhichIsThenFlattened() {
        Plan plan = plan(
                block(40, 30, 20).flatHole("top", new Vec3(20, 15, 20), 8, 12).solid());
        assertThat(route(plan, "hole-1")).containsExactly("spot SD10", "drill D8", "counterbore DF8");
        assertThat(Parts.operations(plan, "hole-1").get(1).tip().z()).isCloseTo(8, within(1e-9));
    }

    @Test
    void aFlatBottomThatNoFlatToolReachesIsWarnedOf() {
        Plan plan = plan(
                block(90, 90, 80).flatHole("top", new Vec3(20, 15, 80), 3, 70).solid());
        assertThat(warnings(plan)).contains(Warning.Kind.HOLE_BOTTOM);
    }

    @Test
    void aLipOverPartOfAHoleBlocksThatEndThoughItsAxisIsClear() {
        // A channel along z, whose short leg ends 2 mm from the axis of a Ø8 hole in the long one.
        Solid channel = Solids.prism(Parts.polygon(0, 0, 60, 0, 60, 10, 10, 10, 10, 30, 28, 30, 28, 40, 0, 40), 30);
        SolidEditor editor = SolidEditor.of(channel);
        Face under = editor.faces().stream()
                .filter(face ->
                        face.normal(Vec3.ZERO).y() < -0.5 && face.surface().distance(Vec3.ZERO) < 1e-9)
                .findFirst()
                .orElseThrow();
        DesignFeatures.throughHole(editor, under, new Vec3(30, 0, 15), 8);
        Plan plan = plan(editor.snapshot());
        assertThat(plan.access(plan.recognition().feature("hole-1").orElseThrow()))
                .map(Vec3::y)
                .containsExactly(1.0);
    }
}
