package dev.facegraph.recognition.family.repeated;

import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.recognition.choice.Candidate;
import dev.facegraph.recognition.family.Family;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Turns;
import dev.facegraph.recognition.survey.Survey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Teeth: many congruent flanks that rise and fall in turn, around an axis or along a jaw. */
public final class TeethFamily implements Family {
    /** A ring has at least this many teeth, and a row this many flanks. */
    private static final int FEWEST = 8;

    /** Gaps that are cut apart from each other in one cylinder are teeth from this many on. */
    private static final int FEWEST_APART = 12;

    /** Congruent patches agree in perimeter and area to within this share, which their sampling takes. */
    private static final double CONGRUENT = 0.02;

    @Override
    public void propose(Survey survey, Consumer<Candidate> offers) {
        Part part = survey.drawn();
        if (part.patches().size() < 2 * FEWEST) return;
        List<List<Patch>> classes = congruent(part.patches().stream()
                .filter(patch -> !patch.turnsThrough(Turns.NEARLY_WHOLE))
                .toList());
        Set<Patch> repeated = new LinkedHashSet<>();
        classes.forEach(repeated::addAll);
        Map<Patch, List<Patch>> cutIn = new LinkedHashMap<>();
        for (List<Patch> field : Groups.connected(repeated, (patch, border) -> true)) {
            Cancellation.check();
            if (offer(survey, field, FEWEST, offers)) continue;
            field.stream()
                    .flatMap(patch -> patch.neighbors().stream())
                    .distinct()
                    .filter(host -> host.isCylinder() && host.turnsThrough(Turns.NEARLY_WHOLE))
                    .forEach(host -> cutIn.computeIfAbsent(host, key -> new ArrayList<>())
                            .addAll(field));
        }
        for (List<Patch> field : cutIn.values()) offer(survey, field, FEWEST_APART, offers);
    }

    /** The classes of congruent patches that have enough members. */
    private static List<List<Patch>> congruent(List<Patch> patches) {
        List<List<Patch>> classes = new ArrayList<>();
        for (List<Patch> alike : Groups.bySize(patches, Patch::perimeter, CONGRUENT)) {
            if (alike.size() < FEWEST) continue;
            for (List<Patch> same : Groups.bySize(alike, Patch::roughArea, 2 * CONGRUENT)) {
                if (same.size() >= FEWEST) classes.add(same);
            }
        }
        return classes;
    }

    private static boolean offer(Survey survey, List<Patch> field, int fewest, Consumer<Candidate> offers) {
        if (field.size() < FEWEST) return false;
        List<List<Patch>> classes = new ArrayList<>(congruent(field));
        classes.sort(Comparator.comparingDouble(same -> -Patch.area(same)));
        Optional<Candidate> teeth = ToothRing.of(survey, field, classes, fewest)
                .or(() -> fewest == FEWEST ? Serration.of(survey, field, classes) : Optional.empty());
        teeth.ifPresent(offers);
        return teeth.isPresent();
    }
}
