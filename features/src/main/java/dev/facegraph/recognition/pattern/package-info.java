/** Finds bolt circles, rows and grids among points of one plane. */
package dev.facegraph.recognition.pattern;
