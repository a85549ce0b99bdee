package dev.facegraph.recognition.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Hole;
import dev.facegraph.features.ToolVolume;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.recognition.Recognizer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SolidCheckTest {
    private static Recognition recognize(String name) throws IOException {
        return Recognizer.standard()
                .recognize(ModelFiles.read(Path.of("src/test/resources/parts", name + ".step.gz"))
                        .solid());
    }

    private static Optional<String> fault(Recognition found, Feature feature) {
        return new SolidCheck(found.solid(), 1e-3, face -> false).fault(feature, point -> true);
    }

    @Test
    void aBlindHoleThatIsReportedAsRunningThroughThePartHasMaterialInIt() throws IOException {
        Recognition found = recognize("facing-blind-holes");
        Hole hole = (Hole) found.features().get(0);
        Hole through = new Hole(
                hole.details().toBuilder()
                        .through(true)
                        .dimension(Dimension.DEPTH, 70)
                        .build(),
                List.of(new Hole.Segment(Hole.Shape.CYLINDER, 0, 70, 8, 8)));

        assertThat(fault(found, hole)).isEmpty();
        assertThat(fault(found, through)).contains("has material inside its bore");
    }

    @Test
    void aThroughHoleThatIsCalledBlindEndsInNoMaterial() throws IOException {
        Recognition found = recognize("step-lip-chamfer");
        Feature hole = found.feature("hole-1").orElseThrow();

        assertThat(fault(
                        found,
                        hole.withDetails(
                                hole.details().toBuilder().through(false).build())))
                .contains("is called blind, but ends in no material");
    }

    @Test
    void aPocketWhoseVolumeIsTooDeepHasMaterialInIt() throws IOException {
        Recognition found = recognize("pocket-reliefs");
        Feature pocket = found.features().get(0);
        ToolVolume.Extrusion volume = (ToolVolume.Extrusion) pocket.toolVolume().orElseThrow();
        Details deeper = pocket.details().toBuilder()
                .toolVolume(new ToolVolume.Extrusion(
                        volume.outline(), volume.sweep().times(1.5)))
                .build();

        assertThat(fault(found, pocket)).isEmpty();
        assertThat(fault(found, pocket.withDetails(deeper))).contains("has material inside it");
    }

    @Test
    void aPocketWhoseVolumeIsInTheAirAboveThePartLiesOutsideTheStock() throws IOException {
        Recognition found = recognize("pocket-reliefs");
        Feature pocket = found.features().get(0);
        ToolVolume.Extrusion volume = (ToolVolume.Extrusion) pocket.toolVolume().orElseThrow();
        Transform up = Transform.translating(new Vec3(0, 0, 30));
        Details raised = pocket.details().toBuilder()
                .toolVolume(new ToolVolume.Extrusion(
                        volume.outline().stream()
                                .map(span -> span.transformed(up))
                                .toList(),
                        volume.sweep()))
                .build();

        assertThat(new SolidCheck(found.solid(), 1e-3, face -> false)
                        .fault(pocket.withDetails(raised), point -> point.z() < 20.001))
                .contains("lies outside the stock");
    }
}
