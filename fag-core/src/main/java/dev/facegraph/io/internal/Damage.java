package dev.facegraph.io.internal;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.NurbsSurface;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.measure.Validity;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.Vertex;
import java.util.Locale;
import java.util.Optional;

/** What makes a solid too wrong to report on, whatever format it came in. */
public final class Damage {
    /** A gap above this share of the solid's size is not inaccuracy but the wrong geometry. */
    public static final double BROKEN_GAP = 0.02;

    /** A control point is damage if it is this many times further off than both the solid and most of its net. */
    private static final double STRAY = 1e3;

    private Damage() {}

    /** Makes every check, for a solid whose gaps have not been measured in reading. */
    public static Optional<String> of(Solid solid) {
        Box extent = extent(solid);
        return solid.faces().stream()
                .flatMap(face ->
                        strayPoint(face.surface(), extent).map(reason -> "face " + face.id() + ": " + reason).stream())
                .findFirst()
                .or(() -> gap(solid, extent))
                .or(() -> mass(solid));
    }

    public static Optional<String> mass(Solid solid) {
        return MassProperties.of(solid).contradiction().map(reason -> "the solid cannot be right: " + reason);
    }

    /** Finds a control point of a spline that has been thrown far from the solid that has this extent. */
    public static Optional<String> strayPoint(Surface surface, Box extent) {
        if (!(surface instanceof NurbsSurface spline)) return Optional.empty();
        Vec3 center = extent.center();
        double[] distances = spline.controlPoints().stream()
                .mapToDouble(center::distance)
                .sorted()
                .toArray();
        double farthest = distances[distances.length - 1];
        boolean near = farthest <= STRAY * Math.max(extent.diagonal(), distances[distances.length / 2]);

        return near
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT, "the surface is damaged: a control point lies %.3g mm from the solid", farthest));
    }

    private static Optional<String> gap(Solid solid, Box extent) {
        Validity validity = Validity.of(solid);
        double allowed = Math.max(solid.tolerance().linear(), BROKEN_GAP * extent.diagonal());
        return solid.edges().stream()
                .filter(edge -> !(validity.gap(edge) <= allowed))
                .findFirst()
                .map(edge -> String.format(
                        Locale.ROOT,
                        "edge %s lies %.3g mm off its faces or its vertices",
                        edge.id(),
                        validity.gap(edge)));
    }

    /** Round the vertices and the middles of the edges. */
    private static Box extent(Solid solid) {
        Box box = Box.around(solid.vertices().stream().map(Vertex::point).toList());
        for (Edge edge : solid.edges()) box = box.including(edge.span().point(0.5));
        return box;
    }
}
