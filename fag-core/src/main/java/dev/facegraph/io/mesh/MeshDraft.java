package dev.facegraph.io.mesh;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.io.ModelFileException;
import dev.facegraph.io.Problem;
import dev.facegraph.io.internal.SizeLimit;
import dev.facegraph.modeling.internal.facets.Facet;
import dev.facegraph.modeling.internal.facets.FacetMesh;
import java.util.ArrayList;
import java.util.List;

/** Collects what a mesh file holds, within the limits, and judges from its numbers how exact they are. */
final class MeshDraft {

    /** Beyond this, in millimeters, a coordinate is damage rather than design. */
    private static final double FARTHEST = 1e12;

    /** The tolerance, in rounding errors of one coordinate: three add up, and exporters round more than once. */
    private static final double ROUNDINGS = 8;

    /** Round sizes and far-off origins look like rounding too, so the tolerance stops at this share of the diagonal. */
    private static final double LOOSEST = 1e-4;

    private final String file;
    private final List<Vec3> points = new ArrayList<>();
    private final List<Facet> facets = new ArrayList<>();
    private String part = "";
    private int mostDigits;
    private boolean lacksEnd;

    MeshDraft(String file) {
        this.file = file;
    }

    private static Problem error(int line, String message) {
        return line > 0 ? Problem.error(message).onLine(line) : Problem.error(message);
    }

    /** Takes line zero where there is none to name. */
    ModelFileException refusal(int line, String message) {
        return new ModelFileException(file, List.of(error(line, message)));
    }

    static boolean isUsable(double coordinate) {
        return Math.abs(coordinate) <= FARTHEST;
    }

    void requireRoom(long count, String what, int line) throws ModelFileException {
        if (count > (what.equals("points") ? SizeLimit.MOST_MESH_POINTS : SizeLimit.MOST_FACETS)) {
            throw refusal(line, SizeLimit.tooMany(what));
        }
    }

    void startPart(String name) {
        part = name;
    }

    /** Notes a coordinate that was rounded to this many significant digits. */
    void sawDigits(int digits) {
        mostDigits = Math.max(mostDigits, digits);
    }

    /** Notes that the file has no closing line. Some exporters write none, so this alone is no fault. */
    void sawNoEnd() {
        lacksEnd = true;
    }

    boolean lacksEnd() {
        return lacksEnd;
    }

    int pointCount() {
        return points.size();
    }

    int add(Vec3 point, int line) throws ModelFileException {
        requireRoom(points.size() + 1L, "points", line);
        points.add(point);
        return points.size() - 1;
    }

    void addFacet(int[] corners, int line) throws ModelFileException {
        Cancellation.check();
        if (corners.length < 3) throw refusal(line, "a facet needs three corners or more, not " + corners.length);
        requireRoom(facets.size() + 1L, "facets", line);
        facets.add(new Facet(corners, line, part));
    }

    FacetMesh finish() throws ModelFileException {
        if (facets.isEmpty()) throw refusal(0, "the mesh has no facets");
        Box box = Box.EMPTY;
        for (Facet facet : facets) {
            for (int i = 0; i < facet.size(); i++) {
                if (facet.corner(i) >= points.size()) {
                    throw refusal(
                            facet.line(), "a facet names a point beyond the " + points.size() + " that the file has");
                }
                if (!box.contains(points.get(facet.corner(i)))) box = box.including(points.get(facet.corner(i)));
            }
        }
        return new FacetMesh(points, facets, tolerance(box));
    }

    /** Text is often printed from single precision too, so no file is trusted beyond that. */
    private double tolerance(Box box) {
        double largest = 0;
        for (Vec3 corner : List.of(box.min(), box.max())) {
            largest = Math.max(
                    Math.max(largest, Math.abs(corner.x())), Math.max(Math.abs(corner.y()), Math.abs(corner.z())));
        }
        double single = Math.ulp((float) largest) / 2.0;
        double printed = mostDigits == 0 ? 0 : Math.pow(10, Math.floor(Math.log10(largest)) + 1 - mostDigits) / 2;
        double rounding = ROUNDINGS * (single + printed / 2);
        return Math.max(Double.MIN_NORMAL, Math.min(rounding, LOOSEST * box.diagonal()));
    }
}
