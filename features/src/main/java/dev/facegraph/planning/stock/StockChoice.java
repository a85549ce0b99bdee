package dev.facegraph.planning.stock;

import dev.facegraph.features.Dimension;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.Extents;
import dev.facegraph.measure.StockBox;
import dev.facegraph.planning.Stock;
import dev.facegraph.planning.access.PartMesh;
import dev.facegraph.planning.access.Sample;
import dev.facegraph.planning.shop.StockRack;
import dev.facegraph.planning.table.Phrases;
import dev.facegraph.planning.table.Unit;
import dev.facegraph.recognition.BaseShape;
import dev.facegraph.recognition.ManufacturingProcess;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.recognition.TurnedProfile;
import dev.facegraph.topology.ModelingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** Chooses the stock for a machined part. */
public final class StockChoice {
    /** The least that standard stock has to spare on a rolled side and on a sawn side, in millimeters. */
    public static final double ROLLED_SPARE = 0.5;

    public static final double SAWN_SPARE = 1.5;

    /** What a vise grips of a plate, and the least that a chuck grips of a bar, in millimeters. */
    public static final double VISE_GRIP = 3;

    private static final Interval CHUCK_GRIP = new Interval(8, 20);

    /** The widest bar that is parted off; wider ones are sawn into billets. */
    public static final double WIDEST_PARTED = 65;

    public static final double PARTING_WIDTH = 3;

    /** A block that is square to the main shape saves set-ups, so it may be this much larger than the smallest. */
    private static final double SQUARENESS_WORTH = 1.25;

    /** Stock may fall short of the part by this much, in millimeters, so that a rounded size still fits. */
    private static final double ROUNDING = 1e-3;

    /** A size of the part within this of one in the rack is that size, in millimeters. */
    private static final double SAME_SIZE = 0.02;

    /** Bar longer than this many diameters is too slender to turn all over, and is bought to size if it can be. */
    private static final double SLENDER = 10;

    /** Tube is worth buying if its bore is this share of its diameter. */
    private static final double TUBE_SHARE = 0.5;

    private final Recognition recognition;
    private final PartMesh mesh;
    private final StockRack rack;
    private final StockRequest request;
    private final boolean inch;
    private boolean offRack;

    public StockChoice(Recognition recognition, PartMesh mesh, StockRack rack, StockRequest request) {
        this.recognition = recognition;
        this.mesh = mesh;
        this.rack = rack;
        this.request = request;
        Vec3 size = recognition.overallSize();
        List<Double> sizes = Stream.concat(
                        Stream.of(size.x(), size.y(), size.z()),
                        recognition.features().stream()
                                .flatMap(feature -> feature.dimension(Dimension.DIAMETER).stream()
                                        .boxed())
                                .distinct())
                .toList();
        inch = sizes.stream().filter(StockRack::isInch).count()
                > sizes.stream().filter(StockRack::isMetric).count();
    }

    /** Whether the rack had no size large enough, so that the stock is just what the part needs. */
    public boolean isOffRack() {
        return offRack;
    }

    /** The stock, as yet with nothing to hold it by. */
    public Billet choose() {
        Stock.Shape shape = request.shape();
        if (shape == Stock.Shape.HEXAGON) {
            return hexagon()
                    .orElseThrow(() -> new ModelingException("the part's outline is no hexagon that the shop stocks"));
        }
        boolean round = shape == null ? isTurned() : shape != Stock.Shape.BLOCK;
        List<Billet> tights = round ? bars() : blocks();
        Vec3 given = request.size();
        if (given != null) return place(tights, given);
        Billet tight = tights.get(0);
        if (shape == Stock.Shape.TUBE) {
            return tube(tight).orElseThrow(() -> new ModelingException("no tube that the shop stocks holds the part"));
        }
        if (request.allowance().isPresent()) {
            return tight.resized(
                    tight.size().plus(2 * request.allowance().getAsDouble(), new Vec3(1, 1, 1)), Vec3.ZERO);
        }
        Optional<Billet> formed = shape != null
                ? Optional.empty()
                : hexagon()
                        .or(() -> round
                                ? tube(tight)
                                        .filter(tube -> tube.bore()
                                                >= TUBE_SHARE * tube.size().x())
                                : Optional.empty());
        return formed.orElseGet(() -> round ? bar(tight) : plate(tight.size(), tight));
    }

    private boolean isTurned() {
        return recognition.turnedProfile().isPresent() && (recognition.process() != ManufacturingProcess.MILLED);
    }

    /** The box that a formed blank lies in. */
    public Billet blank(double allowance) {
        Billet tight = block(recognition.baseShape().frame());
        return new Billet(Stock.Shape.BLANK, tight.frame(), tight.size().plus(2 * allowance, new Vec3(1, 1, 1)), 0);
    }

    /** Adds what the first set-up holds, on the side away from its tools. */
    public Billet withGrip(Billet billet, Vec3 direction) {
        if (!request.isStandard() || billet.shape() == Stock.Shape.BLANK) return billet;
        Frame frame = billet.frame();
        Vec3 way = frame.local(frame.origin().plus(direction));
        Vec3 side = Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
                .max(Comparator.comparingDouble(axis -> Math.abs(axis.dot(way))))
                .orElseThrow();
        if (billet.isBar() && !side.equals(Vec3.Z)) return billet;
        Vec3 along = frame.vector(side.x(), side.y(), side.z()).times(Math.signum(side.dot(way)));
        Interval part = Extents.along(mesh.solid(), along);
        double diameter = billet.size().x();
        double chucked = diameter <= WIDEST_PARTED
                ? CHUCK_GRIP.clamp(diameter / 2) + PARTING_WIDTH
                : CHUCK_GRIP.clamp(diameter / 15);
        double grip = billet.isBar() ? chucked : VISE_GRIP;
        boolean rolled = !billet.isBar() && side.equals(Vec3.Z);
        double spare = rolled ? ROLLED_SPARE : billet.isBar() ? 1 : SAWN_SPARE;
        double needed = part.length() + spare + grip;
        double length = rolled ? fromRack(rack.plate(), needed) : sawn(needed);
        double center = part.min() - spare + length / 2;
        return billet.resized(
                billet.size().plus(length - billet.size().dot(side), side),
                along.times(center - frame.origin().dot(along)));
    }

    private double fromRack(List<Double> sizes, double least) {
        OptionalDouble size = StockRack.atLeast(sizes, least, inch);
        offRack |= size.isEmpty();
        return size.orElse(sawn(least));
    }

    /** Rounds up to a millimeter or a sixteenth of an inch. */
    private double sawn(double length) {
        double step = inch ? Unit.INCH.scale() / 16 : 1;
        return step * Math.ceil((length - ROUNDING) / step);
    }

    private Billet plate(Vec3 size, Billet tight) {
        return tight.resized(
                new Vec3(
                        sawn(size.x() + 2 * SAWN_SPARE),
                        sawn(size.y() + 2 * SAWN_SPARE),
                        fromRack(rack.plate(), size.z() + 2 * ROLLED_SPARE)),
                Vec3.ZERO);
    }

    private Billet bar(Billet tight) {
        double diameter = outside(rack.bar(), tight).orElseGet(() -> fromRack(rack.bar(), turned(tight)));
        return tight.resized(new Vec3(diameter, diameter, sawn(tight.size().z() + 2 * SAWN_SPARE)), Vec3.ZERO);
    }

    /** Larger bar is less true, and needs more to clean up. */
    private static double turned(Billet tight) {
        return tight.size().x() + Math.max(2 * ROLLED_SPARE, tight.size().x() / 50);
    }

    private OptionalDouble outside(List<Double> sizes, Billet tight) {
        return tight.size().z() > SLENDER * tight.size().x()
                ? stocked(sizes, tight.size().x())
                : OptionalDouble.empty();
    }

    private static OptionalDouble stocked(List<Double> sizes, double size) {
        return sizes.stream()
                .mapToDouble(each -> each)
                .filter(each -> Math.abs(each - size) <= SAME_SIZE)
                .findFirst();
    }

    private Optional<Billet> tube(Billet tight) {
        OptionalDouble asDrawn = outside(rack.tube(), tight);
        OptionalDouble outside = asDrawn.isPresent() ? asDrawn : StockRack.atLeast(rack.tube(), turned(tight), inch);
        if (outside.isEmpty()) return Optional.empty();
        Frame frame = tight.frame();
        Vec3 farEnd = frame.point(0, 0, tight.size().z());
        for (double wall : rack.tubeWall()) {
            double bore = outside.getAsDouble() - 2 * wall;
            double cleaned = bore / 2 + (asDrawn.isPresent() ? 0 : ROLLED_SPARE);
            if (bore > 0 && mesh.from(frame.z()).isClear(farEnd, cleaned)) {
                Vec3 size = new Vec3(
                        outside.getAsDouble(),
                        outside.getAsDouble(),
                        sawn(tight.size().z() + 2 * SAWN_SPARE));
                return Optional.of(new Billet(Stock.Shape.TUBE, frame, size, bore));
            }
        }
        return Optional.empty();
    }

    /** Hexagon bar of a stocked size, if the part has a face in each of its six sides. */
    private Optional<Billet> hexagon() {
        Frame base = recognition.baseShape().frame();
        List<Vec3> axes = recognition
                .turnedProfile()
                .map(profile -> List.of(profile.axis().direction()))
                .orElse(List.of(base.z(), base.x(), base.y()));
        List<Sample> flats = mesh.solid().faces().stream()
                .filter(face -> face.surface() instanceof Plane)
                .sorted(Comparator.comparingDouble(face -> -mesh.area(face)))
                .map(face -> mesh.whole(face).samples().get(0))
                .toList();
        for (Vec3 axis : axes) {
            List<Sample> walls =
                    flats.stream().filter(flat -> flat.isWall(axis)).toList();
            Optional<Billet> found = walls.stream()
                    .limit(12)
                    .flatMap(wall -> hexagon(Frame.of(Vec3.ZERO, axis, wall.normal()), walls).stream())
                    .findFirst();
            if (found.isPresent()) return found;
        }
        return Optional.empty();
    }

    private Optional<Billet> hexagon(Frame axes, List<Sample> walls) {
        double across = mesh.depths(axes.x()).length();
        Vec3 center = axes.vector(mesh.depths(axes.x()).at(0.5), 0, 0);
        for (int side = 0; side < 6; side++) {
            Vec3 out = axes.vector(Math.cos(side * Math.PI / 3), Math.sin(side * Math.PI / 3), 0);
            Interval depths = mesh.depths(out);
            boolean flat = walls.stream()
                    .anyMatch(wall -> wall.isFloor(out.negate()) && wall.point().dot(out) >= depths.max() - SAME_SIZE);
            if (!flat || Math.abs(depths.length() - across) > SAME_SIZE) return Optional.empty();
            if (side == 1) {
                center = center.plus(
                        (depths.at(0.5) - center.dot(out)) / axes.y().dot(out), axes.y());
            }
            if (side == 2 && Math.abs(depths.at(0.5) - center.dot(out)) > SAME_SIZE) return Optional.empty();
        }
        if (stocked(rack.hexagon(), across).isEmpty()) return Optional.empty();
        Interval length = extent(axes.z());
        return Optional.of(new Billet(
                Stock.Shape.HEXAGON,
                Frame.of(center.plus(length.at(0.5), axes.z()), axes.z(), axes.x()),
                new Vec3(across, across, sawn(length.length() + 2 * SAWN_SPARE)),
                0));
    }

    private Billet place(List<Billet> tights, Vec3 given) {
        for (Billet tight : tights) {
            Vec3 size = tight.isBar() ? given : ranked(given, tight.size());
            Vec3 spare = size.minus(tight.size());
            if (Math.min(spare.x(), Math.min(spare.y(), spare.z())) >= -ROUNDING) return tight.resized(size, Vec3.ZERO);
        }
        Billet tight = tights.get(0);
        throw new ModelingException("the part needs a " + Phrases.stock(tight.shape(), tight.size())
                + ", and does not fit in the " + Phrases.stock(tight.shape(), given));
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
    private List<Billet> blocks() {
        Billet square = block(recognition.baseShape().frame());
        // The sides of any other base are what the part was drawn square to.
        if (recognition.baseShape().kind() != BaseShape.Kind.GENERAL && request.size() == null) return List.of(square);
        Billet least = block(StockBox.of(recognition.solid()).frame());
        return square.volume() <= SQUARENESS_WORTH * least.volume() ? List.of(square, least) : List.of(least, square);
    }

    private Billet block(Frame axes) {
        List<Vec3> sides = new ArrayList<>(List.of(axes.x(), axes.y(), axes.z()));
        sides.sort(
                Comparator.comparingDouble(side -> -Math.rint(mesh.depths(side).length() / SAME_SIZE)));
        List<Interval> extents = sides.stream().map(this::extent).toList();
        Vec3 center = Vec3.ZERO;
        for (int i = 0; i < sides.size(); i++) {
            center = center.plus(extents.get(i).at(0.5), sides.get(i));
        }
        return new Billet(
                Stock.Shape.BLOCK,
                Frame.of(center, sides.get(2), sides.get(0)),
                new Vec3(
                        extents.get(0).length(),
                        extents.get(1).length(),
                        extents.get(2).length()),
                0);
    }

    /** The tight bars, the smallest first. A turned part has just one, on its axis. */
    private List<Billet> bars() {
        Frame base = recognition.baseShape().frame();
        Optional<Line> turned = recognition.turnedProfile().map(TurnedProfile::axis);
        if (turned.isPresent()) return List.of(bar(turned.get(), base));
        Frame block = blocks().get(0).frame();
        return Stream.of(block.x(), block.y(), block.z())
                .map(direction -> bar(centralAxis(Frame.of(block.origin(), direction)), block))
                .sorted(Comparator.comparingDouble(Billet::volume))
                .toList();
    }

    private Line centralAxis(Frame view) {
        Coordinate[] shadow = mesh.points().stream()
                .map(view::local)
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new);
        Coordinate center =
                new MinimumBoundingCircle(new GeometryFactory().createMultiPointFromCoords(shadow)).getCentre();
        return new Line(view.point(center.x, center.y, 0), view.z());
    }

    private Billet bar(Line axis, Frame axes) {
        Vec3 along = axis.direction();
        Vec3 outermost = Collections.max(mesh.points(), Comparator.comparingDouble(axis::distance));
        Vec3 outward = outermost.minus(axis.origin()).across(along).unit();
        double radius = Math.max(
                axis.distance(outermost), extent(outward).max() - axis.origin().dot(outward));
        Interval length = extent(along);
        Vec3 center = axis.point(length.at(0.5) - axis.origin().dot(along));
        // Flats and cross holes are usually square to the largest flat along the axis.
        Vec3 across = mesh.solid().faces().stream()
                .filter(face ->
                        face.surface() instanceof Plane && mesh.whole(face).isWall(along))
                .max(Comparator.comparingDouble(mesh::area))
                .map(face -> mesh.whole(face).samples().get(0).normal())
                .orElse(Math.abs(axes.x().dot(along)) < Math.abs(axes.y().dot(along)) + 0.5 ? axes.x() : axes.y());
        return new Billet(
                Stock.Shape.BAR, Frame.of(center, along, across), new Vec3(2 * radius, 2 * radius, length.length()), 0);
    }

    private Interval extent(Vec3 direction) {
        return Extents.along(recognition.solid(), direction);
    }
}
