/** The half-edge arrays behind the graph, and the bulk builder that readers fill. Not API. */
package dev.facegraph.topology.internal;
