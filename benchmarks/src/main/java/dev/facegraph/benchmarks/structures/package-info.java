/** The store beside the boundary structures of Weiler and Woo, on storage and on the nine adjacency relations. */
package dev.facegraph.benchmarks.structures;
