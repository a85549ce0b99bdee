package dev.facegraph.planning.cost;

import dev.facegraph.planning.Material;
import dev.facegraph.planning.Setup;
import dev.facegraph.planning.Tool;
import dev.facegraph.planning.Warning;
import dev.facegraph.planning.route.Caution;
import dev.facegraph.planning.route.Clamping;
import dev.facegraph.planning.route.Route;
import dev.facegraph.planning.route.RouteStep;
import dev.facegraph.planning.route.WorkOrder;
import dev.facegraph.planning.shop.MachineTool;
import dev.facegraph.planning.shop.Rates;
import dev.facegraph.planning.table.Phrases;
import dev.facegraph.report.internal.Numbers;
import dev.facegraph.topology.Face;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * What one part of a batch costs.
 *
 * @param byFeature the programming, cutting and deburring of each feature, by its id
 */
public record Quote(
        double material,
        double programming,
        double setup,
        double cutting,
        double deburring,
        Map<String, Double> byFeature) {
    /** To make soft jaws, a fixture, and the electrodes for one feature, once for a batch, in minutes. */
    private static final double SOFT_JAW_MINUTES = 15;

    public static final double FIXTURE_MINUTES = 45;
    private static final double ELECTRODE_MINUTES = 30;

    /** What programming an operation takes when the set-up has had one of its kind with its tool. */
    private static final double REPEAT_SHARE = 0.1;

    /** To pick a part up, wash it and put it down, in minutes. */
    private static final double HANDLING_MINUTES = 0.5;

    /** Takes the minutes of the route's steps, in working order. */
    public static Quote of(WorkOrder order, Route route, List<Double> minutes) {
        Rates rates = order.plant().rates();
        Map<String, Double> byFeature = new LinkedHashMap<>();
        order.recognition().features().forEach(feature -> byFeature.put(feature.id(), 0.0));
        double programmer = rates.programming() / 60 / order.quantity();
        double programming = 0;
        double setup = 0;
        double cutting = 0;
        Iterator<Double> times = minutes.iterator();
        for (Clamping clamping : route.clampings()) {
            boolean own = clamping.machine().kind() != Setup.Machine.SUPPLIER;
            double rate = clamping.machine().rate() / 60;
            Set<List<Object>> programmed = new HashSet<>();
            for (RouteStep step : clamping.steps()) {
                double share =
                        programmed.add(List.of(step.cut().kind(), step.cut().tool())) ? 1 : REPEAT_SHARE;
                double program = own ? programmer * share * rates.operationMinutes() : 0;
                double run = rate * times.next();
                programming += program;
                cutting += run;
                if (step.feature() != null) byFeature.merge(step.feature().id(), program + run, Double::sum);
            }
            boolean spindle = MachineTool.hasSpindle(clamping.machine().kind());
            if (own) {
                programming += programmer
                        * rates.programMinutes()
                        * (spindle ? clamping.directions().size() : 1);
            }
            setup += rate
                    * (preparation(clamping, rates) / order.quantity()
                            + clamping.machine().loadMinutes());
            cutting += rate * Timing.changeMinutes(clamping);
        }
        double deburring = route.clampings().isEmpty() ? 0 : rates.bench() / 60 * HANDLING_MINUTES;
        for (Map.Entry<Face, Double> burr : route.burrs().entrySet()) {
            double cost = rates.bench() / 60 * rates.deburrMinutes() * burr.getValue() / 1000;
            deburring += cost;
            order.recognition()
                    .featureOf(burr.getKey())
                    .ifPresent(feature -> byFeature.merge(feature.id(), cost, Double::sum));
        }
        double material = mass(order.material(), route.stockVolume()).orElse(0)
                * order.material().price().orElse(0);
        return new Quote(material, programming, setup, cutting, deburring, Collections.unmodifiableMap(byFeature));
    }

    /** In kilograms, if the density is known. */
    public static OptionalDouble mass(Material material, double volume) {
        return material.density().stream()
                .map(density -> density * volume / 1e6)
                .findFirst();
    }

    /** The minutes that a set-up takes once for a batch. */
    public static double preparation(Clamping clamping, Rates rates) {
        if (clamping.machine().kind() == Setup.Machine.SUPPLIER) return 0;
        double holding =
                switch (clamping.workholding()) {
                    case SOFT_JAWS -> SOFT_JAW_MINUTES;
                    case FIXTURE -> FIXTURE_MINUTES;
                    default -> 0;
                };
        long tools = clamping.steps().stream()
                .map(step -> step.cut().tool())
                .distinct()
                .count();
        long electrodes = clamping.steps().stream()
                .filter(step -> step.cut().tool().kind() == Tool.Kind.ELECTRODE)
                .count();
        return clamping.machine().setupMinutes()
                + holding
                + tools * rates.toolMinutes()
                + electrodes * ELECTRODE_MINUTES;
    }

    private static boolean isPriced(Material material) {
        return material.price().isPresent() && material.density().isPresent();
    }

    /** What the price leaves out that a reader would expect in it. */
    public static List<Caution> cautions(WorkOrder order) {
        return isPriced(order.material())
                ? List.of()
                : List.of(Caution.of(
                        Warning.Kind.PRICE,
                        "the stock is not priced, since " + order.material().name() + " has no density or no price"));
    }

    public static List<String> assumptions(WorkOrder order) {
        Rates rates = order.plant().rates();
        Material material = order.material();
        String price = isPriced(material)
                ? "Stock costs " + Phrases.number(material.price().getAsDouble()) + " " + rates.currency()
                        + "/kg, and nothing is got back for chips."
                : "The stock is not priced.";
        return List.of(
                price + " Machines cost what the shop charges for an hour, programming "
                        + Phrases.number(rates.programming()) + " and deburring " + Phrases.number(rates.bench()) + ".",
                "Programming and setting up are shared by " + Numbers.count(order.quantity(), "part")
                        + ". Each tool takes "
                        + Phrases.number(rates.toolMinutes()) + " min to set, soft jaws "
                        + Phrases.number(SOFT_JAW_MINUTES)
                        + " min to make, and a fixture " + Phrases.number(FIXTURE_MINUTES) + ".",
                "Inspection, finishes, tool wear, scrap, shipping and profit are not counted. The price is an estimate, and has not been compared with a shop's.");
    }
}
