package dev.facegraph.io.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Sorts the items of a file's components into what can become bodies, and reports what cannot. */
final class Inventory {
    private static final List<String> SOLIDS = List.of("MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS", "FACETED_BREP");
    private static final List<String> SURFACE_MODELS = List.of("SHELL_BASED_SURFACE_MODEL", "FACE_BASED_SURFACE_MODEL");
    private static final List<String> MESHES =
            List.of("TESSELLATED_SOLID", "TESSELLATED_SHELL", "TRIANGULATED_FACE", "TRIANGULATED_SURFACE_SET");
    private static final String DOCUMENT = "APPLIED_DOCUMENT_REFERENCE";
    private static final String CONTEXT = "GLOBAL_UNIT_ASSIGNED_CONTEXT";

    /** A solid or a surface model, with the components that hold it. */
    static final class Item {
        final Entity entity;
        final boolean solid;
        final Set<Component> holders = new LinkedHashSet<>();
        private final Supplier<Units> units;

        /** Whether it is a surface model in a part that has a solid too, as construction surfaces are. */
        boolean besideSolid;

        private Item(Entity entity, boolean solid, Supplier<Units> units) {
            this.entity = entity;
            this.solid = solid;
            this.units = units;
        }

        Units units() {
            return units.get();
        }
    }

    private final ExchangeFile file;
    private final Problems problems;
    private final boolean hasSolids;
    private final Map<Entity, Item> items = new HashMap<>();
    private final Map<Entity, String> externalFiles = new HashMap<>();

    private Inventory(ExchangeFile file, Problems problems) {
        this.file = file;
        this.problems = problems;
        this.hasSolids = !file.all(SOLIDS).isEmpty();
    }

    /** Every type that reading looks instances up by. */
    static List<String> listedTypes() {
        List<String> types = new ArrayList<>(List.of(DOCUMENT, CONTEXT));
        for (List<String> more : List.of(SOLIDS, SURFACE_MODELS, Shape.TYPES, ProductStructure.TYPES, PmiReader.TYPES)) {
            types.addAll(more);
        }
        return types;
    }

    /** The solids and then the surface models, each in file order. */
    static List<Item> take(ExchangeFile file, List<Component> components, Problems problems) {
        Inventory inventory = new Inventory(file, problems);
        for (Entity reference : file.all(List.of(DOCUMENT))) problems.attempt(() -> inventory.noteDocument(reference));
        for (Component component : components) {
            if (component.counts()) inventory.sort(component);
        }
        for (Component component : components) {
            if (!component.counts()) inventory.sort(component);
        }
        List<Item> found = new ArrayList<>();
        for (Entity solid : file.all(SOLIDS)) found.add(inventory.item(solid, true));

        for (Entity model : file.all(SURFACE_MODELS)) {
            Item item = inventory.item(model, false);
            if (item.holders.isEmpty()) item.besideSolid = inventory.hasSolids;
            found.add(item);
        }
        return found;
    }

    private Item item(Entity entity, boolean solid) {
        return items.computeIfAbsent(entity, key -> new Item(key, solid, this::commonUnits));
    }

    /** For an item in no representation: the file's units, if all its contexts agree on them. */
    private Units commonUnits() {
        Units common = Units.ASSUMED;
        for (Entity context : file.all(List.of(CONTEXT))) {
            Units units = Units.of(context);
            if (common.stated() && units.stated() && units.length() != common.length()) return Units.ASSUMED;
            if (units.stated()) common = units;
        }
        return common;
    }

    private void noteDocument(Entity reference) {
        Values values = reference.attributes();
        Entity document = values.entity(0);
        if (!document.is("DOCUMENT_FILE")) return;
        for (Entity subject : values.entities(2)) {
            externalFiles.put(subject, document.declaredBy("DOCUMENT", 0).text(0));
        }
    }

    private void sort(Component component) {
        List<Item> own = new ArrayList<>();
        List<Entity> meshes = new ArrayList<>();
        for (Shape shape : component.shapes) {
            for (Entity entity : shape.items) problems.attempt(() -> sort(entity, shape, own, meshes));
        }
        boolean anySolid = false;
        for (Item item : own) anySolid |= item.solid;
        for (Item item : own) {
            if (!component.counts() && !item.holders.isEmpty()) continue;
            item.holders.add(component);
            item.besideSolid = anySolid || (!component.counts() && hasSolids);
        }
        if (!own.isEmpty() || !component.children.isEmpty()) return;
        String external = externalFiles.get(component.entity);
        if (!meshes.isEmpty() && isPart(component)) {
            problems.add(meshes.get(0)
                    .error(component.describe() + " is saved only as a mesh ("
                            + meshes.get(0).type() + "), without exact geometry; export it with its B-rep, or as STL"));
        } else if (external != null) {
            problems.add(
                    component.entity.error(component.describe() + " is in another file, " + Problems.quoted(external)
                            + ", which is not read; export the assembly as one file, or read that file by itself"));
        } else if (component.used && isPart(component)) {
            problems.add(component.entity.warning(component.describe() + " has no solid"));
        }
    }

    /** Shapes of no product are annotations, or copies made for display, unless they are all that the file has. */
    private boolean isPart(Component component) {
        return component.hasProduct() || !hasSolids;
    }

    private void sort(Entity entity, Shape shape, List<Item> own, List<Entity> meshes) {
        boolean solid = isAny(entity, SOLIDS);
        String type = entity.type();
        if (solid || isAny(entity, SURFACE_MODELS)) {
            own.add(items.computeIfAbsent(entity, key -> new Item(key, solid, shape::units)));
        } else if (MESHES.contains(type)) {
            meshes.add(entity);
        } else if (type.contains("SOLID") || type.contains("BREP") || type.contains("BOOLEAN")) {
            throw entity.fault(type + " is not a boundary representation; export the model as a B-rep solid");
        }
    }

    private static boolean isAny(Entity entity, List<String> types) {
        for (String type : types) {
            if (entity.is(type)) return true;
        }
        return false;
    }
}
