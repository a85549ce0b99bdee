package dev.facegraph.planning;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.Extents;
import dev.facegraph.measure.StockBox;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.recognition.TurnedProfile;
import dev.facegraph.topology.ModelingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** Finds the block or bar round a part. */
final class StockFit {
    /** A block that is square to the main shape saves set-ups, so it may be this much larger than the smallest. */
    private static final double SQUARENESS_WORTH = 1.25;

    /** Stock may fall short of the part by this much, in millimeters, so that a rounded size still fits. */
    private static final double ROUNDING = 1e-3;

    private final Recognition recognition;
    private final List<Vec3> points;

    StockFit(Recognition recognition, List<Vec3> points) {
        this.recognition = recognition;
        this.points = points;
    }

    Stock smallest(Stock.@Nullable Shape wanted, double allowance) {
        boolean round = wanted == null ? recognition.turnedProfile().isPresent() : wanted == Stock.Shape.BAR;
        Stock tight = round ? bars().get(0) : blocks().get(0);
        return new Stock(tight.shape(), tight.frame(), tight.size().plus(2 * allowance, new Vec3(1, 1, 1)));
    }

    Stock place(StockSize own) {
        List<Stock> tights = own.shape() == Stock.Shape.BAR ? bars() : blocks();
        for (Stock tight : tights) {
            Vec3 size = own.shape() == Stock.Shape.BAR ? own.size() : ranked(own.size(), tight.size());
            Vec3 spare = size.minus(tight.size());
            if (Math.min(spare.x(), Math.min(spare.y(), spare.z())) >= -ROUNDING) {
                return new Stock(own.shape(), tight.frame(), size);
            }
        }
        throw new ModelingException("the part needs a " + tights.get(0) + ", and does not fit in the " + own);
    }

    /** Puts the longest side along the part's longest, and so on. */
    private static Vec3 ranked(Vec3 sides, Vec3 part) {
        double[] sorted = {sides.x(), sides.y(), sides.z()};
        Arrays.sort(sorted);
        int x = (part.x() >= part.y() ? 1 : 0) + (part.x() >= part.z() ? 1 : 0);
        int y = (part.y() > part.x() ? 1 : 0) + (part.y() >= part.z() ? 1 : 0);
        return new Vec3(sorted[x], sorted[y], sorted[3 - x - y]);
    }

    /** The tight blocks, the better first. */
    private List<Stock> blocks() {
        Stock square = block(recognition.baseShape().frame());
        Stock least = block(StockBox.of(recognition.solid()).frame());
        return square.volume() <= SQUARENESS_WORTH * least.volume() ? List.of(square, least) : List.of(least, square);
    }

    private Stock block(Frame axes) {
        List<Vec3> sides = new ArrayList<>(List.of(axes.x(), axes.y(), axes.z()));
        sides.sort(Comparator.comparingDouble(side -> -extent(side).length()));
        Vec3 center = Vec3.ZERO;
        for (Vec3 side : sides) center = center.plus(extent(side).at(0.5), side);
        return new Stock(
                Stock.Shape.BLOCK,
                Frame.of(center, sides.get(2), sides.get(0)),
                new Vec3(
                        extent(sides.get(0)).length(),
                        extent(sides.get(1)).length(),
                        extent(sides.get(2)).length()));
    }

    /** The tight bars, the smallest first. A turned part has just one, on its axis. */
    private List<Stock> bars() {
        Frame base = recognition.baseShape().frame();
        Optional<Line> turned = recognition.turnedProfile().map(TurnedProfile::axis);
        if (turned.isPresent()) return List.of(bar(turned.get(), base));
        Frame block = blocks().get(0).frame();
        return Stream.of(block.x(), block.y(), block.z())
                .map(direction -> bar(centralAxis(Frame.of(block.origin(), direction)), block))
                .sorted(Comparator.comparingDouble(Stock::volume))
                .toList();
    }

    private Line centralAxis(Frame view) {
        Coordinate[] shadow = points.stream()
                .map(view::local)
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new);
        Coordinate center =
                new MinimumBoundingCircle(new GeometryFactory().createMultiPointFromCoords(shadow)).getCentre();
        return new Line(view.point(center.x, center.y, 0), view.z());
    }

    private Stock bar(Line axis, Frame axes) {
        Vec3 along = axis.direction();
        Vec3 outermost = Collections.max(points, Comparator.comparingDouble(axis::distance));
        Vec3 outward = outermost.minus(axis.origin()).across(along).unit();
        double radius = Math.max(
                axis.distance(outermost), extent(outward).max() - axis.origin().dot(outward));
        Vec3 center = axis.point(extent(along).at(0.5) - axis.origin().dot(along));
        Vec3 across = Math.abs(axes.x().dot(along)) < Math.abs(axes.y().dot(along)) + 0.5 ? axes.x() : axes.y();
        return new Stock(
                Stock.Shape.BAR,
                Frame.of(center, along, across),
                new Vec3(2 * radius, 2 * radius, extent(along).length()));
    }

    private Interval extent(Vec3 direction) {
        return Extents.along(recognition.solid(), direction);
    }
}
