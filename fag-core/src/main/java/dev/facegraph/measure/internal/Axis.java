package dev.facegraph.measure.internal;

import dev.facegraph.geometry.Uv;
import java.util.List;

/** One of a surface's two parameters, so that code can treat them alike. */
enum Axis {
    U,
    V;

    static final List<Axis> BOTH = List.of(U, V);

    Axis other() {
        return this == U ? V : U;
    }

    double of(Uv at) {
        return this == U ? at.u() : at.v();
    }

    /** The place with this parameter at {@code value} and the other at {@code otherValue}. */
    Uv at(double value, double otherValue) {
        return this == U ? new Uv(value, otherValue) : new Uv(otherValue, value);
    }
}
