/** The work of a lathe. Not exported. */
package dev.facegraph.planning.turning;
