package dev.facegraph.hierarchy;

import dev.facegraph.geometry.Plane;
import dev.facegraph.hierarchy.internal.Abstraction;
import dev.facegraph.hierarchy.internal.AttributeTree;
import dev.facegraph.hierarchy.internal.DetailState;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.StoredSolid;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A solid as a main shape and a tree of attributes. Level 0 is the main shape, and each further level adds the
 * attributes that sit on the one before. Every level is a valid solid, in which faces, edges and vertices keep their ids.
 *
 * <p>A hierarchy is immutable and safe to share between threads. It is cheap to make: the solid is healed once, when a
 * level or an attribute's volume, obstacle or attachment is first asked for.
 */
public final class Hierarchy {
    final AttributeTree tree;
    private final Solid solid;
    private final List<Plane> stock;
    private final List<Attribute> attributes;
    private final Map<String, Attribute> byId = new HashMap<>();
    private volatile @Nullable Abstraction abstraction;

    Hierarchy(Solid solid, List<HierarchyBuilder.Entry> entries, AttributeTree tree, List<Plane> stock) {
        this.solid = solid;
        this.tree = tree;
        this.stock = stock;
        List<Attribute> made = new ArrayList<>();
        for (HierarchyBuilder.Entry entry : entries) {
            Attribute attribute = new Attribute(this, made.size(), entry.id(), entry.type(), entry.faces());
            made.add(attribute);
            byId.put(entry.id(), attribute);
        }
        this.attributes = List.copyOf(made);
    }

    /** Returns the hierarchy in which the whole solid is the main shape. */
    public static Hierarchy of(Solid solid) {
        return builder(solid).build();
    }

    /** Starts sharing out a solid's faces among attributes. */
    public static HierarchyBuilder builder(Solid solid) {
        return new HierarchyBuilder(solid);
    }

    /** Returns the solid with every attribute. */
    public Solid solid() {
        return solid;
    }

    /** Returns the attributes level by level. */
    public List<Attribute> attributes() {
        return attributes;
    }

    /** Returns the attributes of the main shape. */
    public List<Attribute> roots() {
        return attributes.stream().filter(attribute -> attribute.level() == 1).toList();
    }

    /** Finds an attribute by its {@link Attribute#id}. */
    public Optional<Attribute> attribute(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** Returns the attribute that owns a face of {@link #solid}, or nothing for a face of the main shape. */
    public Optional<Attribute> attributeOf(Face face) {
        StoredSolid.indexIn(solid, face);
        int owner = tree.owner(face);
        return owner == AttributeTree.BASE ? Optional.empty() : Optional.of(attributes.get(owner));
    }

    /** Returns the sides of the stock that healing may bring back although no face of them is left. */
    public List<Plane> lostSides() {
        return stock;
    }

    /** Returns the level at which the solid is whole: 0 if there are no attributes. */
    public int depth() {
        return tree.depth();
    }

    /** Returns the root of the tree, which is the solid at level 0. */
    public Solid mainShape() {
        return atLevel(0);
    }

    /**
     * Returns the solid without the attributes deeper than a level, but for those that have an obstacle.
     *
     * @throws IllegalArgumentException if the level is negative
     */
    public Solid atLevel(int level) {
        return requireLevel(level) >= depth() ? solid : abstraction().solid(level);
    }

    /** Returns {@link #atLevel} with an account of what went and what had to stay. */
    public Simplification simplified(int level) {
        requireLevel(level);
        return without(attributes.stream()
                .filter(attribute -> attribute.level() > level)
                .toList());
    }

    /**
     * Takes out some attributes, and all that sit on them. The others stay, and are extended where they crossed the
     * ones that go.
     *
     * @throws ModelingException if an attribute is of another hierarchy
     */
    public Simplification without(Collection<Attribute> unwanted) {
        List<Integer> numbers =
                tree.withDescendants(unwanted.stream().map(this::numberOf).toList());
        boolean all = numbers.size() == attributes.size();
        return new Simplification(this, numbers, all ? abstraction() : new Abstraction(tree, numbers));
    }

    /** Starts refining and abstracting single attributes, from the solid at a level. */
    public DetailEditor edit(int level) {
        return new DetailEditor(this, new DetailState(abstraction(), requireLevel(level)));
    }

    /**
     * Returns a hierarchy in which some faces make a new attribute. It sits on the nearest attribute that held them
     * all. An attribute that loses all its faces becomes part of the new one, and one that makes a hole loop in
     * the new one, or touches nothing else, comes to sit on it.
     *
     * @throws ModelingException if the id is taken, or the faces are none or not of this solid
     */
    public Hierarchy withAttribute(String id, String type, Collection<Face> faces) {
        return Restructuring.adding(this, id, type, faces);
    }

    /** Returns a hierarchy in which an attribute's faces and children belong to its parent. */
    public Hierarchy withMerged(Attribute attribute) {
        numberOf(attribute);
        return Restructuring.merging(this, attribute);
    }

    int numberOf(Attribute attribute) {
        if (attribute.hierarchy != this) {
            throw new ModelingException("attribute " + attribute.id() + " belongs to another hierarchy");
        }
        return attribute.number;
    }

    List<Attribute> numbered(List<Integer> numbers) {
        return numbers.stream().map(attributes::get).toList();
    }

    private static int requireLevel(int level) {
        if (level < 0) throw new IllegalArgumentException("a level cannot be negative");
        return level;
    }

    /** Two threads may both work it out, with the same result. */
    Abstraction abstraction() {
        Abstraction known = abstraction;
        if (known == null) {
            known = new Abstraction(
                    tree, IntStream.range(0, tree.size()).boxed().toList());
            abstraction = known;
        }
        return known;
    }
}
