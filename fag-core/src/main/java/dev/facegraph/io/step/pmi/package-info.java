/** Annotations, properties and colors, read and written. */
package dev.facegraph.io.step.pmi;
