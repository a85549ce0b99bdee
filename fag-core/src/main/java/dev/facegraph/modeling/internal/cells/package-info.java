/** Vertices, edges and faces that need not be manifold: the ground that set operations and cellular models share. */
package dev.facegraph.modeling.internal.cells;
