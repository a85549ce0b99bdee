package dev.facegraph.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.features.Boss;
import dev.facegraph.features.CustomFeature;
import dev.facegraph.features.Details;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Hole;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.recognition.Recognizer;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A recognizer of one's own: blind holes at a tap-drill size are probably tapped. */
class OwnFamilyTest {
    private static final Map<Double, String> TAP_DRILLS = Map.of(4.2, "M5", 5.0, "M6", 6.8, "M8");

    private static List<Feature> tappedHoles(Recognition soFar) {
        List<Feature> tapped = new ArrayList<>();
        for (Feature feature : soFar.features()) {
            if (feature instanceof Hole hole && !hole.through()) {
                TAP_DRILLS.forEach((drill, thread) -> {
                    if (Math.abs(hole.diameter() - drill) < 0.01) {
                        Details details = hole.details().toBuilder()
                                .because("A guess: this is the tap drill for " + thread + ".")
                                .build();
                        tapped.add(new CustomFeature(details, "tapped-hole"));
                    }
                });
            }
        }
        return tapped;
    }

    @Test
    void anAddedFamilyTakesOverTheFacesOfTheFeaturesThatItRefines() throws IOException {
        Solid cover = ModelFiles.read(Path.of("cover.step")).solid();

        Recognition found =
                Recognizer.standard().withFamily(OwnFamilyTest::tappedHoles).recognize(cover);

        Feature tapped = found.feature("tapped-hole-1").orElseThrow();
        assertThat(tapped.evidence()).contains("A guess: this is the tap drill for M6.");
        assertThat(found.feature(tapped.parent().orElseThrow()).orElseThrow()).isInstanceOf(Boss.class);
        assertThat(found.features())
                .hasSameSizeAs(Recognizer.standard().recognize(cover).features());
    }
}
