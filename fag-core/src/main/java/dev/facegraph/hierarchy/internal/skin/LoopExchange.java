package dev.facegraph.hierarchy.internal.skin;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A local edit, as the loops that go and the loops that come. A face exists for as long as it has a loop. */
public record LoopExchange(List<SkinLoop> removed, List<SkinLoop> added) {
    public LoopExchange inverse() {
        return new LoopExchange(added, removed);
    }

    /** The faces that lose or gain a loop. */
    public Set<SkinFace> faces() {
        Set<SkinFace> faces = new LinkedHashSet<>();
        for (SkinLoop loop : removed) faces.add(loop.face);
        for (SkinLoop loop : added) faces.add(loop.face);
        return faces;
    }
}
