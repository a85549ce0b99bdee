package dev.facegraph.planning.table;

import com.fasterxml.jackson.databind.JsonNode;
import dev.facegraph.planning.Material;
import dev.facegraph.report.internal.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The file form of a table of materials. */
public final class MaterialRows {
    private static final String SCHEMA = "facegraph.materials/1";

    private static final Column NAME = Column.of("name", "material materialname grade");
    private static final Column SPEED = Column.of("speed", "cuttingspeed surfacespeed vc");
    private static final Column FEED = Column.of("feed", "feedpertooth chipload fz");
    private static final Column DENSITY = Column.of("density", "");
    private static final Column PRICE = Column.of("price", "cost");

    private MaterialRows() {}

    private static TableFile table(Path file) {
        return new TableFile(
                file, SCHEMA, "materials", List.of(NAME, SPEED, FEED), List.of(DENSITY, PRICE, TableRow.UNIT));
    }

    public static List<Material> read(Path file, Consumer<String> warnings) throws IOException {
        TableFile table = table(file);
        return table.read(table.rows(table.text()), MaterialRows::material, warnings);
    }

    /** Reads the materials that a shop file lists. */
    public static List<Material> read(Path file, JsonNode array, Consumer<String> warnings) throws IOException {
        TableFile table = table(file);
        return table.read(table.rows(array), MaterialRows::material, warnings);
    }

    private static Material material(TableRow row) {
        Material material = Material.of(
                row.text(NAME), row.quantity(SPEED, Unit.METERS_A_MINUTE, Unit.FEET_A_MINUTE), row.length(FEED));
        if (row.has(DENSITY)) {
            material = material.withDensity(row.quantity(
                    DENSITY, Unit.GRAMS_A_CUBIC_CENTIMETER, Unit.POUNDS_A_CUBIC_INCH, Unit.KILOGRAMS_A_CUBIC_METER));
        }
        return row.has(PRICE) ? material.withPrice(row.quantity(PRICE, Unit.A_KILOGRAM, Unit.A_POUND)) : material;
    }

    public static String csv(List<Material> materials) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.of(NAME, SPEED, FEED, DENSITY, PRICE).map(Column::name).toList());
        for (Material material : materials) {
            rows.add(List.of(
                    material.name(),
                    Numbers.significant(material.speed()),
                    Numbers.significant(material.feed()),
                    cell(material.density()),
                    cell(material.price())));
        }
        return TableFile.csv(SCHEMA, rows);
    }

    private static String cell(OptionalDouble value) {
        return value.isPresent() ? Numbers.significant(value.getAsDouble()) : "";
    }
}
