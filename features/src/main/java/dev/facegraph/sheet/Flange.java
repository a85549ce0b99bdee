package dev.facegraph.sheet;

import dev.facegraph.geometry.Plane;
import dev.facegraph.topology.Face;
import java.util.List;

/** A flat stretch of a sheet part. Flanges are equal only to themselves. */
public final class Flange {
    private final Plane plane;
    private final List<Face> topFaces;
    private final List<Face> bottomFaces;

    Flange(Plane plane, List<Face> topFaces, List<Face> bottomFaces) {
        this.plane = plane;
        this.topFaces = List.copyOf(topFaces);
        this.bottomFaces = List.copyOf(bottomFaces);
    }

    /** Returns the plane of the top skin, with its normal out of the material. The bottom is one thickness behind. */
    public Plane plane() {
        return plane;
    }

    /** Returns the faces on the skin from which the flat pattern is seen. */
    public List<Face> topFaces() {
        return topFaces;
    }

    /** Returns the faces on the other skin. */
    public List<Face> bottomFaces() {
        return bottomFaces;
    }
}
