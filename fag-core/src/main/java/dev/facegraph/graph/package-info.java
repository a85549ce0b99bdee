/** JGraphT views of the face adjacency graph, and its connectivity. */
package dev.facegraph.graph;
