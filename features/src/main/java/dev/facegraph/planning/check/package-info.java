/** Looks for what makes a part hard to machine, and simulates a finished plan. Not exported. */
package dev.facegraph.planning.check;
