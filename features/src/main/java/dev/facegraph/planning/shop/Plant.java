package dev.facegraph.planning.shop;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.Setup;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A shop's machines, rates and stock: all but its tools and materials. */
public record Plant(List<MachineTool> machines, Rates rates, StockRack rack) {
    public static final Plant STANDARD = new Plant(
            List.of(
                    machine("3-axis mill", Setup.Machine.MILL, 75, 20, 1.5, 10_000, 1000, 500, 500),
                    machine("large 3-axis mill", Setup.Machine.MILL, 120, 45, 8, 8_000, 3000, 1500, 800),
                    machine("4-axis mill", Setup.Machine.MILL_4_AXIS, 85, 30, 2, 10_000, 600, 250, 250),
                    machine("3+2 mill", Setup.Machine.MILL_5_AXIS, 120, 35, 2, 12_000, 600, 600, 500),
                    machine("lathe", Setup.Machine.LATHE, 70, 20, 1, 4_000, 350, 750),
                    machine("large lathe", Setup.Machine.LATHE, 110, 45, 8, 1_500, 900, 3000),
                    machine("live-tool lathe", Setup.Machine.LIVE_LATHE, 95, 30, 1, 5_000, 350, 750),
                    machine("wire EDM", Setup.Machine.WIRE_EDM, 70, 30, 4, 0, 600, 400, 300),
                    machine("sinker EDM", Setup.Machine.SINKER_EDM, 75, 45, 4, 0, 800, 600, 500),
                    machine("laser", Setup.Machine.LASER, 130, 6, 0.2, 0, 3000, 1500, 20),
                    machine("press brake", Setup.Machine.PRESS_BRAKE, 70, 15, 0.2, 0, 3000, 3000, 20),
                    machine("drill press", Setup.Machine.DRILL_PRESS, 50, 5, 0.3, 1_500, 3000, 3000, 3000)),
            Rates.STANDARD,
            StockRack.STANDARD);

    public Plant {
        machines = List.copyOf(machines);
    }

    private static MachineTool machine(
            String name, Setup.Machine kind, double rate, double setup, double load, double rpm, double... envelope) {
        return new MachineTool(
                name, kind, rate, setup, load, DoubleStream.of(envelope).boxed().toList(), rpm);
    }

    /** The cheapest machine of a kind that takes work of this size. */
    public Optional<MachineTool> cheapest(Setup.Machine kind, Vec3 size) {
        return machines.stream()
                .filter(machine -> machine.kind() == kind && machine.takes(size))
                .min(Comparator.comparingDouble(MachineTool::rate));
    }

    /** The cheapest machine that takes the work, of the first of these kinds that has one. */
    public Optional<MachineTool> first(Vec3 size, Setup.Machine... kinds) {
        return Stream.of(kinds).flatMap(kind -> cheapest(kind, size).stream()).findFirst();
    }

    /** The plainest mill that takes the work. */
    public Optional<MachineTool> mill(Vec3 size) {
        return first(size, Setup.Machine.MILL, Setup.Machine.MILL_4_AXIS, Setup.Machine.MILL_5_AXIS);
    }

    /** The plainest lathe that takes the work. */
    public Optional<MachineTool> lathe(Vec3 size) {
        return first(size, Setup.Machine.LATHE, Setup.Machine.LIVE_LATHE);
    }
}
