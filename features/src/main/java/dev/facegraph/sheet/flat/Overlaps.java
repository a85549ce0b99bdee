package dev.facegraph.sheet.flat;

import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.sheet.panel.FlatPanel;
import dev.facegraph.sheet.panel.SheetPanel;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Finds where a flat pattern needs the same material twice. */
public final class Overlaps {
    /** An overlap narrower than this, in millimeters, is lost in the cut. */
    private static final double KERF = 0.05;

    private Overlaps() {}

    /** The first overlap, in words. Panels that only touch, as along a slit without width, do not overlap. */
    public static Optional<String> in(FlatLines flat) {
        // The pattern is one piece that is flat everywhere, so it cannot overlap unless its contours cross.
        if (FlatLines.polygon(flat.contours().toList()).isValid()) return Optional.empty();
        List<SheetPanel> panels = flat.sheet().graph().panels();
        List<Geometry> regions = panels.stream().map(flat::region).toList();
        for (int i = 0; i < panels.size(); i++) {
            for (int j = 0; j < i; j++) {
                Cancellation.check();
                if (!regions.get(i)
                        .getEnvelopeInternal()
                        .intersects(regions.get(j).getEnvelopeInternal())) {
                    continue;
                }
                Geometry shared = OverlayNGRobust.overlay(regions.get(i), regions.get(j), OverlayNG.INTERSECTION);
                if (shared.getArea() > 0 && !shared.buffer(-KERF / 2).isEmpty()) {
                    return Optional.of(name(panels.get(j)) + " and " + name(panels.get(i)) + " overlap by "
                            + Decimals.of(shared.getArea(), 2) + " mm² when flat");
                }
            }
        }
        return Optional.empty();
    }

    private static String name(SheetPanel panel) {
        return (panel instanceof FlatPanel ? "the flange at face " : "the bend at face ")
                + panel.faces().get(0).id();
    }
}
