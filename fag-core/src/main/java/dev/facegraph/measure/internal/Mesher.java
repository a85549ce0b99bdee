package dev.facegraph.measure.internal;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.Extents;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Tessellates a whole solid. */
public final class Mesher {
    private static final int MOST_UNTANGLINGS = 5;

    private final List<FaceMesh> faces = new ArrayList<>();
    private final MeshPoints points;

    public Mesher(Solid solid, double tolerance) {
        Fineness fineness = new Fineness(tolerance);
        EdgeDivision division = new EdgeDivision(solid, fineness);
        untangle(solid, division);
        points = new MeshPoints(solid, division);
        Box box = Extents.box(solid);
        Box surroundings = box.grown(box.diagonal() + tolerance);
        for (Face face : solid.faces()) {
            faces.add(new FaceMesher(FaceRegion.of(solid, face), division).finish(points, fineness, surroundings));
        }
    }

    /** Halves the chords that cross other chords of the same face, as on a thin ring, until they no longer do. */
    private static void untangle(Solid solid, EdgeDivision division) {
        BitSet doubtful = new BitSet();
        for (Edge edge : solid.edges()) {
            if (!(edge.span().curve() instanceof Line)) mark(edge, doubtful);
        }
        for (int round = 0; round < MOST_UNTANGLINGS; round++) {
            BitSet changed = new BitSet();
            for (int face = doubtful.nextSetBit(0); face >= 0; face = doubtful.nextSetBit(face + 1)) {
                for (Polygons.Side side :
                        new FaceMesher(FaceRegion.of(solid, solid.faces().get(face)), division).crossedSides()) {
                    Edge edge = side.edge();
                    if (edge == null
                            || Double.isNaN(side.middle())
                            || edge.span().curve() instanceof Line) {
                        continue;
                    }
                    division.add(edge, side.middle());
                    mark(edge, changed);
                }
            }
            doubtful = changed;
        }
    }

    private static void mark(Edge edge, BitSet faces) {
        faces.set(edge.left().index());
        faces.set(edge.right().index());
    }

    public List<Vec3> points() {
        return List.copyOf(points.points);
    }

    /** One for each face, in the solid's order. */
    public List<FaceMesh> faces() {
        return List.copyOf(faces);
    }

    /** For each edge, the numbers of its points from start to end. */
    public int[][] polylines() {
        return points.polylines;
    }
}
