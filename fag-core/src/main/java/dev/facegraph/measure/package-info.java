/** Mass properties, convexity and tessellation. */
package dev.facegraph.measure;
