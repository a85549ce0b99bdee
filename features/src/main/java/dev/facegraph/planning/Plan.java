package dev.facegraph.planning;

import dev.facegraph.features.Feature;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.report.internal.Numbers;
import dev.facegraph.topology.ModelingException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;

/**
 * How to machine one part. Each face is made by an operation, stands in {@link #unplanned}, or is a face of the stock
 * as supplied. Immutable.
 */
public final class Plan {
    private final Recognition recognition;
    private final Stock stock;
    private final Material material;
    private final List<Setup> setups;
    private final List<Unplanned> unplanned;
    private final List<Warning> warnings;
    private final Map<String, List<Vec3>> access;

    Plan(
            Job job,
            List<Setup> setups,
            List<Unplanned> unplanned,
            List<Warning> warnings,
            Map<String, List<Vec3>> access) {
        this.recognition = job.recognition();
        this.stock = job.stock();
        this.material = job.material();
        this.setups = List.copyOf(setups);
        this.unplanned = List.copyOf(unplanned);
        this.warnings = List.copyOf(warnings);
        this.access = Map.copyOf(access);
    }

    /** Returns the features to which the plan's ids refer. */
    public Recognition recognition() {
        return recognition;
    }

    /** Returns the block or bar to start from. */
    public Stock stock() {
        return stock;
    }

    /** Returns the material for which the times hold. */
    public Material material() {
        return material;
    }

    /** Returns the set-ups in working order. */
    public List<Setup> setups() {
        return setups;
    }

    /** Returns the operations of all the set-ups, in working order. */
    public List<Operation> operations() {
        return setups.stream().flatMap(setup -> setup.operations().stream()).toList();
    }

    /** Returns what no operation makes, with the reasons. */
    public List<Unplanned> unplanned() {
        return unplanned;
    }

    /** Returns what is hard to machine, or will not come out as drawn. */
    public List<Warning> warnings() {
        return warnings;
    }

    /**
     * Returns the directions, of those tried, along which the library's tools can make the whole feature without
     * touching the rest of the part. There are none if it cannot be made, or needs more than one set-up.
     *
     * @throws ModelingException if it is not a feature of the planned solid
     */
    public List<Vec3> access(Feature feature) {
        if (recognition
                .feature(feature.id())
                .filter(own -> own.faces().equals(feature.faces()))
                .isEmpty()) {
            throw new ModelingException(feature.id() + " is not a feature of the solid that was planned");
        }
        return access.getOrDefault(feature.id(), List.of());
    }

    /** Returns a new, read-only, acyclic graph with an edge to each operation from each that it must follow. */
    public Graph<Operation, DefaultEdge> precedence() {
        Graph<Operation, DefaultEdge> graph = new SimpleDirectedGraph<>(DefaultEdge.class);
        Map<String, Operation> earlier = new HashMap<>();
        for (Operation operation : operations()) {
            graph.addVertex(operation);
            for (String id : operation.after()) graph.addEdge(Objects.requireNonNull(earlier.get(id)), operation);
            earlier.put(operation.id(), operation);
        }
        return new AsUnmodifiableGraph<>(graph);
    }

    /** Returns the stock's volume less the part's, in cubic millimeters. It includes what is unplanned. */
    public double removedVolume() {
        return Removal.total(stock, recognition.solid());
    }

    /** Returns an estimate of the time to machine one part. It leaves out what is unplanned. */
    public double minutes() {
        return setups.stream().mapToDouble(Setup::minutes).sum();
    }

    /** Returns what the plan and its times take for granted, as sentences. */
    public List<String> assumptions() {
        return Timing.assumptions(material);
    }

    @Override
    public String toString() {
        return "plan from a " + stock + " in " + Numbers.count(setups.size(), "set-up");
    }
}
