package dev.facegraph.modeling;

import dev.facegraph.topology.ModelingException;

/** Checks on the sizes that users give. */
final class Sizes {
    private Sizes() {}

    static double positive(double size, String what) {
        if (size > 0 && Double.isFinite(size)) return size;
        throw new ModelingException("the " + what + " must be positive, not " + size);
    }
}
