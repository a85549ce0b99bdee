package dev.facegraph.nonmanifold;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.internal.cells.Complex;
import dev.facegraph.modeling.internal.cells.Label;
import dev.facegraph.modeling.internal.cells.Polylines;
import dev.facegraph.modeling.internal.cells.Radial;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.internal.Store;
import dev.facegraph.topology.internal.Tag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Builds a non-manifold model in bulk. Vertices, edges and faces are numbered from 0 in the order of adding, which is
 * their order in the model. Radial order, shells and regions are worked out from the geometry, which must not cross
 * itself. A refused call throws a {@link ModelingException}.
 */
public final class NonManifoldBuilder {
    private record Ends(int low, int high) {}

    /** One step of a loop: along an edge from its start to its end, or back. */
    public record Step(int edge, boolean forward) {}

    /** A planar face may be bent by this share of its size, as the rounded coordinates of a file are. */
    private static final double LARGEST_BEND = 1e-3;

    /** An area below this share of its longest side squared is rounding, and points anywhere. */
    private static final double ROUNDING = 1e-10;

    private final Complex complex = new Complex();
    private final BitSet planarFaces = new BitSet();
    private final Map<Ends, Integer> straightEdges = new HashMap<>();

    NonManifoldBuilder() {}

    /** Adds a vertex, and returns its number. Vertices at one point are not welded. */
    public int vertex(Vec3 point) {
        if (!point.isFinite()) throw new ModelingException("a vertex must be at a finite point, not " + point);
        return complex.addVertex(point, Label.NONE);
    }

    /** Returns the straight edge between two vertices as a step from the first, adding the edge if it is new. */
    public Step segment(int from, int to) {
        Ends ends = new Ends(Math.min(from, to), Math.max(from, to));
        int edge = straightEdges.computeIfAbsent(ends, key -> edge(from, to, null));
        return new Step(edge, complex.origin(2 * edge) == from);
    }

    /** Adds an edge along a span from its start to its end, or straight if that is null. Unless a loop uses it, it is a wire. */
    public int edge(int start, int end, @Nullable CurveSpan span) {
        check(start, complex.vertexSlots(), "vertex");
        check(end, complex.vertexSlots(), "vertex");
        boolean straight = span == null || span.curve() instanceof Line;
        if (straight) requireApart(start, end);
        return complex.addEdge(start, end, straight ? null : span, Label.NONE);
    }

    /** Adds a planar face through vertices that run counter-clockwise seen from its front. */
    public int polygon(int... corners) {
        if (corners.length < 3) throw new ModelingException("a polygon needs at least three vertices");
        for (int i = 0; i < corners.length; i++) {
            requireApart(check(corners[i], complex.vertexSlots(), "vertex"), corners[(i + 1) % corners.length]);
        }
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < corners.length; i++) steps.add(segment(corners[i], corners[(i + 1) % corners.length]));
        return planarFace(steps);
    }

    /** Adds a face on the plane of its outer loop, which runs counter-clockwise seen from its front. */
    public int planarFace(List<Step> outerLoop) {
        int[] courses = courses(outerLoop);
        Vec3 area = Polylines.area(complex, courses);
        // Facets that have shrunk to a line still hold a mesh together, and any plane through that line suits them.
        CurveSpan longest = Arrays.stream(courses)
                .mapToObj(complex::span)
                .max(Comparator.comparingDouble(NonManifoldBuilder::chord))
                .orElseThrow();
        boolean hasArea = area.length() > ROUNDING * chord(longest) * chord(longest);
        Vec3 normal = hasArea ? area : longest.tangent(0).perpendicular();
        int face = face(Plane.of(complex.point(complex.origin(courses[0])), normal), true);
        complex.addLoop(face, courses);
        planarFaces.set(face);
        return face;
    }

    /** Adds a face, whose front is where the surface's normal points if {@code sameSense}. Its first loop is the outer. */
    public int face(Surface surface, boolean sameSense) {
        return complex.addFace(new Store.Sheet(surface, sameSense), Label.NONE);
    }

    /** Adds a closed chain of steps that has the face on its left, seen from the front. */
    public void loop(int face, List<Step> steps) {
        complex.addLoop(check(face, complex.faceSlots(), "face"), courses(steps));
    }

    /** Adds a loop that is a single vertex. */
    public void vertexLoop(int face, int vertex) {
        complex.addLoop(
                check(face, complex.faceSlots(), "face"), Store.lone(check(vertex, complex.vertexSlots(), "vertex")));
    }

    /** Gives a vertex its id, name and attributes. Of several with one id, the later get fresh ones. */
    public void labelVertex(int vertex, String id, String name, Map<String, String> attributes) {
        complex.vertexLabels.set(
                check(vertex, complex.vertexSlots(), "vertex"), new Label(id, new Tag(name, attributes)));
    }

    /** As {@link #labelVertex}, for an edge. */
    public void labelEdge(int edge, String id, String name, Map<String, String> attributes) {
        complex.edgeLabels.set(check(edge, complex.edgeSlots(), "edge"), new Label(id, new Tag(name, attributes)));
    }

    /** As {@link #labelVertex}, for a face. */
    public void labelFace(int face, String id, String name, Map<String, String> attributes) {
        complex.faceLabels.set(check(face, complex.faceSlots(), "face"), new Label(id, new Tag(name, attributes)));
    }

    /**
     * Makes the model. A bounded region is solid unless it is a cavity: one that only the fronts of faces look into,
     * with other bounded regions behind them all. {@link NonManifoldEditor#setSolid} changes that.
     *
     * @throws ModelingException if a face has no loop, or a planar one is not flat
     */
    public NonManifoldModel build(Tolerance tolerance) {
        for (int face = 0; face < complex.faceSlots(); face++) {
            if (complex.loops(face).length == 0) {
                throw new ModelingException("face number " + face + " has no boundary");
            }
            if (planarFaces.get(face)) requireFlat(face, tolerance);
        }
        Complex copy = complex.copy();
        Radial.sortAll(copy);
        Cells cells = RegionFinder.find(copy, tolerance);
        for (int region = 1; region < cells.fillings.size(); region++) {
            boolean cavity = Arrays.stream(cells.walls(cells.shells(region)[0]))
                    .allMatch(side -> (side & 1) == 0 && cells.regionOfSide(side ^ 1) != Cells.OUTSIDE);
            cells.fillings.set(region, new Cells.Filling(!cavity, "", List.of()));
        }
        return new NonManifoldModel(cells);
    }

    private static double chord(CurveSpan span) {
        return span.point(0).distance(span.point(1));
    }

    private void requireFlat(int face, Tolerance tolerance) {
        Surface plane = complex.sheet(face).surface();
        List<Vec3> corners = Arrays.stream(complex.faceUses(face))
                .mapToObj(use -> complex.point(complex.start(use)))
                .toList();
        double allowed = Math.max(
                2 * tolerance.linear(), LARGEST_BEND * Box.around(corners).diagonal());
        if (corners.stream().anyMatch(corner -> plane.distance(corner) > allowed)) {
            throw new ModelingException("face number " + face + " is not flat");
        }
    }

    private static void requireApart(int start, int end) {
        if (start == end) throw new ModelingException("a straight edge needs two different vertices");
    }

    private int[] courses(List<Step> steps) {
        int[] courses = steps.stream()
                .mapToInt(step -> 2 * check(step.edge(), complex.edgeSlots(), "edge") + (step.forward() ? 0 : 1))
                .toArray();
        boolean closes = courses.length > 0;
        for (int i = 0; i < courses.length; i++) {
            closes &= complex.origin(courses[i] ^ 1) == complex.origin(courses[(i + 1) % courses.length]);
        }
        if (!closes) throw new ModelingException("the loop does not close");
        return courses;
    }

    private static int check(int index, int count, String kind) {
        if (index < 0 || index >= count) throw new ModelingException("there is no " + kind + " number " + index);
        return index;
    }
}
