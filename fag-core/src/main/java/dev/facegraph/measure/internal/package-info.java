/** Face regions and rays, which recognition and planning ask about. Not API. */
package dev.facegraph.measure.internal;
