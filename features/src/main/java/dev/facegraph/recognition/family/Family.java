package dev.facegraph.recognition.family;

import dev.facegraph.recognition.choice.Candidate;
import dev.facegraph.recognition.survey.Survey;
import java.util.function.Consumer;

/** Proposes features that show in their own faces, whatever the base. A family offers, and changes nothing. */
public interface Family {
    void propose(Survey survey, Consumer<Candidate> offers);
}
