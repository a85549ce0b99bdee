package dev.facegraph.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.io.ModelFiles;
import dev.facegraph.planning.MaterialTable;
import dev.facegraph.planning.Plan;
import dev.facegraph.planning.Planner;
import dev.facegraph.planning.Setup;
import dev.facegraph.planning.Tool;
import dev.facegraph.planning.ToolLibrary;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.report.PlanReport;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The worked example of docs/planning.md. */
class PlanningGuideTest {
    private static Plan shaftInSteel() throws IOException {
        Solid shaft = ModelFiles.read(Path.of("shaft.step")).solid();
        Planner planner = Planner.standard()
                .withMaterial(MaterialTable.standard().get("steel"))
                .withQuantity(50);
        return planner.plan(shaft);
    }

    @Test
    void theShaftIsTurnedFromBothEndsAndMilledOnTheLathe() throws IOException {
        Plan plan = shaftInSteel();

        assertThat(plan.setups()).map(Setup::machine).hasSize(2).contains(Setup.Machine.LIVE_LATHE);
        assertThat(plan.complete()).isTrue();
        assertThat(plan.cost().quantity()).isEqualTo(50);
    }

    @Test
    void theGuideShowsTheRouteSheetThatThePlannerGives() throws IOException {
        Planner planner = Planner.standard()
                .withMaterial(MaterialTable.standard().get("steel"))
                .withQuantity(50);
        String sheet = PlanReport.of("samples/shaft.step", ModelFiles.read(Path.of("shaft.step")), planner)
                .toTable();

        assertThat(Files.readString(Path.of("..", "docs", "planning.md"))).containsIgnoringNewLines(sheet);
    }

    @Test
    void withoutSmallMillsTheKeywayIsUnplanned() throws IOException {
        Recognition shaft = shaftInSteel().recognition();
        List<Tool> large = ToolLibrary.standard().tools().stream()
                .filter(tool -> tool.kind() != Tool.Kind.ELECTRODE)
                .filter(tool -> !tool.kind().key().endsWith("mill") || tool.diameter() >= 10)
                .toList();
        Plan plan = Planner.standard().withTools(ToolLibrary.of(large)).plan(shaft);

        assertThat(plan.unplanned()).map(each -> each.feature().orElseThrow()).containsOnly("pocket-1");
        assertThat(plan.unplanned()).anyMatch(each -> each.reason().startsWith("no mill of Ø8 mm or less"));
    }
}
