package dev.facegraph.benchmarks.structures;

import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Element;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.Vertex;
import java.util.List;

/** The store, read as users do: through handles that return lists. */
final class OurHandles implements Structure {
    private final List<Vertex> vertices;
    private final List<Edge> edges;
    private final List<Face> faces;

    OurHandles(Solid solid) {
        vertices = solid.vertices();
        edges = solid.edges();
        faces = solid.faces();
    }

    @Override
    public long query(Relation relation, int subject) {
        List<? extends Element> answer =
                switch (relation) {
                    case VV -> vertices.get(subject).vertices();
                    case VE -> vertices.get(subject).edges();
                    case VF -> vertices.get(subject).faces();
                    case EV -> edges.get(subject).vertices();
                    case EE -> edges.get(subject).edges();
                    case EF -> edges.get(subject).faces();
                    case FV -> faces.get(subject).vertices();
                    case FE -> faces.get(subject).edges();
                    case FF -> faces.get(subject).faces();
                };
        long sum = 0;
        for (Element element : answer) sum += element.index();
        return sum;
    }
}
