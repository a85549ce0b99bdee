/** Finds the chamfers and fillets on the edges of a part, and the sharp part that was drawn before them. Not API. */
package dev.facegraph.recognition.breaks;
