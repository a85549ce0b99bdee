/**
 * Non-manifold models in the partial entity structure of Lee and Lee: any mixture of solid cells, sheets, wires and
 * points, with the regions of space that they bound.
 */
package dev.facegraph.nonmanifold;
