/**
 * Reading and writing STEP, JSON models and meshes through {@link dev.facegraph.io.ModelFiles}, running scripts
 * through {@link dev.facegraph.io.Scripts}, and exporting graphs. A file that cannot be used throws a {@link
 * dev.facegraph.io.ModelFileException}; an option out of range, an {@link IllegalArgumentException}.
 */
package dev.facegraph.io;
