/**
 * Recesses cut by a convex outline swept in a straight line: pockets, passages, slots and steps, whole or in pieces.
 * Not API.
 */
package dev.facegraph.recognition.family.prism;
