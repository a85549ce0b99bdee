package dev.facegraph.benchmarks.structures;

import dev.facegraph.topology.Solid;
import java.util.Arrays;

/** What Weiler's four structures share: one edge for each face and vertex, and a vertex and a face for each side. */
abstract class Supported extends EdgeBased {
    private final int[] ofFaces;
    private final int[] ofVertices;
    private final int[] origins;
    private final int[] faces;

    Supported(Solid solid) {
        OurStore store = new OurStore(solid);
        ofFaces = new int[solid.faces().size()];
        ofVertices = new int[solid.vertices().size()];
        Arrays.setAll(ofFaces, store::firstOfFace);
        Arrays.setAll(ofVertices, store::firstOfVertex);
        origins = column(solid, store::origin);
        faces = column(solid, store::face);
    }

    @Override
    final int firstOfFace(int face) {
        return ofFaces[face];
    }

    @Override
    final int firstOfVertex(int vertex) {
        return ofVertices[vertex];
    }

    @Override
    final int origin(int side) {
        return origins[side];
    }

    @Override
    final int face(int side) {
        return faces[side];
    }
}
