package dev.facegraph.recognition;

import dev.facegraph.features.Feature;
import dev.facegraph.recognition.family.BlendChains;
import dev.facegraph.recognition.family.Candidate;
import dev.facegraph.recognition.family.Survey;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.StoredSolid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Gives each face to at most one feature. */
final class Ownership {
    private static final int NOBODY = -1;

    private final Solid solid;
    private final List<Feature> features = new ArrayList<>();
    private final int[] owners;

    Ownership(Survey survey) {
        Part part = survey.part();
        solid = part.solid();
        owners = new int[solid.faces().size()];
        Arrays.fill(owners, NOBODY);
        List<Candidate> chosen = new ArrayList<>(survey.settled());
        chosen.addAll(Chooser.choose(survey));
        Set<Patch> spare = new LinkedHashSet<>(part.patches());
        chosen.forEach(candidate -> candidate.patches().forEach(spare::remove));
        chosen = BlendChains.join(survey, chosen, spare);
        double[] holds = new double[owners.length];
        for (Candidate candidate : chosen) {
            Set<Patch> members = new HashSet<>(candidate.patches());
            for (Patch patch : candidate.patches()) {
                for (Face face : patch.faces()) {
                    double hold = hold(patch, face, members);
                    if (owners[face.index()] == NOBODY || hold > holds[face.index()]) {
                        owners[face.index()] = features.size();
                        holds[face.index()] = hold;
                    }
                }
            }
            features.add(candidate.description().get());
        }
    }

    /** A face that two features lie on goes to the one with which it shares the longer inside corners. */
    private static double hold(Patch patch, Face face, Set<Patch> members) {
        double length = 0;
        for (Border border : patch.borders()) {
            if (!border.convex() && border.side().face().equals(face) && members.contains(border.other())) {
                length += border.length();
            }
        }
        return length;
    }

    /** Gives a user's feature its faces, whoever had them. */
    void overrule(Feature feature) {
        for (Face face : feature.faces()) owners[StoredSolid.indexIn(solid, face)] = features.size();
        features.add(feature);
    }

    boolean owns(Face face) {
        return owners[face.index()] != NOBODY;
    }

    /** The features that own a face, each with just the faces that it owns. */
    List<Feature> features() {
        Map<Integer, List<Face>> owned = new TreeMap<>();
        for (Face face : solid.faces()) {
            if (owns(face)) {
                owned.computeIfAbsent(owners[face.index()], owner -> new ArrayList<>())
                        .add(face);
            }
        }
        List<Feature> result = new ArrayList<>();
        owned.forEach((owner, faces) -> {
            Feature feature = features.get(owner);
            result.add(
                    faces.equals(feature.faces())
                            ? feature
                            : feature.withDetails(
                                    feature.details().toBuilder().faces(faces).build()));
        });
        return result;
    }
}
