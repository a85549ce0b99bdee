package dev.facegraph.io.json;

import dev.facegraph.hierarchy.Hierarchy;
import dev.facegraph.hierarchy.HierarchyBuilder;
import dev.facegraph.io.Body;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The hierarchy that a script's steps imply. The first step to leave faces on a body, and the steps that only shape or
 * fetch a solid, make its main shape. Every other step makes an attribute.
 */
final class DesignHierarchy {
    private static final Set<String> SHAPING = Set.of("load", "copy", "intersection", "split");

    /** The steps that make attributes, by the faces that they made, in the script's order. */
    private final List<List<Face>> made = new ArrayList<>();

    private final Map<Face, Integer> makers = new HashMap<>();

    private DesignHierarchy() {}

    /** Returns the body with its hierarchy, or as it is if no step made an attribute. */
    static Body attach(Body body, List<ScriptRunner.Trace> traces) {
        List<ScriptRunner.Trace> steps = traces.stream()
                .filter(trace -> trace.faces().containsKey(body.id()))
                .skip(1)
                .filter(trace -> !SHAPING.contains(trace.operator())
                        && !EulerSteps.OPERATORS.containsKey(trace.operator().toLowerCase(Locale.ROOT)))
                .toList();
        if (steps.isEmpty()) return body;
        DesignHierarchy design = new DesignHierarchy();
        for (ScriptRunner.Trace step : steps) {
            List<Face> faces = step.faces().getOrDefault(body.id(), List.of());
            faces.forEach(face -> design.makers.put(face, design.made.size()));
            design.made.add(faces);
        }
        List<String> ids = ids(steps);
        HierarchyBuilder builder = Hierarchy.builder(body.solid());
        for (int i = 0; i < steps.size(); i++) {
            String operator = steps.get(i).operator();
            int parent = design.parent(i, operator.equals("chamfer"));
            builder.attribute(ids.get(i), operator, parent < 0 ? null : ids.get(parent), design.made.get(i));
        }
        return body.withHierarchy(builder.build());
    }

    /** A step's name if it has one to itself, else its name or operator with a number. */
    private static List<String> ids(List<ScriptRunner.Trace> steps) {
        Map<String, Long> uses =
                steps.stream().collect(Collectors.groupingBy(ScriptRunner.Trace::name, Collectors.counting()));
        Map<String, Integer> numbers = new HashMap<>();
        List<String> ids = new ArrayList<>();
        for (ScriptRunner.Trace step : steps) {
            String id = step.name();
            if (id.isEmpty() || uses.getOrDefault(id, 0L) > 1) {
                String stem = id.isEmpty() ? step.operator() : id;
                do {
                    id = stem + "-" + numbers.merge(stem, 1, Integer::sum);
                } while (uses.containsKey(id));
            }
            ids.add(id);
        }
        return ids;
    }

    /**
     * The latest earlier step on which one sits, or -1. It sits on a step in whose face it makes a hole loop. It only
     * crosses the others that it touches, unless it is a blend or touches no face of the main shape.
     */
    private int parent(int step, boolean blend) {
        int seat = -1;
        int touched = -1;
        boolean onMainShape = false;
        for (Face face : made.get(step)) {
            for (HalfEdge side : face.halfEdges()) {
                int other = makers.getOrDefault(side.twin().face(), -1);
                if (other >= step) continue;
                onMainShape |= other < 0;
                touched = Math.max(touched, other);
                if (!side.twin().loop().isOuter()) seat = Math.max(seat, other);
            }
        }
        return blend || (!onMainShape && seat < 0) ? touched : seat;
    }
}
