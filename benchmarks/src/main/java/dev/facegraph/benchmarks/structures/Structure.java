package dev.facegraph.benchmarks.structures;

import dev.facegraph.topology.Solid;
import java.util.function.Function;

/** A way to hold a boundary whose faces have one loop each. */
public interface Structure {
    /** Returns the sum of the indices in the answer, which keeps the work from being optimized away. */
    long query(Relation relation, int subject);

    /** The structures that are compared. The rivals are int arrays too, so that only the design differs. */
    enum Kind {
        STORE(OurStore::new),
        STORE_THROUGH_HANDLES(OurHandles::new),
        WINGED_EDGE(WingedEdge::new),
        MODIFIED_WINGED_EDGE(ModifiedWingedEdge::new),
        VERTEX_EDGE(VertexEdge::new),
        FACE_EDGE(FaceEdge::new),
        SYMMETRIC(Symmetric::new);

        @SuppressWarnings("ImmutableEnumChecker") // Each is a constructor.
        private final Function<Solid, Structure> maker;

        Kind(Function<Solid, Structure> maker) {
            this.maker = maker;
        }

        Structure of(Solid solid) {
            return maker.apply(solid);
        }
    }
}
