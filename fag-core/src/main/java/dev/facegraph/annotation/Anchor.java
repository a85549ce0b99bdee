package dev.facegraph.annotation;

import dev.facegraph.geometry.Line;
import dev.facegraph.topology.Solid;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The elements of a solid that an annotation applies to, by their ids. Immutable. */
public final class Anchor {
    /** Applies to nothing in the solid, as an annotation on a construction plane does. */
    public static final Anchor NONE = new Anchor(List.of(), List.of(), List.of(), false);

    /** Applies to the part as a whole. */
    public static final Anchor WHOLE_PART = new Anchor(List.of(), List.of(), List.of(), true);

    private final List<String> faces;
    private final List<String> edges;
    private final List<Line> centerLines;
    private final boolean wholePart;

    private Anchor(List<String> faces, List<String> edges, List<Line> centerLines, boolean wholePart) {
        this.faces = faces.stream().distinct().toList();
        this.edges = edges.stream().distinct().toList();
        this.centerLines = centerLines.stream().distinct().toList();
        this.wholePart = wholePart;
    }

    /** Returns the anchor on the faces with these ids. */
    public static Anchor onFaces(List<String> ids) {
        return new Anchor(ids, List.of(), List.of(), false);
    }

    /** Returns the anchor on the edges with these ids. */
    public static Anchor onEdges(List<String> ids) {
        return new Anchor(List.of(), ids, List.of(), false);
    }

    /** Returns the anchor on lines that are drawn beside the solid; the origin of each is its middle. */
    public static Anchor onCenterLines(List<Line> lines) {
        return new Anchor(List.of(), List.of(), lines, false);
    }

    /** Returns the anchor on all that this and another apply to. */
    public Anchor and(Anchor other) {
        return new Anchor(
                joined(faces, other.faces),
                joined(edges, other.edges),
                joined(centerLines, other.centerLines),
                wholePart || other.wholePart);
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** Returns the ids of the faces. */
    public List<String> faces() {
        return faces;
    }

    /** Returns the ids of the edges. */
    public List<String> edges() {
        return edges;
    }

    /** Returns the center lines, and the axes of circles and cylinders that are drawn beside the solid. */
    public List<Line> centerLines() {
        return centerLines;
    }

    /** Tells whether it applies to the part as a whole. */
    public boolean wholePart() {
        return wholePart;
    }

    Anchor keptOn(Solid solid) {
        return new Anchor(
                faces.stream().filter(id -> solid.face(id).isPresent()).toList(),
                edges.stream().filter(id -> solid.edge(id).isPresent()).toList(),
                centerLines,
                wholePart);
    }

    int elementCount() {
        return faces.size() + edges.size();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Anchor that
                && faces.equals(that.faces)
                && edges.equals(that.edges)
                && centerLines.equals(that.centerLines)
                && wholePart == that.wholePart;
    }

    @Override
    public int hashCode() {
        return Objects.hash(faces, edges, centerLines, wholePart);
    }

    @Override
    public String toString() {
        return wholePart ? "the whole part" : joined(faces, edges).toString();
    }
}
