package dev.facegraph.hierarchy.internal.gap;

import dev.facegraph.geometry.CurveSpan;

/**
 * A way along a curve from an end to a point.
 *
 * @param length 0 if the point is at the end, and negative if the way cuts back the edge that arrives there
 */
public record EdgeStretch(CurveSpan span, double length) {
    /** Edges are cut back more seldom than they are extended. */
    private static final double CUTTING_BACK = 2;

    double cost() {
        return length < 0 ? -CUTTING_BACK * length : length;
    }
}
