package dev.facegraph.tolerancing;

import dev.facegraph.annotation.Anchor;
import dev.facegraph.annotation.Annotation;
import dev.facegraph.annotation.DatumTarget;
import dev.facegraph.features.Feature;
import dev.facegraph.geometry.Circle;
import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which features each annotation is on. */
final class Attachments {
    /** A center line is drawn beside the solid, and not always as exactly. */
    private static final double ON_AXIS = 0.01;

    private static final double ALONG_AXIS = 1e-3;

    private final Recognition recognition;
    private final Map<Annotation, Set<Face>> faces = new HashMap<>();
    private final Map<Face, List<Annotation>> byFace = new HashMap<>();
    private final List<Annotation> annotations;

    Attachments(List<Annotation> annotations, Recognition recognition) {
        this.annotations = annotations;
        this.recognition = recognition;
        for (Annotation annotation : annotations) {
            Cancellation.check();
            Set<Face> reached = reachedBy(annotation);
            faces.put(annotation, reached);
            for (Face face : reached) {
                byFace.computeIfAbsent(face, key -> new ArrayList<>()).add(annotation);
            }
        }
    }

    /** The faces that it names, those at its edges, and the cylinders round its center lines. */
    Set<Face> facesOf(Annotation annotation) {
        return faces.getOrDefault(annotation, Set.of());
    }

    List<Feature> featuresOf(Annotation annotation) {
        return facesOf(annotation).stream()
                .flatMap(face -> recognition.featureOf(face).stream().map(Feature::id))
                .distinct()
                .flatMap(id -> recognition.feature(id).stream())
                .toList();
    }

    /** In the file's order. */
    List<Annotation> on(List<Face> some) {
        Set<Annotation> found = new HashSet<>();
        for (Face face : some) found.addAll(byFace.getOrDefault(face, List.of()));
        return found.isEmpty()
                ? List.of()
                : annotations.stream().filter(found::contains).toList();
    }

    private Set<Face> reachedBy(Annotation annotation) {
        Solid solid = recognition.solid();
        Anchor anchor = annotation.anchor();
        Set<Face> reached = new LinkedHashSet<>();
        for (String id : anchor.faces()) solid.face(id).ifPresent(reached::add);
        for (String id : anchor.edges()) solid.edge(id).ifPresent(edge -> reached.addAll(at(edge)));
        if (!(annotation instanceof DatumTarget)) {
            for (Line line : anchor.centerLines()) reached.addAll(around(line));
        }
        return reached;
    }

    /** A rim stands for its round wall, not for the face that it opens in. */
    private static List<Face> at(Edge edge) {
        List<Face> both = List.of(edge.left(), edge.right());
        List<Face> curved =
                both.stream().filter(face -> !(face.surface() instanceof Plane)).toList();
        return edge.span().curve() instanceof Circle && !curved.isEmpty() ? curved : both;
    }

    /** Of several cylinders on one axis, those that are level with the line's middle; failing that, all. */
    private List<Face> around(Line line) {
        List<Face> coaxial = recognition.solid().faces().stream()
                .filter(face -> face.surface() instanceof Cylinder cylinder
                        && cylinder.frame().z().cross(line.direction()).length() < ALONG_AXIS
                        && new Line(cylinder.frame().origin(), cylinder.frame().z()).distance(line.origin()) < ON_AXIS)
                .toList();
        List<Face> level = coaxial.stream()
                .filter(face -> {
                    DoubleSummaryStatistics along = face.vertices().stream()
                            .mapToDouble(vertex -> line.project(vertex.point()))
                            .summaryStatistics();
                    return along.getMin() <= ON_AXIS && along.getMax() >= -ON_AXIS;
                })
                .toList();
        return level.isEmpty() ? coaxial : level;
    }
}
