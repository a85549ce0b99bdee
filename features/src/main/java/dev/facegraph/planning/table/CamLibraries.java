package dev.facegraph.planning.table;

import com.fasterxml.jackson.databind.JsonNode;
import dev.facegraph.report.internal.TextTable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Turns the tool libraries of Autodesk Fusion and FreeCAD into the rows of a tool table. */
final class CamLibraries {
    /** FreeCAD gives a tool's whole length, of which a holder takes this many shank diameters. */
    private static final double HELD_DIAMETERS = 3;

    private final TableFile table;
    private final Set<String> ids = new HashSet<>();

    private CamLibraries(TableFile table) {
        this.table = table;
    }

    /** Returns the rows of a tool table in any form that is read. */
    static List<TableRow> rows(TableFile table) throws IOException {
        Optional<String> zipped = zipped(table.file());
        String text = zipped.isPresent() ? zipped.get() : table.text();
        if (text.stripLeading().startsWith("{") && (text.contains("\"geometry\"") || text.contains(".fctb"))) {
            JsonNode root = table.tree(text);
            if (root.path("data").isArray()) return new CamLibraries(table).fusion(root.path("data"));
            if (root.path("tools").path(0).has("path")) return new CamLibraries(table).freeCad(root.path("tools"));
        }
        return table.rows(text);
    }

    /** Fusion's {@code .tools} file is a ZIP archive round its JSON. */
    private static Optional<String> zipped(Path file) throws IOException {
        if (!Files.isRegularFile(file)) return Optional.empty();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().endsWith(".json")) {
                    return Optional.of(new String(zip.readNBytes(TableFile.MOST_BYTES), StandardCharsets.UTF_8));
                }
            }
        } catch (java.util.zip.ZipException | java.io.EOFException | IllegalArgumentException e) {
            throw new IOException(file + ": the archive is damaged", e);
        }
        return Optional.empty();
    }

    private List<TableRow> fusion(JsonNode entries) {
        List<TableRow> rows = new ArrayList<>();
        for (JsonNode entry : entries) {
            JsonNode sizes = entry.path("geometry");
            String type = entry.path("type").asText();
            TableRow row = new TableRow("Fusion tool " + (rows.size() + 1), '.');
            row.put("id", id(entry.path("post-process").path("number").asText(String.valueOf(rows.size() + 1))));
            // Fusion describes lathe tools by their inserts and holders, which give no reach.
            row.put("kind", type.startsWith("turning") ? "Fusion " + type + " insert" : type);
            row.put("unit", entry.path("unit").asText());
            row.put("diameter", positive(sizes, "DC"));
            row.put("reach", positive(sizes, "LB"));
            row.put("flute length", positive(sizes, "LCF"));
            row.put("flutes", positive(sizes, "NOF"));
            row.put("corner radius", positive(sizes, "RE"));
            row.put("pitch", positive(sizes, "TP"));
            row.put("neck", positive(sizes, "shoulder-diameter", "SFDM"));
            double taper = sizes.path("TA").asDouble();
            if (taper > 0 && (type.startsWith("chamfer") || type.startsWith("dovetail"))) {
                row.put("angle", Double.toString(type.startsWith("chamfer") ? 2 * taper : 90 - taper));
            } else {
                row.put("angle", positive(sizes, "SIG"));
            }
            rows.add(row);
        }
        return rows;
    }

    private static String positive(JsonNode sizes, String... names) {
        return Stream.of(names)
                .map(sizes::path)
                .filter(value -> value.asDouble() > 0)
                .map(JsonNode::asText)
                .findFirst()
                .orElse("");
    }

    private List<TableRow> freeCad(JsonNode entries) throws IOException {
        List<TableRow> rows = new ArrayList<>();
        for (JsonNode entry : entries) {
            String path = entry.path("path").asText();
            TableFile bit = new TableFile(bitFile(path), table.schema(), "tool bit", List.of(), List.of());
            try {
                rows.add(bit(entry.path("nr").asText(String.valueOf(rows.size() + 1)), path, bit.tree(bit.text())));
            } catch (IllegalArgumentException e) {
                throw table.fault(path, String.valueOf(e.getMessage()));
            }
        }
        return rows;
    }

    /** FreeCAD keeps libraries in a folder Library, and their bits in a folder Bit beside it. */
    private Path bitFile(String path) throws IOException {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        if (name.endsWith(".fctb") && name.equals(TextTable.printable(name))) {
            for (String place : List.of(name, "../Bit/" + name, "Bit/" + name, TextTable.printable(path))) {
                Path file = table.file().toAbsolutePath().resolveSibling(place);
                if (Files.isRegularFile(file)) return file;
            }
        }
        throw table.fault(
                path, "this FreeCAD library needs its tool bit files, beside it or in a folder Bit beside its own");
    }

    private TableRow bit(String number, String path, JsonNode bit) {
        JsonNode sizes = bit.path("parameter");
        // Sizes are saved as the user's locale shows them.
        Function<String, String> size = name -> sizes.path(name).asText().replace(',', '.');
        TableRow row = new TableRow(path, '.');
        row.put("id", id(number));
        row.put(
                "kind",
                bit.path("shape-type")
                        .asText(bit.path("shape")
                                .asText()
                                .replaceFirst("(?i)^.*[/\\\\]|\\.fcstd$", "")
                                .replaceFirst("(?i)\\.fcstd$", "")));
        row.put("diameter", size.apply("Diameter"));
        row.put("flutes", positive(sizes, "Flutes"));
        row.put("angle", size.apply(sizes.has("TipAngle") ? "TipAngle" : "CuttingEdgeAngle"));
        row.put("corner radius", size.apply("CornerRadius"));
        row.put("pitch", size.apply("Pitch"));
        row.put("width", size.apply("BladeThickness"));
        row.put("flute length", size.apply("CuttingEdgeHeight"));
        row.put("neck", size.apply(sizes.has("NeckDiameter") ? "NeckDiameter" : "ShankDiameter"));
        if (sizes.has("Length") && sizes.has("Diameter")) {
            double length = TableRow.length("length", size.apply("Length"));
            double shank =
                    TableRow.length("diameter", size.apply(sizes.has("ShankDiameter") ? "ShankDiameter" : "Diameter"));
            double flute =
                    sizes.has("CuttingEdgeHeight") ? TableRow.length("height", size.apply("CuttingEdgeHeight")) : 0;
            row.put("reach", Double.toString(Math.max(Math.max(flute, length / 2), length - HELD_DIAMETERS * shank)));
        }
        return row;
    }

    /** Libraries often give several tools one number. */
    private String id(String number) {
        String id = "T" + number;
        for (int copy = 2; !ids.add(id); copy++) id = "T" + number + "." + copy;
        return id;
    }
}
