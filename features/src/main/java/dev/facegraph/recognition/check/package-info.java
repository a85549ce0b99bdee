/** Checks the chosen features against the solid, and says where a person should look. Not API. */
package dev.facegraph.recognition.check;
