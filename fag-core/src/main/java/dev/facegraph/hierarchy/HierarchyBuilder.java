package dev.facegraph.hierarchy;

import dev.facegraph.geometry.Plane;
import dev.facegraph.hierarchy.internal.AttributeTree;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.StoredSolid;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Shares out a solid's faces among attributes. The faces given to none are the main shape. Add attributes in the order
 * in which they would be made: within a level, abstraction tries the last one first.
 */
public final class HierarchyBuilder {
    private final Solid solid;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<Face, String> owners = new HashMap<>();
    private final List<Plane> stock = new ArrayList<>();

    record Entry(String id, String type, @Nullable String parent, List<Face> faces) {}

    HierarchyBuilder(Solid solid) {
        this.solid = solid;
    }

    /**
     * Adds an attribute.
     *
     * @param parent the id of the attribute that it sits on, which may be added later, or null for the main shape
     * @throws ModelingException if the id is empty or taken, or the faces are none, taken or not of this solid
     */
    public HierarchyBuilder attribute(String id, String type, @Nullable String parent, Collection<Face> faces) {
        if (id.isEmpty()) throw new ModelingException("an attribute's id cannot be empty");
        if (entries.containsKey(id)) throw new ModelingException("another attribute has the id " + id);
        if (faces.isEmpty()) throw new ModelingException("attribute " + id + " has no faces");
        for (Face face : faces) {
            StoredSolid.indexIn(solid, face);
            if (owners.containsKey(face)) {
                throw new ModelingException(
                        "face " + face.id() + " is in both " + owners.get(face) + " and " + id, face.id());
            }
        }
        faces.forEach(face -> owners.put(face, id));
        entries.put(id, new Entry(id, type, parent, faces.stream().distinct().toList()));
        return this;
    }

    /** Adds a side of the stock of which no face is left, for healing to bring back. Its normal points outward. */
    public HierarchyBuilder lostSide(Plane side) {
        stock.add(side);
        return this;
    }

    /**
     * Finishes the hierarchy.
     *
     * @throws ModelingException if a parent is unknown, or an attribute sits on itself
     */
    public Hierarchy build() {
        List<Entry> ordered = levelByLevel();
        Map<String, Integer> numbers = new HashMap<>();
        int[] parents = new int[ordered.size()];
        int[] faceOwners = new int[solid.faces().size()];
        Arrays.fill(faceOwners, AttributeTree.BASE);
        for (int i = 0; i < parents.length; i++) {
            Entry entry = ordered.get(i);
            numbers.put(entry.id, i);
            parents[i] = numbers.getOrDefault(entry.parent, AttributeTree.BASE);
            for (Face face : entry.faces) faceOwners[face.index()] = i;
        }
        List<Plane> sides = List.copyOf(stock);
        return new Hierarchy(solid, ordered, new AttributeTree(solid, faceOwners, parents, sides), sides);
    }

    private List<Entry> levelByLevel() {
        Map<String, Integer> levels = new HashMap<>();
        for (Entry entry : entries.values()) {
            Deque<Entry> path = new ArrayDeque<>();
            for (Entry at = entry; at != null && !levels.containsKey(at.id); at = parentOf(at)) {
                if (path.size() > entries.size()) throw new ModelingException("attribute " + at.id + " sits on itself");
                path.push(at);
            }
            for (Entry at : path) levels.put(at.id, levels.getOrDefault(at.parent, 0) + 1);
        }
        return entries.values().stream()
                .sorted(Comparator.comparingInt(entry -> levels.getOrDefault(entry.id, 0)))
                .toList();
    }

    private @Nullable Entry parentOf(Entry entry) {
        if (entry.parent == null) return null;
        Entry parent = entries.get(entry.parent);
        if (parent == null) {
            throw new ModelingException("attribute " + entry.id + " sits on " + entry.parent + ", which is unknown");
        }
        return parent;
    }
}
