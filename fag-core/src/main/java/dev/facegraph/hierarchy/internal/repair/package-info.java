/** Makes edges, loops and faces of the pieces that close a gap, checks them, and records them as a step. */
package dev.facegraph.hierarchy.internal.repair;
