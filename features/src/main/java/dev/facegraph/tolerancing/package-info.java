/**
 * Threads, fits and tolerances on the features of a part, from its file, from the user, or guessed. Start with {@link
 * dev.facegraph.tolerancing.Tolerancing}. Lengths are millimeters.
 */
package dev.facegraph.tolerancing;
