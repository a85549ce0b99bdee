package dev.facegraph.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.io.ModelFiles;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.recognition.Recognizer;
import dev.facegraph.report.Callouts;
import dev.facegraph.report.LengthUnit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each part's features have the sizes that its script in {@code scripts} cuts. */
class SamplePartsTest {
    private static List<String> callouts(String name) throws IOException {
        Recognition found = Recognizer.standard()
                .recognize(ModelFiles.read(Path.of(name + ".step")).solid());
        assertThat(found.unexplainedFaces()).isEmpty();
        Callouts words = Callouts.in(LengthUnit.MILLIMETER);
        List<String> all = new ArrayList<>();
        found.features().forEach(feature -> all.add(feature.type() + " " + words.size(feature)));
        found.patterns().forEach(pattern -> all.add(words.size(pattern)));
        return all;
    }

    @Test
    void theBracketHasAPocketASlotAStepAndABoltCircle() throws IOException {
        assertThat(callouts("bracket"))
                .contains(
                        "pocket 40 long × 24 wide × 6 deep, corners R4",
                        "slot 120 long × 8 wide × 3 deep",
                        "step 120 long × 10 wide × 5 deep",
                        "hole Ø8 through",
                        "hole Ø9 through, counterbore Ø15 × 6 deep",
                        "6 × Ø5 through, on a Ø36 bolt circle",
                        "fillet R8");
    }

    @Test
    void theManifoldHasAGalleryASealGrooveAndChamfers() throws IOException {
        assertThat(callouts("manifold"))
                .contains(
                        "hole Ø12 × 80 deep, counterbore Ø18 × 10 deep, 118° tip",
                        "groove 3 wide × 2 deep, Ø20 outer, Ø14 inner",
                        "chamfer 2 × 45°");
    }

    @Test
    void theShaftHasAKeywayAGrooveAndADrilledEnd() throws IOException {
        assertThat(callouts("shaft"))
                .contains(
                        "pocket 30 long × 8 wide × 4 deep",
                        "groove 2 wide × 1 deep, Ø25 outer, Ø23 inner",
                        "hole Ø6.8 × 18 deep, countersink Ø9 × 90°, 118° tip",
                        "fillet R1.5");
    }

    @Test
    void theFixtureHasATSlotAndGussetsOnTheFloorOfAStep() throws IOException {
        assertThat(callouts("fixture"))
                .contains(
                        "step 140 long × 78 wide × 25 deep",
                        "slot 140 long × 10 wide × 15 deep, 18 wide at the bottom, undercut 8 high",
                        "rib 16 long × 6 wide × 20 high",
                        "pocket 60 long × 34 wide × 8 deep, corners R4");
    }

    @Test
    void theCoverHasTwoBossesAndTwoAdjustingSlots() throws IOException {
        assertThat(callouts("cover"))
                .contains("boss Ø44 × 12 high", "boss 17 across flats × 8 high", "passage 27 long × 9 wide, through");
    }
}
