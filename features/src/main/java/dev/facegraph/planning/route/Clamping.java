package dev.facegraph.planning.route;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.Setup;
import dev.facegraph.planning.shop.MachineTool;
import dev.facegraph.planning.stock.Sweep;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * One set-up: a machine, how the part is held on it, and the steps in working order.
 *
 * @param holding a sentence for the machinist
 * @param held the stock that is in the jaws
 */
public record Clamping(
        MachineTool machine, Setup.Workholding workholding, String holding, Sweep held, List<RouteStep> steps) {
    public List<Vec3> directions() {
        return steps.stream().map(step -> step.station().direction()).distinct().toList();
    }

    /** How often a tool is loaded, the first included. */
    public int toolChanges() {
        return changes(step -> step.cut().tool());
    }

    /** How often the work turns to another direction. */
    public int indexes() {
        return changes(step -> step.station().direction()) - 1;
    }

    private int changes(Function<RouteStep, Object> of) {
        return (int) IntStream.range(0, steps.size())
                .filter(i -> i == 0 || !of.apply(steps.get(i)).equals(of.apply(steps.get(i - 1))))
                .count();
    }
}
