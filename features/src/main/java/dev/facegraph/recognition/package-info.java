/** Finding a solid's base shape and features. Start with {@link dev.facegraph.recognition.Recognizer}. */
package dev.facegraph.recognition;
