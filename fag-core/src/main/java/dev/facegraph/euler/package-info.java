/** The face-oriented Euler operators, with transactions, undo and inversion. */
package dev.facegraph.euler;
