package dev.facegraph.planning;

import static dev.facegraph.planning.Parts.block;
import static dev.facegraph.planning.Parts.plan;
import static dev.facegraph.planning.Parts.route;
import static dev.facegraph.planning.Parts.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.euler.SolidEditor;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.Body;
import dev.facegraph.modeling.DesignFeatures;
import dev.facegraph.modeling.Solids;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.recognition.Recognizer;
import dev.facegraph.tolerancing.Requirements;
import dev.facegraph.tolerancing.Tolerancing;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
        assertThat(route(plan, "hole-2")).containsExactly("spot SD10", "drill D8", "countersink CS90-12.4");
    }

    @Test
    void theDeeperOfTwoCrossingHolesIsDrilledFirst() throws IOException {
        Plan plan = plan(Parts.sample("manifold"));
        Operation gallery = Parts.operations(plan, "hole-1").get(1);
        assertThat(Parts.operations(plan, "hole-3").get(1).after()).contains(gallery.id());
    }

    @ParameterizedTest
    @CsvSource({"6.35, D1/4in", "5.1054, D#7", "6.5278, D-F", "3.33, D3.3"})
    void aHoleGetsTheNearestMetricInchNumberOrLetterDrill(double diameter, String drill) {
        Plan plan = plan(block(40, 30, 15).hole(20, 15, diameter).solid());

        assertThat(route(plan, "hole-1")).containsExactly("spot SD10", "drill " + drill);
        assertThat(warnings(plan)).doesNotContain(Warning.Kind.ODD_DRILL_SIZE);
    }

    @Test
    void aSizeThatNoDrillHasIsMilled() {
        Plan plan = plan(
                Parts.with(tool -> tool.diameter() == Math.rint(tool.diameter())),
                block(40, 30, 15).hole(20, 15, 8.3).solid());

        assertThat(route(plan, "hole-1")).last().isEqualTo("finish-mill EM6");
        assertThat(warnings(plan)).containsExactly(Warning.Kind.ODD_DRILL_SIZE);
    }

    private static Plan required(Solid solid, String requirement) throws IOException {
        Recognition found = Recognizer.standard().recognize(solid);
        Requirements requirements =
                Requirements.parse("test", "{\"features\": [{\"select\": \"hole-1\", " + requirement + "}]}");
        Plan plan = Planner.standard().plan(found, Tolerancing.of(Body.of("#1", "part", solid), found, requirements));
        assertThat(Parts.simulate(plan.route(), solid)).isEmpty();
        return plan;
    }

    @Test
    void aFitIsReamedOrElseBored() throws IOException {
        Plan small = required(block(40, 30, 15).hole(20, 15, 8).solid(), "\"fit\": \"H7\"");
        Plan large = required(block(60, 60, 15).hole(30, 30, 32).solid(), "\"fit\": \"H7\"");

        assertThat(route(small, "hole-1")).containsExactly("spot SD10", "drill D7.8", "ream RM8");
        assertThat(route(large, "hole-1")).containsExactly("rough-mill EM20", "bore BB25");
        assertThat(Parts.operations(large, "hole-1").get(1).note()).contains("H7");
    }

    @ParameterizedTest
    @ValueSource(doubles = {6.8, 8})
    void aThreadIsDrilledAtItsTapDrillHoweverItIsDrawn(double diameter) throws IOException {
        Plan plan = required(block(40, 30, 15).hole(20, 15, diameter).solid(), "\"thread\": \"M8\"");

        assertThat(route(plan, "hole-1")).containsExactly("spot SD10", "drill D6.8", "tap M8");
    }

    @Test
    void aTapDrillsSizeAloneIsNoReasonToTap() {
        Plan plan = plan(block(40, 30, 15).hole(20, 15, 6.8).solid());

        assertThat(route(plan, "hole-1")).containsExactly("spot SD10", "drill D6.8");
        assertThat(warnings(plan)).containsExactly(Warning.Kind.THREAD);
    }

    @Test
    void aRecessedCountersinkGetsNoToolThatWouldOpenItsRecess() throws IOException {
        Plan plan = plan(Parts.stored("recessed-csk"));

        assertThat(plan.complete()).isTrue();
        assertThat(Parts.operations(plan, "hole-1"))
                .allMatch(each -> each.tool().diameter() <= 11.2);
    }

    @Test
    void aBoreWiderThanAnyDrillIsMilledOutAndIsNotOdd() {
        Plan plan = plan(block(100, 100, 10).hole(50, 50, 60).solid());
        assertThat(route(plan, "hole-1")).containsExactly("rough-mill EM20", "finish-mill EM20");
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
                block(40, 30, 28).flatHole("top", new Vec3(20, 15, 28), 8, 20).solid());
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
