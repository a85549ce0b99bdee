package dev.facegraph.hierarchy.internal.skin;

import dev.facegraph.geometry.CurveSpan;
import java.util.ArrayList;
import java.util.List;

/** An edge as one of its faces uses it, with that face on the left. */
public record SkinHalfEdge(SkinEdge edge, boolean forward) {
    public SkinHalfEdge twin() {
        return new SkinHalfEdge(edge, !forward);
    }

    public SkinVertex start() {
        return forward ? edge.start : edge.end;
    }

    public SkinVertex end() {
        return forward ? edge.end : edge.start;
    }

    public CurveSpan span() {
        return forward ? edge.span : edge.span.reversed();
    }

    /** The same loop, run the other way. */
    public static List<SkinHalfEdge> reversed(List<SkinHalfEdge> loop) {
        List<SkinHalfEdge> twins = new ArrayList<>(loop.size());
        for (int i = loop.size() - 1; i >= 0; i--) twins.add(loop.get(i).twin());
        return twins;
    }
}
