package dev.facegraph.recognition.family.general;

import dev.facegraph.features.Details;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Passage;
import dev.facegraph.features.Pocket;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.choice.Candidate;
import dev.facegraph.recognition.choice.Prices;
import dev.facegraph.recognition.decomposition.Component;
import dev.facegraph.recognition.decomposition.Notch;
import dev.facegraph.recognition.decomposition.Seat;
import dev.facegraph.recognition.family.Family;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Turns;
import dev.facegraph.recognition.survey.Survey;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Whatever sinks into the part, of any shape: a pocket from one hole loop or across one edge, a passage between two. */
public final class DepressionFamily implements Family {
    @Override
    public void propose(Survey survey, Consumer<Candidate> offers) {
        for (Component component : survey.decomposition().components()) {
            if (component.role() != Component.Role.DEPRESSION) continue;
            List<Patch> patches = withoutBores(component.patches());
            if (patches.isEmpty()) continue;
            List<List<Patch>> pieces = pieces(patches);
            if (pieces.size() > 1)
                pieces.forEach(piece ->
                        offers.accept(candidate(survey, piece, () -> Hollows.describe(survey.sharp(), piece))));
            Seat entry = entry(component.seats(), patches);
            Vec3 up = entry.normal();
            double top = Ranges.of(entry.points(), up).max();
            if (Ranges.over(patches, up).min() >= top) continue;
            boolean through = component.seats().stream()
                            .filter(seat ->
                                    seat.rim().borders().stream().anyMatch(border -> patches.contains(border.other())))
                            .count()
                    > 1;
            offers.accept(candidate(survey, patches, () -> {
                Details details = Hollows.measure(survey.sharp(), patches, up, top)
                        .through(through)
                        .because(
                                through
                                        ? "It runs between hole loops whose faces separate it from the rest of the graph."
                                        : "It sinks from a hole loop of one face.")
                        .build();
                return through ? new Passage(details) : new Pocket(details);
            }));
        }
        for (List<Patch> piece : pieces(survey.decomposition().body().stream()
                .filter(patch -> patch.isPlane() || patch.hollow() || patch.kind() == Patch.Kind.FREE)
                .toList())) {
            if (Hollows.isEnclosed(survey.sharp(), piece)) {
                offers.accept(Candidate.of(
                                survey.with(piece, edge -> edge.round() && !edge.convex()),
                                Prices.ENCLOSED_HOLLOW,
                                () -> Hollows.describe(survey.sharp(), piece))
                        .with(Candidate.Certainty.LOOSE));
            }
        }
        for (Notch notch : survey.notches()) {
            if (!notch.rises())
                offers.accept(candidate(survey, notch.patches(), () -> acrossEdge(survey.sharp(), notch)));
        }
    }

    /** A drilled hole that runs into a hollow is not part of it. The bore of a bent pipe is. */
    private static List<Patch> withoutBores(List<Patch> patches) {
        List<Patch> bores = patches.stream()
                .filter(patch -> patch.hollow()
                        && patch.kind() != Patch.Kind.TORUS
                        && patch.turnsThrough(Turns.NEARLY_WHOLE)
                        && patch.borders().stream()
                                .noneMatch(border ->
                                        border.smooth() && border.other().hollow()))
                .toList();
        return patches.stream()
                .filter(patch -> !bores.contains(patch)
                        && !patch.outerBorders().stream().allMatch(border -> bores.contains(border.other())))
                .toList();
    }

    private static List<List<Patch>> pieces(List<Patch> patches) {
        return Groups.connected(patches, (patch, border) -> !border.convex());
    }

    private static Candidate candidate(Survey survey, List<Patch> patches, Supplier<Feature> description) {
        int pieces = pieces(patches).size();
        return Candidate.of(
                        survey.with(patches, edge -> edge.round() && !edge.convex()),
                        Prices.FREE_SHAPE + Prices.FREE_PIECE * (pieces - 1),
                        description)
                .with(Candidate.Certainty.LOOSE);
    }

    /** Rims whose lengths agree to within this share are alike. */
    private static final double ALIKE = 0.02;

    /** The way in is by the widest opening, and of like ones by that from which it is shallowest. */
    private static Seat entry(List<Seat> seats, List<Patch> patches) {
        List<Seat> widest = Groups.bySize(
                        seats,
                        seat -> -seat.rim().borders().stream()
                                .mapToDouble(Border::length)
                                .sum(),
                        ALIKE)
                .get(0);
        return Collections.min(
                widest,
                Comparator.comparingDouble(
                        seat -> Ranges.over(patches, seat.normal()).length()));
    }

    private static Feature acrossEdge(Part part, Notch notch) {
        Vec3 near = notch.patches().get(0).center();
        Vec3 up = Stream.of(notch.first(), notch.second())
                .map(host -> host.normal(near))
                .min(Comparator.comparingDouble(
                        normal -> Ranges.over(notch.patches(), normal).length()))
                .orElseThrow();
        return new Pocket(Hollows.measure(
                        part,
                        notch.patches(),
                        up,
                        Ranges.over(notch.patches(), up).max())
                .because("It is cut across the edge between two faces, a separation pair of the graph.")
                .build());
    }
}
