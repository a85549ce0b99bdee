/** What the file formats share. Not API. */
package dev.facegraph.io.internal;
