package dev.facegraph.io.step.brep;

import java.util.Arrays;

/** Groups numbered things by statements that two of them are alike or opposite, ignoring any that contradict earlier ones. */
final class Parities {
    private final int[] parents;
    private final int[] sizes;
    private final boolean[] differsFromParent;

    Parities(int count) {
        parents = new int[count];
        sizes = new int[count];
        differsFromParent = new boolean[count];
        for (int i = 0; i < count; i++) parents[i] = i;
        Arrays.fill(sizes, 1);
    }

    /** Returns false if the opposite is already known. */
    boolean relate(int a, int b, boolean opposite) {
        int rootA = root(a);
        int rootB = root(b);
        boolean rootsDiffer = differs(a) ^ differs(b) ^ opposite;
        if (rootA == rootB) return !rootsDiffer;
        int child = sizes[rootA] < sizes[rootB] ? rootA : rootB;
        parents[child] = rootA + rootB - child;
        sizes[parents[child]] += sizes[child];
        differsFromParent[child] = rootsDiffer;
        return true;
    }

    /** The member that stands for a thing's group. */
    int root(int member) {
        int at = member;
        while (parents[at] != at) at = parents[at];
        return at;
    }

    /** Tells whether a thing is opposite to its {@link #root}. */
    boolean differs(int member) {
        boolean differs = false;
        for (int at = member; parents[at] != at; at = parents[at]) differs ^= differsFromParent[at];
        return differs;
    }
}
