/** Primitives, sweeps, macro operators, split and set operations. */
package dev.facegraph.modeling;
