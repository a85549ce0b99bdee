package dev.facegraph.hierarchy.internal;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.internal.Tag;

/** A vertex. Like the other parts of a {@link Skin} it is immutable, and equal only to itself. */
final class Joint {
    /** Stands for the name of a vertex that is only being considered. */
    static final Name UNNAMED = new Name("", Tag.NONE, Integer.MAX_VALUE);

    final Name name;
    final Vec3 point;

    Joint(Name name, Vec3 point) {
        this.name = name;
        this.point = point;
    }
}
