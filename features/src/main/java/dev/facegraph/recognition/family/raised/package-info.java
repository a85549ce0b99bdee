/** Features that add material: bosses, ribs and handles. Not API. */
package dev.facegraph.recognition.family.raised;
