package dev.facegraph.recognition.family;

import dev.facegraph.recognition.choice.Candidate;
import java.util.function.Consumer;

/** Proposes features whose reading depends on where the stock is. It is asked once for each base. */
public interface StockFamily {
    void propose(Workpiece workpiece, Consumer<Candidate> offers);
}
