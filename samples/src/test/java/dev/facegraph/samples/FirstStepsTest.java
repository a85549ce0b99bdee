package dev.facegraph.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.features.Feature;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.recognition.Recognizer;
import dev.facegraph.report.Batch;
import dev.facegraph.report.Callouts;
import dev.facegraph.report.FeatureReport;
import dev.facegraph.report.LengthUnit;
import dev.facegraph.report.Report;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The library examples of the README and of the pages on reports and batches. */
class FirstStepsTest {
    @Test
    void threeLinesListAPartsFeatures() throws IOException {
        List<String> lines = new ArrayList<>();

        Solid part = ModelFiles.read(Path.of("bracket.step")).solid();
        Recognition found = Recognizer.standard().recognize(part);
        for (Feature feature : found.features()) {
            lines.add(feature.type() + " " + feature.dimensions().keySet());
        }

        assertThat(lines)
                .contains(
                        "hole [DIAMETER, DEPTH]",
                        "pocket [LENGTH, WIDTH, DEPTH, CORNER_RADIUS]",
                        "slot [LENGTH, WIDTH, DEPTH]");
    }

    @Test
    void aFeatureIsWordedAsOnADrawing() throws IOException {
        Path file = Path.of("cover.step");
        FeatureReport report = FeatureReport.of(file.toString(), ModelFiles.read(file));
        Callouts words = Callouts.in(LengthUnit.MILLIMETER);

        assertThat(report.parts().get(0).recognition().features())
                .map(words::size)
                .contains("Ø5 × 12 deep, 118° tip");
    }

    @Test
    void aBatchReportsOnEveryFile() {
        List<Path> files = List.of(Path.of("shaft.step"), Path.of("missing.step"), Path.of("cover.step"));
        List<Report.Status> statuses = new ArrayList<>();

        Batch.standard()
                .withTimeout(Duration.ofMinutes(1))
                .run(
                        files,
                        file -> FeatureReport.of(file.toString(), ModelFiles.read(file)),
                        (file, problems) -> FeatureReport.failed(file.toString(), problems),
                        report -> statuses.add(report.status()));

        assertThat(statuses).containsExactly(Report.Status.OK, Report.Status.ERROR, Report.Status.OK);
    }
}
