/** A solid normalized for recognition: logical faces, their borders and axes, and tests for empty space. Not API. */
package dev.facegraph.recognition.part;
