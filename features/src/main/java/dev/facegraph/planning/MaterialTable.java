package dev.facegraph.planning;

import dev.facegraph.planning.table.MaterialRows;
import dev.facegraph.planning.table.TableRow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Materials by name. Immutable. */
public final class MaterialTable {
    private static final MaterialTable STANDARD = new MaterialTable(
            List.of(
                    Material.of("aluminum", 300, 0.08).withDensity(2.7).withPrice(9),
                    Material.of("brass", 200, 0.07).withDensity(8.5).withPrice(14),
                    Material.of("cast-iron", 110, 0.06).withDensity(7.2).withPrice(4),
                    Material.of("steel", 140, 0.05).withDensity(7.85).withPrice(3),
                    Material.of("stainless", 80, 0.04).withDensity(8).withPrice(8),
                    Material.of("titanium", 45, 0.035).withDensity(4.43).withPrice(70),
                    Material.of("plastic", 350, 0.12).withDensity(1.41).withPrice(12)),
            List.of());

    private final List<Material> materials;
    private final List<String> warnings;

    MaterialTable(List<Material> materials, List<String> warnings) {
        this.materials = List.copyOf(materials);
        this.warnings = List.copyOf(warnings);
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
        List<String> warnings = new ArrayList<>();
        return new MaterialTable(MaterialRows.read(file, warnings::add), warnings);
    }

    /** Returns what was ignored in reading the table, each with the file's name. */
    public List<String> warnings() {
        return warnings;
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
        return TableRow.plain(name).replace("aluminium", "aluminum");
    }

    /** Returns the table as a CSV file that {@link #read} takes. */
    public String toCsv() {
        return MaterialRows.csv(materials);
    }
}
