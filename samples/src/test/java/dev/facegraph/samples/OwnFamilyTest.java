package dev.facegraph.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.features.Boss;
import dev.facegraph.features.Details;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Hole;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.planning.Plan;
import dev.facegraph.planning.Planner;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.recognition.Recognizer;
import dev.facegraph.report.Callouts;
import dev.facegraph.report.LengthUnit;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A recognizer of one's own: blind holes at a tap-drill size are probably tapped. */
class OwnFamilyTest {
    private static final Map<Double, String> TAP_DRILLS = Map.of(4.2, "M5", 5.0, "M6", 6.8, "M8");
    private static final Recognizer WITH_TAPS = Recognizer.standard().withFamily(OwnFamilyTest::tappedHoles);

    private static List<Feature> tappedHoles(Recognition soFar) {
        List<Feature> tapped = new ArrayList<>();
        for (Feature feature : soFar.features()) {
            if (feature instanceof Hole hole && !hole.through()) {
                TAP_DRILLS.forEach((drill, thread) -> {
                    if (Math.abs(hole.diameter() - drill) < 0.01) {
                        Details details = hole.details().toBuilder()
                                .attribute("thread", thread)
                                .because("A guess: this is the tap drill for " + thread + ".")
                                .build();
                        tapped.add(hole.withDetails(details));
                    }
                });
            }
        }
        return tapped;
    }

    private static Solid cover() throws IOException {
        return ModelFiles.read(Path.of("cover.step")).solid();
    }

    private static Feature tapped(Recognition found) {
        return found.features().stream()
                .filter(feature -> feature.details().attributes().containsKey("thread"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aRefinedHoleStaysAHoleInItsPlaceAndShowsItsAttribute() throws IOException {
        Recognition found = WITH_TAPS.recognize(cover());

        Feature tapped = tapped(found);
        assertThat(tapped).isInstanceOf(Hole.class);
        assertThat(tapped.evidence()).contains("A guess: this is the tap drill for M6.");
        assertThat(Callouts.in(LengthUnit.MILLIMETER).size(tapped)).isEqualTo("Ø5 × 12 deep, 118° tip, thread: M6");
        assertThat(found.feature(tapped.parent().orElseThrow()).orElseThrow()).isInstanceOf(Boss.class);
        assertThat(found.features())
                .hasSameSizeAs(Recognizer.standard().recognize(cover()).features());
    }

    @Test
    void thePlannerDrillsARefinedHole() throws IOException {
        Recognition found = WITH_TAPS.recognize(cover());

        Plan plan = Planner.standard().plan(found);

        assertThat(plan.setups().stream().flatMap(setup -> setup.operations().stream()))
                .filteredOn(operation ->
                        operation.feature().equals(Optional.of(tapped(found).id())))
                .map(operation -> operation.kind().key())
                .contains("drill");
    }
}
