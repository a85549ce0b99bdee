package dev.facegraph.recognition.family.general;

import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Groove;
import dev.facegraph.features.Profile;
import dev.facegraph.geometry.Circle;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.choice.Candidate;
import dev.facegraph.recognition.choice.Prices;
import dev.facegraph.recognition.family.Footprint;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Rim;
import dev.facegraph.recognition.survey.Survey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A seal groove: a closed recess whose island leaves only a channel of one width. */
final class PathGroove {
    /** The channel is at most this share of the recess's width. */
    private static final double WIDEST = 0.25;

    /** Its width varies by at most this share, which the sampling of arcs takes. */
    private static final double EVEN = 0.02;

    private PathGroove() {}

    static Optional<Candidate> of(Survey survey, FloorRecess recess) {
        Part part = survey.sharp();
        Vec3 up = recess.floor().axis();
        List<Rim> islands = recess.floor().rims().stream()
                .filter(rim -> rim.inner() && rim.borders().stream().allMatch(Border::rises))
                .toList();
        if (islands.size() != 1) return Optional.empty();
        List<Patch> inner =
                islands.get(0).borders().stream().map(Border::other).distinct().toList();
        List<Patch> outer = recess.walls();
        double[] widths = inner.stream()
                .mapToDouble(wall -> part.freeRun(
                        part.interiorPoint(wall),
                        wall.normal(part.interiorPoint(wall)).across(up).unit()))
                .sorted()
                .toArray();
        double width = widths[widths.length / 2];
        Footprint print = Footprint.of(survey.drawn(), recess.outline(), up);
        if (width > WIDEST * print.width()
                || widths[widths.length - 1] - widths[0] > EVEN * width
                || inner.size() < outer.size() / 2) {
            return Optional.empty();
        }
        List<Patch> patches = new ArrayList<>(recess.patches());
        patches.addAll(survey.withRadii(
                Stream.concat(inner.stream(), Stream.of(recess.floor())).toList(), up));
        return Optional.of(Candidate.of(patches, Prices.PATH_GROOVE, () -> {
            double path = survey.drawn().view(recess.floor()).rims().stream()
                            .sorted(Comparator.comparingDouble(rim -> -length(rim)))
                            .limit(2)
                            .mapToDouble(PathGroove::length)
                            .sum()
                    / 2;
            Details.Builder details = Details.builder(List.of(), print.center(recess.top()), up.negate())
                    .profile(Profile.GENERAL)
                    .dimension(Dimension.WIDTH, width)
                    .dimension(Dimension.DEPTH, recess.top() - recess.level())
                    .dimension(Dimension.PATH_LENGTH, path)
                    .because("Its floor runs around an island, at one width all the way.");
            recess.measureRadii(details);
            return new Groove(details.build());
        }));
    }

    private static double length(Rim rim) {
        double length = 0;
        for (Border border : rim.borders()) {
            CurveSpan span = border.side().span();
            length += span.curve() instanceof Circle circle
                    ? circle.radius() * Math.abs(span.to() - span.from())
                    : border.length();
        }
        return length;
    }
}
