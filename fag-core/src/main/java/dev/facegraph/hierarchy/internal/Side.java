package dev.facegraph.hierarchy.internal;

import dev.facegraph.geometry.CurveSpan;
import java.util.ArrayList;
import java.util.List;

/** An arc as one of its faces uses it, with that face on the left. */
record Side(Arc arc, boolean forward) {
    Side twin() {
        return new Side(arc, !forward);
    }

    Joint start() {
        return forward ? arc.start : arc.end;
    }

    Joint end() {
        return forward ? arc.end : arc.start;
    }

    CurveSpan span() {
        return forward ? arc.span : arc.span.reversed();
    }

    /** The same loop, run the other way. */
    static List<Side> reversed(List<Side> loop) {
        List<Side> twins = new ArrayList<>(loop.size());
        for (int i = loop.size() - 1; i >= 0; i--) twins.add(loop.get(i).twin());
        return twins;
    }
}
