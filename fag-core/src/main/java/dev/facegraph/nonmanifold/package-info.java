/** The partial entity structure, for sheets, wires and cellular models. */
package dev.facegraph.nonmanifold;
