package dev.facegraph.hierarchy.internal.skin;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.internal.Tag;

/** A vertex. Like the other parts of a {@link HealingSkin} it is immutable, and equal only to itself. */
public final class SkinVertex {
    /** Stands for the name of a vertex that is only being considered. */
    public static final ElementName UNNAMED = new ElementName("", Tag.NONE, Integer.MAX_VALUE);

    public final ElementName name;
    public final Vec3 point;

    public SkinVertex(ElementName name, Vec3 point) {
        this.name = name;
        this.point = point;
    }
}
