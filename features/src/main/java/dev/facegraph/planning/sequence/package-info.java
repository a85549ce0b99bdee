/** Chooses directions, machines and workholding, and puts the operations in order. Not exported. */
package dev.facegraph.planning.sequence;
