package dev.facegraph.euler.internal;

import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.internal.Table;
import dev.facegraph.topology.internal.Tag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The live elements of one kind, by id and by name. The index is made on first use and only ever grows, so what it
 * lists is checked against the table before it is given out.
 */
public final class Directory {
    private final String kind;
    private final Table table;
    private final IntPredicate alive;
    private final Map<String, List<Integer>> index = new HashMap<>();
    private int indexed;

    public Directory(String kind, Table table, IntPredicate alive) {
        this.kind = kind;
        this.table = table;
        this.alive = alive;
    }

    public Table table() {
        return table;
    }

    public boolean isAlive(int slot) {
        return alive.test(slot);
    }

    public IntStream liveSlots() {
        return IntStream.range(0, table.slots()).filter(alive);
    }

    /** Returns the element with this id, or else the one with this name. */
    public int find(String key) {
        OptionalInt withId = withId(key);
        if (withId.isPresent()) return withId.getAsInt();
        int[] named = candidates(key)
                .filter(slot -> table.tag(slot).name().equals(key))
                .distinct()
                .toArray();
        if (named.length == 1) return named[0];
        throw new ModelingException(
                named.length == 0
                        ? "no " + kind + " has the id or name \"" + key + "\""
                        : "\"" + key + "\" is the name of more than one " + kind + ", such as " + table.id(named[0])
                                + " and " + table.id(named[1]));
    }

    public OptionalInt withId(String id) {
        return candidates(id).filter(slot -> table.id(slot).equals(id)).findFirst();
    }

    public void setId(int slot, String id) {
        if (id.isEmpty()) throw new ModelingException("an id cannot be empty");
        if (withId(id).orElse(slot) != slot) throw new ModelingException("another " + kind + " has the id " + id, id);
        table.setId(slot, id);
        note(id, slot);
    }

    public void setTag(int slot, Tag tag) {
        table.setTag(slot, tag);
        if (slot < indexed) note(tag.name(), slot);
    }

    /** Drops the index, after the table was changed behind its back. */
    public void forget() {
        if (indexed > 0) index.clear();
        indexed = 0;
    }

    private IntStream candidates(String key) {
        for (; indexed < table.slots(); indexed++) {
            if (!alive.test(indexed)) continue;
            note(table.id(indexed), indexed);
            note(table.tag(indexed).name(), indexed);
        }
        return index.getOrDefault(key, List.of()).stream()
                .mapToInt(Integer::intValue)
                .filter(alive);
    }

    private void note(String key, int slot) {
        if (!key.isEmpty()) {
            index.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(slot);
        }
    }
}
