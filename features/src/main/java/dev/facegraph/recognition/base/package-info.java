/** Finds the main shape that a part's features were cut from or stand on. Not API. */
package dev.facegraph.recognition.base;
