package dev.facegraph.sheet.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * Ordinary press brake tools, in a section across the bend. The origin is the inside of the bend at its middle, and y
 * points up the punch.
 */
final class Tooling {
    /** The narrowest V in which sheet is air-bent, in thicknesses. */
    static final double NARROWEST_DIE = 6;

    /** A gooseneck's tip is too blunt for a sharper bend. */
    private static final double GOOSENECK_ANGLE = Math.toRadians(92);

    private static final double TALL = 2000;

    /** A thin blade with a tip of 28°, under the beam. */
    private static final double[] BLADE = {0, 0, 3, 12, 3, 120, 30, 120, 30, TALL, -30, TALL, -30, 120, -3, 120, -3, 12
    };

    /** A punch whose body leans aside, to make room for a flange that returns over the bend. */
    private static final double[] GOOSENECK = {
        0, 0, 45, 50, 45, 120, 30, 120, 30, TALL, -30, TALL, -30, 120, 0, 120, 25, 80, 25, 40, -3, 8, -3, 3.5
    };

    private final List<PreparedGeometry> punches = new ArrayList<>();
    private final PreparedGeometry die;

    Tooling(double thickness, double radius, double angle) {
        // The tools stand clear of the sheet that they bend, so that only other flanges can meet them.
        double clear = thickness / 2;
        punches.add(polygon(BLADE, 1, clear));
        if (angle <= GOOSENECK_ANGLE) {
            punches.add(polygon(GOOSENECK, 1, clear));
            punches.add(polygon(GOOSENECK, -1, clear));
        }
        double half = NARROWEST_DIE * thickness / 2 + thickness;
        double bed = Math.max(half, 30);
        double[] block = {half, 0, half, -60, bed, -60, bed, -TALL, -bed, -TALL, -bed, -60, -half, -60, -half, 0};
        die = polygon(block, 1, -thickness - clear - radius * (1 / Math.cos(angle / 2) - 1));
    }

    private static PreparedGeometry polygon(double[] corners, int side, double lift) {
        Coordinate[] ring = new Coordinate[corners.length / 2 + 1];
        Arrays.setAll(
                ring,
                i -> new Coordinate(
                        side * corners[2 * i % corners.length], corners[(2 * i + 1) % corners.length] + lift));
        return PreparedGeometryFactory.prepare(new GeometryFactory().createPolygon(ring));
    }

    /** Whether some punch has room when the bend is closed, and the die both then and before. */
    boolean clears(Geometry open, Geometry closed) {
        return !die.intersects(open)
                && !die.intersects(closed)
                && punches.stream().anyMatch(punch -> !punch.intersects(closed));
    }
}
