package dev.facegraph.nonmanifold;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.Extents;
import dev.facegraph.measure.internal.Rays;
import dev.facegraph.modeling.internal.cells.Complex;
import dev.facegraph.modeling.internal.cells.Lumps;
import dev.facegraph.topology.Solid;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The space that a closed set of sides looks into. */
final class Enclosure {
    /** Negative if the sides look outwards. */
    final double volume;

    private final Cells cells;
    private final int[] walls;
    private volatile @Nullable Box box;
    private volatile @Nullable Solid solid;

    /** Faces that are given with both their sides enclose nothing, and are left out. */
    Enclosure(Cells cells, int[] sides) {
        int[] sorted = Arrays.stream(sides).sorted().toArray();
        this.cells = cells;
        walls = Arrays.stream(sorted)
                .filter(side -> Arrays.binarySearch(sorted, side ^ 1) < 0)
                .toArray();
        volume = walls.length == 0 ? 0 : Lumps.volume(cells.complex, walls, cells.tolerance);
    }

    Box box() {
        Box known = box;
        if (known == null) {
            known = measureBox();
            box = known;
        }
        return known;
    }

    private Box measureBox() {
        Complex complex = cells.complex;
        Box around = Box.EMPTY;
        for (int side : walls) {
            if (!(complex.sheet(side >> 1).surface() instanceof Plane)) return Extents.box(solid());
            for (int use : complex.faceUses(side >> 1)) around = around.including(complex.point(complex.start(use)));
        }
        return around;
    }

    boolean contains(Vec3 point) {
        return box().contains(point) && Rays.of(solid()).contains(point);
    }

    private Solid solid() {
        Solid known = solid;
        if (known == null) {
            known = Lumps.whole(cells.complex, walls, cells.tolerance);
            solid = known;
        }
        return known;
    }
}
