package dev.facegraph.recognition.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.Lamina;
import dev.facegraph.modeling.Solids;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ChooserTest {
    private static final int CANDIDATES = 9;
    private static final List<Patch> PATCHES =
            new Part(Solids.sweep(Lamina.of(Contour.regularPolygon(8, 10)), new Vec3(0, 0, 5))).patches();

    @Property(tries = 300, seed = "1")
    void theChoiceIsAsCheapAsTheBestOfAllSubsets(@ForAll Random random) {
        double[] left = random.doubles(PATCHES.size(), 0, Prices.UNEXPLAINED).toArray();
        List<Candidate> offered = new ArrayList<>();
        while (offered.size() < CANDIDATES) {
            List<Patch> patches =
                    PATCHES.stream().filter(patch -> random.nextInt(4) == 0).toList();
            if (!patches.isEmpty()) offered.add(Candidate.of(patches, 0.3 + 4 * random.nextDouble(), () -> null));
        }

        Chooser.Choice choice = Chooser.choose(PATCHES, offered, patch -> left[patch.index()]);

        double least = IntStream.range(0, 1 << CANDIDATES)
                .mapToDouble(subset -> cost(
                        IntStream.range(0, CANDIDATES)
                                .filter(i -> (subset >> i & 1) == 1)
                                .mapToObj(offered::get)
                                .toList(),
                        left))
                .min()
                .orElseThrow();
        assertThat(choice.cost()).isCloseTo(least, within(1e-6));
        assertThat(cost(choice.chosen(), left)).isCloseTo(least, within(1e-6));
    }

    private static double cost(List<Candidate> chosen, double[] left) {
        double cost = chosen.stream().mapToDouble(Candidate::cost).sum();
        for (Patch patch : PATCHES) {
            long covers = chosen.stream()
                    .filter(candidate -> candidate.patches().contains(patch))
                    .count();
            cost += covers == 0 ? left[patch.index()] : Prices.SHARED * (covers - 1);
        }
        return cost;
    }
}
