package dev.facegraph.recognition.family.general;

import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Passage;
import dev.facegraph.features.Pocket;
import dev.facegraph.features.Profile;
import dev.facegraph.features.Slot;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.family.Footprint;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Slants;
import dev.facegraph.recognition.survey.Survey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures a hollow of no known shape by the box around it. */
final class Hollows {
    /** A hollow in the body is at most this share of the part across; a larger one is the part's own shape. */
    private static final double LARGEST = 0.4;

    /** Two of its faces look at each other by at least this much, as a cosine. */
    private static final double FACING = -0.3;

    private static final int FEWEST_PATCHES = 3;
    private static final int MOST_PATCHES = 60;

    /** A longer one is at most this share of the part wide. */
    private static final double NARROW = 0.2;

    /** An opening counts if its rim is at least this share of the longest. */
    private static final double LEAST_OPENING = 0.4;

    /** Rims whose lengths agree to within this share are alike. */
    private static final double ALIKE = 0.02;

    private Hollows() {}

    /** Whether some patches, joined by inside corners, are small and close around some air. */
    static boolean isEnclosed(Part part, List<Patch> piece) {
        if (piece.size() < FEWEST_PATCHES || piece.size() > MOST_PATCHES) return false;
        boolean small = Ranges.diameter(piece) <= LARGEST * part.size();
        List<Patch> planes = piece.stream().filter(Patch::isPlane).toList();
        boolean facing = planes.stream()
                .anyMatch(a -> planes.stream()
                        .anyMatch(b -> a.axis().dot(b.axis()) < FACING
                                && (small || Ranges.over(piece, a.axis()).length() <= NARROW * part.size())));
        return facing
                && planes.stream()
                        .allMatch(plane -> Ranges.over(piece, plane.axis()).min()
                                >= plane.points().get(0).dot(plane.axis()) - part.margin());
    }

    /** A pocket or a slot if it has one opening, and a passage if it has more. Small openings, as into drilled holes, do not count. */
    static Feature describe(Survey survey, List<Patch> hollow) {
        Part part = survey.sharp();
        List<List<Border>> openings = openings(hollow);
        List<Border> entry = openings.isEmpty() ? List.of() : entry(openings, hollow);
        Vec3 up = entry.isEmpty() ? hollow.get(0).axis() : outward(entry);
        Footprint print = Footprint.of(part, hollow, up);
        Interval heights = part.extent(hollow, up);
        boolean closed = openings.size() > 1;
        int openEnds = closed ? 0 : openEnds(part, hollow, up);
        boolean through = closed || openEnds > 1;
        Details.Builder sizes = Details.builder(List.of(), print.center(heights.max()), up.negate())
                .profile(Profile.GENERAL)
                .through(through)
                .dimension(Dimension.LENGTH, print.length())
                .dimension(Dimension.WIDTH, print.width())
                .dimension(Dimension.DEPTH, heights.length())
                .because(closed ? "Its faces run from one opening to another." : "Its faces sink from one opening.");
        if (hollow.size() == 1 && hollow.get(0).kind() == Patch.Kind.SPHERE) {
            sizes.dimension(Dimension.SEAT_RADIUS, hollow.get(0).radius());
        }
        Details details = sizes.because("Its length, width and depth are those of the box around it.")
                .build();
        if (closed) return new Passage(details);
        return openEnds > 0 ? new Slot(details) : new Pocket(details);
    }

    /** At how many ends a hollow between two facing planes has no face of its own. */
    private static int openEnds(Part part, List<Patch> hollow, Vec3 up) {
        List<Patch> planes = hollow.stream()
                .filter(Patch::isPlane)
                .sorted(Comparator.comparingDouble(plane -> -plane.roughArea()))
                .limit(FEWEST_PATCHES)
                .toList();
        for (Patch wall : planes) {
            for (Patch other : planes) {
                if (wall.axis().dot(other.axis()) > -Slants.FACING
                        || Math.abs(wall.axis().dot(up)) > Slants.WALL) {
                    continue;
                }
                Vec3 middle = wall.center().toward(other.center(), 0.5);
                Vec3 along = up.cross(wall.axis().minus(other.axis())).unit();
                return (int) Stream.of(along, along.negate())
                        .filter(way -> part.rays()
                                .first(middle, way, part.size())
                                .filter(hit -> hollow.contains(part.patchOf(hit.face())))
                                .isEmpty())
                        .count();
            }
        }
        return 0;
    }

    /** The loops of borders at which the hollow ends, other than the hole loops of its own faces. */
    private static List<List<Border>> openings(List<Patch> hollow) {
        Set<Patch> members = new HashSet<>(hollow);
        List<Border> ends = hollow.stream()
                .flatMap(patch -> (patch.kind() == Patch.Kind.FREE ? patch.borders() : patch.outerBorders()).stream())
                .filter(border -> !members.contains(border.other()))
                .toList();
        Groups loops = new Groups(ends.size());
        for (int i = 0; i < ends.size(); i++) {
            Border one = ends.get(i);
            // The corners of the sharp part do not always close, so each border goes on to the nearest start.
            int next = IntStream.range(0, ends.size())
                    .boxed()
                    .min(Comparator.comparingDouble(
                            other -> ends.get(other).start().distance(one.end())))
                    .orElseThrow();
            loops.join(i, next);
        }
        List<List<Border>> openings = new ArrayList<>();
        for (List<Integer> loop :
                loops.split(IntStream.range(0, ends.size()).boxed().toList(), number -> number)) {
            openings.add(loop.stream().map(ends::get).toList());
        }
        double longest = openings.stream().mapToDouble(Hollows::length).max().orElse(0);
        openings.removeIf(loop -> length(loop) < LEAST_OPENING * longest);
        return openings;
    }

    private static double length(List<Border> loop) {
        return loop.stream().mapToDouble(Border::length).sum();
    }

    /** The way in is by the widest opening, and of like ones by that from which it is shallowest. */
    private static List<Border> entry(List<List<Border>> openings, List<Patch> hollow) {
        List<List<Border>> widest =
                Groups.bySize(openings, loop -> -length(loop), ALIKE).get(0);
        return Collections.min(
                widest,
                Comparator.comparingDouble(
                        loop -> Ranges.over(hollow, outward(loop)).length()));
    }

    /** The way that an opening faces: as the plane that most of it lies in, or else as its area does. */
    private static Vec3 outward(List<Border> loop) {
        Vec3 area = Vec3.ZERO;
        Map<Patch, Double> lengths = new LinkedHashMap<>();
        for (Border border : loop) {
            if (border.other().isPlane()) lengths.merge(border.other(), border.length(), Double::sum);
            for (int i = 1; i < border.points().size(); i++) {
                area = area.plus(border.points()
                        .get(i - 1)
                        .minus(loop.get(0).start())
                        .cross(border.points().get(i).minus(loop.get(0).start())));
            }
        }
        Vec3 facing = area.length() > 0
                ? area.unit()
                : loop.get(0).other().normal(loop.get(0).middle());
        return lengths.entrySet().stream()
                .filter(host -> host.getKey().axis().dot(facing) > Slants.WALL)
                .max(Map.Entry.comparingByValue())
                .map(host -> host.getKey().axis())
                .orElse(facing);
    }
}
