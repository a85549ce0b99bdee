/**
 * The face adjacency graph of Ansaldi, De Floriani and Falcidieno: faces are its nodes, edges its arcs and vertices
 * its hyperarcs. Every adjacency query gives an ordered answer in time proportional to its length.
 * The lists are unmodifiable. Lengths are in millimeters.
 */
package dev.facegraph.topology;
