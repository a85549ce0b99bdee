package dev.facegraph.report;

import static dev.facegraph.features.Dimension.ACROSS_FLATS;
import static dev.facegraph.features.Dimension.ANGLE;
import static dev.facegraph.features.Dimension.COUNTERBORE_DEPTH;
import static dev.facegraph.features.Dimension.COUNTERBORE_DIAMETER;
import static dev.facegraph.features.Dimension.COUNTERSINK_ANGLE;
import static dev.facegraph.features.Dimension.COUNTERSINK_DIAMETER;
import static dev.facegraph.features.Dimension.DEPTH;
import static dev.facegraph.features.Dimension.DIAMETER;
import static dev.facegraph.features.Dimension.DISTANCE2;
import static dev.facegraph.features.Dimension.HEIGHT;
import static dev.facegraph.features.Dimension.LENGTH;
import static dev.facegraph.features.Dimension.WIDTH;

import dev.facegraph.features.Chamfer;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Fillet;
import dev.facegraph.features.Flat;
import dev.facegraph.features.Groove;
import dev.facegraph.features.Hole;
import dev.facegraph.features.Passage;
import dev.facegraph.features.Profile;
import dev.facegraph.features.Slot;
import dev.facegraph.features.Step;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.BaseShape;
import dev.facegraph.recognition.FeaturePattern;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.recognition.TurnedProfile;
import dev.facegraph.report.internal.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Words features as a drawing would, such as {@code Ø8 × 14 through}. The wording may change between versions. */
public final class Callouts {
    private static final String BY = " × ";
    private static final int ANGLE_DECIMALS = 2;
    private static final int DIRECTION_DECIMALS = 3;

    /** A direction this close to an axis is named after it; the angle is about 0.006°. */
    private static final double ON_AXIS = 1e-4;

    private final LengthUnit unit;

    private Callouts(LengthUnit unit) {
        this.unit = unit;
    }

    /** Returns the wording that gives lengths in this unit. */
    public static Callouts in(LengthUnit unit) {
        return new Callouts(Objects.requireNonNull(unit, "unit"));
    }

    /** Returns what a feature is, such as {@code blind hole} or {@code hexagonal pocket}. */
    public String kind(Feature feature) {
        if (feature instanceof Fillet fillet) return fillet.convex() ? "outside fillet" : "inside fillet";
        if (feature instanceof Hole) return feature.through() ? "through hole" : "blind hole";
        String reach = "";
        if (feature instanceof Slot) reach = feature.through() ? "through " : "blind ";
        if (feature instanceof Step) reach = feature.through() ? "through " : "corner ";
        Profile profile = feature.profile().orElse(Profile.GENERAL);
        if (profile == Profile.T) return reach + "T-" + feature.type();
        return (profile == Profile.GENERAL ? "" : profile.key() + " ") + reach + feature.type();
    }

    /** Returns a feature's sizes, such as {@code Ø8 × 14 through, counterbore Ø14 × 5 deep}. */
    public String size(Feature feature) {
        Map<Dimension, Double> left = new LinkedHashMap<>(feature.dimensions());
        Profile profile = feature.profile().orElse(Profile.GENERAL);
        if ((profile == Profile.HEXAGONAL && left.containsKey(ACROSS_FLATS))
                || (profile == Profile.CIRCULAR && left.containsKey(DIAMETER))) {
            left.keySet().removeAll(List.of(LENGTH, WIDTH));
        }
        if (left.containsKey(DISTANCE2)) left.remove(ANGLE);
        List<String> phrases = new ArrayList<>();
        phrases.add(mainSize(feature, left));
        phrases.add(product(feature, left, COUNTERBORE_DIAMETER, COUNTERBORE_DEPTH));
        phrases.add(product(feature, left, COUNTERSINK_DIAMETER, COUNTERSINK_ANGLE));
        if (feature instanceof Hole hole) phrases.addAll(otherBores(hole));
        left.forEach((name, value) -> phrases.add(word(feature, name, value)));
        phrases.removeIf(String::isEmpty);
        return String.join(", ", phrases);
    }

    /** Returns a pattern's count, size and spacing, such as {@code 6 × Ø5 × 10 through, on a Ø40 bolt circle}. */
    public String size(FeaturePattern pattern) {
        String pitches = product(pattern.pitches());
        String layout =
                switch (pattern.kind()) {
                    case ROW -> "in a row, " + pitches + " apart";
                    case GRID -> "in a grid, " + pitches + " apart";
                    case BOLT_CIRCLE -> "on a Ø" + pitches + " bolt circle";
                };
        return pattern.members().size() + BY + size(pattern.members().get(0)) + ", " + layout;
    }

    /** Returns a base shape's kind and overall size, such as {@code block 80 × 60 × 20 mm}. */
    public String size(BaseShape shape) {
        Vec3 size = shape.size();
        String kind =
                switch (shape.kind()) {
                    case L_SECTION -> "L-section";
                    case BAR -> "round bar";
                    case TURNED -> "turned part";
                    case GENERAL -> "free shape";
                    default -> shape.kind().key();
                };
        double wide = Math.max(size.x(), size.y());
        double narrow = Math.min(size.x(), size.y());
        List<Double> sizes =
                switch (shape.kind()) {
                    case BAR, TURNED -> List.of(wide, size.z());
                    case L_SECTION, SECTION -> List.of(wide, narrow, size.z());
                    default ->
                        Stream.of(wide, narrow, size.z())
                                .sorted(Comparator.reverseOrder())
                                .toList();
                };
        return kind + (sizes.size() == 2 ? " Ø" : " ") + product(sizes) + " " + unit.symbol();
    }

    /** Returns a part's process and overall size, such as {@code milled, 80 × 60 × 25 mm overall}. */
    public String part(Recognition found) {
        Vec3 size = found.overallSize();
        List<Double> sizes = Stream.of(size.x(), size.y(), size.z())
                .sorted(Comparator.reverseOrder())
                .toList();
        return found.process().key() + ", " + product(sizes) + " " + unit.symbol() + " overall";
    }

    /** Returns a part's base shape, with standard bar by name, such as {@code hexagon bar 17 across flats × 40 mm}. */
    public String base(Recognition found) {
        BaseShape shape = found.baseShape();
        if (found.acrossFlats().isEmpty()) return size(shape);
        return shape.kind().key().replace('-', ' ') + " "
                + unit.format(found.acrossFlats().getAsDouble()) + " across flats" + BY
                + unit.format(shape.size().z()) + " " + unit.symbol() + " long";
    }

    /** The diameters of a stretch of a turned profile. */
    String size(TurnedProfile.Segment segment) {
        String start = "Ø" + unit.format(segment.startDiameter());
        String end = "Ø" + unit.format(segment.endDiameter());
        return (start.equals(end) ? start : start + " to " + end) + (segment.curved() ? ", curved" : "");
    }

    /** Returns a point's three coordinates. */
    String point(Vec3 point) {
        return unit.format(point.x()) + ", " + unit.format(point.y()) + ", " + unit.format(point.z());
    }

    /** Returns a unit vector as an axis, such as {@code -Z}, or else as its three components. */
    String direction(Vec3 direction) {
        double[] components = {direction.x(), direction.y(), direction.z()};
        StringJoiner all = new StringJoiner(", ");
        for (int i = 0; i < components.length; i++) {
            if (Math.hypot(components[(i + 1) % 3], components[(i + 2) % 3]) < ON_AXIS) {
                return (components[i] < 0 ? "-" : "+") + "XYZ".charAt(i);
            }
            all.add(Numbers.format(components[i], DIRECTION_DECIMALS));
        }
        return all.toString();
    }

    private String mainSize(Feature feature, Map<Dimension, Double> left) {
        if (feature instanceof Chamfer) return product(feature, left, Dimension.DISTANCE, DISTANCE2, ANGLE);
        if (feature instanceof Flat) return product(feature, left, LENGTH, WIDTH, DEPTH);
        if (feature instanceof Groove) return product(feature, left, WIDTH, DEPTH);
        if (feature instanceof Step) return product(feature, left, Dimension.RADIUS, LENGTH, WIDTH, DEPTH);
        return product(feature, left, DIAMETER, ACROSS_FLATS, LENGTH, WIDTH, DEPTH, HEIGHT);
    }

    private String product(List<Double> lengths) {
        return String.join(BY, lengths.stream().map(unit::format).toList());
    }

    /** Joins those of the named sizes that are left, and takes them out. */
    private String product(Feature feature, Map<Dimension, Double> left, Dimension... names) {
        StringJoiner factors = new StringJoiner(BY);
        for (Dimension name : names) {
            Double value = left.remove(name);
            if (value != null) factors.add(word(feature, name, value));
        }
        return factors.toString();
    }

    private String word(Feature feature, Dimension name, double value) {
        String number = name.isAngle() ? Numbers.format(value, ANGLE_DECIMALS) + "°" : unit.format(value);
        Map<Dimension, Double> all = feature.dimensions();
        boolean pierces = feature.through() && (feature instanceof Hole || feature instanceof Passage);
        return switch (name) {
            case DIAMETER -> "Ø" + number;
            case OUTER_DIAMETER -> "Ø" + number + " outer";
            case INNER_DIAMETER -> "Ø" + number + " inner";
            case LENGTH -> all.containsKey(WIDTH) ? number : number + " long";
            case WIDTH -> all.containsKey(LENGTH) && !(feature instanceof Groove) ? number : number + " wide";
            case BOTTOM_WIDTH -> number + " wide at the bottom";
            case ACROSS_FLATS -> number + " across flats";
            case RADIUS -> "R" + number;
            case DEPTH -> number + (pierces ? " through" : " deep");
            case HEIGHT -> number + " high";
            case CORNER_RADIUS -> "corners R" + number;
            case FLOOR_RADIUS -> "floor R" + number;
            case COUNTERBORE_DIAMETER -> "counterbore Ø" + number;
            case COUNTERBORE_DEPTH -> number + " deep";
            case COUNTERSINK_DIAMETER -> "countersink Ø" + number;
            case TIP_ANGLE -> number + " tip";
            case DRAFT_ANGLE -> number + " draft";
            case COUNTERSINK_ANGLE, DISTANCE, DISTANCE2, ANGLE -> number;
            default -> name.key() + " " + number;
        };
    }

    /** The straight bores of a hole's stack that neither its diameter nor its counterbore accounts for. */
    private List<String> otherBores(Hole hole) {
        String main = unit.format(hole.diameter());
        OptionalDouble counterbore = hole.dimension(COUNTERBORE_DIAMETER);
        String unseenCounterbore = counterbore.isPresent() ? unit.format(counterbore.getAsDouble()) : "";
        List<String> phrases = new ArrayList<>();
        for (Hole.Segment segment : hole.segments()) {
            String diameter = unit.format(segment.startDiameter());
            if (segment.shape() != Hole.Shape.CYLINDER || diameter.equals(main)) continue;
            if (diameter.equals(unseenCounterbore)) {
                unseenCounterbore = "";
            } else {
                phrases.add("Ø" + diameter + " from " + unit.format(segment.startDepth()) + " to "
                        + unit.format(segment.endDepth()));
            }
        }
        return phrases;
    }
}
