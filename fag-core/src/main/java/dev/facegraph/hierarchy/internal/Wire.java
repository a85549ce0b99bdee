package dev.facegraph.hierarchy.internal;

import dev.facegraph.geometry.CurveSpan;
import java.util.List;

/**
 * An edge that healing makes.
 *
 * @param parts the edges that it replaces, running as it does
 * @param fresh the stretches of it that no edge covered before
 */
record Wire(Arc arc, Carrier left, Carrier right, List<Side> parts, List<CurveSpan> fresh) {}
