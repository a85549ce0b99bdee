package dev.facegraph.modeling;

import dev.facegraph.geometry.Vec3;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * A place where the result of a set operation touches itself, so that as a set of points it is not a manifold.
 *
 * @param start one end of an edge contact, or the point
 * @param end its other end, or the point again
 */
public record Contact(Kind kind, Vec3 start, Vec3 end) {
    /** The dimension of a contact. */
    public enum Kind {
        /** At one vertex. */
        POINT,
        /** Along an edge. */
        EDGE
    }

    /** Returns words such as {@code at (1, 2, 3)} or {@code along the edge from (0, 0, 0) to (0, 0, 1)}. */
    @Override
    public String toString() {
        return kind == Kind.POINT ? "at " + text(start) : "along the edge from " + text(start) + " to " + text(end);
    }

    private static String text(Vec3 point) {
        return DoubleStream.of(point.x(), point.y(), point.z())
                .mapToObj(value -> BigDecimal.valueOf(value)
                        .setScale(6, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString())
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
