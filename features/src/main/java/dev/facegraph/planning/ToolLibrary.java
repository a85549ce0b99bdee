package dev.facegraph.planning;

import dev.facegraph.planning.table.Row;
import dev.facegraph.planning.table.TableFile;
import dev.facegraph.report.internal.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The tools that a plan may use. Immutable. */
public final class ToolLibrary {
    private static final String SCHEMA = "facegraph.tools/1";
    private static final List<String> REQUIRED = List.of("id", "kind", "diameter", "reach");
    private static final double INCH = 25.4;

    private final List<Tool> tools;
    private final Map<Tool.Kind, List<Tool>> byKind = new EnumMap<>(Tool.Kind.class);

    private ToolLibrary(List<Tool> tools) {
        this.tools = List.copyOf(tools);
        Set<String> ids = new HashSet<>();
        for (Tool tool : tools) {
            if (!ids.add(tool.id())) throw new IllegalArgumentException("two tools have the id " + tool.id());
            byKind.computeIfAbsent(tool.kind(), kind -> new ArrayList<>()).add(tool);
        }
        Comparator<Tool> order = Comparator.comparingDouble((Tool tool) -> -tool.diameter())
                .thenComparingDouble(Tool::reach)
                .thenComparing(Tool::id);
        byKind.values().forEach(list -> list.sort(order));
    }

    /** Returns the built-in library of common metric sizes, each in several lengths. */
    public static ToolLibrary standard() {
        return MetricTools.LIBRARY;
    }

    /**
     * Returns a library of these tools.
     *
     * @throws IllegalArgumentException if two have the same id
     */
    public static ToolLibrary of(List<Tool> tools) {
        return new ToolLibrary(tools);
    }

    /**
     * Reads a JSON or CSV library, told apart by its content.
     *
     * @throws IOException if the file cannot be read or is wrong; the message names the file, the line and the cause
     */
    public static ToolLibrary read(Path file) throws IOException {
        return of(new TableFile(file, SCHEMA, "tools", REQUIRED).read(ToolLibrary::tool));
    }

    private static Tool tool(Row row) {
        double scale = scale(row);
        Tool tool = Tool.of(row.text("id"), kind(row), scale * row.number("diameter"), scale * row.number("reach"));
        // For other kinds, a catalog's angle is that of the helix or the insert.
        if (row.has("angle") && tool.kind().isPointed()) tool = tool.withAngle(row.number("angle"));
        return row.has("flutes") ? tool.withFlutes(row.count("flutes")) : tool;
    }

    private static double scale(Row row) {
        String unit = row.has("unit") ? row.text("unit") : "mm";
        return switch (Row.plain(unit)) {
            case "mm" -> 1;
            case "in", "inch" -> INCH;
            default -> throw new IllegalArgumentException("the unit must be mm or in, not \"" + unit + "\"");
        };
    }

    private static Tool.Kind kind(Row row) {
        for (Tool.Kind kind : Tool.Kind.values()) {
            if (Row.plain(kind.key()).equals(Row.plain(row.text("kind")))) return kind;
        }
        throw new IllegalArgumentException("\"" + row.text("kind") + "\" is no kind of tool; the kinds are "
                + String.join(
                        ", ",
                        Arrays.stream(Tool.Kind.values()).map(Tool.Kind::key).toList()));
    }

    /** Returns the tools in the order in which they were given. */
    public List<Tool> tools() {
        return tools;
    }

    /** Returns the library as a CSV file that {@link #read} takes. */
    public String toCsv() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("id", "kind", "diameter", "reach", "angle", "flutes"));
        for (Tool tool : tools) {
            rows.add(List.of(
                    tool.id(),
                    tool.kind().key(),
                    Numbers.significant(tool.diameter()),
                    Numbers.significant(tool.reach()),
                    tool.kind().isPointed() ? Numbers.significant(tool.angle()) : "",
                    Integer.toString(tool.flutes())));
        }
        return TableFile.csv(SCHEMA, rows);
    }

    /** The tools of a kind, widest first, and shortest first among those of one diameter. */
    List<Tool> all(Tool.Kind kind) {
        return byKind.getOrDefault(kind, List.of());
    }
}
