/** Boundary representations: from the faces of a file, through sewing and orienting, to a solid, and back. */
package dev.facegraph.io.step.brep;
