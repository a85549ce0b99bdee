package dev.facegraph.hierarchy.internal.repair;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.hierarchy.internal.gap.Gap;
import dev.facegraph.hierarchy.internal.skin.LoopExchange;
import dev.facegraph.hierarchy.internal.skin.SkinFace;
import dev.facegraph.hierarchy.internal.skin.SkinLoop;
import dev.facegraph.measure.internal.Spans;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One way of closing a gap, as it is put together. */
final class Repair {
    final List<NewEdge> newEdges;
    final List<SkinLoop> removed = new ArrayList<>();
    final List<SkinLoop> added = new ArrayList<>();

    /** What each face beside the gap has become, if its bounds were looked at. */
    final Map<SkinFace, SkinFace> heirs = new LinkedHashMap<>();

    /** The faces that fall into pieces. */
    final Set<SkinFace> divided = new LinkedHashSet<>();

    /** The boxes of the faces that have new bounds. */
    final Map<SkinFace, Box> grown = new LinkedHashMap<>();

    /** Holds everything that changes. */
    final Box zone;

    Repair(Gap gap, List<NewEdge> newEdges) {
        this.newEdges = newEdges;
        Box box = gap.box;
        for (NewEdge newEdge : newEdges) {
            for (CurveSpan span : newEdge.fresh()) {
                box = box.union(Spans.bounds(span).grown(gap.slack));
            }
        }
        this.zone = box;
        for (SkinFace face : gap.removed) removed.addAll(gap.skin.loops(face));
    }

    LoopExchange change() {
        return new LoopExchange(removed, added);
    }
}
