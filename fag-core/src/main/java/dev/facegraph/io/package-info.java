/** Reading and writing model files. */
package dev.facegraph.io;
