/** The units, curves and surfaces of ISO 10303-42, read and written. */
package dev.facegraph.io.step.geometry;
