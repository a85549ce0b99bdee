package dev.facegraph.sheet.panel;

import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Vertex;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jgrapht.traverse.BreadthFirstIterator;

/** The panels laid side by side in one plane, along a spanning tree of their hinges. */
public final class PanelLayout {
    /** The layer of a bend that keeps its volume. */
    public static final double MIDDLE = 0.5;

    /** The two sides of a hinge may part by this many thicknesses before the sheet counts as torn. */
    private static final double TEAR = 0.1;

    private final Graph<SheetPanel, Hinge> graph;
    private final ToDoubleFunction<SheetPanel> kFactors;
    private final Map<SheetPanel, Pose> poses = new HashMap<>();

    PanelLayout(Graph<SheetPanel, Hinge> graph, SheetPanel root, ToDoubleFunction<SheetPanel> kFactors) {
        this.graph = graph;
        this.kFactors = kFactors;
        BreadthFirstIterator<SheetPanel, Hinge> tree = new BreadthFirstIterator<>(graph, root);
        poses.put(tree.next(), Pose.IDENTITY);
        while (tree.hasNext()) {
            SheetPanel panel = tree.next();
            SheetPanel parent = tree.getParent(panel);
            Edge edge = tree.getSpanningTreeEdge(panel).edge();
            Vec3 start = edge.start().point();
            Vec3 end = edge.end().point();
            double k = kFactors.applyAsDouble(panel);
            poses.put(
                    panel,
                    Pose.matching(
                            panel.develop(start, k), panel.develop(end, k), place(parent, start), place(parent, end)));
        }
    }

    /** Where a point of a panel comes to lie. */
    public Uv place(SheetPanel panel, Vec3 point) {
        return Objects.requireNonNull(poses.get(panel)).apply(panel.develop(point, kFactors.applyAsDouble(panel)));
    }

    /** A hinge outside the tree whose two panels do not come to lie against each other. */
    public Optional<Hinge> torn() {
        return graph.edgeSet().stream().filter(this::tears).findFirst();
    }

    /** Whether the two panels put their common edge in different places. */
    public boolean tears(Hinge hinge) {
        for (Vertex vertex : hinge.edge().vertices()) {
            Uv a = place(hinge.first(), vertex.point());
            Uv b = place(hinge.second(), vertex.point());
            if (Math.hypot(a.u() - b.u(), a.v() - b.v()) > TEAR * hinge.first().thickness()) return true;
        }
        return false;
    }
}
