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
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.family.Candidate;
import dev.facegraph.recognition.family.Family;
import dev.facegraph.recognition.family.Survey;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Spindle;
import dev.facegraph.recognition.part.Turns;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Annular grooves: a wall that faces an axis, a narrower one that faces away from it, and the floor between. */
public final class FaceGrooveFamily implements Family {
    /** A wall leans less than this from the axis, as the sine of the angle. */
    private static final double STEEP = 0.85;

    @Override
    public void propose(Survey survey) {
        for (Spindle spindle : survey.spindles()) {
            if (spindle.patches().size() < 2) continue;
            List<Band> outer = walls(survey, spindle, -1);
            List<Band> inner = outer.isEmpty() ? List.of() : walls(survey, spindle, 1);
            outer.sort(Comparator.comparingDouble(band -> band.meridian().widest()));
            for (Band wall : outer) {
                inner.stream()
                        .filter(core -> survey.isFree(core.first())
                                && core.meridian().widest()
                                        <= wall.meridian().widest()
                                                - survey.part().margin()
                                && Ranges.overlap(
                                                core.meridian().heights(),
                                                wall.meridian().heights())
                                        > survey.part().margin())
                        .max(Comparator.comparingDouble(core -> core.meridian().widest()))
                        .filter(core -> survey.isFree(wall.first()) && isAirBetween(survey, spindle, wall, core))
                        .ifPresent(core -> offer(survey, spindle, wall, core));
            }
        }
    }

    private static List<Band> walls(Survey survey, Spindle spindle, int sign) {
        return Band.of(
                survey.part(),
                spindle,
                spindle.patches().stream()
                        .filter(patch -> survey.isFree(patch)
                                && patch.kind() != Patch.Kind.TORUS
                                && sign * spindle.facing(patch).u() > STEEP)
                        .toList());
    }

    /** Concentric arcs are also the two sides of a bent slot or of a pocket round a corner. */
    private static boolean isAirBetween(Survey survey, Spindle spindle, Band wall, Band core) {
        if (wall.isTangent() || core.isTangent()) return false;
        if (wall.isWhole() && core.isWhole()) return true;
        Frame frame = spindle.frame();
        double radius = (wall.meridian().narrowest() + core.meridian().widest()) / 2;
        double height = (Math.max(wall.meridian().low(), core.meridian().low())
                        + Math.min(wall.meridian().high(), core.meridian().high()))
                / 2;
        return IntStream.range(0, 12)
                .noneMatch(i -> survey.part()
                        .rays()
                        .contains(frame.point(
                                radius * Math.cos(Turns.FULL * i / 12),
                                radius * Math.sin(Turns.FULL * i / 12),
                                height)));
    }

    private static void offer(Survey survey, Spindle spindle, Band wall, Band core) {
        double margin = survey.part().margin();
        Interval radii =
                new Interval(core.meridian().narrowest(), wall.meridian().widest());
        Interval heights =
                Ranges.union(wall.meridian().heights(), core.meridian().heights());
        List<Patch> walls =
                Stream.concat(wall.patches().stream(), core.patches().stream()).toList();
        Set<Patch> bottom = bottom(survey, spindle, walls, radii);
        double facing =
                bottom.stream().mapToDouble(patch -> spindle.facing(patch).v()).sum();
        Interval stock = Ranges.along(spindle.axis(), survey.base().stock().range(spindle.direction()));
        int sign = facing != 0
                ? (int) Math.signum(facing)
                : stock.max() - heights.max() < heights.min() - stock.min() ? 1 : -1;
        Vec3 up = spindle.direction().times(sign);
        double floor = survey.part()
                .extent(Stream.concat(walls.stream(), bottom.stream()).toList(), up)
                .min();
        bottom.addAll(Levels.at(
                survey, spindle, sign * (floor - spindle.axis().origin().dot(up)), sign, radii));
        double rim = survey.mouth(wall.patches(), up);
        double coreTop = survey.mouth(core.patches(), up);
        boolean uneven = Math.abs(rim - coreTop) > margin && wall.isWhole() && core.isWhole();
        if (uneven && survey.base().lathe() == null && standsFree(survey, spindle, core, up)) return;
        List<Patch> patches = new ArrayList<>(bottom);
        // On a turned face, the higher wall goes on as a diameter of the part.
        double depth = (uneven && !survey.base().isBlock() ? Math.min(rim, coreTop) : Math.max(rim, coreTop)) - floor;
        if (rim - floor <= 2 * depth) patches.addAll(wall.patches());
        if (coreTop - floor <= 2 * depth) patches.addAll(core.patches());
        Vec3 position = spindle.axis()
                .origin()
                .plus(floor + depth - spindle.axis().origin().dot(up), up);
        if (!patches.isEmpty()) {
            survey.settle(new Candidate(
                    patches, Candidate.PLAIN, () -> describe(patches, position, up.negate(), radii, depth)));
        }
    }

    /** The revolved patches that hang between the two walls by concave or smooth edges. */
    private static Set<Patch> bottom(Survey survey, Spindle spindle, List<Patch> walls, Interval radii) {
        Set<Patch> bottom = new LinkedHashSet<>();
        Deque<Patch> pending = new ArrayDeque<>(walls);
        while (!pending.isEmpty()) {
            for (Border border : pending.remove().borders()) {
                Patch other = border.other();
                boolean sinks = border.concave() || (border.smooth() && (other.isPlane() || other.hollow()));
                if (!sinks || walls.contains(other) || !survey.isFree(other) || !spindle.turns(other, survey.part())) {
                    continue;
                }
                Interval reach = spindle.radii(other);
                if (reach.min() >= radii.min() - survey.part().margin()
                        && reach.max() <= radii.max() + survey.part().margin()
                        && bottom.add(other)) {
                    pending.add(other);
                }
            }
        }
        return bottom;
    }

    /** A core with a top of its own, at another height than the rim, is a boss in a round recess. */
    private static boolean standsFree(Survey survey, Spindle spindle, Band core, Vec3 up) {
        return core.first().borders().stream().allMatch(border -> spindle.circles(border, survey.part()))
                && core.first().borders().stream()
                        .noneMatch(border -> border.other().axis().dot(up) > 0.5 && !survey.isFree(border.other()));
    }

    private static Feature describe(List<Patch> patches, Vec3 position, Vec3 direction, Interval radii, double depth) {
        List<Uv> meridian = List.of(
                new Uv(radii.min(), 0), new Uv(radii.max(), 0), new Uv(radii.max(), depth), new Uv(radii.min(), depth));
        return new Groove(Details.builder(Part.facesOf(patches), position, direction)
                .profile(Profile.ANNULAR)
                .dimension(Dimension.OUTER_DIAMETER, 2 * radii.max())
                .dimension(Dimension.INNER_DIAMETER, 2 * radii.min())
                .dimension(Dimension.WIDTH, radii.length())
                .dimension(Dimension.DEPTH, depth)
                .toolVolume(new ToolVolume.Revolution(new Line(position, direction), meridian))
                .because("Two walls on one axis face each other across a ring of air.")
                .build());
    }
}
