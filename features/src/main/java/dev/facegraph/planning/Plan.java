package dev.facegraph.planning;

import dev.facegraph.features.Feature;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.planning.check.Simulator;
import dev.facegraph.planning.cost.Quote;
import dev.facegraph.planning.cost.Timing;
import dev.facegraph.planning.route.Caution;
import dev.facegraph.planning.route.Clamping;
import dev.facegraph.planning.route.Route;
import dev.facegraph.planning.route.RouteStep;
import dev.facegraph.planning.route.WorkOrder;
import dev.facegraph.planning.sequence.Precedence;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.report.internal.Numbers;
import dev.facegraph.topology.ModelingException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;

/**
 * How to machine one part. Each face is made by an operation, stands in {@link #unplanned}, or is a face of the stock
 * as supplied. Immutable.
 */
public final class Plan {
    private final WorkOrder order;
    private final Route route;
    private final Recognition recognition;
    private final Stock stock;
    private final List<Setup> setups = new ArrayList<>();
    private final List<Unplanned> unplanned;
    private final List<Warning> warnings;
    private final Cost cost;

    Plan(WorkOrder order, Route route) {
        this.order = order;
        this.route = route;
        this.recognition = order.recognition();
        this.stock = new Stock(route.billet(), route.stockVolume());
        List<List<Integer>> after = Precedence.of(route.steps());
        int done = 0;
        for (Clamping clamping : route.clampings()) {
            Timing timing = new Timing(order.material(), clamping.machine().rpm());
            List<Operation> operations = new ArrayList<>();
            for (RouteStep step : clamping.steps()) {
                List<String> before = after.get(done++).stream()
                        .map(index -> "op-" + (index + 1))
                        .toList();
                operations.add(new Operation(
                        "op-" + done,
                        step,
                        before,
                        timing.minutes(step.cut(), step.chips().bulk())));
            }
            setups.add(new Setup(
                    "setup-" + (setups.size() + 1),
                    clamping,
                    operations,
                    Quote.preparation(clamping, order.plant().rates())));
        }
        this.unplanned = route.refusals().stream().map(Unplanned::new).toList();
        this.warnings = Stream.of(route.refusals(), route.cautions(), Quote.cautions(order))
                .flatMap(List::stream)
                .sorted(Comparator.comparing(Caution::kind))
                .map(Warning::new)
                .toList();
        Quote quote = Quote.of(
                order, route, operations().stream().map(Operation::minutes).toList());
        this.cost = new Cost(quote, order.quantity(), order.plant().rates().currency());
    }

    /** Tells whether nothing is unplanned. If something is, the times and the cost leave it out. */
    public boolean complete() {
        return unplanned.isEmpty();
    }

    /** Returns an estimate of the price. */
    public Cost cost() {
        return cost;
    }

    /** Returns the stock's mass in kilograms, if its material has a density. */
    public OptionalDouble stockMass() {
        return Quote.mass(order.material(), stock.volume());
    }

    /**
     * Runs the plan on a voxel model of its stock, which takes a second or a few. There is none for a sheet part.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public Optional<Simulation> simulate() {
        return stock.shape() == Stock.Shape.SHEET
                ? Optional.empty()
                : Optional.of(new Simulation(Simulator.run(recognition.solid(), route, Simulator.CELLS)));
    }

    Route route() {
        return route;
    }

    /** Returns the features to which the plan's ids refer. */
    public Recognition recognition() {
        return recognition;
    }

    /** Returns what to start from. */
    public Stock stock() {
        return stock;
    }

    /** Returns the material for which the times hold. */
    public Material material() {
        return order.material();
    }

    /** Returns the set-ups in working order. */
    public List<Setup> setups() {
        return Collections.unmodifiableList(setups);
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
        return route.access().getOrDefault(feature.id(), List.of());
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
        return Math.max(
                0, stock.volume() - MassProperties.of(recognition.solid()).volume());
    }

    /** Returns an estimate of the time to machine one part. It leaves out what is unplanned. */
    public double minutes() {
        return setups.stream().mapToDouble(Setup::minutes).sum();
    }

    /** Returns what the plan and its times take for granted, as sentences. */
    public List<String> assumptions() {
        return Stream.concat(route.assumptions().stream(), Quote.assumptions(order).stream())
                .toList();
    }

    @Override
    public String toString() {
        return "plan from a " + stock + " in " + Numbers.count(setups.size(), "set-up");
    }
}
