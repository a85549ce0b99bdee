package dev.facegraph.recognition.family.round;

import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Flat;
import dev.facegraph.features.Profile;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.choice.Candidate;
import dev.facegraph.recognition.choice.Prices;
import dev.facegraph.recognition.family.StockFamily;
import dev.facegraph.recognition.family.Workpiece;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Slants;
import dev.facegraph.recognition.part.Spindle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Flats: planes milled on a turned part, along its axis and facing away from it. Like ones around it are one feature. */
public final class FlatFamily implements StockFamily {
    @Override
    public void propose(Workpiece workpiece, Consumer<Candidate> offers) {
        Spindle lathe = workpiece.base().lathe().orElse(null);
        if (lathe == null) return;
        Part part = workpiece.survey().sharp();
        List<Patch> flats = new ArrayList<>(part.patches().stream()
                .filter(patch -> isFlat(workpiece, lathe, patch))
                .toList());
        while (!flats.isEmpty()) {
            Patch first = flats.get(0);
            List<Patch> alike = flats.stream()
                    .filter(patch -> patch.equals(first)
                            || (part.same(distance(lathe, patch), distance(lathe, first))
                                    && (Ranges.overlap(lathe.heights(patch), lathe.heights(first)) >= 0
                                            || isCutApart(workpiece, lathe, first, patch))))
                    .toList();
            flats.removeAll(alike);
            Set<Patch> patches = Groups.flood(
                    alike,
                    (patch, border) -> (alike.contains(patch) || !patch.isPlane())
                            && (border.rises() || (border.smooth() && patch.hollow()))
                            && workpiece.isCuttable(border.other())
                            && !workpiece.survey().decomposition().sitsIn(border.other(), patch));
            // A notch that is deeper than long is better called a step.
            boolean shallow = lathe.radii(first).max() - distance(lathe, first)
                    <= lathe.heights(first).length();
            offers.accept(Candidate.of(
                    workpiece.survey().with(patches, edge -> edge.round() && !edge.convex()),
                    Prices.PLAIN + (shallow ? -Prices.TIE : Prices.IRREGULAR),
                    () -> describe(part, lathe, alike)));
        }
    }

    /** Whether two planes are one flat that a groove has cut in two. */
    private static boolean isCutApart(Workpiece workpiece, Spindle lathe, Patch one, Patch other) {
        Interval both = Ranges.union(lathe.heights(one), lathe.heights(other));
        double gap = -Ranges.overlap(lathe.heights(one), lathe.heights(other));
        return workpiece.survey().sharp().sameSurface(one, other)
                && gap < both.length() / 2
                && Stream.of(one, other)
                        .noneMatch(flat -> flat.outerBorders().stream()
                                        .filter(Border::rises)
                                        .count()
                                > 1);
    }

    /** From the axis to the plane, level with its middle. */
    private static double distance(Spindle lathe, Patch plane) {
        Vec3 center = plane.center();
        return center.minus(lathe.axis().origin())
                .dot(plane.axis().across(lathe.direction()).unit());
    }

    private static boolean isFlat(Workpiece workpiece, Spindle lathe, Patch patch) {
        Part part = workpiece.survey().sharp();
        if (!patch.isPlane()
                || Math.abs(patch.axis().dot(lathe.direction())) > Slants.WALL
                || distance(lathe, patch) < -part.margin()) {
            return false;
        }
        Interval width = Ranges.from(
                lathe.axis().origin(),
                lathe.direction().cross(patch.axis()).unit(),
                patch.range(lathe.direction().cross(patch.axis()).unit()));
        boolean walled = patch.outerBorders().stream()
                .anyMatch(border -> border.rises() && Math.abs(border.tangent().dot(lathe.direction())) > Slants.WALL);
        return !walled
                && width.min() < 0
                && width.max() > 0
                && patch.neighbors().stream()
                        .anyMatch(other ->
                                workpiece.base().bears(other) || lathe.patches().contains(other))
                && part.escapes(part.interiorPoint(patch), patch.axis());
    }

    private static Feature describe(Part part, Spindle lathe, List<Patch> flats) {
        Patch first = Collections.max(flats, Comparator.comparingDouble(Patch::roughArea));
        Vec3 normal = first.axis();
        double distance = distance(lathe, first);
        double radius = flats.stream()
                .mapToDouble(flat -> lathe.radii(flat).max())
                .max()
                .orElseThrow();
        Interval heights = Ranges.along(lathe.axis(), part.extent(flats, lathe.direction()));
        List<Vec3> access = new ArrayList<>(List.of(normal.negate()));
        flats.stream().map(flat -> flat.axis().negate()).forEach(way -> {
            if (access.stream().noneMatch(known -> known.dot(way) > Slants.SAME_WAY)) access.add(way);
        });

        boolean opposed = access.stream().anyMatch(way -> way.dot(normal) > Slants.SAME_WAY);
        Details.Builder details = Details.builder(
                        List.of(), lathe.axis().point(heights.at(0.5)).plus(radius, normal), normal.negate())
                .dimension(Dimension.LENGTH, heights.length())
                .dimension(
                        Dimension.WIDTH,
                        first.range(lathe.direction().cross(normal).unit()).length())
                .dimension(Dimension.DEPTH, radius - distance)
                .dimension(Dimension.ACROSS_FLATS, distance + (opposed ? distance : radius))
                .accessDirections(access)
                .because(
                        access.size() == 1
                                ? "It is a plane along the turning axis that cuts a chord off the round."
                                : "Its " + access.size() + " planes stand at one distance round the turning axis.");
        if (access.size() == 6 || access.size() == 4) {
            details.profile(access.size() == 6 ? Profile.HEXAGONAL : Profile.RECTANGULAR);
        }
        return new Flat(details.build());
    }
}
