/** The stock that a part starts from, and a model of it from which operations remove material. Not exported. */
package dev.facegraph.planning.stock;
