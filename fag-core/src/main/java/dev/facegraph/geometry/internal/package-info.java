/** Numerical tools that several layers share. Not API. */
package dev.facegraph.geometry.internal;
