package dev.facegraph.io.step;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Transform;
import dev.facegraph.io.Body;
import dev.facegraph.io.Placement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The parts and assemblies that a model's placements describe. Bodies that are always placed together make one part.
 * A placement holds only the whole transform, so subassemblies stand at the origin and their parts carry the motion.
 */
final class ProductTree {
    private static final double RIGID = 1e-9;

    /** A part, which has bodies, or an assembly, which has children. Compared by identity. */
    static final class Node {
        final String name;
        final List<Body> bodies = new ArrayList<>();
        final List<Child> children = new ArrayList<>();

        /** A scaling or mirror, which STEP placements cannot express, to be applied to the bodies themselves. */
        final Transform baked;

        private final Map<String, Node> subassemblies = new HashMap<>();

        private Node(String name, Transform baked) {
            this.name = name;
            this.baked = baked;
        }

        private Node subassembly(String named) {
            return subassemblies.computeIfAbsent(named, key -> {
                Node node = new Node(key, Transform.IDENTITY);
                children.add(new Child(node, Frame.WORLD));
                return node;
            });
        }
    }

    record Child(Node node, Frame frame) {}

    private ProductTree() {}

    /** Returns the top product. */
    static Node of(List<Body> bodies) {
        Map<List<Placement>, List<Body>> parts = new LinkedHashMap<>();
        for (Body body : bodies) {
            parts.computeIfAbsent(body.placements(), uses -> new ArrayList<>()).add(body);
        }
        Node top = new Node("", Transform.IDENTITY);
        parts.forEach((uses, members) -> place(top, uses, members));
        if (top.children.size() == 1 && top.children.get(0).frame().equals(Frame.WORLD)) {
            return top.children.get(0).node();
        }
        Node assembly = new Node("assembly", Transform.IDENTITY);
        assembly.children.addAll(top.children);
        return assembly;
    }

    private static void place(Node top, List<Placement> uses, List<Body> members) {
        Node shared = part(uses, members, Transform.IDENTITY);
        if (uses.isEmpty()) top.children.add(new Child(shared, Frame.WORLD));
        for (Placement use : uses) {
            Node parent = top;
            for (int i = 0; i + 1 < use.path().size(); i++) {
                parent = parent.subassembly(use.path().get(i));
            }
            Transform transform = use.transform();

            boolean rigid = !transform.mirrors() && !scales(transform);
            parent.children.add(
                    rigid
                            ? new Child(shared, Frame.WORLD.transformed(transform))
                            : new Child(part(uses, members, transform), Frame.WORLD));
        }
    }

    /** A scaled copy is another size, for which a body's annotations do not hold. */
    static boolean scales(Transform transform) {
        return Math.abs(transform.scale() - 1) >= RIGID;
    }

    private static Node part(List<Placement> uses, List<Body> members, Transform baked) {
        List<String> path = uses.isEmpty() ? List.of() : uses.get(0).path();
        boolean byPath =
                !path.isEmpty() && (members.size() > 1 || members.get(0).name().isEmpty());
        String shared = members.stream()
                        .allMatch(body -> body.name().equals(members.get(0).name()))
                ? members.get(0).name()
                : "";
        Node part = new Node(byPath ? path.get(path.size() - 1) : shared, baked);
        part.bodies.addAll(members);
        return part;
    }
}
