package dev.facegraph.recognition.family;

/** Proposes the features of one kind. */
public interface Family {
    /** Offers every candidate that holds, through {@link Survey#offer}; they may overlap each other and others'. */
    void propose(Survey survey);
}
