package dev.facegraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnfoldCommandTest {
    private static final Path CHASSIS = Run.sample("chassis");

    @TempDir
    Path folder;

    @Test
    void itWritesEachFormatAndStatesTheKFactor() {
        for (String name : new String[] {"flat.dxf", "flat.svg", "flat.step"}) {
            Run run = Run.of("unfold", CHASSIS, "-o", folder.resolve(name));
            assertThat(run.status()).isZero();
            assertThat(run.out()).contains(name + ": 243.82 x 98.39 mm, 1.5 mm thick, K-factor 0.44 (default)");
            assertThat(folder.resolve(name)).content().contains("K-factor 0.44 (default)");
        }
    }

    @Test
    void aKFactorOrATableChangesTheLength() throws IOException {
        Path flat = folder.resolve("flat.dxf");
        assertThat(Run.of("unfold", CHASSIS, "--k-factor", 0.5, "-o", flat).out())
                .contains("244.53 x 98.53");
        Path table = Files.writeString(
                folder.resolve("shop.csv"), "thickness,radius,angle,deduction\n1.5,1.5,90,2.8\n1.5,0.5,180,0.5\n");
        assertThat(Run.of("unfold", CHASSIS, "--bend-table", table, "-o", flat).out())
                .contains("243.1 x 98.2 mm, 1.5 mm thick, bend deductions from shop.csv");
    }

    @Test
    void aPartThatIsNoSheetGetsTheReasonAndNoFile() {
        Run run = Run.of("unfold", Run.sample("shaft"), "-o", folder.resolve("flat.dxf"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("shaft.step: the part is not sheet metal: ");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void wrongUsageIsRefusedBeforeAnyWork() {
        Path flat = folder.resolve("flat.dxf");
        assertThat(Run.of("unfold", CHASSIS, "-o", folder.resolve("flat.pdf")).status())
                .isEqualTo(2);
        assertThat(Run.of("unfold", CHASSIS, "--k-factor", "44", "-o", flat).status())
                .isEqualTo(2);
        assertThat(Run.of("unfold", CHASSIS, "--k-factor", "NaN", "-o", flat).status())
                .isEqualTo(2);
        assertThat(Run.of("unfold", CHASSIS, "--k-factor", "0.4", "--bend-table", "a.csv", "-o", flat)
                        .status())
                .isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }
}
