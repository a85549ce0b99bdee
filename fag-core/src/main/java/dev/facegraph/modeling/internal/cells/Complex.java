package dev.facegraph.modeling.internal.cells;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.internal.Store;
import dev.facegraph.topology.internal.Store.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The face, loop, edge and vertex levels of the partial entity structure, in primitive arrays.
 *
 * <p>Edge {@code e} has two <em>courses</em>: {@code 2e} along it and {@code 2e + 1} against it. A <em>use</em>, the
 * paper's partial edge, is one passage of a loop over a course, with the face on its left seen from the front. The
 * uses of an edge form its radial ring, counter-clockwise about the edge. Face {@code f} has two <em>sides</em>, the
 * paper's partial faces: {@code 2f} in front and {@code 2f + 1} behind.
 *
 * <p>A loop that is one vertex has one use, whose course is {@link Store#lone} of the vertex; such uses form a radial
 * ring at their vertex. Slots are never reused.
 */
public final class Complex {
    public static final int NONE = -1;

    public final Labels vertexLabels = new Labels('v');
    public final Labels edgeLabels = new Labels('e');
    public final Labels faceLabels = new Labels('f');

    private final List<@Nullable Vec3> points = new ArrayList<>();
    private final List<@Nullable CurveSpan> curves = new ArrayList<>();
    private final List<@Nullable Sheet> sheets = new ArrayList<>();

    private final Ints vertexCourse = new Ints();
    private final Ints vertexUse = new Ints();
    private final Ints courseOrigin = new Ints();
    private final Ints courseSibling = new Ints();
    private final Ints edgeUse = new Ints();
    private final Ints useCourse = new Ints();
    private final Ints useLoop = new Ints();
    private final Ints useNext = new Ints();
    private final Ints usePrevious = new Ints();
    private final Ints radialNext = new Ints();
    private final Ints radialPrevious = new Ints();
    private final Ints loopUse = new Ints();
    private final Ints loopFace = new Ints();
    private final Ints loopSibling = new Ints();
    private final Ints faceLoop = new Ints();

    public int vertexSlots() {
        return points.size();
    }

    public int edgeSlots() {
        return curves.size();
    }

    public int loopSlots() {
        return loopFace.size();
    }

    public int faceSlots() {
        return sheets.size();
    }

    public boolean hasVertex(int vertex) {
        return points.get(vertex) != null;
    }

    public boolean hasEdge(int edge) {
        return origin(2 * edge) != NONE;
    }

    public boolean hasFace(int face) {
        return sheets.get(face) != null;
    }

    public Vec3 point(int vertex) {
        return Objects.requireNonNull(points.get(vertex));
    }

    /** The geometry of an edge, or null if it runs straight between its vertices. */
    public @Nullable CurveSpan curve(int edge) {
        return curves.get(edge);
    }

    /** The geometry of a course, in its own direction. */
    public CurveSpan span(int course) {
        CurveSpan curve = curves.get(course >> 1);
        if (curve == null) return CurveSpan.segment(point(origin(course)), point(origin(course ^ 1)));
        return (course & 1) == 0 ? curve : curve.reversed();
    }

    /** The surface of a face, and whether its normal points to the front. */
    public Sheet sheet(int face) {
        return Objects.requireNonNull(sheets.get(face));
    }

    /** The unit normal that points to a face's front. */
    public Vec3 normal(int face, Vec3 point) {
        Sheet sheet = sheet(face);
        return sheet.surface().normal(point).times(sheet.sameSense() ? 1 : -1);
    }

    public int origin(int course) {
        return courseOrigin.get(course);
    }

    public int[] coursesLeaving(int vertex) {
        return courseSibling.chain(vertexCourse.get(vertex));
    }

    /** The uses of the loops that are this vertex alone. */
    public int[] loneUses(int vertex) {
        return radialNext.chain(vertexUse.get(vertex));
    }

    public int[] radialUses(int edge) {
        return radialNext.chain(edgeUse.get(edge));
    }

    public boolean isWire(int edge) {
        return edgeUse.get(edge) == NONE;
    }

    /** The course of a use; negative for a loop that is one vertex. */
    public int course(int use) {
        return useCourse.get(use);
    }

    public int start(int use) {
        int course = course(use);
        return course < 0 ? Store.lone(course) : origin(course);
    }

    public int next(int use) {
        return useNext.get(use);
    }

    public int previous(int use) {
        return usePrevious.get(use);
    }

    public int radialNext(int use) {
        return radialNext.get(use);
    }

    public int radialPrevious(int use) {
        return radialPrevious.get(use);
    }

    /** The loop of a use; NONE once it is removed. */
    public int loopOf(int use) {
        return useLoop.get(use);
    }

    /** The face of a loop; NONE once it is removed. */
    public int faceOfLoop(int loop) {
        return loopFace.get(loop);
    }

    public int faceOf(int use) {
        return faceOfLoop(loopOf(use));
    }

    /** The use at which a loop starts. */
    public int loopUse(int loop) {
        return loopUse.get(loop);
    }

    public int[] loopUses(int loop) {
        return useNext.chain(loopUse.get(loop));
    }

    /** A face's loops, the outer one first. */
    public int[] loops(int face) {
        return loopSibling.chain(faceLoop.get(face));
    }

    public int[] faceUses(int face) {
        Ints uses = new Ints();
        for (int loop : loops(face)) {
            for (int use : loopUses(loop)) uses.add(use);
        }
        return uses.toArray();
    }

    public int addVertex(Vec3 point, Label label) {
        points.add(point);
        vertexLabels.add(label);
        return points.size() - 1;
    }

    public void removeVertex(int vertex) {
        points.set(vertex, null);
    }

    public int addEdge(int start, int end, @Nullable CurveSpan curve, Label label) {
        int edge = curves.size();
        curves.add(curve);
        edgeLabels.add(label);
        setOrigin(2 * edge, start);
        setOrigin(2 * edge + 1, end);
        return edge;
    }

    public void setCurve(int edge, @Nullable CurveSpan curve) {
        curves.set(edge, curve);
    }

    /** Moves the start of a course to a vertex, or to NONE. */
    public void setOrigin(int course, int vertex) {
        int old = origin(course);
        if (old != NONE) vertexCourse.set(old, courseSibling.unlink(vertexCourse.get(old), course));
        courseOrigin.set(course, vertex);
        if (vertex == NONE) return;
        courseSibling.set(course, vertexCourse.get(vertex));
        vertexCourse.set(vertex, course);
    }

    /** Removes an edge that has no uses. */
    public void removeEdge(int edge) {
        setOrigin(2 * edge, NONE);
        setOrigin(2 * edge + 1, NONE);
    }

    public int addFace(Sheet sheet, Label label) {
        sheets.add(sheet);
        faceLabels.add(label);
        return sheets.size() - 1;
    }

    /** Removes a face that has no loops. */
    public void removeFace(int face) {
        sheets.set(face, null);
    }

    /** Adds a closed chain of courses to a face. The radial rings that it joins are left unsorted. */
    public void addLoop(int face, int... courses) {
        int[] uses = new int[courses.length];
        for (int i = 0; i < uses.length; i++) uses[i] = addUse(courses[i]);
        for (int i = 0; i < uses.length; i++) link(uses[i], uses[(i + 1) % uses.length]);
        claim(newLoop(face), uses[0]);
    }

    /** Adds a loop without uses to a face: its outer one if it has none, else its last hole. */
    public int newLoop(int face) {
        int loop = loopFace.add(NONE);
        moveLoop(loop, face);
        return loop;
    }

    /** Hands a loop to another face, or to NONE. */
    public void moveLoop(int loop, int face) {
        int old = faceOfLoop(loop);
        if (old != NONE) faceLoop.set(old, loopSibling.unlink(faceLoop.get(old), loop));
        loopFace.set(loop, face);
        if (face == NONE) return;
        // A face's loops are mostly added in a row, so the search for the last one starts at the one before.
        int last = loop > 0 && faceOfLoop(loop - 1) == face ? loop - 1 : faceLoop.get(face);
        while (last != NONE && loopSibling.get(last) != NONE) last = loopSibling.get(last);
        loopSibling.set(loop, NONE);
        if (last == NONE) faceLoop.set(face, loop);
        else loopSibling.set(last, loop);
    }

    /** Makes a loop of the cycle of uses that starts here. */
    public void claim(int loop, int first) {
        loopUse.set(loop, first);
        for (int use : useNext.chain(first)) useLoop.set(use, loop);
    }

    /** Adds a use, linked to itself and last in its radial ring. */
    public int addUse(int course) {
        int use = useCourse.add(course);
        link(use, use);
        Ints heads = course < 0 ? vertexUse : edgeUse;
        int owner = course < 0 ? Store.lone(course) : course >> 1;
        if (heads.get(owner) == NONE) heads.set(owner, use);
        int first = heads.get(owner);
        if (first != use) linkRadially(radialPrevious(first), use);
        linkRadially(use, first);
        return use;
    }

    /** Takes a use out of its radial ring; the caller mends its loop. */
    public void removeUse(int use) {
        int course = course(use);
        Ints heads = course < 0 ? vertexUse : edgeUse;
        int owner = course < 0 ? Store.lone(course) : course >> 1;
        if (heads.get(owner) == use) heads.set(owner, radialNext(use) == use ? NONE : radialNext(use));
        linkRadially(radialPrevious(use), radialNext(use));
        useLoop.set(use, NONE);
    }

    public void link(int use, int following) {
        useNext.set(use, following);
        usePrevious.set(following, use);
    }

    void linkRadially(int use, int following) {
        radialNext.set(use, following);
        radialPrevious.set(following, use);
    }

    /** Swaps a face's front and back, turning its loops round. */
    public void flip(int face) {
        sheets.set(face, new Sheet(sheet(face).surface(), !sheet(face).sameSense()));
        for (int use : faceUses(face)) {
            int following = next(use);
            useNext.set(use, previous(use));
            usePrevious.set(use, following);
            if (course(use) >= 0) useCourse.set(use, course(use) ^ 1);
        }
    }

    /** An independent copy with the same indices and no spare room. */
    public Complex copy() {
        Complex copy = new Complex();
        copy.vertexLabels.copyFrom(vertexLabels);
        copy.edgeLabels.copyFrom(edgeLabels);
        copy.faceLabels.copyFrom(faceLabels);
        copy.points.addAll(points);
        copy.curves.addAll(curves);
        copy.sheets.addAll(sheets);
        List<Ints> from = columns();
        List<Ints> to = copy.columns();
        for (int i = 0; i < from.size(); i++) to.get(i).copyFrom(from.get(i));
        return copy;
    }

    private List<Ints> columns() {
        return List.of(
                vertexCourse,
                vertexUse,
                courseOrigin,
                courseSibling,
                edgeUse,
                useCourse,
                useLoop,
                useNext,
                usePrevious,
                radialNext,
                radialPrevious,
                loopUse,
                loopFace,
                loopSibling,
                faceLoop);
    }
}
