package dev.facegraph.report;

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
import dev.facegraph.io.Body;
import dev.facegraph.io.Deviation;
import dev.facegraph.topology.Element;
import dev.facegraph.topology.Face;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What both forms of the inspection report say about a body's faces and edges. */
final class InspectedBody {
    private final Map<String, Double> faceDeviations = new HashMap<>();
    private final Map<String, Double> edgeDeviations = new HashMap<>();

    InspectedBody(Body body) {
        for (Deviation deviation : body.deviations()) {
            if (deviation.kind() == Deviation.Kind.RECOVERED_SURFACE) {
                faceDeviations.put(deviation.element(), deviation.distance());
            }
            if (deviation.kind() == Deviation.Kind.RECOVERED_CURVE) {
                edgeDeviations.put(deviation.element(), deviation.distance());
            }
        }
    }

    /** How far the element's exact shape is from what the file saved; null unless it was recovered. */
    @Nullable
    Double deviation(Element element) {
        return (element instanceof Face ? faceDeviations : edgeDeviations).get(element.id());
    }

    int recoveredFaces() {
        return faceDeviations.size();
    }

    int recoveredEdges() {
        return edgeDeviations.size();
    }

    double largestDeviation() {
        double largest = 0;
        for (double deviation : faceDeviations.values()) largest = Math.max(largest, deviation);
        for (double deviation : edgeDeviations.values()) largest = Math.max(largest, deviation);
        return largest;
    }

    static String kind(Surface surface) {
        if (surface instanceof Plane) return "plane";
        if (surface instanceof Cylinder) return "cylinder";
        if (surface instanceof Cone) return "cone";
        if (surface instanceof Sphere) return "sphere";
        if (surface instanceof Torus) return "torus";
        if (surface instanceof ExtrudedSurface) return "extrusion";
        if (surface instanceof RevolvedSurface) return "revolution";
        return surface instanceof OffsetSurface ? "offset" : "nurbs";
    }

    static String kind(Curve curve) {
        if (curve instanceof Line) return "line";
        if (curve instanceof Circle) return "circle";
        return curve instanceof Ellipse ? "ellipse" : "nurbs";
    }
}
