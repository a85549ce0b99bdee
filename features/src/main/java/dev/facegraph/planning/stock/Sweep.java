package dev.facegraph.planning.stock;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Vec3;
import java.util.List;
import java.util.stream.IntStream;

/** The space that an operation's tool goes through. Depths are measured along the direction in which tools enter. */
public sealed interface Sweep {
    /** How far inside the space a point lies; 0 or less for a point outside. */
    double depthOf(Vec3 point);

    /** Points whose box holds as much of the space as lies within a length of them; none if it has no bounds. */
    default List<Vec3> hull(double length) {
        return List.of();
    }

    /** All that lies before a plane: facing, or the bar behind a parting blade. */
    record Slab(Vec3 direction, double level) implements Sweep {
        public static final Slab NONE = new Slab(Vec3.Z, Double.NEGATIVE_INFINITY);

        @Override
        public double depthOf(Vec3 point) {
            return level - point.dot(direction);
        }
    }

    /**
     * A pointed cylinder from the spindle: a drill, or a bore that a smaller tool goes round in.
     *
     * @param slope how much its point rises for each millimeter of radius
     * @param length from the tip to the hole's mouth
     * @param oversize how much of the radius is meant to lie in the model, as when a tapped hole is drawn too small
     */
    record Plunge(Vec3 tip, Vec3 direction, double radius, double slope, double length, double oversize)
            implements Sweep {
        /** A flat cylinder. */
        public Plunge(Vec3 tip, Vec3 direction, double radius, double length) {
            this(tip, direction, radius, 0, length, 0);
        }

        @Override
        public double depthOf(Vec3 point) {
            double x = tip.x() - point.x();
            double y = tip.y() - point.y();
            double z = tip.z() - point.z();
            double height = x * direction.x() + y * direction.y() + z * direction.z();
            double out = Math.sqrt(Math.max(0, x * x + y * y + z * z - height * height));
            return Math.min(radius - out, (height - slope * out) / Math.sqrt(1 + slope * slope));
        }

        public boolean isBelowMouth(Vec3 point) {
            return tip.minus(point).dot(direction) <= length;
        }

        @Override
        public List<Vec3> hull(double far) {
            return corners(
                    Frame.of(tip, direction.negate()),
                    new Interval(-radius, radius),
                    new Interval(-radius, radius),
                    0,
                    length + far);
        }
    }

    /** A space that must be empty already, since the tool cannot cut its way in. It removes nothing. */
    record Opening(Plunge space) implements Sweep {
        @Override
        public double depthOf(Vec3 point) {
            return space.depthOf(point);
        }

        @Override
        public List<Vec3> hull(double length) {
            return space.hull(length);
        }
    }

    /** The stock that is nearer to the operation's faces than to any other, up to a distance from them. */
    record Skim(double reach) implements Sweep {
        public static final Skim ALL = new Skim(Double.POSITIVE_INFINITY);

        /** It follows the part, and so never lies in it. */
        @Override
        public double depthOf(Vec3 point) {
            return 0;
        }
    }

    /** All that stands above a map of heights: roughing on a mill. */
    record Clearing(HeightMap floor) implements Sweep {
        @Override
        public double depthOf(Vec3 point) {
            return floor.heightOver(point);
        }

        @Override
        public List<Vec3> hull(double length) {
            return corners(floor.frame(), floor.xRange(), floor.yRange(), -length, length);
        }
    }

    /** All that lies outside a turned outline: roughing on a lathe. */
    record Envelope(TurnedOutline outline, double deepest) implements Sweep {
        @Override
        public double depthOf(Vec3 point) {
            return Math.min(
                    outline.distanceOutside(point),
                    deepest - point.dot(outline.axis().direction()));
        }
    }

    private static List<Vec3> corners(Frame frame, Interval x, Interval y, double low, double high) {
        return IntStream.range(0, 8)
                .mapToObj(i -> frame.point(x.at(i % 2), y.at((i >> 1) % 2), i < 4 ? low : high))
                .toList();
    }
}
