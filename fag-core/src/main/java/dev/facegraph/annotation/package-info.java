/**
 * What a file says about a part besides its shape: dimensions, geometric tolerances, datums, notes, material and
 * colors. Start with {@link dev.facegraph.annotation.Pmi}. Lengths are millimeters and angles degrees.
 */
package dev.facegraph.annotation;
