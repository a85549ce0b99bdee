package dev.facegraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.io.Body;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeaturesCommandTest {
    @Test
    void positionsAreBehindAnOption() {
        assertThat(Run.of("features", Run.sample("shaft")).out()).doesNotContain("Position");
        assertThat(Run.of("features", Run.sample("shaft"), "--tree").out()).contains("Position");
    }

    @Test
    void aSummaryHasOneHeaderAndOneLineForEachPart() {
        Run run = Run.of("features", Run.sample("shaft"), Run.sample("cover"), "--summary", "--density", "7.85", "-q");
        assertThat(run.out()).hasLineCount(4).contains("7.85 g/cm³").containsPattern("mill-turn +140 × 34 × 34 +469 ");
        assertThat(Run.of("features", Run.sample("shaft"), "--summary", "-f", "json")
                        .status())
                .isEqualTo(2);
        assertThat(Run.of("features", Run.sample("shaft"), "--summary", "--density", "0")
                        .status())
                .isEqualTo(2);
    }

    @Test
    void aSheetPartHasItsFlatSizeAtTheGivenKFactor(@TempDir Path folder) throws IOException {
        Path part = ViewedParts.save(folder.resolve("angle.json"), Body.of("b1", "", ViewedParts.bent()));
        // 35 + 35 + (3 + 0.5 × 2) × π / 2
        assertThat(Run.of("features", part, "--k-factor", "0.5", "-f", "jsonl").out())
                .contains("\"thickness\":2,\"kFactor\":0.5", "\"flatSize\":[76.283185,30]", "\"pierces\":1");
        assertThat(Run.of("features", part, "--k-factor", "0.5").out())
                .contains("Sheet: 2 mm thick, 1 bend\n", "Flat: 76.283 × 30 mm");
        assertThat(Run.of("features", Run.sample("shaft"), "-f", "jsonl").out()).doesNotContain("\"sheet\"");
    }

    @Test
    void aDoubtfulPartEndsBySayingWhereToLook(@TempDir Path folder) throws IOException {
        Path part = ViewedParts.save(folder.resolve("anvil.json"), Body.of("b1", "", ViewedParts.dented()));
        assertThat(Run.of("features", part).out())
                .containsPattern("(?s)Look at the part before you rely on this list:\n  1\\. .*faces.*near\\s+\\(")
                .doesNotContain("Nothing to review");
        assertThat(Run.of("features", part, "-f", "jsonl").out()).contains("\"review\":[{\"reason\":");
    }

    @Test
    void aSuppliedFitSplitsEqualHolesAndStandsInEveryFormat(@TempDir Path folder) throws IOException {
        Path part = ViewedParts.save(folder.resolve("sieve.json"), Body.of("b1", "", ViewedParts.drilled()));
        Path fits = Files.writeString(folder.resolve("fits.json"), """
                {"schema": "facegraph.tolerances/1", "features": [{"select": "hole-2", "fit": "H7"}]}""");
        assertThat(Run.of("features", part, "--tolerances", fits).out())
                .contains("11 × Ø6 through", "Ø6 H7 (+0.012/0) through");
        assertThat(Run.of("features", part, "--tolerances", fits, "-f", "jsonl").out())
                .containsOnlyOnce("\"lower\":0,\"upper\":0.012,\"fit\":\"H7\"");
        assertThat(Run.of("features", part, "--tolerances", fits, "-f", "csv").out())
                .containsOnlyOnce(",H7,0,0.012,");
    }
}
