package dev.facegraph.planning;

import dev.facegraph.planning.shop.MachineTool;
import dev.facegraph.planning.shop.Plant;
import dev.facegraph.planning.shop.ShopFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** What a shop has and charges: its machines, rates, materials, stock sizes and tools. Immutable. */
public final class Shop {
    private final Plant plant;
    private final ToolLibrary tools;
    private final MaterialTable materials;
    private final List<String> warnings;
    private final List<Path> files;

    private Shop(Plant plant, ToolLibrary tools, MaterialTable materials, List<String> warnings, List<Path> files) {
        this.plant = plant;
        this.tools = Objects.requireNonNull(tools, "tools");
        this.materials = Objects.requireNonNull(materials, "materials");
        this.warnings = List.copyOf(warnings);
        this.files = List.copyOf(files);
    }

    /** Returns the built-in shop, whose rates and prices are round figures in US dollars. */
    public static Shop standard() {
        return new Shop(Plant.STANDARD, ToolLibrary.standard(), MaterialTable.standard(), List.of(), List.of());
    }

    /**
     * Reads a shop file. What it leaves out is as in the built-in shop.
     *
     * @throws IOException if the file cannot be read or is wrong; the message names the file, the place and the cause
     */
    public static Shop read(Path file) throws IOException {
        ShopFile shop = new ShopFile(file);
        Plant plant = shop.plant();
        ToolLibrary tools = shop.tools().map(ToolLibrary::of).orElseGet(ToolLibrary::standard);
        MaterialTable materials =
                shop.materials().map(own -> new MaterialTable(own, List.of())).orElse(MaterialTable.standard());
        return new Shop(plant, tools, materials, shop.warnings(), shop.files());
    }

    /** Returns this shop with other tools. */
    public Shop withTools(ToolLibrary library) {
        return new Shop(plant, library, materials, warnings, files);
    }

    /** Returns this shop with other materials. */
    public Shop withMaterials(MaterialTable table) {
        return new Shop(plant, tools, table, warnings, files);
    }

    /** Returns this shop with only its machines of these kinds. */
    public Shop withMachines(Set<Setup.Machine> kinds) {
        List<MachineTool> kept = plant.machines().stream()
                .filter(machine -> kinds.contains(machine.kind()))
                .toList();
        return new Shop(new Plant(kept, plant.rates(), plant.rack()), tools, materials, warnings, files);
    }

    public ToolLibrary tools() {
        return tools;
    }

    public MaterialTable materials() {
        return materials;
    }

    /** Returns what was ignored in reading the shop, its tools and its materials, each with its file's name. */
    public List<String> warnings() {
        return Stream.of(warnings, tools.warnings(), materials.warnings())
                .flatMap(List::stream)
                .toList();
    }

    /** Returns the shop file and the tables that it names; none for the built-in shop. */
    public List<Path> files() {
        return files;
    }

    /** Returns the shop as a file that {@link #read} takes. */
    public String toJson() {
        boolean builtIn = tools.tools().equals(ToolLibrary.standard().tools());
        return ShopFile.write(plant, materials.materials(), builtIn ? List.of() : tools.tools());
    }

    Plant plant() {
        return plant;
    }
}
