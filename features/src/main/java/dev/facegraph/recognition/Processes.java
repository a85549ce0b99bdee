package dev.facegraph.recognition;

import dev.facegraph.features.Cavity;
import dev.facegraph.features.Chamfer;
import dev.facegraph.features.ExternalThread;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Fillet;
import dev.facegraph.features.Groove;
import dev.facegraph.features.Hole;
import dev.facegraph.features.Profile;
import dev.facegraph.geometry.ExtrudedSurface;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.RevolvedSurface;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.base.Envelope;
import dev.facegraph.recognition.base.FormedEnvelope;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Slants;
import dev.facegraph.recognition.part.Spindle;
import dev.facegraph.recognition.survey.Survey;
import dev.facegraph.sheet.SheetPart;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Judges how a shop would make a part. */
final class Processes {
    /** The sines between which a lean is a draft. */
    private static final double LEAST_DRAFT = Math.sin(Math.toRadians(0.24));

    private static final double MOST_DRAFT = Math.sin(Math.toRadians(5.1));

    /** A part came out of a mold if this share of the area along some direction is drafted. */
    private static final double DRAFTED = 0.4;

    /** Or if this share of all its area is sculpted. */
    private static final double SCULPTED = 0.3;

    /** Or if this share of its faces are blends, and its largest walls are thinner than a share of its box. */
    private static final double BLENDED = 0.25;

    private static final double THIN_WALL = 0.08;
    private static final int WALL_PROBES = 6;

    private Processes() {}

    static ManufacturingProcess of(Explanation explanation, List<Feature> features, BaseShape shape) {
        Survey survey = explanation.survey();
        Envelope base = explanation.base();
        Optional<Line> axis = base.lathe().map(Spindle::axis).or(() -> barAxis(shape, features, survey.drawn()));
        boolean onAxis = axis.isPresent()
                && features.stream().allMatch(feature -> isTurned(survey.drawn(), axis.get(), feature));
        if (onAxis && !(base instanceof FormedEnvelope)) return ManufacturingProcess.TURNED;
        if (survey.sheet().filter(SheetPart::isSheetWork).isPresent()) return ManufacturingProcess.SHEET;
        if (features.stream().anyMatch(Cavity.class::isInstance)
                || isSculpted(survey)
                || isShell(survey, shape)
                || isDrafted(survey, shape)) {
            return ManufacturingProcess.FORMED;
        }
        return axis.isPresent() ? ManufacturingProcess.MILL_TURN : ManufacturingProcess.MILLED;
    }

    /** Hexagon bar goes in a lathe if something round stands on its axis. */
    private static Optional<Line> barAxis(BaseShape shape, List<Feature> features, Part part) {
        if (shape.kind() != BaseShape.Kind.HEXAGON_BAR && shape.kind() != BaseShape.Kind.OCTAGON_BAR) {
            return Optional.empty();
        }
        Line axis = new Line(
                shape.frame().point(shape.size().x() / 2, shape.size().y() / 2, 0),
                shape.frame().z());
        return features.stream()
                        .anyMatch(feature -> !(feature instanceof Chamfer || feature instanceof Fillet)
                                && isTurned(part, axis, feature))
                ? Optional.of(axis)
                : Optional.empty();
    }

    private static boolean isTurned(Part part, Line axis, Feature feature) {
        if (feature instanceof Chamfer || feature instanceof Fillet) return true;
        boolean round = feature instanceof Hole
                || feature instanceof Groove
                || feature instanceof ExternalThread
                || feature.profile().equals(Optional.of(Profile.CIRCULAR));
        return round
                && axis.distance(feature.position()) <= part.margin()
                && part.tolerance().parallel(axis.direction(), feature.direction());
    }

    private static boolean isSculpted(Survey survey) {
        Part part = survey.drawn();
        List<Patch> sculpted = part.patches().stream()
                .filter(patch -> patch.kind() == Patch.Kind.FREE
                        && !survey.isThreaded(patch)
                        && !(patch.surface() instanceof ExtrudedSurface || patch.surface() instanceof RevolvedSurface)
                        && patch.borders().stream()
                                        .filter(border -> border.straight())
                                        .count()
                                < 2)
                .toList();
        return Patch.area(sculpted) > SCULPTED * Patch.area(part.patches());
    }

    /** Nobody mills thin, blended walls of no simple shape from the solid. */
    private static boolean isShell(Survey survey, BaseShape shape) {
        Part part = survey.drawn();
        if (shape.kind() != BaseShape.Kind.GENERAL
                || survey.breaks().patches().size() < BLENDED * part.patches().size()) {
            return false;
        }
        Vec3 size = shape.size();
        double least = Math.min(size.x(), Math.min(size.y(), size.z()));
        List<Patch> largest = part.patches().stream()
                .sorted(Comparator.comparingDouble(patch -> -patch.roughArea()))
                .limit(WALL_PROBES)
                .toList();
        return largest.stream().allMatch(wall -> {
            Vec3 at = part.interiorPoint(wall);
            return part.freeRun(at, wall.normal(at).negate()) < THIN_WALL * least;
        });
    }

    private static boolean isDrafted(Survey survey, BaseShape shape) {
        for (Vec3 pull :
                List.of(shape.frame().x(), shape.frame().y(), shape.frame().z())) {
            double upright = 0;
            double drafted = 0;
            Set<Vec3> ways = new HashSet<>();
            for (Patch patch : survey.drawn().patches()) {
                if (!patch.isPlane()
                        && !((patch.isCylinder() || patch.kind() == Patch.Kind.CONE)
                                && Math.abs(patch.axis().dot(pull)) > Slants.ALONG)) {
                    continue;
                }
                Vec3 normal = patch.normal(patch.points().get(patch.points().size() - 1));
                double lean = Math.abs(normal.dot(pull));
                if (lean > MOST_DRAFT) continue;
                upright += patch.roughArea();
                if (lean < LEAST_DRAFT) continue;
                drafted += patch.roughArea();
                ways.add(normal);
            }
            // One or two leaning faces are a wedge or a taper.
            if (drafted > DRAFTED * upright && ways.size() > 2) return true;
        }
        return false;
    }
}
