package dev.facegraph.recognition.base;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.StockBox;
import dev.facegraph.recognition.BaseShape;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Decomposition;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Rim;
import dev.facegraph.recognition.part.Spindle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Decides the main shape from the faces on the part's convex hull, with its protrusions taken off. */
public final class BaseFinder {
    /** A block keeps faces on this many sides of its box, and this share of the box's area. */
    private static final int LEAST_BLOCK_SIDES = 4;

    private static final double LEAST_BLOCK_SKIN = 0.2;
    /** Only this many of the largest hull planes are tried as the box's axes. */
    private static final int FRAME_PLANES = 10;
    /** The walls of a section make up this share of what stands between its two ends. */
    private static final double LEAST_SECTION_WALLS = 0.7;

    private final Part part;
    private final List<Patch> body = new ArrayList<>();
    private final List<Vec3> points = new ArrayList<>();

    private BaseFinder(Part part, Decomposition decomposition, Set<Patch> voids) {
        this.part = part;
        for (Decomposition.Component component : decomposition.components()) {
            if (component.seats().isEmpty()
                    && !voids.contains(component.patches().get(0))) {
                body.addAll(component.patches());
            }
        }
        if (body.isEmpty()) body.addAll(part.patches());
        for (Patch patch : body) points.addAll(patch.points());
    }

    /** Finds the base of a part whose inner shells hold the given patches. */
    public static Base find(Part part, Decomposition decomposition, List<Spindle> spindles, Set<Patch> voids) {
        BaseFinder finder = new BaseFinder(part, decomposition, voids);
        return Turning.find(part, spindles, finder.body).orElseGet(finder::milled);
    }

    private Base milled() {
        List<Patch> hull =
                body.stream().filter(patch -> patch.isPlane() && onHull(patch)).toList();
        Stock stock = Stock.around(part, body, axes(hull));
        Set<Patch> sure = new LinkedHashSet<>();
        for (Patch patch : part.patches()) {
            if (stock.bears(patch, part)) sure.add(patch);
        }
        Optional<Base> thin = ThinWalls.find(part, stock, body, sure);
        if (thin.isPresent()) return thin.get();
        Set<Patch> likely = new LinkedHashSet<>();
        for (Patch patch : body) {
            if (!patch.isPlane() && !patch.hollow() && onHull(patch)) likely.add(patch);
        }
        if (isBlock(stock, sure, hull, likely)) return new Base(BaseShape.Kind.BLOCK, stock, sure, likely, null);
        likely.addAll(hull);
        for (Vec3 axis : stock.axes().stream()
                .sorted(Comparator.comparingDouble(along -> stock.range(along).length()))
                .toList()) {
            List<Patch> walls = sectionWalls(sure, axis);
            if (!walls.isEmpty()) {
                likely.addAll(walls);
                Stock along = Stock.around(part, body, stock.frameAlong(axis));
                return new Base(
                        Base.isThin(along) ? BaseShape.Kind.PLATE : BaseShape.Kind.SECTION, along, sure, likely, null);
            }
        }
        body.stream()
                .filter(patch -> patch.rims().stream().anyMatch(Rim::inner))
                .forEach(likely::add);
        likely.addAll(sure);
        return new Base(BaseShape.Kind.GENERAL, stock, Set.of(), likely, null);
    }

    /** With a side or two cut away altogether, it takes more of the rest to show a block rather than a prism. */
    private boolean isBlock(Stock stock, Set<Patch> sides, List<Patch> hull, Set<Patch> rounded) {
        List<Vec3> normals = new ArrayList<>();
        for (Patch side : sides) {
            if (normals.stream().noneMatch(known -> known.dot(side.axis()) > 0.5)) normals.add(side.axis());
        }
        if (normals.size() < LEAST_BLOCK_SIDES || Base.area(sides) < LEAST_BLOCK_SKIN * stock.area()) return false;
        if (normals.size() == 6) return true;
        double shaped = Base.area(rounded)
                + Base.area(
                        hull.stream().filter(patch -> !sides.contains(patch)).toList());
        return shaped < (normals.size() == 5 && rounded.isEmpty() ? 0.6 : 0.1) * Base.area(sides);
    }

    private boolean onHull(Patch patch) {
        Vec3 at = patch.isPlane() ? patch.points().get(0) : part.interiorPoint(patch);
        Vec3 normal = patch.normal(at);
        double limit = at.dot(normal) + part.margin();
        for (Vec3 point : points) {
            if (point.dot(normal) > limit) return false;
        }
        return true;
    }

    /** The three directions that the most planar area is square to. */
    private Frame axes(List<Patch> hull) {
        List<Patch> planes = body.stream().filter(Patch::isPlane).toList();
        double[] areas = new double[part.patches().size()];
        planes.forEach(plane -> areas[plane.index()] = plane.roughArea());
        hull.forEach(plane -> areas[plane.index()] *= 2);
        List<Patch> largest = planes.stream()
                .sorted(Comparator.comparingDouble(plane -> -areas[plane.index()]))
                .limit(FRAME_PLANES)
                .toList();
        Frame best = null;
        double most = 0;
        for (int i = 0; i < largest.size(); i++) {
            for (int j = i + 1; j < largest.size(); j++) {
                Vec3 first = largest.get(i).axis();
                if (!part.tolerance().perpendicular(first, largest.get(j).axis())
                        || (best != null
                                && isSquareTo(best, first)
                                && isSquareTo(best, largest.get(j).axis()))) {
                    continue;
                }
                Frame frame = Frame.of(Vec3.ZERO, first, largest.get(j).axis());
                double area = 0;
                for (Patch plane : planes) area += isSquareTo(frame, plane.axis()) ? areas[plane.index()] : 0;
                if (area > most) {
                    most = area;
                    best = frame;
                }
            }
        }
        if (best != null) return best;
        return largest.isEmpty()
                ? StockBox.of(part.solid()).frame()
                : Frame.of(Vec3.ZERO, largest.get(0).axis(), longestWay(largest.get(0)));
    }

    private boolean isSquareTo(Frame frame, Vec3 direction) {
        return new Stock(frame, Vec3.ZERO).alignedWith(direction, part.tolerance());
    }

    private static Vec3 longestWay(Patch plane) {
        Optional<Border> longest =
                plane.outerBorders().stream().filter(Border::straight).max(Comparator.comparingDouble(Border::length));
        return longest.isPresent()
                ? longest.get().tangent()
                : plane.points().get(0).minus(plane.box().center());
    }

    /** The outline's walls, if the body is one outline swept between two end faces; else none. */
    private List<Patch> sectionWalls(Set<Patch> sides, Vec3 axis) {
        boolean ends = sides.stream().anyMatch(side -> side.axis().dot(axis) > 0.5)
                && sides.stream().anyMatch(side -> side.axis().dot(axis) < -0.5);
        if (!ends) return List.of();
        double length = Ranges.of(points, axis).length();
        List<Patch> between = body.stream()
                .filter(patch -> !patch.isPlane() || !part.tolerance().parallel(patch.axis(), axis))
                .toList();
        List<Patch> walls = between.stream()
                .filter(patch -> patch.range(axis).length() > length / 2
                        && part.runsAlong(patch, axis, part.tolerance().angular()))
                .toList();
        return Base.area(walls) >= LEAST_SECTION_WALLS * Base.area(between) ? walls : List.of();
    }
}
