package dev.facegraph.planning.shop;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.facegraph.planning.Material;
import dev.facegraph.planning.Tool;
import dev.facegraph.planning.table.MaterialRows;
import dev.facegraph.planning.table.Phrases;
import dev.facegraph.planning.table.TableFile;
import dev.facegraph.planning.table.TableRow;
import dev.facegraph.planning.table.ToolTable;
import dev.facegraph.planning.table.Unit;
import dev.facegraph.report.internal.Numbers;
import dev.facegraph.report.internal.TextTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The file that describes a shop. What it leaves out is as in the built-in shop. */
public final class ShopFile {
    private static final String SCHEMA = "facegraph.shop/1";
    private static final String BUILT_IN = "standard";

    private final TableFile table;
    private final JsonNode root;
    private final List<String> warnings = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();

    public ShopFile(Path file) throws IOException {
        table = new TableFile(file, SCHEMA, "shop settings", List.of(), List.of());
        root = table.tree(table.text());
        files.add(file);
        if (!root.isObject()) throw table.fault("line 1", "a shop is a JSON object");
        if (!root.path("schema").asText(SCHEMA).equals(SCHEMA)) {
            throw table.fault(
                    "schema", "it is " + root.path("schema") + ", but a shop is read from \"" + SCHEMA + "\"");
        }
        known(root, "", "schema", "currency", "labor", "machines", "materials", "stock", "tools");
    }

    /** What was ignored in the parts read so far. */
    public List<String> warnings() {
        return warnings;
    }

    /** The shop file, and the tables read so far that it names. */
    public List<Path> files() {
        return files;
    }

    public Plant plant() throws IOException {
        List<MachineTool> machines = new ArrayList<>();
        for (JsonNode entry : array(root, "", "machines")) {
            machines.add(machine(entry, "machines[" + machines.size() + "]."));
        }
        return new Plant(root.has("machines") ? machines : Plant.STANDARD.machines(), rates(), rack());
    }

    public Optional<List<Tool>> tools() throws IOException {
        JsonNode tools = root.path("tools");
        if (tools.isArray()) return Optional.of(ToolTable.read(table.file(), tools, warnings::add));
        Optional<Path> file = named("tools");
        return file.isPresent() ? Optional.of(ToolTable.read(file.get(), warnings::add)) : Optional.empty();
    }

    public Optional<List<Material>> materials() throws IOException {
        JsonNode materials = root.path("materials");
        if (materials.isArray()) return Optional.of(MaterialRows.read(table.file(), materials, warnings::add));
        Optional<Path> file = named("materials");
        return file.isPresent() ? Optional.of(MaterialRows.read(file.get(), warnings::add)) : Optional.empty();
    }

    private Optional<Path> named(String field) throws IOException {
        JsonNode name = root.path(field);
        if (name.isMissingNode() || name.asText().equals(BUILT_IN)) return Optional.empty();
        if (!name.isTextual() || !name.asText().equals(TextTable.printable(name.asText()))) {
            throw table.fault(field, "it must be an array, a file's name, or \"" + BUILT_IN + "\"");
        }
        files.add(table.file().resolveSibling(name.asText()));
        return Optional.of(files.get(files.size() - 1));
    }

    private MachineTool machine(JsonNode entry, String path) throws IOException {
        known(entry, path, "name", "kind", "rate", "setupMinutes", "loadMinutes", "envelope", "rpm");
        List<MachineTool> standard = Plant.STANDARD.machines();
        MachineTool usual = standard.stream()
                .filter(machine ->
                        machine.kind().key().equals(entry.path("kind").asText()))
                .findFirst()
                .orElseThrow(() -> table.fault(
                        path + "kind",
                        "it must be one of "
                                + standard.stream()
                                        .map(each -> each.kind().key())
                                        .distinct()
                                        .collect(Collectors.joining(", "))));
        List<Double> envelope = entry.has("envelope") ? lengths(entry, path, "envelope") : usual.envelope();
        if (envelope.size() != usual.envelope().size()) {
            throw table.fault(
                    path + "envelope",
                    MachineTool.isLathe(usual.kind())
                            ? "it must be a diameter and a length"
                            : "it must be three lengths");
        }
        double rpm = number(entry, path, "rpm", usual.rpm());
        if (rpm == 0 && usual.rpm() > 0) throw table.fault(path + "rpm", "it must be above 0");
        return new MachineTool(
                entry.path("name").asText(usual.name()),
                usual.kind(),
                number(entry, path, "rate", usual.rate()),
                number(entry, path, "setupMinutes", usual.setupMinutes()),
                number(entry, path, "loadMinutes", usual.loadMinutes()),
                envelope,
                rpm);
    }

    private Rates rates() throws IOException {
        JsonNode labor = root.path("labor");
        String path = "labor.";
        Rates usual = Rates.STANDARD;
        known(
                labor,
                path,
                "programmingRate",
                "benchRate",
                "programMinutes",
                "operationMinutes",
                "toolMinutes",
                "deburrMinutes");
        return new Rates(
                root.path("currency").asText(usual.currency()),
                number(labor, path, "programmingRate", usual.programming()),
                number(labor, path, "benchRate", usual.bench()),
                number(labor, path, "programMinutes", usual.programMinutes()),
                number(labor, path, "operationMinutes", usual.operationMinutes()),
                number(labor, path, "toolMinutes", usual.toolMinutes()),
                number(labor, path, "deburrMinutes", usual.deburrMinutes()));
    }

    private StockRack rack() throws IOException {
        known(root.path("stock"), "stock.", "plate", "bar", "hexagon", "tube", "tubeWall", "sheet");
        StockRack usual = StockRack.STANDARD;
        return new StockRack(
                sizes("plate", usual.plate()),
                sizes("bar", usual.bar()),
                sizes("hexagon", usual.hexagon()),
                sizes("tube", usual.tube()),
                sizes("tubeWall", usual.tubeWall()),
                sizes("sheet", usual.sheet()));
    }

    private List<Double> sizes(String shape, List<Double> usual) throws IOException {
        JsonNode stock = root.path("stock");
        return stock.has(shape)
                ? lengths(stock, "stock.", shape).stream().sorted().toList()
                : usual;
    }

    private List<Double> lengths(JsonNode parent, String path, String field) throws IOException {
        List<Double> lengths = new ArrayList<>();
        for (JsonNode each : array(parent, path, field)) {
            try {
                lengths.add(Phrases.positive("size", TableRow.length("size", each.asText())));
            } catch (IllegalArgumentException e) {
                throw table.fault(path + field + "[" + lengths.size() + "]", String.valueOf(e.getMessage()));
            }
        }
        return lengths;
    }

    private JsonNode array(JsonNode parent, String path, String field) throws IOException {
        if (parent.has(field) && !parent.path(field).isArray()) throw table.fault(path + field, "it must be an array");
        return parent.path(field);
    }

    private double number(JsonNode parent, String path, String field, double usual) throws IOException {
        if (!parent.has(field)) return usual;
        JsonNode value = parent.path(field);
        if (value.isNumber() && value.asDouble() >= 0 && Double.isFinite(value.asDouble())) return value.asDouble();
        throw table.fault(path + field, "it must be a number of 0 or more, not " + value);
    }

    private void known(JsonNode object, String path, String... fields) throws IOException {
        if (!object.isObject() && !object.isMissingNode()) {
            throw table.fault(path.substring(0, path.length() - 1), "it must be an object");
        }
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            if (!List.of(fields).contains(field.getKey())) {
                warnings.add(table.located(path + field.getKey(), "there is no such setting, so it is ignored"));
            }
        }
    }

    /** Writes a shop with one line for each entry, to be edited. Without tools, it names the built-in ones. */
    public static String write(Plant plant, List<Material> materials, List<Tool> tools) {
        Rates rates = plant.rates();
        StockRack rack = plant.rack();
        String labor = object(
                number("programmingRate", rates.programming()),
                number("benchRate", rates.bench()),
                number("programMinutes", rates.programMinutes()),
                number("operationMinutes", rates.operationMinutes()),
                number("toolMinutes", rates.toolMinutes()),
                number("deburrMinutes", rates.deburrMinutes()));
        Stream<String> stock = Stream.of(
                lengths("plate", rack.plate()),
                lengths("bar", rack.bar()),
                lengths("hexagon", rack.hexagon()),
                lengths("tube", rack.tube()),
                lengths("tubeWall", rack.tubeWall()),
                lengths("sheet", rack.sheet()));
        return Stream.of(
                        text("schema", SCHEMA),
                        text("currency", rates.currency()),
                        "\"labor\": " + labor,
                        block("machines", "[]", plant.machines().stream().map(ShopFile::entry)),
                        block("materials", "[]", materials.stream().map(ShopFile::entry)),
                        block("stock", "{}", stock),
                        tools.isEmpty()
                                ? text("tools", BUILT_IN)
                                : block("tools", "[]", tools.stream().map(ShopFile::entry)))
                .collect(Collectors.joining(",\n  ", "{\n  ", "\n}\n"));
    }

    private static String entry(MachineTool machine) {
        return object(
                text("name", machine.name()),
                text("kind", machine.kind().key()),
                number("rate", machine.rate()),
                number("setupMinutes", machine.setupMinutes()),
                number("loadMinutes", machine.loadMinutes()),
                lengths("envelope", machine.envelope()),
                unlessZero("rpm", machine.rpm()));
    }

    private static String entry(Material material) {
        return object(
                text("name", material.name()),
                number("speed", material.speed()),
                number("feed", material.feed()),
                unlessZero("density", material.density().orElse(0)),
                material.price().isPresent() ? number("price", material.price().getAsDouble()) : "");
    }

    private static String entry(Tool tool) {
        boolean headed = tool.kind().isUndercutting();
        return object(
                text("id", tool.id()),
                text("kind", tool.kind().key()),
                number("diameter", tool.diameter()),
                number("reach", tool.reach()),
                number("angle", tool.angle()),
                number("flutes", tool.flutes()),
                unlessZero("cornerRadius", tool.cornerRadius()),
                unlessZero("pitch", tool.pitch()),
                unlessZero("width", headed ? tool.width() : 0),
                unlessZero("neck", headed ? tool.neck() : 0));
    }

    private static String block(String name, String brackets, Stream<String> lines) {
        return lines.collect(Collectors.joining(
                ",\n    ", "\"" + name + "\": " + brackets.charAt(0) + "\n    ", "\n  " + brackets.charAt(1)));
    }

    private static String object(String... fields) {
        return Stream.of(fields).filter(field -> !field.isEmpty()).collect(Collectors.joining(", ", "{", "}"));
    }

    private static String text(String name, String value) {
        return "\"" + name + "\": " + TextNode.valueOf(TextTable.printable(value));
    }

    private static String number(String name, double value) {
        return "\"" + name + "\": " + Numbers.significant(value);
    }

    private static String unlessZero(String name, double value) {
        return value == 0 ? "" : number(name, value);
    }

    private static String lengths(String name, List<Double> lengths) {
        return lengths.stream()
                .map(length ->
                        StockRack.isInch(length) && !Numbers.significant(length).matches("\\d\\.\\d")
                                ? "\"" + Numbers.significant(length / Unit.INCH.scale()) + " in\""
                                : Numbers.significant(length))
                .collect(Collectors.joining(", ", "\"" + name + "\": [", "]"));
    }
}
