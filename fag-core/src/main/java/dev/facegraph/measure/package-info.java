/**
 * What a solid's geometry says about it: mass properties, extents, the stock box, edge convexity, validity and
 * tessellation. Start with {@link dev.facegraph.measure.MassProperties}. Lengths are in millimeters, and everything is
 * safe to share between threads.
 */
package dev.facegraph.measure;
