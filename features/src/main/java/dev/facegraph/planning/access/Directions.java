package dev.facegraph.planning.access;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Gives directions that are all but equal one value, so that they can be compared exactly. */
public final class Directions {
    /** In radians. Over 100 mm it is 0.01 mm. */
    private static final double SAME = 1e-4;

    private final List<Vec3> known = new ArrayList<>();
    private final List<Vec3> square;

    /** Takes the frames of the stock and of the main shape. */
    public Directions(List<Frame> frames) {
        square = frames.stream()
                .flatMap(frame -> Stream.of(frame.z(), frame.y(), frame.x()))
                .map(Directions::downward)
                .flatMap(axis -> bothWays(axis).stream())
                .distinct()
                .toList();
    }

    /** Where nothing else decides, the part is first cut from above, as it is drawn. */
    private static Vec3 downward(Vec3 axis) {
        return axis.dot(new Vec3(1, 2, 4)) > 0 ? axis.negate() : axis;
    }

    /** The directions that are square to the stock and to the main shape; those onto its largest sides come first. */
    public List<Vec3> square() {
        return square;
    }

    public List<Vec3> bothWays(Vec3 direction) {
        return List.of(of(direction), of(direction.negate()));
    }

    /** Whether some work has asked for this direction already. */
    public boolean isKnown(Vec3 direction) {
        return known.stream().anyMatch(other -> other.distance(direction) < SAME);
    }

    public Vec3 of(Vec3 direction) {
        for (Vec3 other : known) {
            if (other.distance(direction) < SAME) return other;
        }
        known.add(direction);
        return direction;
    }
}
