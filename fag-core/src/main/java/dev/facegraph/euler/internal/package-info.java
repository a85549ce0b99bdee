/** The workings of the Euler operators. Not API. */
package dev.facegraph.euler.internal;
