/** Roughing and finishing on a mill, form cutters, and EDM for what no cutter reaches. Not exported. */
package dev.facegraph.planning.milling;
