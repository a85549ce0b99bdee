package dev.facegraph.planning;

import static dev.facegraph.planning.Parts.block;
import static dev.facegraph.planning.Parts.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.facegraph.features.Hole;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.Contour;
import dev.facegraph.planning.route.Clamping;
import dev.facegraph.planning.route.Cut;
import dev.facegraph.planning.route.Route;
import dev.facegraph.planning.route.RouteStep;
import dev.facegraph.planning.route.Station;
import dev.facegraph.planning.stock.Sweep;
import dev.facegraph.recognition.Recognizer;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Spoils sound routes in the ways that the simulation must find. */
class SimulationTest {
    private static List<String> faults(Solid solid, UnaryOperator<List<RouteStep>> spoil) {
        Route route = plan(solid).route();
        List<Clamping> spoiled = route.clampings().stream()
                .map(each -> new Clamping(
                        each.machine(), each.workholding(), each.holding(), each.held(), spoil.apply(each.steps())))
                .toList();
        return Parts.simulate(
                new Route(
                        route.billet(),
                        route.stockVolume(),
                        route.skin(),
                        spoiled,
                        List.of(),
                        List.of(),
                        Map.of(),
                        Map.of(),
                        List.of()),
                solid);
    }

    private static UnaryOperator<List<RouteStep>> without(Operation.Kind kind) {
        return steps -> steps.stream().filter(step -> step.cut().kind() != kind).toList();
    }

    @Test
    void aWideCountersinkInARecessCutsIntoThePart() throws IOException {
        Solid solid = Parts.stored("recessed-csk");
        Hole hole =
                (Hole) Recognizer.standard().recognize(solid).feature("hole-1").orElseThrow();
        Tool wide = Tool.of("CS40", Tool.Kind.COUNTERSINK, 40, 50);
        Vec3 tip = hole.position().plus(1.5 + 11.2 / 2, hole.direction());
        Cut cut = Cut.of(Operation.Kind.COUNTERSINK, wide, hole.faces(), tip, 7.1)
                .through(new Sweep.Plunge(tip, hole.direction(), 20, 1, 7.1, 0));

        assertThat(faults(
                        solid,
                        steps -> Stream.concat(
                                        steps.stream(),
                                        Stream.of(new RouteStep(hole, Station.mill(hole.direction()), cut)))
                                .toList()))
                .anyMatch(fault -> fault.contains("CS40") && fault.contains("into the part"));
    }

    @Test
    void aBoringBarCannotEnterSolidBar() throws IOException {
        assertThat(faults(Parts.stored("taper-bore"), without(Operation.Kind.DRILL)))
                .anyMatch(fault -> fault.contains("cannot plunge"));
    }

    @Test
    void aHoleThatIsNotDrilledIsLeftOver() {
        assertThat(faults(block(40, 30, 15).hole(20, 15, 4).solid(), without(Operation.Kind.DRILL)))
                .anyMatch(fault -> fault.contains("is left"));
    }

    @Test
    void aPocketThatIsOnlyFinishedIsLeftOver() {
        Solid solid = block(90, 80, 40)
                .pocket(Contour.roundedRectangle(70, 60, 4), 30)
                .solid();

        assertThat(faults(solid, without(Operation.Kind.ROUGH_MILL))).anyMatch(fault -> fault.contains("is left"));
    }

    @Test
    void theOperationsVolumesAreThoseOfTheirFeatures() {
        Plan plan = plan(block(80, 60, 20)
                .pocket(Contour.rectangle(40, 30), 10)
                .hole(10, 10, 10)
                .solid());

        assertThat(Parts.operations(plan, "pocket-1").stream()
                        .mapToDouble(Operation::removedVolume)
                        .sum())
                .isCloseTo(40 * 30 * 10, withinPercentage(15));
        assertThat(Parts.operations(plan, "hole-1").get(1).removedVolume())
                .isCloseTo(25 * Math.PI * 20, withinPercentage(15));
        assertThat(plan.simulate().orElseThrow().faults()).isEmpty();
    }
}
