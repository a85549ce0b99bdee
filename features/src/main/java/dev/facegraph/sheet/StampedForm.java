package dev.facegraph.sheet;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.sheet.panel.Creases;
import dev.facegraph.sheet.panel.SheetPanel;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.List;

/** A louver, bead, dimple, bridge or collar: a shape that a tool presses into the sheet, and that is not unfolded. */
public final class StampedForm {
    private final List<Face> faces;
    private final Vec3 position;
    private final Vec3 direction;
    private final double height;

    StampedForm(Solid solid, List<Face> faces, SheetPanel panel) {
        this.faces = List.copyOf(faces);
        List<Vec3> points = new ArrayList<>();
        for (Face face : faces) {
            points.addAll(FaceRegion.of(solid, face).bulgeSamples());
            face.edges().forEach(edge -> points.addAll(Creases.points(edge.span())));
        }
        Vec3 middle = Box.around(points).center();
        Vec3 up = panel.normal(middle);
        position = middle.plus(panel.depth(middle), up);
        double above = 0;
        double below = 0;
        for (Face face : faces) {
            Interval extent = FaceRegion.of(solid, face).extent(up);
            above = Math.max(above, extent.max() - position.dot(up));
            below = Math.max(below, position.dot(up) - panel.thickness() - extent.min());
        }
        direction = above >= below ? up : up.negate();
        height = Math.max(above, below);
    }

    /** Returns the faces on both skins, with the edges that the tool shears. Holes in the form are cut-outs. */
    public List<Face> faces() {
        return faces;
    }

    /** Returns the middle of the form, on the top skin of its flange. */
    public Vec3 position() {
        return position;
    }

    /** Returns the direction in which the form stands out. */
    public Vec3 direction() {
        return direction;
    }

    /** Returns how far the form stands out of its flange. */
    public double height() {
        return height;
    }
}
