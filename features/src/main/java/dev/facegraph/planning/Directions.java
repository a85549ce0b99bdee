package dev.facegraph.planning;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.BaseShape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Gives directions that are all but equal one value, so that they can be compared exactly. */
final class Directions {
    /** In radians. Over 100 mm it is 0.01 mm. */
    private static final double SAME = 1e-4;

    private final List<Vec3> known = new ArrayList<>();
    private final List<Vec3> square;

    Directions(Stock stock, BaseShape base) {
        Stream<Frame> frames =
                stock.shape() == Stock.Shape.BAR ? Stream.of(stock.frame()) : Stream.of(stock.frame(), base.frame());
        square = frames.flatMap(frame -> Stream.of(frame.z(), frame.y(), frame.x()))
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
    List<Vec3> square() {
        return square;
    }

    List<Vec3> bothWays(Vec3 direction) {
        return List.of(of(direction), of(direction.negate()));
    }

    Vec3 of(Vec3 direction) {
        for (Vec3 other : known) {
            if (other.distance(direction) < SAME) return other;
        }
        known.add(direction);
        return direction;
    }
}
