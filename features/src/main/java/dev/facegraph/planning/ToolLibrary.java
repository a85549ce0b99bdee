package dev.facegraph.planning;

import dev.facegraph.planning.shop.Crib;
import dev.facegraph.planning.shop.StandardTools;
import dev.facegraph.planning.table.ToolTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The tools that a plan may use. Immutable. */
public final class ToolLibrary {
    private final List<Tool> tools;
    private final List<String> warnings;
    private final Crib crib;

    ToolLibrary(List<Tool> tools, List<String> warnings) {
        this.tools = List.copyOf(tools);
        this.warnings = List.copyOf(warnings);
        Set<String> ids = new HashSet<>();
        for (Tool tool : tools) {
            if (!ids.add(tool.id())) throw new IllegalArgumentException("two tools have the id " + tool.id());
        }
        this.crib = new Crib(tools);
    }

    /** Made when it is first asked for. */
    private static final class Standard {
        static final ToolLibrary LIBRARY = of(StandardTools.all());
    }

    /** Returns the built-in library: metric mills, metric and inch drills, taps and reamers, and form cutters. */
    public static ToolLibrary standard() {
        return Standard.LIBRARY;
    }

    /**
     * Returns a library of these tools.
     *
     * @throws IllegalArgumentException if two have the same id
     */
    public static ToolLibrary of(List<Tool> tools) {
        return new ToolLibrary(tools, List.of());
    }

    /**
     * Reads a JSON or CSV table, or a library of Autodesk Fusion or FreeCAD, told apart by its content.
     *
     * @throws IOException if the file cannot be read or is wrong; the message names the file, the line and the cause
     */
    public static ToolLibrary read(Path file) throws IOException {
        List<String> warnings = new ArrayList<>();
        return new ToolLibrary(ToolTable.read(file, warnings::add), warnings);
    }

    /** Returns the tools in the order in which they were given. */
    public List<Tool> tools() {
        return tools;
    }

    /** Returns the columns and the tools that were ignored in reading the library, each with the file's name. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns the library as a CSV file that {@link #read} takes. */
    public String toCsv() {
        return ToolTable.csv(tools);
    }

    Crib crib() {
        return crib;
    }
}
