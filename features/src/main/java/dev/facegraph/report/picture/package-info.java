/** Draws parts into PNG pictures. It uses nothing of {@code java.desktop}, so it needs no display and no fonts. */
package dev.facegraph.report.picture;
