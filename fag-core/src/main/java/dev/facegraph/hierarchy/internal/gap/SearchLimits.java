package dev.facegraph.hierarchy.internal.gap;

/**
 * The bounds of a search. They are counts and not times, so its outcome is the same on every run.
 *
 * @param departures how often one way of closing a gap may pass over the most promising move
 * @param polishing how often it may in the search for a simpler result than one that is in hand
 * @param effort how many ends are looked at, beyond those of one descent
 * @param proposals how many ways of closing the gap are judged
 */
public record SearchLimits(int departures, int polishing, int effort, int proposals) {}
