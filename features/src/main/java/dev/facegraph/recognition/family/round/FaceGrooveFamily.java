package dev.facegraph.recognition.family.round;

import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Groove;
import dev.facegraph.features.Profile;
import dev.facegraph.features.ToolVolume;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Torus;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.choice.Candidate;
import dev.facegraph.recognition.choice.Prices;
import dev.facegraph.recognition.family.Family;
import dev.facegraph.recognition.family.Radii;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Meridian;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Slants;
import dev.facegraph.recognition.part.Spindle;
import dev.facegraph.recognition.part.Turns;
import dev.facegraph.recognition.survey.Survey;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Annular grooves: a wall that faces an axis, a narrower one that faces away from it, and the floor between. */
public final class FaceGrooveFamily implements Family {
    /** A wall faces along the radius at least this much, as a cosine. */
    private static final double WALL = 0.45;

    private static final int PROBES = 12;

    /** A wall more than this many times as high as the other goes on as a diameter of the part. */
    private static final double SHOULDER = 2;

    @Override
    public void propose(Survey survey, Consumer<Candidate> offers) {
        Part part = survey.sharp();
        for (Spindle drawn : survey.spindles()) {
            Spindle spindle = drawn.in(part);
            spindle.patches().stream()
                    .filter(patch -> isRoundBottom(part, spindle, patch))
                    .forEach(ring -> offers.accept(round(survey, spindle, ring)));
            if (spindle.patches().size() < 2) continue;
            List<Band> outer = walls(part, spindle, -1);
            List<Band> inner = outer.isEmpty() ? List.of() : walls(part, spindle, 1);
            for (Band wall : outer) {
                inner.stream()
                        .filter(core -> faces(part, wall, core))
                        .max(Comparator.comparingDouble(FaceGrooveFamily::meanRadius))
                        .filter(core -> outer.stream()
                                .noneMatch(nearer -> faces(part, nearer, core)
                                        && meanRadius(nearer) < meanRadius(wall) - part.margin()))
                        .filter(core -> isAirBetween(part, spindle, wall, core))
                        .flatMap(core -> between(survey, spindle, wall, core))
                        .ifPresent(offers);
            }
        }
    }

    private static double meanRadius(Band band) {
        return (band.meridian().lowRadius() + band.meridian().highRadius()) / 2;
    }

    private static boolean faces(Part part, Band wall, Band core) {
        return meanRadius(core) < meanRadius(wall) - part.margin()
                && Ranges.overlap(core.meridian().heights(), wall.meridian().heights()) > part.margin();
    }

    private static List<Band> walls(Part part, Spindle spindle, int sign) {
        return Band.of(
                part,
                spindle,
                spindle.patches().stream()
                        .filter(patch -> patch.kind() != Patch.Kind.TORUS
                                && sign * spindle.facing(patch).u() > WALL)
                        .toList());
    }

    /** Concentric arcs are also the two sides of a bent slot or of a pocket around a corner. */
    private static boolean isAirBetween(Part part, Spindle spindle, Band wall, Band core) {
        if (wall.isTangent() || core.isTangent()) return false;
        if (wall.isWhole() && core.isWhole()) return true;
        Frame frame = spindle.frame();
        double radius = (meanRadius(wall) + meanRadius(core)) / 2;
        double height = (Math.max(wall.meridian().low(), core.meridian().low())
                        + Math.min(wall.meridian().high(), core.meridian().high()))
                / 2;
        return Stream.of(wall, core)
                        .flatMap(band -> band.patches().stream())
                        .flatMap(patch -> patch.outerBorders().stream())
                        .noneMatch(border -> border.concave() && border.straight())
                && IntStream.range(0, PROBES)
                        .noneMatch(i -> part.rays()
                                .contains(frame.point(
                                        radius * Math.cos(Turns.FULL * i / PROBES),
                                        radius * Math.sin(Turns.FULL * i / PROBES),
                                        height)));
    }

    private static Optional<Candidate> between(Survey survey, Spindle spindle, Band wall, Band core) {
        Part part = survey.sharp();
        Interval radii =
                new Interval(core.meridian().narrowest(), wall.meridian().widest());
        List<Patch> walls =
                Stream.concat(wall.patches().stream(), core.patches().stream()).toList();
        Set<Patch> bottom = Groups.flood(
                walls,
                (patch, border) ->
                        (border.rises() || (border.smooth() && border.other().isPlane()))
                                && spindle.turns(border.other(), part)
                                && Ranges.within(spindle.radii(border.other()), radii, part.margin()));
        walls.forEach(bottom::remove);
        Vec3 up = spindle.direction().times(opening(part, spindle, bottom.isEmpty() ? walls : bottom, radii));
        double level = spindle.axis().origin().dot(up);
        double floor = part.extent(
                        Stream.concat(walls.stream(), bottom.stream()).toList(), up)
                .min();
        int sign = up.dot(spindle.direction()) > 0 ? 1 : -1;
        bottom.addAll(Levels.at(part, spindle, sign * (floor - level), sign, radii));
        double rim = part.extent(wall.patches(), up).max() - floor;
        double top = part.extent(core.patches(), up).max() - floor;
        boolean whole = wall.isWhole() && core.isWhole();
        double depth = whole ? Math.min(rim, top) : Math.max(rim, top);
        // A core that stands well above or below the rim of a wide ring is a boss in a round recess.
        if (whole && !part.same(rim, top) && radii.length() > Math.max(depth, radii.min())) return Optional.empty();
        List<Patch> patches = new ArrayList<>(bottom);
        if (rim <= SHOULDER * depth) patches.addAll(wall.patches());
        if (top <= SHOULDER * depth) patches.addAll(core.patches());
        if (patches.isEmpty()) return Optional.empty();
        patches.addAll(survey.breaks()
                .among(
                        Stream.concat(walls.stream(), bottom.stream()).toList(),
                        edge -> edge.round() && !edge.convex()));
        Vec3 position = spindle.axis().origin().plus(floor + depth - level, up);
        double mouth = floor + depth - level;
        Interval opening = new Interval(radiusAt(core, sign * mouth), radiusAt(wall, sign * mouth));
        return Optional.of(Candidate.of(
                patches,
                Prices.GROOVE,
                () -> describe(patches, new Line(position, up.negate()), opening, radii, depth)));
    }

    private static double radiusAt(Band band, double height) {
        Meridian meridian = band.meridian();
        return meridian.lowRadius()
                + (meridian.highRadius() - meridian.lowRadius()) * (height - meridian.low()) / meridian.length();
    }

    /** Which way along the axis it opens: as its floor or its flanks face, or else the way that is clear. */
    private static int opening(Part part, Spindle spindle, Collection<Patch> patches, Interval radii) {
        double facing =
                patches.stream().mapToDouble(patch -> spindle.facing(patch).v()).sum();
        if (Math.abs(facing) > Slants.UPRIGHT) return (int) Math.signum(facing);
        Patch wall = patches.iterator().next();
        Vec3 at = wall.center();
        Vec3 foot = spindle.axis().point(spindle.height(at));
        Vec3 inside = foot.plus(
                radii.at(0.5),
                wall.points().get(0).minus(foot).across(spindle.direction()).unit());
        return part.freeRun(inside, spindle.direction())
                        > part.freeRun(inside, spindle.direction().negate())
                ? 1
                : -1;
    }

    /** A hollow torus that lies in a face and rises to both sides, as a ball race does. */
    private static boolean isRoundBottom(Part part, Spindle spindle, Patch patch) {
        if (!(patch.surface() instanceof Torus torus) || !patch.hollow() || !patch.turnsThrough(Turns.NEARLY_WHOLE)) {
            return false;
        }
        Interval radii = spindle.radii(patch);
        return radii.min() < torus.majorRadius() - part.margin()
                && radii.max() > torus.majorRadius() + part.margin()
                && patch.borders().stream().allMatch(Border::convex);
    }

    private static Candidate round(Survey survey, Spindle spindle, Patch ring) {
        return Candidate.of(List.of(ring), Prices.GROOVE, () -> {
            Vec3 up = spindle.direction().times(Math.signum(spindle.facing(ring).v()));
            Interval heights = survey.sharp().extent(List.of(ring), up);
            Vec3 position = spindle.axis()
                    .origin()
                    .plus(heights.max() - spindle.axis().origin().dot(up), up);
            return describe(
                    List.of(ring),
                    new Line(position, up.negate()),
                    spindle.radii(ring),
                    spindle.radii(ring),
                    heights.length());
        });
    }

    /** A dovetail is {@code widest} under its {@code opening}; any other groove is widest there. */
    private static Feature describe(List<Patch> patches, Line axis, Interval opening, Interval widest, double depth) {
        List<Uv> meridian = List.of(
                new Uv(opening.min(), 0),
                new Uv(opening.max(), 0),
                new Uv(widest.max(), depth),
                new Uv(widest.min(), depth));
        Details.Builder details = Details.builder(List.of(), axis.origin(), axis.direction())
                .profile(Profile.ANNULAR)
                .dimension(Dimension.OUTER_DIAMETER, 2 * opening.max())
                .dimension(Dimension.INNER_DIAMETER, 2 * opening.min())
                .dimension(Dimension.WIDTH, opening.length())
                .dimension(Dimension.DEPTH, depth)
                .toolVolume(new ToolVolume.Revolution(axis, meridian))
                .because("Two walls on one axis face each other across a ring of air.");
        if (widest.length() > (1 + Slants.UPRIGHT) * opening.length()) {
            details.dimension(Dimension.BOTTOM_WIDTH, widest.length());
        }
        Radii.atFloor(patches, details);
        return new Groove(details.build());
    }
}
