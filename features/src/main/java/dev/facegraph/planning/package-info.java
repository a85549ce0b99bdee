/**
 * Process planning: stock, set-ups, operations, tools and warnings; start at {@link dev.facegraph.planning.Planner}.
 * Lengths are millimeters, angles degrees and times minutes. Everything is immutable.
 *
 * <p>A value that is out of range gets an {@code IllegalArgumentException}, a wrong file an {@code IOException}, and a
 * part that does not fit its stock a {@code ModelingException}. Later versions may add constants anywhere in an enum,
 * and may choose other tools, set-ups and times for the same part.
 */
package dev.facegraph.planning;
