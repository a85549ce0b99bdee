package dev.facegraph.planning.shop;

import dev.facegraph.planning.Tool;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A library's tools, sorted for searching. Immutable. */
public final class Crib {
    private final Map<Tool.Kind, List<Tool>> byKind = new EnumMap<>(Tool.Kind.class);

    public Crib(List<Tool> tools) {
        for (Tool tool : tools) {
            byKind.computeIfAbsent(tool.kind(), kind -> new ArrayList<>()).add(tool);
        }
        Comparator<Tool> order =
                Comparator.comparingDouble((Tool tool) -> -tool.diameter()).thenComparingDouble(Tool::reach);
        byKind.values().forEach(list -> list.sort(order));
    }

    /** The tools of a kind, widest first, and shortest first among those of one diameter. */
    public List<Tool> all(Tool.Kind kind) {
        return byKind.getOrDefault(kind, List.of());
    }

    /** The tools of a kind in families that differ only in length, the widest first. */
    public List<List<Tool>> families(Tool.Kind kind) {
        Map<List<Double>, List<Tool>> alike = new LinkedHashMap<>();
        for (Tool tool : all(kind)) {
            double width = kind.isUndercutting() ? tool.width() : 0;
            alike.computeIfAbsent(
                            List.of(tool.diameter(), tool.angle(), tool.cornerRadius(), width, tool.neck()),
                            key -> new ArrayList<>())
                    .add(tool);
        }
        return new ArrayList<>(alike.values());
    }
}
