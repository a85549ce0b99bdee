/** Takes the graph apart at its cut nodes and separation pairs, into the body and what hangs on it. Not API. */
package dev.facegraph.recognition.decomposition;
