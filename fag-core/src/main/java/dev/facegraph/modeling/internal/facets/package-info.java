/** Turns polygon meshes into solids. Not API. */
package dev.facegraph.modeling.internal.facets;
