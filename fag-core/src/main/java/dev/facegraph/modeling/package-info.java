/**
 * Making and changing solids: primitives and sweeps in {@link dev.facegraph.modeling.Solids}, the paper's macro
 * operators, design by feature, and split and set operations. Lengths are in millimeters and angles in radians. A
 * refused size or shape throws a {@link dev.facegraph.topology.ModelingException}; an option out of range, an {@link
 * IllegalArgumentException}.
 */
package dev.facegraph.modeling;
