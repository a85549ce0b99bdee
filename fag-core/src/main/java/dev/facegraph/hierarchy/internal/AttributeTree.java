package dev.facegraph.hierarchy.internal;

import dev.facegraph.geometry.Plane;
import dev.facegraph.hierarchy.internal.skin.HealingSkin;
import dev.facegraph.hierarchy.internal.skin.SkinConversion;
import dev.facegraph.hierarchy.internal.skin.SkinFace;
import dev.facegraph.hierarchy.internal.skin.SkinLoop;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;

/** A solid with its faces shared out among numbered attributes. Parents, and whole levels, come first. Immutable. */
public final class AttributeTree {
    /** The parent of the attributes of the main shape, and the owner of its faces. */
    public static final int BASE = SkinFace.BASE;

    final Solid solid;
    private final int[] owners;
    private final int[] parents;
    private final int[] levels;
    private final List<List<Integer>> children = new ArrayList<>();
    private final List<Plane> stock;

    /** Keeps the arrays: the owner of each face, and the parent of each attribute. */
    public AttributeTree(Solid solid, int[] owners, int[] parents, List<Plane> stock) {
        this.solid = solid;
        this.owners = owners;
        this.parents = parents;
        this.stock = stock;
        this.levels = new int[parents.length];
        for (int i = 0; i < parents.length; i++) {
            children.add(new ArrayList<>());
            levels[i] = parents[i] == BASE ? 1 : levels[parents[i]] + 1;
            if (parents[i] != BASE) children.get(parents[i]).add(i);
        }
    }

    public int size() {
        return parents.length;
    }

    public int depth() {
        return size() == 0 ? 0 : levels[size() - 1];
    }

    public int owner(Face face) {
        return owners[face.index()];
    }

    public int parent(int attribute) {
        return parents[attribute];
    }

    public int level(int attribute) {
        return levels[attribute];
    }

    public List<Integer> children(int attribute) {
        return Collections.unmodifiableList(children.get(attribute));
    }

    /** The attributes and all that sit on them, ascending. */
    public List<Integer> withDescendants(Collection<Integer> attributes) {
        Set<Integer> all = new TreeSet<>();
        Deque<Integer> pending = new ArrayDeque<>(attributes);
        while (!pending.isEmpty()) {
            int next = pending.remove();
            if (all.add(next)) pending.addAll(children.get(next));
        }
        return List.copyOf(all);
    }

    /** The solid's loops. The faces of the attributes that stay count as the main shape's, so that they outlive a merge. */
    List<SkinLoop> loops(IntPredicate mayGo) {
        return SkinConversion.toLoops(
                solid,
                Arrays.stream(owners)
                        .map(owner -> owner != BASE && mayGo.test(owner) ? owner : BASE)
                        .toArray());
    }

    HealingSkin skin(List<SkinLoop> loops) {
        return new HealingSkin(solid, loops, stock);
    }
}
