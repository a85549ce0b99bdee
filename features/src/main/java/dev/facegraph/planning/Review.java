package dev.facegraph.planning;

import dev.facegraph.features.Feature;
import dev.facegraph.features.Hole;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.measure.internal.Rays;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.report.internal.Numbers;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Looks over a part and its operations for what makes machining hard. */
final class Review {
    /** In diameters of the hole, or of the mill. */
    private static final double DEEP_HOLE = 10;

    private static final double DEEP_POCKET = 6;

    /** In millimeters. */
    private static final double THIN_WALL = 1;

    /** The two sides of a wall are within about 25° of parallel; a sharper wedge is just an edge. */
    private static final double OPPOSED = -0.9;

    private final Recognition recognition;
    private final Skin skin;
    private final List<Warning> warnings = new ArrayList<>();

    private Review(Recognition recognition, Skin skin) {
        this.recognition = recognition;
        this.skin = skin;
    }

    static List<Warning> of(Recognition recognition, Skin skin, Corners corners, List<Work> works) {
        Review review = new Review(recognition, skin);
        review.sharpCorners(corners, works);
        works.forEach(review::depth);
        review.thinWalls();
        return review.warnings;
    }

    /** A mill leaves an inside edge sharp only where one of its faces lies under the tool's flat end. */
    private void sharpCorners(Corners corners, List<Work> works) {
        Map<Face, Double> radii = new LinkedHashMap<>();
        for (Work work : works) {
            for (Work.Step step : work.steps) {
                if (step.cut.kind() != Operation.Kind.FINISH_MILL) continue;
                for (Face face : step.cut.faces()) {
                    if (!skin.whole(face).isFloor(work.station.direction())) {
                        radii.put(face, step.cut.tool().radius());
                    }
                }
            }
        }
        Map<Optional<String>, List<Face>> byOwner = new LinkedHashMap<>();
        for (Face face : Cut.inOrder(radii.keySet())) {
            if (corners.of(face).stream().anyMatch(radii::containsKey)) {
                byOwner.computeIfAbsent(owner(face), key -> new ArrayList<>()).add(face);
            }
        }
        byOwner.forEach((owner, faces) -> {
            double radius = faces.stream()
                    .mapToDouble(face -> radii.getOrDefault(face, 0.0))
                    .max()
                    .orElseThrow();
            warnings.add(new Warning(
                    Warning.Kind.SHARP_CORNER,
                    owner.orElse(null),
                    faces,
                    "sharp inside corners keep the cutter's radius, up to " + Words.length(radius)));
        });
    }

    private void depth(Work work) {
        Feature feature = work.feature;
        if (feature == null) return;
        boolean hole = feature instanceof Hole;
        Operation.Kind kind = hole ? Operation.Kind.DRILL : Operation.Kind.FINISH_MILL;
        work.steps.stream()
                .map(step -> step.cut)
                .filter(cut -> cut.kind() == kind && slenderness(cut) > (hole ? DEEP_HOLE : DEEP_POCKET))
                .max(Comparator.comparingDouble(Review::slenderness))
                .ifPresent(cut -> warnings.add(new Warning(
                        hole ? Warning.Kind.DEEP_HOLE : Warning.Kind.DEEP_POCKET,
                        feature.id(),
                        cut.faces(),
                        "the " + Words.diameter(cut.tool().diameter()) + (hole ? " drill" : " mill") + " goes "
                                + Numbers.format(slenderness(cut), 1) + " diameters deep")));
    }

    private static double slenderness(Cut cut) {
        return cut.depth() / cut.tool().diameter();
    }

    /** One warning for each feature, and one for the main shape, with the faces on both sides of its thin places. */
    private void thinWalls() {
        Rays rays = Rays.of(skin.solid());
        double start = skin.slack();
        Map<Optional<String>, List<Face>> byOwner = new LinkedHashMap<>();
        Map<Optional<String>, Double> thinnest = new HashMap<>();
        for (Face face : skin.solid().faces()) {
            Cancellation.check();
            for (Sample sample : skin.whole(face).samples()) {
                Vec3 inward = sample.normal().negate();
                Rays.Hit hit = rays.first(
                                sample.point().plus(start, inward), inward, Math.max(0, THIN_WALL - 2 * start))
                        .orElse(null);
                if (hit == null
                        || hit.entering()
                        || hit.face().normal(hit.point()).dot(sample.normal()) > OPPOSED) {
                    continue;
                }
                Optional<String> owner = owner(face).or(() -> owner(hit.face()));
                Collections.addAll(byOwner.computeIfAbsent(owner, key -> new ArrayList<>()), face, hit.face());
                thinnest.merge(owner, start + hit.distance(), Math::min);
            }
        }
        byOwner.forEach((owner, faces) -> warnings.add(new Warning(
                Warning.Kind.THIN_WALL,
                owner.orElse(null),
                faces,
                "a wall is only about " + Numbers.format(thinnest.getOrDefault(owner, THIN_WALL), 2) + " mm thick")));
    }

    private Optional<String> owner(Face face) {
        return recognition.featureOf(face).map(Feature::id);
    }
}
