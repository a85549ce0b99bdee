package dev.facegraph.recognition.family.round;

import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.ExternalThread;
import dev.facegraph.features.Feature;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.choice.Candidate;
import dev.facegraph.recognition.choice.Prices;
import dev.facegraph.recognition.family.Family;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Spindle;
import dev.facegraph.recognition.part.Turns;
import dev.facegraph.recognition.survey.Survey;
import dev.facegraph.recognition.survey.ThreadForm;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Threads that are modeled on a shaft. One in a bore is part of its hole. */
public final class ThreadFamily implements Family {
    @Override
    public void propose(Survey survey, Consumer<Candidate> offers) {
        for (Spindle spindle : survey.spindles()) {
            for (ThreadForm thread : survey.threads(spindle)) {
                if (!thread.outside()) continue;
                Set<Patch> patches = Groups.flood(
                        thread.patches(), (patch, border) -> isRunOut(survey.drawn(), spindle, thread, border.other()));
                offers.accept(Candidate.of(patches, Prices.PLAIN, () -> describe(survey, spindle, thread)));
            }
        }
    }

    /** The scraps where a thread ends, and the pieces of a chamfer that it has cut through. */
    private static boolean isRunOut(Part part, Spindle spindle, ThreadForm thread, Patch patch) {
        return !patch.turnsThrough(Turns.WHOLE)
                && !(part.isAcross(patch, spindle.direction())
                        && Turns.covered(List.of(patch), spindle.axis()) > Turns.NEARLY_WHOLE)
                && Ranges.within(spindle.radii(patch), thread.radii(), thread.pitch() / 2)
                && Ranges.within(spindle.heights(patch), thread.heights(), thread.pitch());
    }

    private static Feature describe(Survey survey, Spindle spindle, ThreadForm thread) {
        Interval whole = Ranges.along(spindle.axis(), Ranges.over(survey.drawn().patches(), spindle.direction()));
        boolean fromLow = thread.heights().min() - whole.min()
                < whole.max() - thread.heights().max();
        Vec3 start = spindle.axis()
                .point(fromLow ? thread.heights().min() : thread.heights().max());
        return new ExternalThread(
                Details.builder(List.of(), start, spindle.direction().times(fromLow ? 1 : -1))
                        .dimension(Dimension.DIAMETER, 2 * thread.radii().max())
                        .dimension(Dimension.LENGTH, thread.heights().length())
                        .dimension(Dimension.PITCH, thread.pitch())
                        .because("Its flanks follow one another along the axis at an even pitch.")
                        .build());
    }
}
