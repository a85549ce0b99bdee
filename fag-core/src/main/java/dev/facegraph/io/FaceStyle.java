package dev.facegraph.io;

/**
 * The name and colour under which a face is exported.
 *
 * @param rgb the colour as 0xRRGGBB
 */
public record FaceStyle(String name, int rgb) {}
