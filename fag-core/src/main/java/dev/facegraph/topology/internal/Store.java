package dev.facegraph.topology.internal;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.EulerCounts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Weiler's face-edge structure in primitive arrays. Half-edge {@code 2e} runs along edge {@code e} and
 * {@code 2e + 1} against it, so twins need no link. A face's loops form a ring that starts at the outer one.
 *
 * <p>A loop that is a single vertex, and that vertex, point at each other through {@link #lone}. A dead element has
 * {@link #NONE} in {@code origin}, {@code vertexOut}, {@code loopFace}, {@code faceLoop} or {@code shellFace}.
 */
public final class Store {
    public static final int NONE = -1;

    private @Nullable Journal journal;

    public final Table vertices = new Table(this, 'v');
    public final Table edges = new Table(this, 'e');
    public final Table faces = new Table(this, 'f');
    public final Table loops = new Table(this, 'l');
    public final Table shells = new Table(this, 's');

    public final IntColumn next = new IntColumn(this);
    public final IntColumn previous = new IntColumn(this);
    public final IntColumn origin = new IntColumn(this);
    public final IntColumn loop = new IntColumn(this);
    public final IntColumn vertexOut = new IntColumn(this);
    public final IntColumn loopFirst = new IntColumn(this);
    public final IntColumn loopFace = new IntColumn(this);
    public final IntColumn loopNext = new IntColumn(this);
    public final IntColumn loopPrevious = new IntColumn(this);
    public final IntColumn faceLoop = new IntColumn(this);
    public final IntColumn faceShell = new IntColumn(this);
    public final IntColumn shellFace = new IntColumn(this);

    public final RefColumn<Vec3> points = new RefColumn<>(this);
    /** Null for an edge that runs straight between its vertices. */
    public final RefColumn<CurveSpan> spans = new RefColumn<>(this);
    /** Null for a face on the plane of its outer loop; a built solid has none such. */
    public final RefColumn<Sheet> sheets = new RefColumn<>(this);

    /** A surface, and whether its normal points out of the material. */
    public record Sheet(Surface surface, boolean sameSense) {}

    /** Turns an index into a link that cannot be taken for a half-edge or for NONE, and back. */
    public static int lone(int index) {
        return -2 - index;
    }

    public @Nullable Journal journal() {
        return journal;
    }

    public void setJournal(@Nullable Journal journal) {
        this.journal = journal;
    }

    public int faceOf(int halfEdge) {
        return loopFace.get(loop.get(halfEdge));
    }

    /** The next half-edge that leaves the same vertex, counter-clockwise. */
    public int turn(int halfEdge) {
        return previous.get(halfEdge) ^ 1;
    }

    public void link(int halfEdge, int following) {
        next.set(halfEdge, following);
        previous.set(following, halfEdge);
    }

    /** Makes a loop the face's last, or its outer one if it has none yet. */
    public void attachLoop(int loopIndex, int face) {
        int first = faceLoop.get(face);
        int last = first == NONE ? loopIndex : loopPrevious.get(first);
        if (first == NONE) {
            first = loopIndex;
            faceLoop.set(face, first);
        }
        loopFace.set(loopIndex, face);
        loopNext.set(last, loopIndex);
        loopPrevious.set(loopIndex, last);
        loopNext.set(loopIndex, first);
        loopPrevious.set(first, loopIndex);
    }

    /** Takes a loop from its face. If it was the outer one, the next takes that place. */
    public void detachLoop(int loopIndex) {
        int face = loopFace.get(loopIndex);
        int before = loopPrevious.get(loopIndex);
        int after = loopNext.get(loopIndex);
        loopNext.set(before, after);
        loopPrevious.set(after, before);
        if (faceLoop.get(face) == loopIndex) faceLoop.set(face, after == loopIndex ? NONE : after);
        loopFace.set(loopIndex, NONE);
    }

    /** Visits a face's loops, the outer one first. */
    public void forEachLoop(int face, IntConsumer visit) {
        ring(faceLoop.get(face), loopNext::get, visit);
    }

    /** Visits a loop's half-edges in order. */
    public void forEachHalfEdge(int loopIndex, IntConsumer visit) {
        ring(loopFirst.get(loopIndex), next::get, visit);
    }

    /** Visits the half-edges that leave a vertex, counter-clockwise. */
    public void forEachLeaving(int vertex, IntConsumer visit) {
        ring(vertexOut.get(vertex), this::turn, visit);
    }

    private static void ring(int first, IntUnaryOperator step, IntConsumer visit) {
        if (first < 0) return;
        int at = first;
        do {
            visit.accept(at);
            at = step.applyAsInt(at);
        } while (at != first);
    }

    /** Visits the faces joined to a start by edges; {@code enter} says whether a face is new. */
    public void flood(int start, IntPredicate enter) {
        Deque<Integer> pending = new ArrayDeque<>();
        if (enter.test(start)) pending.add(start);
        while (!pending.isEmpty()) {
            forEachLoop(
                    pending.remove(),
                    ring -> forEachHalfEdge(ring, side -> {
                        int across = faceOf(side ^ 1);
                        if (enter.test(across)) pending.add(across);
                    }));
        }
    }

    public Vec3 point(int vertex) {
        return Objects.requireNonNull(points.get(vertex));
    }

    public CurveSpan span(int edge) {
        CurveSpan span = spans.get(edge);
        return span != null ? span : CurveSpan.segment(point(origin.get(2 * edge)), point(origin.get(2 * edge + 1)));
    }

    public Sheet sheet(int face) {
        Sheet sheet = sheets.get(face);
        return sheet != null ? sheet : new Sheet(planeOf(faceLoop.get(face)), true);
    }

    /** Newell's plane. A loop with no area, as Euler operators leave in passing, gets a level one. */
    private Plane planeOf(int loopIndex) {
        int first = loopFirst.get(loopIndex);
        Vec3 corner = point(first < 0 ? lone(first) : origin.get(first));
        List<Vec3> outline = new ArrayList<>();
        forEachHalfEdge(loopIndex, side -> {
            outline.add(point(origin.get(side)));
            CurveSpan span = spans.get(side >> 1);
            for (int quarter = 1; span != null && quarter < 4; quarter++) {
                outline.add(span.point((side & 1) == 0 ? quarter / 4.0 : 1 - quarter / 4.0));
            }
        });
        Vec3 area = Vec3.ZERO;
        for (int i = 2; i < outline.size(); i++) {
            area = area.plus(
                    outline.get(i - 1).minus(corner).cross(outline.get(i).minus(corner)));
        }
        return Plane.of(corner, area.length() == 0 ? Vec3.Z : area);
    }

    public EulerCounts counts() {
        int holeLoops = loops.live() - faces.live();
        int characteristic = vertices.live() - edges.live() + faces.live() - holeLoops;
        return new EulerCounts(
                vertices.live(),
                edges.live(),
                faces.live(),
                shells.live(),
                holeLoops,
                shells.live() - characteristic / 2);
    }

    /** Gives back the room that growing left spare. */
    void trim() {
        List.of(next, previous, origin, loop).forEach(column -> column.resize(2 * edges.slots()));
        List.of(loopFirst, loopFace, loopNext, loopPrevious).forEach(column -> column.resize(loops.slots()));
        List.of(faceLoop, faceShell).forEach(column -> column.resize(faces.slots()));
        vertexOut.resize(vertices.slots());
        List.of(vertices, edges, faces).forEach(Table::trim);
        List.of(points, spans, sheets).forEach(RefColumn::trim);
    }

    /** An independent copy with the same indices and no journal. */
    public Store copy() {
        Store copy = new Store();
        List<IntColumn> columns = columns();
        List<IntColumn> copies = copy.columns();
        for (int i = 0; i < columns.size(); i++) copies.get(i).copyFrom(columns.get(i));
        copy.vertices.copyFrom(vertices);
        copy.edges.copyFrom(edges);
        copy.faces.copyFrom(faces);
        copy.loops.copyFrom(loops);
        copy.shells.copyFrom(shells);
        copy.points.copyFrom(points);
        copy.spans.copyFrom(spans);
        copy.sheets.copyFrom(sheets);
        return copy;
    }

    private List<IntColumn> columns() {
        return List.of(
                next,
                previous,
                origin,
                loop,
                vertexOut,
                loopFirst,
                loopFace,
                loopNext,
                loopPrevious,
                faceLoop,
                faceShell,
                shellFace);
    }
}
