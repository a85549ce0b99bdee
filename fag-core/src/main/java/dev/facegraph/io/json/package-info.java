/** JSON models and modeling scripts. Not API: {@code ModelFiles} and {@code Scripts} are the way in. */
package dev.facegraph.io.json;
