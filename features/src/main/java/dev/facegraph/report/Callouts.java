package dev.facegraph.report;

import dev.facegraph.features.Engraving;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Fillet;
import dev.facegraph.features.Profile;
import dev.facegraph.features.Slot;
import dev.facegraph.features.Step;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.BaseShape;
import dev.facegraph.recognition.FeaturePattern;
import dev.facegraph.recognition.ManufacturingProcess;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.recognition.TurnedProfile;
import dev.facegraph.report.internal.Numbers;
import dev.facegraph.report.wording.SizeWords;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Words features as a drawing would, such as {@code Ø8 × 14 deep}. The wording may change between versions. */
public final class Callouts {
    private static final String BY = " × ";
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

    /** Returns what a shop calls a feature, such as {@code blind slot} or {@code hexagonal cut-out}. */
    public String kind(Feature feature) {
        if (feature instanceof Fillet fillet) return fillet.convex() ? "outside fillet" : "inside fillet";
        if (feature instanceof Engraving engraving) return engraving.raised() ? "raised lettering" : "engraving";
        String noun = noun(feature.type());
        String reach = "";
        if (feature instanceof Slot && !feature.through()) reach = "blind ";
        if (feature instanceof Step && !feature.through()) reach = "corner ";
        Profile profile = feature.profile().orElse(Profile.GENERAL);
        return switch (profile) {
            case GENERAL -> reach + noun;
            case T -> reach + "T-" + noun;
            case WOODRUFF -> "Woodruff seat";
            case ANNULAR -> "face " + noun;
            case ROUND_END -> "round-end " + noun;
            case CIRCULAR -> noun.endsWith("hole") ? noun : "round " + reach + noun;
            case RECTANGULAR -> (feature instanceof Slot || feature instanceof Step ? reach : "rectangular ") + noun;
            default -> profile.key() + " " + reach + noun;
        };
    }

    /** Returns the shop's word for a {@link Feature#type}, such as {@code cut-out} for {@code passage}. */
    public String noun(String type) {
        return switch (type) {
            case "passage" -> "cut-out";
            case "thread" -> "outside thread";
            case "void" -> "closed void";
            default -> type;
        };
    }

    /** Returns a feature's sizes and attributes, such as {@code Ø8 through, counterbore Ø14 × 5 deep}. */
    public String size(Feature feature) {
        return new SizeWords(feature, unit).toString();
    }

    /** Returns a pattern's count, size and spacing, such as {@code 6 × Ø5 through, on a Ø40 bolt circle}. */
    public String size(FeaturePattern pattern) {
        return pattern.members().size() + BY + size(pattern.members().get(0)) + ", " + layout(pattern);
    }

    /** Returns a pattern's spacing, such as {@code on a Ø40 bolt circle}, and its places if some are empty. */
    public String layout(FeaturePattern pattern) {
        String pitches = product(pattern.pitches());
        String places = pattern.places() > pattern.members().size() ? " of " + pattern.places() + " places" : "";
        return switch (pattern.kind()) {
            case ROW -> "in a row" + places + ", " + pitches + " apart";
            case GRID -> "in a grid" + places + ", " + pitches + " apart";
            case BOLT_CIRCLE -> "on a Ø" + pitches + " bolt circle" + places;
        };
    }

    /** Returns a base shape's kind and the size of the box around it, such as {@code block 80 × 60 × 20 mm}. */
    public String size(BaseShape shape) {
        Vec3 size = shape.size();
        double wide = Math.max(size.x(), size.y());
        double narrow = Math.min(size.x(), size.y());
        String sizes =
                switch (shape.kind()) {
                    case BAR, TURNED -> "Ø" + product(List.of(wide, size.z()));
                    case L_SECTION, SECTION -> product(List.of(wide, narrow, size.z()));
                    default -> longestFirst(size);
                };
        return name(shape.kind()) + " " + sizes + " " + unit.symbol();
    }

    private static String name(BaseShape.Kind kind) {
        return switch (kind) {
            case L_SECTION -> "L-section";
            case BAR -> "round bar";
            case TURNED -> "turned part";
            case GENERAL -> "free shape";
            case SHEET -> "bent sheet";
            default -> kind.key().replace('-', ' ');
        };
    }

    /** Returns a part's process and overall size, such as {@code milled, 80 × 60 × 25 mm overall}. */
    public String part(Recognition found) {
        return found.process().key() + ", " + longestFirst(found.overallSize()) + " " + unit.symbol() + " overall";
    }

    /** Returns a part's base shape, with standard bar by name, such as {@code hexagon bar 17 across flats × 40 mm}. */
    public String base(Recognition found) {
        BaseShape shape = found.baseShape();
        if (shape.kind() == BaseShape.Kind.GENERAL && found.process() != ManufacturingProcess.FORMED) {
            return "composite shape " + longestFirst(shape.size()) + " " + unit.symbol();
        }
        if (found.acrossFlats().isEmpty()) return size(shape);
        return name(shape.kind()) + " " + unit.format(found.acrossFlats().getAsDouble()) + " across flats" + BY
                + unit.format(shape.size().z()) + " " + unit.symbol();
    }

    /** Returns the diameters of a stretch of a turned profile, such as {@code Ø20 to Ø18}. */
    public String size(TurnedProfile.Segment segment) {
        String start = "Ø" + unit.format(segment.startDiameter());
        String end = "Ø" + unit.format(segment.endDiameter());
        return (start.equals(end) ? start : start + " to " + end) + (segment.curved() ? ", curved" : "");
    }

    /** Returns a point's three coordinates. */
    public String point(Vec3 point) {
        return unit.format(point.x()) + ", " + unit.format(point.y()) + ", " + unit.format(point.z());
    }

    /** Returns a unit vector as an axis, such as {@code -Z}, or else as its three components. */
    public String direction(Vec3 direction) {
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

    private String longestFirst(Vec3 size) {
        return product(Stream.of(size.x(), size.y(), size.z())
                .sorted(Comparator.reverseOrder())
                .toList());
    }

    private String product(List<Double> lengths) {
        return String.join(BY, lengths.stream().map(unit::format).toList());
    }
}
