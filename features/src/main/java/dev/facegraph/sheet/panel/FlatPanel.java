package dev.facegraph.sheet.panel;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.Face;
import java.util.List;

/** A flange. */
public final class FlatPanel extends SheetPanel {
    private final Plane plane;

    FlatPanel(List<Face> top, List<Face> bottom, double thickness) {
        super(top, bottom, thickness);
        Face face = top.isEmpty() ? bottom.get(0) : top.get(0);
        Frame frame = ((Plane) face.surface()).frame();
        Vec3 outward = face.normal(frame.origin());
        plane = new Plane(
                top.isEmpty()
                        ? Frame.of(frame.origin().plus(-thickness, outward), outward.negate(), frame.x())
                        : Frame.of(frame.origin(), outward, frame.x()));
    }

    /** The plane of the top skin, with its outward normal. */
    public Plane plane() {
        return plane;
    }

    @Override
    public Vec3 normal(Vec3 point) {
        return plane.normal();
    }

    @Override
    public double depth(Vec3 point) {
        return -plane.height(point);
    }

    @Override
    public Uv develop(Vec3 point, double kFactor) {
        return plane.project(point);
    }
}
