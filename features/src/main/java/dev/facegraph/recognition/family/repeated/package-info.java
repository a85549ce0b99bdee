/** Features made of many small faces: teeth and lettering. Not API. */
package dev.facegraph.recognition.family.repeated;
