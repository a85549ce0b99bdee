/** Times and prices. Not exported. */
package dev.facegraph.planning.cost;
