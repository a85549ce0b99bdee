package dev.facegraph.planning.milling;

import dev.facegraph.features.Chamfer;
import dev.facegraph.features.Feature;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.Operation;
import dev.facegraph.planning.Tool;
import dev.facegraph.planning.Warning;
import dev.facegraph.planning.access.Portion;
import dev.facegraph.planning.cost.Timing;
import dev.facegraph.planning.route.Caution;
import dev.facegraph.planning.route.Cut;
import dev.facegraph.planning.route.Pass;
import dev.facegraph.planning.route.RouteStep;
import dev.facegraph.planning.route.Setting;
import dev.facegraph.planning.route.Station;
import dev.facegraph.planning.stock.Sweep;
import dev.facegraph.planning.table.Phrases;
import dev.facegraph.topology.Face;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns the faces that one station mills into facing and finishing cuts, with as few tools as pays. */
public final class Finishing {
    /** A tool is done without if its faces take no more than this many minutes longer with the station's others. */
    private static final double TOOL_WORTH = 0.6;

    private final Setting setting;
    private final Mills mills;
    private final Station station;

    public Finishing(Setting setting, Mills mills, Station station) {
        this.setting = setting;
        this.mills = mills;
        this.station = station;
    }

    /** Takes the station's passes, and returns a step for each. Steps that are alike are joined later. */
    public List<RouteStep> steps(List<Pass> passes, Consumer<Caution> cautions) {
        List<RouteStep> steps = new ArrayList<>();
        for (Pass pass : withFewerTools(passes)) {
            Face face = pass.portion().face();
            Feature feature = setting.recognition().featureOf(face).orElse(null);
            steps.add(new RouteStep(feature, station, cut(pass, feature)));
            if (pass.leavesRadius()) {
                cautions.accept(Caution.of(
                        Warning.Kind.SHARP_CORNER,
                        feature,
                        List.of(face),
                        "no tool makes the inside radius of " + Phrases.length(Portion.hollowRadius(face))
                                + ", so the corner keeps the cutter's shape"));
            }
        }
        return steps;
    }

    private Cut cut(Pass pass, @Nullable Feature feature) {
        Vec3 direction = station.direction();
        Portion portion = pass.portion();
        List<Face> faces = List.of(portion.face());
        if (portion.isFloor(direction) && mills.isUppermost(portion, direction)) {
            double level = portion.depths(direction).min();
            double stock = Math.max(0, level + setting.billet().bottom(direction.negate()));
            return Cut.of(Operation.Kind.FACE, pass.tool(), faces, pass.tip(), stock)
                    .feeding(pass.travel())
                    .through(new Sweep.Slab(direction, level));
        }
        boolean bevel = pass.tool().kind() == Tool.Kind.CHAMFER_MILL
                || (feature instanceof Chamfer && pass.tool().kind() != Tool.Kind.END_MILL);
        return Cut.of(
                        bevel ? Operation.Kind.CHAMFER : Operation.Kind.FINISH_MILL,
                        pass.tool(),
                        faces,
                        pass.tip(),
                        pass.depth())
                .feeding(pass.travel())
                .through(new Sweep.Skim(pass.tool().diameter() + pass.tool().cornerRadius()));
    }

    /** Goes from the narrowest tool to the widest, moving each one's faces to those already kept where that is cheap. */
    private List<Pass> withFewerTools(List<Pass> passes) {
        Map<Tool, List<Pass>> groups = new TreeMap<>(Comparator.comparingDouble(Tool::diameter)
                .thenComparingDouble(tool -> -tool.reach())
                .thenComparing(Tool::id));
        passes.forEach(pass ->
                groups.computeIfAbsent(pass.tool(), tool -> new ArrayList<>()).add(pass));
        List<Pass> settled = new ArrayList<>();
        Deque<Tool> kept = new ArrayDeque<>();
        groups.forEach((tool, own) -> {
            Optional<List<Pass>> moved = kept.stream()
                    .filter(other ->
                            other.kind() == tool.kind() && other.diameter() >= Math.min(tool.diameter(), Mills.STURDY))
                    .flatMap(other -> moved(own, other).stream())
                    .findFirst();
            if (moved.isEmpty()) kept.push(tool);
            settled.addAll(moved.orElse(own));
        });
        return settled;
    }

    private Optional<List<Pass>> moved(List<Pass> passes, Tool tool) {
        Timing timing = setting.timing();
        double longer = 0;
        for (Pass pass : passes) {
            Pass other = new Pass(
                    pass.portion(),
                    tool,
                    pass.tip(),
                    pass.depth(),
                    mills.travel(tool, pass.portion(), station.direction()));
            longer += timing.minutes(other) - timing.minutes(pass);
        }
        if (longer > TOOL_WORTH) return Optional.empty();
        List<Pass> moved = new ArrayList<>();
        for (Pass pass : passes) {
            Optional<Pass> other = mills.withTool(pass, station.direction(), tool);
            if (other.isEmpty()) return Optional.empty();
            moved.add(other.get());
        }
        return Optional.of(moved);
    }
}
