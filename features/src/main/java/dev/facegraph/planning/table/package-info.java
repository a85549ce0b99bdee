/** Reads the small JSON and CSV tables that users keep their tools and materials in. Not exported. */
package dev.facegraph.planning.table;
