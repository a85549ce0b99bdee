package dev.facegraph.planning.route;

import dev.facegraph.features.Feature;
import dev.facegraph.planning.Warning;
import dev.facegraph.planning.access.Portion;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A warning, or the reason why faces are not planned. */
public record Caution(Warning.Kind kind, @Nullable String feature, List<Face> faces, String message) {
    public Caution {
        faces = Portion.inOrder(faces);
    }

    public static Caution of(Warning.Kind kind, @Nullable Feature feature, List<Face> faces, String message) {
        return new Caution(kind, feature == null ? null : feature.id(), faces, message);
    }

    /** A caution about the whole part. */
    public static Caution of(Warning.Kind kind, String message) {
        return new Caution(kind, null, List.of(), message);
    }

    /** Makes one of those that differ only in their faces. */
    public static List<Caution> merged(List<Caution> cautions) {
        Map<Caution, List<Face>> alike = new LinkedHashMap<>();
        for (Caution each : cautions) {
            alike.computeIfAbsent(
                            new Caution(each.kind, each.feature, List.of(), each.message), key -> new ArrayList<>())
                    .addAll(each.faces);
        }
        List<Caution> merged = new ArrayList<>();
        alike.forEach((key, faces) -> merged.add(new Caution(key.kind, key.feature, faces, key.message)));
        return merged;
    }
}
