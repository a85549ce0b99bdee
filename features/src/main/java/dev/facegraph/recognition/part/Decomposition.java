package dev.facegraph.recognition.part;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.graph.FaceGraphs;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.MaskSubgraph;

/**
 * The paper's connectivity decomposition. With the arcs of hole loops taken out, the graph falls into components. One
 * that hung on a cut node is a depression or a protrusion; one that hung on a separation pair is a through hole or a
 * handle.
 */
public final class Decomposition {
    /** A hole loop of {@code host} in which a component sits. */
    public record Seat(Patch host, Rim rim) {
        /** The points of the loop, each once. */
        public List<Vec3> points() {
            return rim.borders().stream()
                    .flatMap(border -> border.points().stream().skip(1))
                    .toList();
        }

        /** The host's mean normal round the loop. */
        public Vec3 normal() {
            Vec3 sum = points().stream().map(host::normal).reduce(Vec3.ZERO, Vec3::plus);
            return sum.length() > 0
                    ? sum.unit()
                    : host.normal(rim.borders().get(0).start());
        }

        /** Whether what sits here rises from the host, as opposed to sinking into it. */
        public boolean rises() {
            for (Border border : rim.borders()) {
                if (!border.concave() && !(border.smooth() && bendsUp(border))) return false;
            }
            return true;
        }

        private boolean bendsUp(Border border) {
            Patch blend = border.other();
            if (blend.kind() != Patch.Kind.FREE) return blend.hollow();
            Vec3 normal = host.normal(border.middle());
            Vec3 onward = normal.cross(border.tangent()).negate();
            // Going on from the host, a blend that bends up turns its normal back.
            return blend.borders().stream()
                    .filter(other -> !other.other().equals(host))
                    .flatMap(other -> other.points().stream())
                    .filter(point -> point.minus(border.middle()).dot(onward) > 0)
                    .min(Comparator.comparingDouble(border.middle()::distance))
                    .map(point -> blend.normal(point).dot(onward) < 0)
                    .orElse(false);
        }
    }

    /** Patches joined by outer loops alone, and the hole loops that they sit in. */
    public record Component(List<Patch> patches, List<Seat> seats) {
        double area() {
            return patches.stream().mapToDouble(Patch::roughArea).sum();
        }

        public boolean protrudes() {
            return !seats.isEmpty() && seats.stream().allMatch(Seat::rises);
        }
    }

    private final List<Component> components = new ArrayList<>();
    private final Component[] byPatch;
    private final BitSet holeLoopEdges = new BitSet();

    public Decomposition(Part part) {
        List<Seat> seats = new ArrayList<>();
        for (Patch patch : part.patches()) {
            for (Rim rim : patch.rims()) {
                if (!rim.inner()) continue;
                seats.add(new Seat(patch, rim));
                for (Border border : rim.borders()) {
                    holeLoopEdges.set(border.side().edge().index());
                }
            }
        }
        Graph<Face, Edge> outerArcs = new MaskSubgraph<>(
                FaceGraphs.view(part.solid()), face -> false, edge -> holeLoopEdges.get(edge.index()));
        byPatch = new Component[part.patches().size()];
        for (Set<Face> faces : new ConnectivityInspector<>(outerArcs).connectedSets()) {
            Set<Patch> patches = new TreeSet<>(Comparator.comparingInt(Patch::index));
            for (Face face : faces) patches.add(part.patchOf(face));
            Component component = new Component(List.copyOf(patches), new ArrayList<>());
            components.add(component);
            for (Patch patch : patches) byPatch[patch.index()] = component;
        }
        for (Seat seat : seats) {
            Component seated = of(seat.rim().borders().get(0).other());
            if (!byPatch[seat.host().index()]
                    .patches()
                    .get(0)
                    .equals(seated.patches().get(0))) {
                seated.seats().add(seat);
            }
        }
        double roots = components.stream()
                .filter(component -> component.seats().isEmpty())
                .mapToDouble(Component::area)
                .sum();
        for (Component component : components) {
            // A pipe is no handle on its two flanges.
            if (component.seats().size() > 1 && component.protrudes() && component.area() > roots) {
                component.seats().clear();
            }
        }
    }

    public List<Component> components() {
        return components;
    }

    public Component of(Patch patch) {
        return byPatch[patch.index()];
    }

    /** Whether a border is on a hole loop of either of its patches. */
    public boolean onHoleLoop(Border border) {
        return holeLoopEdges.get(border.side().edge().index());
    }
}
