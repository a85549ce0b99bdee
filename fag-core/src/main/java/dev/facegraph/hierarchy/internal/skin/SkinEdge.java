package dev.facegraph.hierarchy.internal.skin;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.measure.internal.Spans;

/** An edge. */
public final class SkinEdge {
    public final ElementName name;
    public final SkinVertex start;
    public final SkinVertex end;
    public final CurveSpan span;
    public final Box box;

    public SkinEdge(ElementName name, SkinVertex start, SkinVertex end, CurveSpan span) {
        this.name = name;
        this.start = start;
        this.end = end;
        this.span = span;
        this.box = Spans.bounds(span);
    }
}
