package dev.facegraph.recognition.part;

import java.util.List;

/**
 * One closed boundary of a patch.
 *
 * @param inner whether it is a hole loop, on which something else sits; the rims of a cylinder are not
 */
public record Rim(List<Border> borders, boolean inner) {}
