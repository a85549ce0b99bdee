package dev.facegraph.recognition.survey;

import dev.facegraph.geometry.Interval;
import dev.facegraph.recognition.part.Patch;
import java.util.List;

/**
 * A thread that is modeled with its flanks, as a helix or as a stack of rings.
 *
 * @param patches its flanks, crests, roots and run-outs, as drawn
 * @param heights of the flanks
 * @param radii the minor and the major
 * @param outside whether it is on a shaft
 */
public record ThreadForm(List<Patch> patches, Interval heights, Interval radii, double pitch, boolean outside) {}
