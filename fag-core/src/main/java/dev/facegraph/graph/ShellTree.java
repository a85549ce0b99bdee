package dev.facegraph.graph;

import dev.facegraph.measure.internal.ShellProbe;
import dev.facegraph.topology.Shell;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Weiler's shell containment tree: the skins of separate pieces are roots, their voids are their children, pieces that
 * float in a void are its children, and so on. It is worked out from the geometry, by one ray from each shell.
 * Immutable.
 */
public final class ShellTree {
    private final List<Node> roots = new ArrayList<>();

    /** A shell and those that lie directly inside it. */
    public static final class Node {
        private final Shell shell;
        private final List<Node> children = new ArrayList<>();
        private boolean isVoid;

        private Node(Shell shell) {
            this.shell = shell;
        }

        /** Returns the shell that this node stands for. */
        public Shell shell() {
            return shell;
        }

        /** Tells whether the shell encloses empty space, so that its faces look inward. */
        public boolean isVoid() {
            return isVoid;
        }

        /** Returns the shells directly inside this one, in the solid's order. */
        public List<Node> children() {
            return Collections.unmodifiableList(children);
        }
    }

    private ShellTree(Solid solid) {
        Map<Shell, Node> nodes = new LinkedHashMap<>();
        solid.shells().forEach(shell -> nodes.put(shell, new Node(shell)));
        nodes.forEach((shell, node) -> {
            Set<Shell> around = ShellProbe.around(solid, shell).keySet();
            node.isVoid = !around.contains(shell);
            around.stream()
                    .filter(other -> !other.equals(shell))
                    .findFirst()
                    .map(nodes::get)
                    .map(parent -> parent.children)
                    .orElse(roots)
                    .add(node);
        });
    }

    /** Builds the tree of a solid whose shells do not pass through one another. */
    public static ShellTree of(Solid solid) {
        return new ShellTree(solid);
    }

    /** Returns the shells that lie inside no other, in the solid's order. */
    public List<Node> roots() {
        return Collections.unmodifiableList(roots);
    }
}
