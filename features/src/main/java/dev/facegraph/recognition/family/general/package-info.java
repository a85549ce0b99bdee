/** Recesses of any outline, found by walking their floors and walls. Not API. */
package dev.facegraph.recognition.family.general;
