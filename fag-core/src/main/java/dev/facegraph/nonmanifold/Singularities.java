package dev.facegraph.nonmanifold;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;

/** The places where a model is not the skin of separate solids. Immutable. */
public final class Singularities {
    private final List<CellFace> sheetFaces;
    private final List<CellFace> partitions;
    private final List<CellEdge> wireEdges = new ArrayList<>();
    private final List<CellEdge> freeEdges = new ArrayList<>();
    private final List<CellEdge> branchEdges = new ArrayList<>();
    private final List<CellVertex> pinchVertices;
    private final List<CellVertex> isolatedVertices;

    private Singularities(NonManifoldTopology model) {
        sheetFaces = model.faces().stream().filter(CellFace::isSheet).toList();
        partitions = model.faces().stream()
                .filter(face -> !face.isSheet()
                        && face.front().region().isSolid()
                        && face.back().region().isSolid())
                .toList();
        for (CellEdge edge : model.edges()) {
            int uses = edge.partialEdges().size();
            if (uses == 0) wireEdges.add(edge);
            if (uses == 1) freeEdges.add(edge);
            if (uses > 2) branchEdges.add(edge);
        }
        pinchVertices = model.vertices().stream()
                .filter(vertex -> vertex.partialVertices().size() > 1)
                .toList();
        isolatedVertices =
                model.vertices().stream().filter(CellVertex::isIsolated).toList();
    }

    /** Looks through a model as it is now. */
    public static Singularities of(NonManifoldTopology model) {
        return new Singularities(model);
    }

    /** Returns the faces with one region on both sides. */
    public List<CellFace> sheetFaces() {
        return sheetFaces;
    }

    /** Returns the faces between two solid regions. */
    public List<CellFace> partitions() {
        return partitions;
    }

    /** Returns the edges without a face. */
    public List<CellEdge> wireEdges() {
        return Collections.unmodifiableList(wireEdges);
    }

    /** Returns the edges with a face on one side only. */
    public List<CellEdge> freeEdges() {
        return Collections.unmodifiableList(freeEdges);
    }

    /** Returns the edges at which more than two faces meet. */
    public List<CellEdge> branchEdges() {
        return Collections.unmodifiableList(branchEdges);
    }

    /** Returns the vertices at which surfaces or wires meet that share no edge there. */
    public List<CellVertex> pinchVertices() {
        return pinchVertices;
    }

    /** Returns the vertices with no edge and no face. */
    public List<CellVertex> isolatedVertices() {
        return isolatedVertices;
    }

    /** Returns words such as {@code 5 sheet faces, 4 free edges}, or {@code none}. */
    @Override
    public String toString() {
        StringJoiner words = new StringJoiner(", ").setEmptyValue("none");
        count(words, sheetFaces, "sheet face", "sheet faces");
        count(words, partitions, "face between solids", "faces between solids");
        count(words, freeEdges, "free edge", "free edges");
        count(words, branchEdges, "edge with more than two faces", "edges with more than two faces");
        count(words, wireEdges, "wire edge", "wire edges");
        count(words, pinchVertices, "point contact", "point contacts");
        count(words, isolatedVertices, "isolated vertex", "isolated vertices");
        return words.toString();
    }

    private static void count(StringJoiner words, List<? extends Entity> entities, String one, String many) {
        if (!entities.isEmpty()) words.add(entities.size() + " " + (entities.size() == 1 ? one : many));
    }
}
