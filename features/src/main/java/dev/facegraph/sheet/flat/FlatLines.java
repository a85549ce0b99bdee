package dev.facegraph.sheet.flat;

import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.measure.internal.Spans;
import dev.facegraph.sheet.cut.Opening;
import dev.facegraph.sheet.cut.SheetAnalysis;
import dev.facegraph.sheet.cut.SkinBoundary;
import dev.facegraph.sheet.panel.Facing;
import dev.facegraph.sheet.panel.PanelBend;
import dev.facegraph.sheet.panel.PanelLayout;
import dev.facegraph.sheet.panel.Pose;
import dev.facegraph.sheet.panel.SheetPanel;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The lines of a flat pattern, lying against the two axes with the long side along u. */
public final class FlatLines {
    private final SheetAnalysis sheet;
    private final PanelLayout layout;
    private final Pose pose;
    private final Polyarc outer;
    private final Uv size;
    private final Uv smallest;
    private final List<InnerContour> inner = new ArrayList<>();

    /** A contour to cut within the outer one, clockwise. */
    public record InnerContour(Opening opening, Polyarc path) {}

    public FlatLines(SheetAnalysis sheet, PanelLayout layout) {
        this.sheet = sheet;
        this.layout = layout;
        List<Polyarc> outline = new ArrayList<>(contours(sheet.outline()));
        outline.sort(Comparator.comparingDouble(path -> -path.area()));
        pose = upright(outline.get(0));
        outer = outline.remove(0).placed(pose);
        size = sides(outer);
        Uv least = sides(outer.placed(Pose.turning(-longSide(outer).direction())));
        smallest = new Uv(Math.max(least.u(), least.v()), Math.min(least.u(), least.v()));
        outline.forEach(path -> inner.add(new InnerContour(sheet.outline(), path.placed(pose))));
        for (Opening cutout : sheet.cutouts()) {
            Cancellation.check();
            contours(cutout).forEach(path -> inner.add(new InnerContour(cutout, path.placed(pose))));
        }
    }

    private List<Polyarc> contours(Opening opening) {
        Optional<Cylinder> bore = opening.area() < 0 ? opening.bore() : Optional.empty();
        if (bore.isPresent()) {
            return List.of(Polyarc.circle(
                    layout.place(opening.panel(), bore.get().frame().origin()),
                    bore.get().radius()));
        }
        return opening.contours().stream()
                .map(this::trace)
                .filter(path -> !path.strokes().isEmpty())
                .toList();
    }

    private Polyarc trace(SkinBoundary loop) {
        Polyarc path = Tracer.trace(loop.stretches(), true, layout);
        return loop.facing() == Facing.TOP ? path : path.reversed();
    }

    /**
     * Lays the longest straight line square to the axes, as a drafter would, with the long side along u and the bulk
     * of the part to the lower left. So the pattern does not depend on how the part stood in its file.
     */
    private Pose upright(Polyarc outline) {
        Stroke guide = sheet.bends().stream()
                .flatMap(bend -> bendLines(bend, Pose.IDENTITY).stream())
                .max(Comparator.comparingDouble(Stroke::chord))
                .or(() -> outline.strokes().stream()
                        .filter(Stroke::isLine)
                        .max(Comparator.comparingDouble(Stroke::chord)))
                .orElseGet(() -> longSide(outline));
        double angle = -guide.direction();
        Uv sides = sides(outline.placed(Pose.turning(angle)));
        if (sides.v() > sides.u()) angle += Math.PI / 2;
        LineString line = outline.placed(Pose.turning(angle)).line();
        Coordinate middle = Objects.requireNonNull(line.getEnvelopeInternal().centre());
        Coordinate bulk = line.getCentroid().getCoordinate();
        Pose turn = Pose.turning(bulk.x + bulk.y > middle.x + middle.y ? angle + Math.PI : angle);
        Polyarc turned = outline.placed(turn);
        return turn.shifted(
                -extent(turned, Vec3.X).min(), -extent(turned, Vec3.Y).min());
    }

    /** The long side of the smallest rectangle round an outline. */
    private static Stroke longSide(Polyarc outline) {
        Coordinate[] corners =
                MinimumAreaRectangle.getMinimumRectangle(outline.line()).getCoordinates();
        int from = corners[0].distance(corners[1]) >= corners[1].distance(corners[2]) ? 0 : 1;
        return Stroke.line(new Uv(corners[from].x, corners[from].y), new Uv(corners[from + 1].x, corners[from + 1].y));
    }

    private static Uv sides(Polyarc path) {
        return new Uv(extent(path, Vec3.X).length(), extent(path, Vec3.Y).length());
    }

    private static Interval extent(Polyarc path, Vec3 direction) {
        return path.spans().stream()
                .map(span -> Spans.extent(span, direction))
                .reduce((a, b) -> new Interval(Math.min(a.min(), b.min()), Math.max(a.max(), b.max())))
                .orElseThrow();
    }

    public SheetAnalysis sheet() {
        return sheet;
    }

    /** The outer contour, counter-clockwise. */
    public Polyarc outer() {
        return outer;
    }

    public List<InnerContour> inner() {
        return inner;
    }

    /** The long and the short side of the smallest rectangle that holds the pattern, turned any way. */
    public Uv smallestRectangle() {
        return smallest;
    }

    /** Where a point of a panel lies. */
    public Uv place(SheetPanel panel, Vec3 point) {
        return pose.apply(layout.place(panel, point));
    }

    /** The extent along the axes. */
    Uv size() {
        return size;
    }

    Stream<Polyarc> contours() {
        return Stream.concat(Stream.of(outer), inner.stream().map(InnerContour::path));
    }

    public double area() {
        return contours().mapToDouble(Polyarc::area).sum();
    }

    public double cutLength() {
        return contours().mapToDouble(Polyarc::length).sum();
    }

    public List<Stroke> bendLines(PanelBend bend) {
        return bendLines(bend, pose);
    }

    private List<Stroke> bendLines(PanelBend bend, Pose placing) {
        return bend.lines().stream()
                .map(line -> Stroke.line(
                                layout.place(bend.panelOf(line), line.point(0)),
                                layout.place(bend.panelOf(line), line.point(1)))
                        .placed(placing))
                .toList();
    }

    /** The area that a panel covers when flat. */
    public Geometry region(SheetPanel panel) {
        List<Geometry> faces = new ArrayList<>();
        for (Face face : panel.faces(panel.reference())) {
            List<Polyarc> loops = face.loops().stream()
                    .map(loop -> loop.halfEdges().stream()
                            .map(side -> new SkinBoundary.Stretch(side, panel))
                            .toList())
                    .map(stretches -> Tracer.trace(stretches, true, layout).placed(pose))
                    .filter(path -> !path.strokes().isEmpty())
                    .toList();
            if (loops.isEmpty()) continue;
            Polygon region = polygon(loops);
            faces.add(region.isValid() ? region : GeometryFixer.fix(region));
        }
        if (faces.size() == 1) return faces.get(0);
        return faces.isEmpty() ? new GeometryFactory().createPolygon() : OverlayNGRobust.union(faces);
    }

    /** The first loop is the outer one. */
    static Polygon polygon(List<Polyarc> loops) {
        GeometryFactory factory = new GeometryFactory();
        LinearRing[] rings = loops.stream()
                .map(path -> factory.createLinearRing(path.line().getCoordinates()))
                .toArray(LinearRing[]::new);
        return factory.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
    }

    /** Every line, by what it is for. */
    Map<Layer, List<Polyarc>> layers() {
        Map<Layer, List<Polyarc>> layers = new EnumMap<>(Layer.class);
        Function<Layer, List<Polyarc>> on = layer -> layers.computeIfAbsent(layer, key -> new ArrayList<>());
        on.apply(Layer.OUTER).add(outer);
        inner.forEach(contour -> on.apply(Layer.INNER).add(contour.path));
        for (PanelBend bend : sheet.bends()) {
            bendLines(bend)
                    .forEach(line -> on.apply(bend.first().isUp() ? Layer.BEND_UP : Layer.BEND_DOWN)
                            .add(new Polyarc(List.of(line))));
        }
        for (Opening mark : sheet.oneSided()) {
            for (SkinBoundary loop : sheet.outlinesOf(mark)) {
                on.apply(loop.facing() == Facing.TOP ? Layer.MARKS : Layer.MARKS_BOTTOM)
                        .add(trace(loop).placed(pose));
            }
        }
        for (List<SkinBoundary.Stretch> foot : sheet.formFeet()) {
            boolean closed = foot.get(0)
                    .side()
                    .start()
                    .equals(foot.get(foot.size() - 1).side().end());
            on.apply(Layer.FORMS).add(Tracer.trace(foot, closed, layout).placed(pose));
        }
        for (InnerContour contour : inner) {
            if (contour.opening.area() > 0) continue;
            contour.opening.mouths().stream()
                    .map(loop -> trace(loop).placed(pose))
                    .filter(mouth -> mouth.area() < 1.01 * contour.path.area())
                    .forEach(on.apply(Layer.FORMS)::add);
        }
        layers.values().forEach(paths -> paths.removeIf(path -> path.strokes().isEmpty()));
        layers.values().removeIf(List::isEmpty);
        return layers;
    }
}
