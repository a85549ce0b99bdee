package dev.facegraph.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.Body;
import dev.facegraph.io.Model;
import dev.facegraph.io.Placement;
import dev.facegraph.io.Problem;
import dev.facegraph.modeling.Solids;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class PartSummaryTest {
    private static final PartSummary STEEL = PartSummary.atDensity(7.85);

    private static FeatureReport assembly() {
        List<Placement> thrice = Collections.nCopies(3, Placement.of(List.of("a"), Transform.translating(Vec3.X)));
        return FeatureReport.of(
                "set.step",
                Model.of(List.of(
                        Body.of("b1", "=foot", Solids.block(40, 100, 25)).withPlacements(thrice),
                        Body.of("b2", "a very long name ".repeat(5), Solids.block(10, 10, 10)))));
    }

    @Test
    void eachPartOfAnAssemblyHasOneRowWithItsQuantitySizeAndMass() {
        assertThat((STEEL.tableHeader() + STEEL.toTableRows(assembly())).lines())
                .hasSize(5)
                .allMatch(line -> line.length() <= 100)
                .anyMatch(line -> line.matches("  =foot +3  milled +100 × 40 × 25 +785 +0 +0  no"));
        assertThat(STEEL.withDisplayUnit(LengthUnit.INCH).toTableRows(assembly()))
                .containsPattern("3.937 × 1.575 × 0.984 +1.731 ");
    }

    @Test
    void aFileThatFailedStillHasItsRow() {
        FeatureReport failed = FeatureReport.failed("bad.step", List.of(Problem.error("cut short")));
        assertThat(STEEL.toTableRows(failed)).isEqualTo("bad.step: could not be read\n");
        assertThat(STEEL.toCsvRows(failed).split(",", -1))
                .hasSameSizeAs(STEEL.csvHeader().split(",", -1))
                .contains("error", "\"cut short\"");
    }

    @Test
    void theCsvKeepsTheColumnsOfVersionOneAndNamesStayText() throws IOException {
        List<String> stored = Files.readAllLines(Path.of("src/test/resources/reports/summary-1.csv"));
        assertThat(STEEL.csvHeader().strip().split(",", -1))
                .contains(stored.get(0).split(",", -1));
        assertThat(STEEL.toCsvRows(assembly()))
                .startsWith("set.step,ok,b1,\"'=foot\",3,milled,100,40,25,100000,7.85,785,")
                .endsWith(",2,facegraph.summary/1\n");
    }

    @Test
    void aDensityMustBePositive() {
        assertThatIllegalArgumentException().isThrownBy(() -> PartSummary.atDensity(0));
    }
}
