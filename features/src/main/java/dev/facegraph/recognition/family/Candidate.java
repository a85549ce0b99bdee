package dev.facegraph.recognition.family;

import dev.facegraph.features.Feature;
import dev.facegraph.recognition.part.Patch;
import java.util.List;
import java.util.function.Supplier;

/**
 * One way to explain some patches.
 *
 * @param cost about the length of its description: {@link #PLAIN} for a whole feature of a standard shape, and more
 *     for each thing that has to be assumed
 * @param description measures the feature; called only if the candidate is chosen
 */
public record Candidate(List<Patch> patches, double cost, Supplier<Feature> description) {
    public static final double PLAIN = 1;
}
