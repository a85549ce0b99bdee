package dev.facegraph.sheet.panel;

import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.Convexity;
import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.measure.internal.Rays;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import dev.facegraph.topology.Solid;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures through the material, to find what lies one thickness behind a face. Not safe to share between threads. */
public final class Gauge {
    /** How far, in thicknesses, a flange may be off gauge. */
    private static final double FLAT_SLACK = 0.03;

    /** The same for a bend, whose two cylinders are often drawn a little off each other's axis. */
    private static final double CURVED_SLACK = 0.2;

    /** The same for a stamped form, whose walls are stretched or drawn carelessly. */
    private static final double FORMED_SLACK = 0.5;

    /** The least cosine between a ray and the normal of the skin that it leaves by. */
    private static final double BACKING = 0.9;

    private static final double HEM_SLACK = Math.toRadians(1);
    private static final int EDGE_SAMPLES = 8;

    private final Solid solid;
    private final double thickness;
    private final Map<Face, Optional<Face>> mates = new HashMap<>();
    private final Map<Face, Optional<Face>> formedMates = new HashMap<>();

    private record Sounding(Face face, double error, boolean backing) {}

    public Gauge(Solid solid, double thickness) {
        this.solid = solid;
        this.thickness = thickness;
    }

    public Solid solid() {
        return solid;
    }

    public double thickness() {
        return thickness;
    }

    /** The distance within which a point counts as lying on a skin. */
    public double slack() {
        return Math.max(FLAT_SLACK * thickness, 2 * solid.tolerance().linear());
    }

    /** The face of the other skin behind some part of this one. */
    public Optional<Face> mate(Face face) {
        return mates.computeIfAbsent(face, key -> {
            double allowed = face.surface() instanceof Plane ? slack() : CURVED_SLACK * thickness;
            return samples(face)
                    .flatMap(point -> sound(face, point).stream())
                    .filter(found -> found.backing && found.error <= allowed)
                    .map(Sounding::face)
                    .findFirst();
        });
    }

    /** As {@link #mate}, for the middle of a face of a stamped form. */
    public Optional<Face> formedMate(Face face) {
        return formedMates.computeIfAbsent(face, this::findFormedMate);
    }

    private Optional<Face> findFormedMate(Face face) {
        return sound(face, FaceRegion.of(solid, face).interiorPoint())
                .filter(found -> found.error <= (found.backing ? FORMED_SLACK * thickness : slack()))
                .map(Sounding::face)
                .or(() -> face.surface() instanceof Plane ? mate(face) : Optional.empty());
    }

    /** Whether a face is the outside of a bend whose inside is a sharp corner. */
    boolean isSharpBend(Face face) {
        if (!(face.surface() instanceof Cylinder cylinder) || !face.sameSense()) return false;
        if (Math.abs(cylinder.radius() - thickness) > slack()) return false;
        Line axis = new Line(cylinder.frame().origin(), cylinder.frame().z());
        return face.faces().stream()
                .flatMap(beside -> mate(beside).stream())
                .flatMap(inner -> inner.edges().stream())
                .anyMatch(edge -> liesOn(edge, axis) && Convexity.of(edge) != Convexity.CONVEX);
    }

    /** Whether a face is the half round of a hem whose leaves are drawn as one piece, twice as thick as the sheet. */
    boolean isSolidHem(Face face) {
        if (!(face.surface() instanceof Cylinder cylinder) || !face.sameSense()) return false;
        return Math.abs(cylinder.radius() - thickness) <= slack()
                && Math.abs(FaceRegion.of(solid, face).uRange().length() - Math.PI) < HEM_SLACK;
    }

    private boolean liesOn(Edge edge, Line line) {
        return line.distance(edge.start().point()) <= slack()
                && line.distance(edge.end().point()) <= slack()
                && Creases.chord(edge) > slack();
    }

    /** The middle of the face, then points just within its edges, since a countersink or a letter may be in the way. */
    private Stream<Vec3> samples(Face face) {
        FaceRegion region = FaceRegion.of(solid, face);
        List<HalfEdge> sides = face.outerLoop().halfEdges();
        int count = Math.min(EDGE_SAMPLES, sides.size());
        Stream<Vec3> nearEdges = IntStream.range(0, count)
                .mapToObj(i -> within(sides.get(i * sides.size() / count)))
                .filter(region::contains);
        return Stream.concat(Stream.of(region.interiorPoint()), nearEdges);
    }

    private Vec3 within(HalfEdge side) {
        Face face = side.face();
        Vec3 middle = side.span().point(0.5);
        Vec3 inward = face.normal(middle).cross(side.span().tangent(0.5));
        Uv at = face.surface().project(middle.plus(thickness / 2, inward));
        return face.surface().point(at.u(), at.v());
    }

    private Optional<Sounding> sound(Face face, Vec3 point) {
        Vec3 inward = face.normal(point).negate();
        double start = thickness / 10;
        return Rays.of(solid).hits(point.plus(start, inward), inward, 2 * thickness).stream()
                .filter(hit -> !hit.entering())
                .findFirst()
                .map(hit -> new Sounding(
                        hit.face(),
                        Math.abs(start + hit.distance() - thickness),
                        hit.face().normal(hit.point()).dot(inward) > BACKING));
    }
}
