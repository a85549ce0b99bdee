package dev.facegraph.recognition.survey;

import dev.facegraph.geometry.Interval;
import dev.facegraph.recognition.part.Patch;
import java.util.List;

/**
 * Revolved patches that sink between two flanks which face each other, around a shaft or in a bore.
 *
 * @param patches without a flank that goes on as a shoulder of the part
 * @param outside whether it is around a shaft
 */
public record Trough(List<Patch> patches, Interval heights, Interval radii, boolean outside) {}
