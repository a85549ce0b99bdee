/** Process planning: stock, set-ups, operations, tools and warnings. */
package dev.facegraph.planning;
