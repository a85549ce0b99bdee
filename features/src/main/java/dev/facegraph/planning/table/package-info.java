/** Reads the tables that shops keep their tools and materials in, and words their values. Not exported. */
package dev.facegraph.planning.table;
