/**
 * The kinds of feature, with their sizes; start at {@link dev.facegraph.features.Feature}. Lengths are millimeters and
 * angles degrees. Everything is immutable.
 *
 * <p>Later versions may add kinds of feature and of tool volume, and constants anywhere in an enum: give a switch a
 * default, and store a {@code key()}, never an ordinal. A record keeps its components; what is new arrives as a method
 * or a {@link dev.facegraph.features.Dimension}.
 *
 * <p>A recognized feature has the sizes for which its kind has a method, such as {@code Hole.diameter()}. On a feature
 * that you made without that size, the method throws an {@code IllegalStateException}.
 */
package dev.facegraph.features;
