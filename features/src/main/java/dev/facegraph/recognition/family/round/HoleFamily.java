package dev.facegraph.recognition.family.round;

import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.recognition.choice.Candidate;
import dev.facegraph.recognition.choice.Prices;
import dev.facegraph.recognition.family.Family;
import dev.facegraph.recognition.part.Slants;
import dev.facegraph.recognition.part.Spindle;
import dev.facegraph.recognition.part.Turns;
import dev.facegraph.recognition.survey.Survey;
import java.util.function.Consumer;

/** Holes: stacks of bands that surround their axis, with the shoulders between them and the floor under them. */
public final class HoleFamily implements Family {
    @Override
    public void propose(Survey survey, Consumer<Candidate> offers) {
        for (Spindle spindle : survey.spindles()) {
            Cancellation.check();
            for (Stack stack : Bores.on(survey, spindle)) {
                if (!stack.hasCylinder() && !stack.standsAlone()) continue;
                Candidate hole = Candidate.of(
                        stack.patches(), Prices.PLAIN + fragment(stack.sweep()), () -> new HoleSizes(stack).feature());
                offers.accept(stack.surroundsAxis() ? hole : hole.with(Candidate.Certainty.ASSUMED));
            }
        }
    }

    /** An exact quarter is what a cutter leaves in a corner; any other arc is what cuts have left of a bore. */
    private static double fragment(double sweep) {
        if (sweep >= Turns.OVER_HALF) return 0;
        return Math.abs(sweep - Turns.FULL / 4) < Slants.UPRIGHT ? Prices.UNUSUAL : Prices.FRAGMENT;
    }
}
