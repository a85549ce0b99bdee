package dev.facegraph.recognition.family.general;

import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Pocket;
import dev.facegraph.features.Profile;
import dev.facegraph.features.Slot;
import dev.facegraph.features.Step;
import dev.facegraph.features.ToolVolume;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.family.Drafts;
import dev.facegraph.recognition.family.Footprint;
import dev.facegraph.recognition.family.Outlines;
import dev.facegraph.recognition.family.Survey;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names and measures a recess by where the rim of its floor is open. */
record FloorRecess(Survey survey, Patch floor, List<Patch> walls, List<Patch> blends, List<Border> open) {
    private static final double FACING = -0.8;

    Feature feature() {
        Vec3 up = floor.axis();
        List<Patch> own = Stream.of(List.of(floor), walls, blends)
                .flatMap(Collection::stream)
                .toList();
        // A wall may be shared with a deeper level, and is then longer than this recess.
        Footprint print = Footprint.of(
                survey.part(),
                open.isEmpty()
                        ? walls
                        : own.stream()
                                .filter(patch -> !walls.contains(patch) || !reachesBelow(patch))
                                .toList(),
                up);
        double level = floor.points().get(0).dot(up);
        double top = survey.mouth(walls, up);
        Details.Builder details = Details.builder(Part.facesOf(own), print.center(top), up.negate());
        print.measure(details)
                .dimension(Dimension.DEPTH, top - level)
                .because("Walls rise from " + (open.isEmpty() ? "the whole" : "part of the")
                        + " rim of one flat floor.");
        if (print.profile() == Profile.CIRCULAR || !open.isEmpty()) {
            details.profile(Profile.GENERAL)
                    .dimension(Dimension.LENGTH, print.length())
                    .dimension(Dimension.WIDTH, print.width());
        }
        blends.stream()
                .mapToDouble(Patch::radius)
                .filter(radius -> radius > 0)
                .min()
                .ifPresent(radius -> details.dimension(Dimension.FLOOR_RADIUS, radius));
        Drafts.measure(survey.part(), walls, up, details);
        if (floor.rims().stream().filter(rim -> !rim.inner()).count() == 1) details.toolVolume(volume(level, top));
        List<Vec3> exits = exits();
        List<Vec3> access = new ArrayList<>(List.of(up.negate()));
        exits.forEach(exit -> access.add(exit.negate()));
        details.accessDirections(access);
        if (exits.isEmpty()) {
            return new Pocket(
                    open.isEmpty()
                            ? details.build()
                            : details.because("Where it has no wall, it opens into another hollow.")
                                    .build());
        }
        return openFeature(details.because("It is open to the outside where it has no wall."), exits, print);
    }

    private boolean reachesBelow(Patch wall) {
        return wall.range(floor.axis()).min()
                < floor.points().get(0).dot(floor.axis()) - survey.part().margin();
    }

    /** The floor's rim swept up to the mouth; with floor blends that is the flat part of the floor alone. */
    private ToolVolume volume(double level, double top) {
        return Outlines.ofRim(floor.outerBorders(), floor.axis(), top, level);
    }

    /** The directions in which one can leave the part across the open edges. */
    private List<Vec3> exits() {
        List<Vec3> exits = new ArrayList<>();
        for (Border border : open) {
            Vec3 outward = border.tangent().cross(floor.axis()).unit();
            boolean crossedByBore = border.other().hollow() && !border.smooth();
            if (!crossedByBore
                    && exits.stream().noneMatch(known -> known.dot(outward) > 0.9)
                    && survey.part().escapes(border.middle().plus(survey.part().margin(), floor.axis()), outward)) {
                exits.add(outward);
            }
        }
        return exits;
    }

    private Feature openFeature(Details.Builder details, List<Vec3> exits, Footprint print) {
        List<Vec3> normals = walls.stream()
                .map(wall -> wall.normal(survey.part().interiorPoint(wall)))
                .toList();
        boolean channel = normals.stream().anyMatch(a -> normals.stream().anyMatch(b -> a.dot(b) < FACING));
        boolean bothEnds = exits.stream().anyMatch(a -> exits.stream().anyMatch(b -> a.dot(b) < FACING));
        List<Border> rim = floor.outerBorders();
        long runs = IntStream.range(0, rim.size())
                .filter(i -> open.contains(rim.get(i)) && !open.contains(rim.get((i + 1) % rim.size())))
                .count();
        if (runs > 1 && exits.size() > 1) return new Slot(details.through(true).build());
        if (channel && !bothEnds) {
            return print.width() > 0 && exits.size() == 1 ? new Slot(details.build()) : new Pocket(details.build());
        }
        if (bothEnds && walls.size() == 2 && walls.stream().allMatch(Patch::isPlane)) {
            details.profile(Profile.TWO_SIDED);
        }
        return new Step(details.through(bothEnds).build());
    }
}
