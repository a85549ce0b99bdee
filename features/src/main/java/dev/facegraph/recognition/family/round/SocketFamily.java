package dev.facegraph.recognition.family.round;

import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Pocket;
import dev.facegraph.geometry.Cone;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.choice.Candidate;
import dev.facegraph.recognition.choice.Prices;
import dev.facegraph.recognition.family.Family;
import dev.facegraph.recognition.family.Footprint;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Slants;
import dev.facegraph.recognition.part.Spindle;
import dev.facegraph.recognition.part.Turns;
import dev.facegraph.recognition.survey.Survey;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Sockets: a ring of flat walls, broached into a drilled hole whose point is left as their floor. */
public final class SocketFamily implements Family {
    /** The drill was at least this share of the socket's width. */
    private static final double LEAST_DRILL = 0.9;

    private static final int FEWEST_WALLS = 4;

    @Override
    public void propose(Survey survey, Consumer<Candidate> offers) {
        Part part = survey.drawn();
        for (Spindle spindle : survey.spindles()) {
            for (Patch point : spindle.patches()) {
                if (point.kind() == Patch.Kind.CONE
                        && point.hollow()
                        && point.rims().size() == 1
                        && spindle.radii(point).min() <= part.margin()) {
                    socket(part, spindle, point).ifPresent(offers);
                }
            }
        }
    }

    private static Optional<Candidate> socket(Part part, Spindle spindle, Patch point) {
        Vec3 up = spindle.direction().times(Math.signum(spindle.facing(point).v()));
        double reach = spindle.radii(point).max() / LEAST_DRILL / Math.cos(Math.PI / FEWEST_WALLS);
        // The lead-in at the mouth is in scraps between the corners, or one ring.
        Set<Patch> patches = Groups.flood(List.of(point), (patch, border) -> {
            Patch other = border.other();
            boolean leadIn = other.hollow()
                    && other.kind() == Patch.Kind.CONE
                    && spindle.patches().contains(other);
            boolean floor =
                    part.isAcross(other, up) && other.outerBorders().stream().anyMatch(Border::concave);
            return spindle.radii(other).max() <= reach
                    && (leadIn || floor || (other.isPlane() && part.runsAlong(other, up, Slants.UPRIGHT)));
        });
        List<Patch> walls = patches.stream()
                .filter(patch -> patch.isPlane() && !part.isAcross(patch, up))
                .toList();
        if (walls.size() < FEWEST_WALLS || Turns.covered(walls, spindle.axis()) < Turns.WHOLE) return Optional.empty();
        double apothem = walls.stream()
                .mapToDouble(wall -> wall.surface().distance(spindle.axis().origin()))
                .min()
                .orElseThrow();
        if (spindle.radii(point).max() < LEAST_DRILL * apothem) return Optional.empty();
        return Optional.of(Candidate.of(patches, Prices.PLAIN, () -> {
            Footprint print = Footprint.of(part, walls, up);
            double top = Ranges.over(patches, up).max();
            double floor = point.range(up).max();
            return new Pocket(print.measure(Details.builder(List.of(), print.center(top), up.negate()))
                    .dimension(Dimension.DEPTH, top - floor)
                    .dimension(Dimension.TIP_ANGLE, Math.toDegrees(2 * ((Cone) point.surface()).halfAngle()))
                    .because("Flat walls stand all around the point of a drill.")
                    .build());
        }));
    }
}
