/**
 * The structured face adjacency graph of Ansaldi, De Floriani and Falcidieno: a main shape and a tree of attributes,
 * with abstraction, which takes an attribute out and heals the solid, and refinement, which puts it back.
 */
package dev.facegraph.hierarchy;
