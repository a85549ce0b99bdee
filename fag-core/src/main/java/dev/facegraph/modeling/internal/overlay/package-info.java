/**
 * Lays the boundaries of solids over one another. All vertices, edges and faces are cut where they meet, what
 * coincides becomes one, and each side of each face learns which solids hold it. Split, the set operations and
 * cellular models only choose among those sides.
 */
package dev.facegraph.modeling.internal.overlay;
