package dev.facegraph.recognition.decomposition;

import dev.facegraph.recognition.part.Patch;
import java.util.List;

/**
 * What hangs on a separation pair of two faces that share an edge: something cut across that edge, or standing in it.
 *
 * @param rises whether it stands on the two faces, as a gusset does
 */
public record Notch(List<Patch> patches, Patch first, Patch second, boolean rises) {}
