package dev.facegraph.recognition;

import dev.facegraph.features.Feature;
import dev.facegraph.recognition.base.Envelope;
import dev.facegraph.recognition.base.FormedEnvelope;
import dev.facegraph.recognition.base.SheetEnvelope;
import dev.facegraph.recognition.choice.Candidate;
import dev.facegraph.recognition.choice.Twins;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.topology.Face;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects the reasons why a person should look at a part before trusting its list. */
final class Reviews {
    /** Three faces meet in any inside corner; more may be a cut. */
    private static final int FEWEST_IN_HOLLOW = 4;

    /** With this many faces off its nearest simple stock, a part has a shape that nobody has measured. */
    private static final int FEWEST_UNMEASURED = 12;

    /** A stock of whose skin less than this share is left is more guessed than seen. */
    private static final double FAINT_SKIN = 0.4;

    private final Explanation explanation;
    private final Part part;
    private final Map<String, Set<Face>> reasons = new LinkedHashMap<>();

    private Reviews(Explanation explanation) {
        this.explanation = explanation;
        this.part = explanation.survey().drawn();
    }

    static List<ReviewItem> of(Explanation explanation, List<Feature> features, List<Face> baseFaces) {
        Reviews reviews = new Reviews(explanation);
        Set<Face> left = new HashSet<>(reviews.part.solid().faces());
        baseFaces.forEach(left::remove);
        features.forEach(feature -> feature.faces().forEach(left::remove));
        reviews.add("These faces fit no feature and are not of the base shape.", left);
        reviews.addFeatures();
        reviews.addBase(baseFaces);
        return reviews.reasons.entrySet().stream()
                .map(reason -> new ReviewItem(
                        reason.getKey(),
                        reason.getValue().stream()
                                .sorted(Comparator.comparingInt(Face::index))
                                .toList()))
                .toList();
    }

    private void add(String reason, Collection<Face> faces) {
        if (!faces.isEmpty()) {
            reasons.computeIfAbsent(reason, key -> new HashSet<>()).addAll(faces);
        }
    }

    private void addFeatures() {
        for (List<Candidate> twins : Twins.unlike(part, explanation.chosen())) {
            twins.forEach(twin -> add(
                    "These cuts have the same faces, but their surroundings make them read as different types.",
                    twin.feature().faces()));
        }
        explanation
                .faults()
                .forEach((candidate, fault) -> add(
                        "Checked against the solid, this " + candidate.feature().type() + " " + fault + ".",
                        candidate.feature().faces()));
        Envelope base = explanation.base();
        boolean faintStock = base.lathe().isEmpty() && base.skinLeft(part) < FAINT_SKIN;
        for (Candidate candidate : explanation.chosen()) {
            List<Face> faces = candidate.feature().faces();
            if (faintStock
                    && candidate.certainty() == Candidate.Certainty.BY_STOCK
                    && candidate.link().isEmpty()) {
                add(
                        "Little of the stock is left to show that this large cut was made; it may be the part's own shape.",
                        faces);
            }
            if (candidate.certainty() == Candidate.Certainty.ASSUMED) {
                add("Too little of this feature is left to be sure of its type and sizes.", faces);
            }
            if (candidate.certainty() == Candidate.Certainty.LOOSE) {
                add("This hollow has no standard shape; its sizes are those of the box around it.", faces);
            }
        }
    }

    private void addBase(List<Face> baseFaces) {
        if (explanation.base() instanceof FormedEnvelope formed) {
            Part sharp = explanation.survey().sharp();
            List<Patch> off = sharp.view(baseFaces.stream()
                    .map(part::patchOf)
                    .distinct()
                    .filter(patch -> !formed.within().bears(patch))
                    .toList());
            if (off.size() >= FEWEST_UNMEASURED) {
                add(
                        "No simple stock fits this part. These faces are taken for its own shape, so any step or recess among them is not listed.",
                        Part.facesOf(off));
                return;
            }
            for (List<Patch> hollow :
                    Groups.connected(off, (patch, border) -> border.rises() || (border.smooth() && patch.hollow()))) {
                if (hollow.size() >= FEWEST_IN_HOLLOW) {
                    add(
                            "These faces are taken for the part's own shape, but close around a hollow that may be a cut.",
                            Part.facesOf(hollow));
                }
            }
        }
        if (explanation.base() instanceof SheetEnvelope sheet) {
            add(
                    "These faces stand out of the sheet without a bend, so the flat pattern leaves them out.",
                    sheet.sheet().doubtfulFaces());
        }
    }
}
