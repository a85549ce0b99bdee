package dev.facegraph.modeling.internal.facets;

import dev.facegraph.geometry.Vec3;
import java.util.List;

/**
 * Polygons as a file or an algorithm gives them: perhaps open, not welded, wrongly turned or not manifold.
 *
 * @param tolerance how far rounding may have moved a point from where it belongs, in millimeters
 */
public record FacetMesh(List<Vec3> points, List<Facet> facets, double tolerance) {
    /**
     * Returns the mesh with points that are within the tolerance made one wherever that may close a gap, without facets
     * that have shrunk to a line, and with warped polygons cut into triangles. Points keep their indices.
     */
    public FacetMesh welded() {
        return Welding.weld(this);
    }
}
