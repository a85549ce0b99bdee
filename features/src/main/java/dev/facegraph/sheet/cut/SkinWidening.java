package dev.facegraph.sheet.cut;

import dev.facegraph.geometry.NurbsSurface;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.sheet.panel.Creases;
import dev.facegraph.sheet.panel.Facing;
import dev.facegraph.sheet.panel.Gauge;
import dev.facegraph.sheet.panel.SheetPanel;
import dev.facegraph.topology.Face;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Widens the skins by the chamfers, countersinks and counterbores that are machined after cutting, so that a skin's
 * boundary is the line that the laser follows.
 */
final class SkinWidening {
    /** The least cosine between the normals of a skin and of a face that can be seen from its side. */
    private static final double VISIBLE = 0.1;

    private final Gauge gauge;
    private final SkinMap skins;

    private SkinWidening(Gauge gauge, SkinMap skins) {
        this.gauge = gauge;
        this.skins = skins;
    }

    static SkinMap widened(SkinMap skins, Gauge gauge) {
        SkinWidening breaks = new SkinWidening(gauge, skins);
        SkinMap wide = new SkinMap(skins);
        Deque<Face> waiting = new ArrayDeque<>(skins.faces());
        while (!waiting.isEmpty()) {
            Face face = waiting.remove();
            SheetPanel panel = wide.panel(face);
            Facing facing = wide.facing(face);
            for (Face next : face.faces()) {
                if (wide.has(next) || skins.touches(next, facing.opposite())) continue;
                if (breaks.isVisible(next, panel, facing) || breaks.standsOnFloor(next, panel, facing)) {
                    wide.put(next, panel, facing);
                    waiting.add(next);
                }
            }
        }
        return wide;
    }

    /** Free-form faces are left alone: the flanks of a thread hide one another. */
    private boolean isVisible(Face face, SheetPanel panel, Facing facing) {
        if (skins.has(face) || face.surface() instanceof NurbsSurface) return false;
        Vec3 point = FaceRegion.of(gauge.solid(), face).interiorPoint();
        double cosine = face.normal(point).dot(panel.normal(point));
        return (facing == Facing.TOP ? cosine : -cosine) > VISIBLE && panel.holds(point, gauge.slack());
    }

    private boolean standsOnFloor(Face wall, SheetPanel panel, Facing facing) {
        return panel.holds(FaceRegion.of(gauge.solid(), wall).interiorPoint(), 0)
                && wall.halfEdges().stream()
                        .anyMatch(
                                side -> isVisible(side.twin().face(), panel, facing) && Creases.isConcave(side.edge()));
    }
}
