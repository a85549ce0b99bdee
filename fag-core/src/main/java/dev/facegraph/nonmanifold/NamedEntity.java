package dev.facegraph.nonmanifold;

import dev.facegraph.modeling.internal.cells.Labels;
import java.util.Map;

/** A face, edge or vertex of a non-manifold model. One that came from a solid or a file keeps its id and name. */
public abstract sealed class NamedEntity extends Entity permits CellFace, CellEdge, CellVertex {
    NamedEntity(Cells cells, int index) {
        super(cells, index);
    }

    abstract Labels labels();

    @Override
    public final String id() {
        return labels().id(index);
    }

    /** Returns the name that a user or a file gave it, or the empty string. */
    public final String name() {
        return labels().get(index).tag().name();
    }

    /** Returns the user's own attributes, sorted by key. */
    public final Map<String, String> attributes() {
        return labels().get(index).tag().attributes();
    }
}
