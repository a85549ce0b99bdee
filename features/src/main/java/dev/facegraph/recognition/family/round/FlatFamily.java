package dev.facegraph.recognition.family.round;

import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Flat;
import dev.facegraph.features.Profile;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.family.Candidate;
import dev.facegraph.recognition.family.Family;
import dev.facegraph.recognition.family.Survey;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Spindle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Flats: planes milled on a turned part, along its axis and facing away from it. Like ones round it are one feature. */
public final class FlatFamily implements Family {
    @Override
    public void propose(Survey survey) {
        Spindle lathe = survey.base().lathe();
        if (lathe == null) return;
        List<Patch> flats = new ArrayList<>(survey.part().patches().stream()
                .filter(patch -> isFlat(survey, lathe, patch))
                .toList());
        while (!flats.isEmpty()) {
            Patch first = flats.get(0);
            List<Patch> alike = flats.stream()
                    .filter(patch -> Math.abs(distance(lathe, patch) - distance(lathe, first))
                                    <= survey.part().margin()
                            && Ranges.overlap(lathe.heights(patch), lathe.heights(first)) >= 0)
                    .toList();
            flats.removeAll(alike);
            Set<Patch> patches = new LinkedHashSet<>(alike);
            for (Patch flat : alike) addShoulders(survey, lathe, flat, patches);
            survey.settle(new Candidate(
                    List.copyOf(patches), Candidate.PLAIN, () -> describe(survey.part(), lathe, alike, patches)));
        }
    }

    private static double distance(Spindle lathe, Patch plane) {
        return plane.points().get(0).minus(lathe.axis().origin()).dot(plane.axis());
    }

    private static boolean isFlat(Survey survey, Spindle lathe, Patch patch) {
        Part part = survey.part();
        if (!patch.isPlane()
                || !survey.isFree(patch)
                || !part.tolerance().perpendicular(patch.axis(), lathe.direction())
                || distance(lathe, patch) < -part.margin()) {
            return false;
        }
        Vec3 sideways = lathe.direction().cross(patch.axis());
        Interval width = Ranges.from(lathe.axis().origin(), sideways, patch.range(sideways));
        boolean walled = patch.outerBorders().stream()
                .anyMatch(border ->
                        (border.concave() || (border.smooth() && border.other().hollow()))
                                && Math.abs(border.tangent().dot(lathe.direction())) > 0.5);
        return !walled
                && width.min() < 0
                && width.max() > 0
                && patch.borders().stream()
                        .anyMatch(border -> survey.base().likely().contains(border.other()));
    }

    private static void addShoulders(Survey survey, Spindle lathe, Patch flat, Set<Patch> patches) {
        for (Border border : flat.outerBorders()) {
            Patch other = border.other();
            boolean rises = border.concave() || (border.smooth() && other.hollow());
            boolean stray = other.isPlane()
                    && survey.base().likely().contains(other)
                    && other.borders().stream().noneMatch(edge -> edge.concave() && lathe.circles(edge, survey.part()))
                    && other.rims().size() == 1;
            if (rises
                    && survey.isFree(other)
                    && (survey.isMillable(other) || stray)
                    && patches.add(other)
                    && !other.isPlane()) {
                addShoulders(survey, lathe, other, patches);
            }
        }
    }

    private static Feature describe(Part part, Spindle lathe, List<Patch> flats, Set<Patch> patches) {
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
            if (access.stream().noneMatch(known -> known.dot(way) > 0.999)) access.add(way);
        });
        boolean opposed = access.stream().anyMatch(way -> way.dot(normal) > 0.999);
        Details.Builder details = Details.builder(
                        Part.facesOf(patches),
                        lathe.axis().point(heights.at(0.5)).plus(radius, normal),
                        normal.negate())
                .dimension(Dimension.LENGTH, heights.length())
                .dimension(
                        Dimension.WIDTH,
                        first.range(lathe.direction().cross(normal)).length())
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
