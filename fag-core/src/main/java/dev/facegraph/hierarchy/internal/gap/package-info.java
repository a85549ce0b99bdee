/** Finds the pieces of edge that close the gap which removed faces leave. */
package dev.facegraph.hierarchy.internal.gap;
