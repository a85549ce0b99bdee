package dev.facegraph.geometry.internal;

import dev.facegraph.geometry.Circle;
import dev.facegraph.geometry.Cone;
import dev.facegraph.geometry.Curve;
import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.Ellipse;
import dev.facegraph.geometry.ExtrudedSurface;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.OffsetSurface;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.RevolvedSurface;
import dev.facegraph.geometry.Sphere;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Torus;

/** The names of curves and surfaces in files and reports. */
public final class Kinds {
    private Kinds() {}

    public static String of(Surface surface) {
        if (surface instanceof Plane) return "plane";
        if (surface instanceof Cylinder) return "cylinder";
        if (surface instanceof Cone) return "cone";
        if (surface instanceof Sphere) return "sphere";
        if (surface instanceof Torus) return "torus";
        if (surface instanceof ExtrudedSurface) return "extrusion";
        if (surface instanceof RevolvedSurface) return "revolution";
        return surface instanceof OffsetSurface ? "offset" : "nurbs";
    }

    public static String of(Curve curve) {
        if (curve instanceof Line) return "line";
        if (curve instanceof Circle) return "circle";
        return curve instanceof Ellipse ? "ellipse" : "nurbs";
    }
}
