package dev.facegraph.planning;

import dev.facegraph.planning.table.Row;
import dev.facegraph.planning.table.TableFile;
import dev.facegraph.report.internal.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Materials by name. Immutable. */
public final class MaterialTable {
    private static final String SCHEMA = "facegraph.materials/1";
    private static final List<String> COLUMNS = List.of("name", "speed", "feed");
    private static final MaterialTable STANDARD = new MaterialTable(List.of(
            Material.of("aluminum", 300, 0.08),
            Material.of("brass", 200, 0.07),
            Material.of("cast-iron", 110, 0.06),
            Material.of("steel", 140, 0.05),
            Material.of("stainless", 80, 0.04),
            Material.of("titanium", 45, 0.035),
            Material.of("plastic", 350, 0.12)));

    private final List<Material> materials;

    private MaterialTable(List<Material> materials) {
        this.materials = List.copyOf(materials);
    }

    /** Returns the built-in table, which starts with aluminum. */
    public static MaterialTable standard() {
        return STANDARD;
    }

    /**
     * Reads a JSON or CSV table, told apart by its content.
     *
     * @throws IOException if the file cannot be read or is wrong; the message names the file, the line and the cause
     */
    public static MaterialTable read(Path file) throws IOException {
        return new MaterialTable(new TableFile(file, SCHEMA, "materials", COLUMNS)
                .read(row -> Material.of(row.text("name"), row.number("speed"), row.number("feed"))));
    }

    /** Returns the materials, of which there is at least one. */
    public List<Material> materials() {
        return materials;
    }

    /**
     * Finds a material, whatever the case and punctuation of its name.
     *
     * @throws IllegalArgumentException if there is none; the message lists those that there are
     */
    public Material get(String name) {
        for (Material material : materials) {
            if (material.name().equals(name)) return material;
        }
        for (Material material : materials) {
            if (comparable(material.name()).equals(comparable(name))) return material;
        }
        throw new IllegalArgumentException("there is no material \"" + name + "\"; choose one of "
                + String.join(", ", materials.stream().map(Material::name).toList()));
    }

    private static String comparable(String name) {
        return Row.plain(name).replace("aluminium", "aluminum");
    }

    /** Returns the table as a CSV file that {@link #read} takes. */
    public String toCsv() {
        List<List<String>> rows = new ArrayList<>(List.of(COLUMNS));
        for (Material material : materials) {
            rows.add(List.of(
                    material.name(), Numbers.significant(material.speed()), Numbers.significant(material.feed())));
        }
        return TableFile.csv(SCHEMA, rows);
    }
}
