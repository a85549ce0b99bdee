package dev.facegraph.hierarchy.internal;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.measure.internal.Spans;

/** An edge. */
final class Arc {
    final Name name;
    final Joint start;
    final Joint end;
    final CurveSpan span;
    final Box box;

    Arc(Name name, Joint start, Joint end, CurveSpan span) {
        this.name = name;
        this.start = start;
        this.end = end;
        this.span = span;
        this.box = Spans.bounds(span);
    }
}
