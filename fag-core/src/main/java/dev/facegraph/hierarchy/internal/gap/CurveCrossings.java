package dev.facegraph.hierarchy.internal.gap;

import dev.facegraph.geometry.Curve;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.hierarchy.internal.skin.SampledPath;
import dev.facegraph.hierarchy.internal.skin.SurfaceContacts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where a curve passes through the neighbors of a gap. All the ends on one curve share the answers. */
final class CurveCrossings {
    /** A curve that meets a surface at a smaller sine only grazes it. Another end finds such a vertex exactly. */
    private static final double GRAZING = 1e-3;

    private static final double ODD_SHARE = 0.371;

    final Curve curve;
    private final Gap gap;
    private final CurveSpan extent;
    private final SampledPath path;
    private final Map<GapNeighbor, List<Vec3>> known = new HashMap<>();
    private final Map<Vec3, Double> parameters = new HashMap<>();

    CurveCrossings(Curve curve, Gap gap) {
        this.curve = curve;
        this.gap = gap;
        if (curve instanceof Line) {
            double middle = curve.project(gap.reach.center());
            double half = gap.reach.diagonal() / 2;
            this.extent = new CurveSpan(curve, middle - half, middle + half);
        } else {
            // Vertices like to lie where a closed curve starts, and a crossing at the end of a path is easily missed.
            Interval domain = curve.domain();
            double shift = curve.closed() ? ODD_SHARE * domain.length() : 0;
            this.extent = new CurveSpan(curve, domain.min() + shift, domain.max() + shift);
        }
        this.path = SampledPath.of(extent);
    }

    List<Vec3> with(GapNeighbor neighbor) {
        return known.computeIfAbsent(neighbor, this::find);
    }

    /** The curve's parameter at a point, or NaN if the point is off the curve. */
    double parameterOf(Vec3 point) {
        return parameters.computeIfAbsent(point, unknown -> {
            double at = curve.project(point);
            return curve.point(at).distance(point) <= gap.slack ? at : Double.NaN;
        });
    }

    private List<Vec3> find(GapNeighbor neighbor) {
        List<Vec3> points = new ArrayList<>();
        for (double share :
                SurfaceContacts.of(path, neighbor.surface, gap.slack).shares()) {
            Vec3 point = extent.point(share);
            if (gap.reach.contains(point)
                    && points.stream().noneMatch(other -> other.distance(point) <= gap.slack)
                    && Math.abs(extent.tangent(share).dot(neighbor.surface.normal(point))) > GRAZING) {
                points.add(point);
                double at = extent.parameter(share);
                parameters.put(point, curve.closed() ? curve.domain().wrap(at) : at);
            }
        }
        return points;
    }
}
