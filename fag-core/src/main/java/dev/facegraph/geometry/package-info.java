/** Immutable, exact curves and surfaces. Lengths are millimeters; angles in this package are radians. */
package dev.facegraph.geometry;
