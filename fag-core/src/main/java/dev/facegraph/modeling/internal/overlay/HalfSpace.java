package dev.facegraph.modeling.internal.overlay;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.SolidBuilder;
import java.util.List;

/** Stands in for all the space behind a plane, as far as some solids can tell. */
public final class HalfSpace {
    /** The corners of a cube are numbered by the bits x + 2y + 4z. */
    private static final int[][] CUBE = {
        {4, 5, 7, 6}, {0, 2, 3, 1}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}
    };

    private HalfSpace() {}

    /** A block whose top is on the plane, and whose other faces are well clear of the solids. */
    public static Solid below(Plane plane, List<Solid> solids) {
        Box box = solids.stream().map(Operands::bounds).reduce(Box.EMPTY, Box::union);
        double size = box.diagonal();
        // A plane that misses the solids is drawn nearer, so that its distance costs no precision.
        double height = Math.max(-size, Math.min(size, plane.height(box.center())));
        Vec3 foot = box.center().plus(-height, plane.normal());
        Frame frame = new Frame(foot, plane.frame().x(), plane.frame().y(), plane.normal());
        SolidBuilder builder = new SolidBuilder();
        for (int corner = 0; corner < 8; corner++) {
            builder.vertex(frame.point(
                    (corner & 1) == 0 ? -size : size,
                    (corner & 2) == 0 ? -size : size,
                    (corner & 4) == 0 ? -3 * size : 0));
        }
        builder.polygon(builder.face(new Plane(frame), true), CUBE[0]);
        for (int face = 1; face < CUBE.length; face++) builder.polygon(builder.planarFace(), CUBE[face]);
        return builder.build(solids.get(0).tolerance());
    }
}
