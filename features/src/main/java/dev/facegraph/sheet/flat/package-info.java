/** Draws the flat pattern in lines and arcs, checks it, and writes it. */
package dev.facegraph.sheet.flat;
