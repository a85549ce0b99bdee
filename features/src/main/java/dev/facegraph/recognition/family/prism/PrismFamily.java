package dev.facegraph.recognition.family.prism;

import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.recognition.choice.Candidate;
import dev.facegraph.recognition.family.StockFamily;
import dev.facegraph.recognition.family.Workpiece;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Turns;
import dev.facegraph.recognition.survey.Survey;
import java.util.List;
import java.util.function.Consumer;

/**
 * Gathers pieces into the features that they are left of. Pieces go together when each lies in front of the others,
 * they fit one outline along one direction, and the space between them is air.
 */
public final class PrismFamily implements StockFamily {

    @Override
    public void propose(Workpiece workpiece, Consumer<Candidate> offers) {
        Survey survey = workpiece.survey();
        List<Patch> open =
                survey.drawn().patches().stream().filter(workpiece::isCuttable).toList();
        for (List<Patch> hollow : Groups.connected(open, (patch, border) -> true)) {
            Cancellation.check();
            new PieceSearch(workpiece, survey.sharp(), offers)
                    .run(survey.sharp().view(hollow));
            if (hollow.stream().anyMatch(patch -> mayBeWall(survey, patch))) {
                new PieceSearch(workpiece, survey.drawn(), offers).run(hollow);
            }
        }
    }

    /** An inside radius may be what is left of a cutter's round, and an uneven bevel a sliver of a slanting wall. */
    private static boolean mayBeWall(Survey survey, Patch patch) {
        return !survey.sharp().has(patch)
                && !patch.turnsThrough(Turns.NEARLY_WHOLE)
                && survey.breaks()
                        .of(patch)
                        .filter(edge -> !edge.convex() || !edge.isEven())
                        .isPresent();
    }
}
