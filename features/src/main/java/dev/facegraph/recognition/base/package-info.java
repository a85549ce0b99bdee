/** Proposes the shapes that a part may have been made from, each behind the one interface Envelope. Not API. */
package dev.facegraph.recognition.base;
