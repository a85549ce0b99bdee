package dev.facegraph.sheet.panel;

import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.Face;
import java.util.List;
import java.util.stream.Stream;

/** A stretch of sheet whose two skins each lie on one surface. Panels are equal only to themselves. */
public abstract sealed class SheetPanel permits FlatPanel, CurvedPanel {
    private final List<Face> top;
    private final List<Face> bottom;
    private final double thickness;

    SheetPanel(List<Face> top, List<Face> bottom, double thickness) {
        this.top = List.copyOf(top);
        this.bottom = List.copyOf(bottom);
        this.thickness = thickness;
    }

    /** The faces on one skin; none on the inside of a sharp bend. */
    public final List<Face> faces(Facing facing) {
        return facing == Facing.TOP ? top : bottom;
    }

    /** The faces on the top, then those on the bottom. */
    public final List<Face> faces() {
        return Stream.concat(top.stream(), bottom.stream()).toList();
    }

    /** The skin whose surface defines the panel: the top, where it has faces. */
    public final Facing reference() {
        return top.isEmpty() ? Facing.BOTTOM : Facing.TOP;
    }

    public final double thickness() {
        return thickness;
    }

    /** The outward normal of the top skin above a point. */
    public abstract Vec3 normal(Vec3 point);

    /** How far a point lies below the top skin. */
    public abstract double depth(Vec3 point);

    /**
     * Where a point of the panel lies when it is flat, in the panel's own coordinates, seen from the top.
     *
     * @param kFactor the share of the thickness, from the inside, at which a bend keeps its length
     */
    public abstract Uv develop(Vec3 point, double kFactor);

    /** Whether a point lies between the skins' surfaces. */
    public final boolean holds(Vec3 point, double slack) {
        return Math.abs(depth(point) - thickness / 2) <= thickness / 2 + slack;
    }
}
