/**
 * Finding a solid's base shape and features. Start with {@link dev.facegraph.recognition.Recognizer}. Lengths are
 * millimeters, and everything is immutable.
 *
 * <p>Later versions may add constants anywhere in an enum. A record keeps its components; what is new arrives as a method.
 */
package dev.facegraph.recognition;
