package dev.facegraph.annotation;

import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the annotations that still mean something once a solid has lost faces. */
final class Survivors {
    private Survivors() {}

    static List<Annotation> of(List<Annotation> all, Solid solid) {
        List<Annotation> kept = new ArrayList<>();
        for (Annotation annotation : all) narrowed(annotation, solid).ifPresent(kept::add);
        Set<String> lostDatums = letters(all);
        lostDatums.removeAll(letters(kept));
        kept.removeIf(annotation -> dependsOn(annotation, lostDatums));
        boolean changed = true;
        while (changed) {
            Set<String> lost = all.stream().map(Annotation::id).collect(Collectors.toCollection(HashSet::new));
            kept.forEach(annotation -> lost.remove(annotation.id()));
            changed = kept.removeIf(annotation -> annotation instanceof GeometricTolerance row
                    && row.refines().filter(lost::contains).isPresent());
        }
        return kept;
    }

    private static Set<String> letters(List<Annotation> annotations) {
        return annotations.stream()
                .filter(Datum.class::isInstance)
                .map(Annotation::name)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static boolean dependsOn(Annotation annotation, Set<String> letters) {
        if (annotation instanceof DatumTarget target) return letters.contains(target.datum());
        return annotation instanceof GeometricTolerance tolerance
                && tolerance.datums().stream().anyMatch(reference -> reference.refersTo(letters));
    }

    private static Optional<Annotation> narrowed(Annotation annotation, Solid solid) {
        Anchor left = annotation.anchor().keptOn(solid);
        if (left.equals(annotation.anchor())) return Optional.of(annotation);
        if (annotation instanceof StatedDimension dimension) return narrowed(dimension, solid);
        if (left.elementCount() == 0) return Optional.empty();
        if (annotation instanceof GeometricTolerance tolerance) return Optional.of(tolerance.withAnchor(left));
        if (annotation instanceof DatumTarget target) return Optional.of(target.withAnchor(left));
        return Optional.of(
                annotation instanceof Datum
                        ? Datum.of(annotation.id(), annotation.name(), left)
                        : Note.of(annotation.id(), annotation.name(), left));
    }

    private static Optional<Annotation> narrowed(StatedDimension dimension, Solid solid) {
        boolean round =
                dimension.name().endsWith("diameter") || dimension.name().endsWith("radius");
        int sides = dimension.ends().size() == 1 && !round ? 2 : 1;
        List<Anchor> ends = new ArrayList<>();
        for (Anchor end : dimension.ends()) {
            Anchor left = end.keptOn(solid);
            if (left.elementCount() < Math.min(sides, end.elementCount())) return Optional.empty();
            ends.add(left);
        }
        return Optional.of(dimension.withEnds(ends));
    }
}
