/** Immutable, exact curves and surfaces. Lengths are millimetres; angles in this package are radians. */
package dev.facegraph.geometry;
