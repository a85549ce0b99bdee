package dev.facegraph.hierarchy.internal.skin;

import java.util.Comparator;

/** A face without its loops, which the {@link HealingSkin} keeps. */
public final class SkinFace {
    /** The owner of the main shape's faces. Attributes are numbered from 0, level by level. */
    public static final int BASE = -1;

    /** Of two faces that merge, the first lives on: the one whose owner is taken out last. */
    public static final Comparator<SkinFace> SENIORITY =
            Comparator.<SkinFace>comparingInt(face -> face.owner).thenComparingInt(face -> face.name.order());

    public final ElementName name;
    public final OrientedSurface surface;
    public final int owner;

    public SkinFace(ElementName name, OrientedSurface surface, int owner) {
        this.name = name;
        this.surface = surface;
        this.owner = owner;
    }
}
