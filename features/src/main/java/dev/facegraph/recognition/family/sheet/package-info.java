/** The bends and the cut-outs of sheet metal. Not API. */
package dev.facegraph.recognition.family.sheet;
