package dev.facegraph.modeling.internal.cells;

import java.util.Arrays;

/** A growing list of ints. Places never written read as {@link Complex#NONE}. */
public final class Ints {
    private int[] values = new int[0];
    private int size;

    public static Ints of(int... values) {
        Ints list = new Ints();
        for (int value : values) list.add(value);
        return list;
    }

    public int size() {
        return size;
    }

    public int get(int index) {
        return index < size ? values[index] : Complex.NONE;
    }

    public void set(int index, int value) {
        if (index >= values.length) values = Arrays.copyOf(values, Math.max(index + 4, values.length * 3 / 2));
        if (index >= size) {
            Arrays.fill(values, size, index, Complex.NONE);
            size = index + 1;
        }
        values[index] = value;
    }

    /** Appends a value and returns its place. */
    public int add(int value) {
        set(size, value);
        return size - 1;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    /** Takes the other list's values, with no room to spare. */
    public void copyFrom(Ints other) {
        values = other.toArray();
        size = values.length;
    }

    /** Lists the members of a chain that ends in NONE or comes back to its first member. */
    public int[] chain(int first) {
        Ints members = new Ints();
        for (int at = first; at != Complex.NONE; at = get(at) == first ? Complex.NONE : get(at)) members.add(at);
        return members.toArray();
    }

    /** Takes a member out of a chain that ends in NONE, and returns the chain's first member afterwards. */
    public int unlink(int first, int member) {
        if (first == member) return get(member);
        int before = first;
        while (get(before) != member) before = get(before);
        set(before, get(member));
        return first;
    }
}
