package dev.facegraph.recognition.family.general;

import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Profile;
import dev.facegraph.features.Slot;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.choice.Candidate;
import dev.facegraph.recognition.choice.Prices;
import dev.facegraph.recognition.family.Family;
import dev.facegraph.recognition.family.Footprint;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Slants;
import dev.facegraph.recognition.survey.Survey;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Saw slits: two planes that face each other across a narrow gap, with no floor between them. */
public final class SlitFamily implements Family {
    /** A slit is at most this share of its walls' narrower side wide. */
    private static final double WIDEST = 0.6;

    /** And at most this share of the part. */
    private static final double WIDEST_IN_PART = 0.06;

    @Override
    public void propose(Survey survey, Consumer<Candidate> offers) {
        Part part = survey.sharp();
        Map<List<Integer>, Set<Patch>> slits = new LinkedHashMap<>();
        List<Patch> bare = part.patches().stream().filter(SlitFamily::isBare).toList();
        for (Patch wall : bare) {
            for (Patch other : bare) {
                if (wall.index() < other.index() && flank(part, wall, other)) {
                    List<Integer> surfaces = Stream.of(wall, other)
                            .map(part::surfaceNumber)
                            .sorted()
                            .toList();
                    Collections.addAll(slits.computeIfAbsent(surfaces, key -> new LinkedHashSet<>()), wall, other);
                }
            }
        }
        for (Set<Patch> walls : slits.values()) {
            offers.accept(Candidate.of(walls, Prices.SLIT, () -> describe(part, List.copyOf(walls))));
        }
    }

    private static boolean isBare(Patch patch) {
        return patch.isPlane() && patch.borders().stream().allMatch(Border::convex);
    }

    private static double gap(Patch wall, Patch other) {
        return other.points().get(0).minus(wall.points().get(0)).dot(wall.axis());
    }

    /** Whether two planes are the mirror images of each other in a narrow gap of air. */
    private static boolean flank(Part part, Patch wall, Patch other) {
        if (wall.axis().dot(other.axis()) > -Slants.SAME_WAY) return false;
        double gap = gap(wall, other);
        if (gap <= part.margin() || gap > WIDEST_IN_PART * part.size()) return false;
        double narrowSide = wall.roughArea() / Ranges.diameter(List.of(wall));
        if (gap > WIDEST * narrowSide
                || other.center().minus(wall.center()).across(wall.axis()).length() > narrowSide / 2) {
            return false;
        }
        return part.same(part.freeRun(part.interiorPoint(wall), wall.axis()), gap);
    }

    private static Feature describe(Part part, List<Patch> walls) {
        Vec3 across = walls.get(0).axis();
        Footprint print = Footprint.of(part, walls, across);
        Vec3 along = walls.get(0).outerBorders().stream()
                .filter(Border::straight)
                .max(Comparator.comparingDouble(Border::length))
                .map(Border::tangent)
                .orElse(print.frame().x());
        Vec3 up = across.cross(along).unit();
        Vec3 middle = walls.get(0).center().plus(Ranges.over(walls, across).length() / 2, across);
        if (!part.escapes(middle, up)
                || (part.escapes(middle, up.negate())
                        && middle.minus(part.center()).dot(up) < 0)) {
            up = up.negate();
        }
        Interval heights = part.extent(walls, up);
        Interval lengths = part.extent(walls, along);
        Interval widths = Ranges.over(walls, across);
        Vec3 position = up.times(heights.max()).plus(lengths.at(0.5), along).plus(widths.at(0.5), across);
        return new Slot(Details.builder(List.of(), position, up.negate())
                .profile(Profile.RECTANGULAR)
                .through(true)
                .dimension(Dimension.LENGTH, lengths.length())
                .dimension(Dimension.WIDTH, widths.length())
                .dimension(Dimension.DEPTH, heights.length())
                .accessDirections(List.of(up.negate(), along, along.negate()))
                .because("It is a slit: two planes face each other across a narrow gap, with no floor between them.")
                .build());
    }
}
