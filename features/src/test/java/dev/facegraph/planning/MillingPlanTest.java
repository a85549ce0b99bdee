package dev.facegraph.planning;

import static dev.facegraph.planning.Parts.block;
import static dev.facegraph.planning.Parts.plan;
import static dev.facegraph.planning.Parts.route;
import static dev.facegraph.planning.Parts.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Face;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class MillingPlanTest {
    @Test
    void aPlainBlockIsFacedAndContouredThenTurnedOverAndFaced() {
        Plan plan = plan(block(60, 40, 20).solid());
        assertThat(plan.setups()).map(setup -> setup.direction().z()).containsExactly(-1.0, 1.0);
        assertThat(plan.operations())
                .map(operation -> operation.kind().key())
                .containsExactly("face", "rough-mill", "finish-mill", "face");
        assertThat(plan.removedVolume()).isCloseTo(64 * 44 * 24 - 60 * 40 * 20, within(1e-6));
        assertThat(plan.operations().stream()
                        .mapToDouble(Operation::removedVolume)
                        .sum())
                .isCloseTo(plan.removedVolume(), within(1e-6));
    }

    @Test
    void theFinishingToolIsSmallerThanThePocketsCorners() {
        Plan plan = plan(
                block(80, 60, 20).pocket(Contour.roundedRectangle(40, 30, 4), 8).solid());
        assertThat(route(plan, "pocket-1")).containsExactly("rough-mill EM16", "finish-mill EM6");
        assertThat(plan.warnings()).isEmpty();
    }

    @Test
    void aToolOfTheCornersOwnSizeServesWhenThereIsNoSmaller() {
        Planner planner = Parts.with(tool -> tool.diameter() >= 8);
        Plan plan = plan(
                planner,
                block(80, 60, 20).pocket(Contour.roundedRectangle(40, 30, 4), 8).solid());
        assertThat(route(plan, "pocket-1")).last().isEqualTo("finish-mill EM8");
    }

    @Test
    void cornersTooSmallForEveryToolAreUnplannedAndTheRestIsCut() {
        Planner planner = Parts.with(tool -> tool.diameter() >= 8);
        Plan plan = plan(
                planner,
                block(80, 60, 20).pocket(Contour.roundedRectangle(40, 30, 2), 8).solid());
        assertThat(plan.unplanned()).singleElement().satisfies(corners -> {
            assertThat(corners.faces()).hasSize(4).allMatch(face -> face.surface() instanceof Cylinder);
            assertThat(corners.reason()).contains("Ø4 mm");
        });
        assertThat(route(plan, "pocket-1")).isNotEmpty();
        assertThat(warnings(plan)).contains(Warning.Kind.UNREACHABLE);
    }

    @Test
    void sharpCornersAreWarnedOfOnTheWallsAlone() {
        Plan plan = plan(block(80, 60, 20).pocket(Contour.rectangle(40, 30), 8).solid());
        assertThat(plan.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.kind()).isEqualTo(Warning.Kind.SHARP_CORNER);
            assertThat(warning.faces()).hasSize(4);
        });
    }

    @Test
    void aDeepPocketGetsALongToolAndAWarning() {
        Plan plan = plan(block(90, 90, 70)
                .pocket(Contour.roundedRectangle(40, 30, 3), 60)
                .solid());
        assertThat(Parts.operations(plan, "pocket-1"))
                .allMatch(operation -> operation.tool().reach() >= 60);
        assertThat(warnings(plan)).containsExactly(Warning.Kind.DEEP_POCKET);
    }

    @Test
    void aPassageTooDeepForOneSideIsMetFromBoth() {
        Plan plan = plan(block(120, 120, 100)
                .passage(Contour.roundedRectangle(20, 12, 2.5))
                .solid());
        assertThat(plan.unplanned()).isEmpty();
        assertThat(plan.setups())
                .hasSize(2)
                .allMatch(setup -> setup.operations().stream()
                        .anyMatch(each -> each.feature().isPresent()));
        assertThat(plan.access(plan.recognition().features().get(0))).isEmpty();
    }

    @Test
    void theStockRoundABossIsClearedBeforeItsWall() {
        Plan plan = plan(block(60, 60, 10).boss(Contour.circle(20), 15).solid());
        Operation clearing = plan.operations().stream()
                .filter(each -> each.kind() == Operation.Kind.ROUGH_MILL)
                .findFirst()
                .orElseThrow();
        assertThat(clearing.feature()).isEmpty();
        assertThat(clearing.removedVolume()).isGreaterThan(0.8 * (60 * 60 - 100 * Math.PI) * 15);
        assertThat(Parts.operations(plan, "boss-1").get(1).after()).contains(clearing.id());
    }

    @Test
    void aLongTSlotIsAnUndercutOrOutOfReach() {
        Contour section = Parts.polygon(
                0, 0, 60, 0, 60, 30, 33, 30, 33, 24, 37, 24, 37, 20, 23, 20, 23, 24, 27, 24, 27, 30, 0, 30);
        Plan plan = plan(Solids.prism(section, 300));
        assertThat(plan.unplanned()).isNotEmpty();
        assertThat(warnings(plan)).contains(Warning.Kind.UNDERCUT);
    }

    @Test
    void aThinWallIsWarnedOfWithBothItsFaces() {
        Plan plan = plan(block(41.2, 60, 20)
                .pocket(Contour.roundedRectangle(40, 30, 4), 8)
                .solid());
        assertThat(plan.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.message()).contains("0.6 mm");
            assertThat(warning.faces()).map(Face::name).contains("left", "right");
        });
    }

    @Test
    void theSideThatAHoleNeedsAnywayIsFacedThere() {
        Plan plan = plan(
                block(60, 40, 20).flatHole("left", new Vec3(0, 20, 10), 6, 10).solid());
        Setup side = plan.setups().stream()
                .filter(setup -> setup.direction().x() > 0.5)
                .findFirst()
                .orElseThrow();
        assertThat(side.operations().get(0).kind()).isEqualTo(Operation.Kind.FACE);
        assertThat(Parts.operations(plan, "hole-1").get(0).after())
                .contains(side.operations().get(0).id());
        assertThat(plan.setups()).hasSize(2);
    }

    @Test
    void aChamferRoundABossGetsAChamferMill() throws IOException {
        assertThat(route(plan(Parts.sample("cover")), "chamfer-1")).containsExactly("chamfer CM16");
    }

    @Test
    void withoutMillsEveryFaceIsUnplanned() {
        Plan plan = plan(
                Parts.with(tool -> tool.kind() == Tool.Kind.DRILL),
                block(60, 40, 20).solid());
        assertThat(plan.setups()).isEmpty();
        assertThat(plan.unplanned()).flatMap(Unplanned::faces).hasSize(6);
    }
}
