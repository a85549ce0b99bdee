package dev.facegraph.hierarchy.internal.repair;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.hierarchy.internal.gap.GapNeighbor;
import dev.facegraph.hierarchy.internal.skin.SkinEdge;
import dev.facegraph.hierarchy.internal.skin.SkinHalfEdge;
import java.util.List;

/**
 * An edge that healing makes.
 *
 * @param parts the edges that it replaces, running as it does
 * @param fresh the stretches of it that no edge covered before
 */
public record NewEdge(
        SkinEdge edge, GapNeighbor left, GapNeighbor right, List<SkinHalfEdge> parts, List<CurveSpan> fresh) {}
