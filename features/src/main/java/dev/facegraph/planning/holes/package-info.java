/** Drilling, boring, reaming and tapping. Not exported. */
package dev.facegraph.planning.holes;
