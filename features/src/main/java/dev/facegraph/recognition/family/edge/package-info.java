/** Fillets and chamfers. Not API. */
package dev.facegraph.recognition.family.edge;
