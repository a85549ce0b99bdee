/** The structured face adjacency graph: a main shape and a tree of attributes. */
package dev.facegraph.hierarchy;
