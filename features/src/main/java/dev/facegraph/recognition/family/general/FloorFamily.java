package dev.facegraph.recognition.family.general;

import dev.facegraph.recognition.choice.Candidate;
import dev.facegraph.recognition.choice.Prices;
import dev.facegraph.recognition.family.StockFamily;
import dev.facegraph.recognition.family.Workpiece;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.survey.Survey;
import java.util.function.Consumer;

/** Recesses found from a flat floor and the walls that rise from its rim, whatever their outline, draft and blends. */
public final class FloorFamily implements StockFamily {
    @Override
    public void propose(Workpiece workpiece, Consumer<Candidate> offers) {
        Survey survey = workpiece.survey();
        Part part = survey.sharp();
        for (Patch floor : part.patches()) {
            if (!floor.isPlane() || !workpiece.isCuttable(floor) || survey.standsInCorner(floor)) continue;
            FloorRecess.of(workpiece, floor).ifPresent(recess -> {
                // Of two faces that could be the floor, the larger is.
                double tie = Prices.TIE * floor.roughArea() / part.size() / part.size();
                offers.accept(Candidate.of(
                                recess.patches(),
                                (recess.isClosed()
                                                ? Prices.FREE_POCKET
                                                : Prices.FREE_RECESS
                                                        + Prices.BULGING_WALL * recess.bulgingWalls()
                                                        + Prices.CUT_AWAY * recess.share())
                                        - tie,
                                recess::feature)
                        .with(
                                recess.isClosed() || recess.isTidy()
                                        ? Candidate.Certainty.SEEN
                                        : Candidate.Certainty.BY_STOCK));
                if (recess.isClosed()) PathGroove.of(survey, recess).ifPresent(offers);
            });
        }
    }
}
