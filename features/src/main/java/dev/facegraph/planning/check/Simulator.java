package dev.facegraph.planning.check;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.internal.BoxTree;
import dev.facegraph.planning.Tool;
import dev.facegraph.planning.Warning;
import dev.facegraph.planning.access.PartMesh;
import dev.facegraph.planning.access.Portion;
import dev.facegraph.planning.holes.HoleTools;
import dev.facegraph.planning.route.Clamping;
import dev.facegraph.planning.route.Cut;
import dev.facegraph.planning.route.Route;
import dev.facegraph.planning.route.RouteStep;
import dev.facegraph.planning.sequence.Blank;
import dev.facegraph.planning.stock.StockModel;
import dev.facegraph.planning.stock.Sweep;
import dev.facegraph.report.internal.Numbers;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Runs a finished route on a fresh model of its stock, finer than the one it was planned on and with other points. It
 * knows only the space that each step sweeps, and nothing of why its tool was chosen.
 */
public final class Simulator {
    /** How many cells the model usually has. */
    public static final int CELLS = 500_000;

    /** Fewer cells than this that are left on a face, or in a tool's way, are the model's own roughness. */
    private static final int FEWEST_CELLS = 6;

    /** A face was not cut if this share of the stock on it is left. */
    private static final double UNCUT_SHARE = 0.6;

    private final Route route;
    private final PartMesh mesh;
    private final StockModel model;
    private final double tolerance;
    private final List<Vec3> surface;
    private final BoxTree nearby;
    private final List<String> faults = new ArrayList<>();

    /**
     * What a simulation found.
     *
     * @param cell the side of the model's cells, in millimeters
     */
    public record Findings(List<String> faults, double cell, double volumeLeft) {}

    private Simulator(Solid solid, Route route, int cells) {
        this.route = route;
        this.mesh = new PartMesh(solid);
        this.model = Blank.model(mesh, route.billet(), cells, route.skin(), route.steps());
        this.tolerance = HoleTools.DRILL_MATCH.min() + 2 * mesh.slack();
        this.surface = new ArrayList<>(model.surface());
        solid.faces().forEach(face -> mesh.whole(face).samples().forEach(sample -> surface.add(sample.point())));
        this.nearby =
                new BoxTree(surface.stream().map(point -> new Box(point, point)).toList());
    }

    public static Findings run(Solid solid, Route route, int cells) {
        Simulator simulator = new Simulator(solid, route, cells);
        int number = 0;
        for (Clamping clamping : route.clampings()) {
            for (RouteStep step : clamping.steps()) simulator.run("op-" + ++number, step, clamping.held());
        }
        simulator.leftovers();
        return new Findings(simulator.faults, simulator.model.cell(), simulator.model.volumeLeft());
    }

    private void run(String id, RouteStep step, Sweep held) {
        Cut cut = step.cut();
        String name = id + " (" + cut.kind().key() + " with " + cut.tool().id() + ")";
        double gouge = Stream.concat(cut.sweeps().stream(), body(step).stream())
                .mapToDouble(this::gouge)
                .max()
                .orElse(0);
        if (gouge > tolerance) faults.add(name + " cuts " + Numbers.format(gouge, 2) + " mm into the part");
        for (Sweep sweep : cut.sweeps()) {
            if (sweep instanceof Sweep.Opening && isBlocked(sweep)) {
                faults.add(name + " enters stock that its tool cannot plunge into");
            }
        }
        if (needsOpening(cut) && cut.sweeps().stream().noneMatch(Sweep.Opening.class::isInstance)) {
            faults.add(name + " has no opening to enter by");
        }
        model.cut(cut.sweeps(), cut.faces(), held);
        if (cut.holder().anyMatch(this::isBlocked)) faults.add(name + " runs its holder into the stock");
    }

    private static boolean needsOpening(Cut cut) {
        return switch (cut.tool().kind()) {
            case REAMER, TAP, COUNTERSINK -> true;
            case BORING_BAR -> cut.travel() > cut.tool().diameter();
            default -> false;
        };
    }

    /** A finishing mill where it goes deepest. Its sweep follows the part, and so tells nothing of the tool. */
    private static Optional<Sweep> body(RouteStep step) {
        Tool tool = step.cut().tool();
        Vec3 direction = step.station().direction();
        return switch (tool.kind()) {
            case END_MILL, FACE_MILL, CHAMFER_MILL, CORNER_ROUNDER ->
                Optional.of(new Sweep.Plunge(step.cut().tip(), direction, tool.radius(), tool.heightAt(1), 0, 0));
            case BALL_MILL, BULL_MILL ->
                Optional.of(new Sweep.Plunge(step.cut().tip(), direction, tool.radius(), 1, 0, 0));
            default ->
                tool.kind().isUndercutting()
                        ? Optional.of(new Sweep.Plunge(step.cut().tip(), direction, tool.neck() / 2, 1, 0, 0))
                        : Optional.empty();
        };
    }

    /** How deep the part's surface lies inside a sweep. */
    private double gouge(Sweep sweep) {
        if (sweep instanceof Sweep.Skim || sweep instanceof Sweep.Opening) return 0;
        List<Vec3> hull = sweep.hull(route.billet().box().length());
        Stream<Vec3> near = hull.isEmpty()
                ? surface.stream()
                : Arrays.stream(nearby.overlapping(Box.around(hull))).mapToObj(surface::get);
        double oversize = sweep instanceof Sweep.Plunge plunge ? plunge.oversize() : 0;
        return near.mapToDouble(sweep::depthOf).max().orElse(0) - oversize;
    }

    private boolean isBlocked(Sweep sweep) {
        int[] count = new int[1];
        model.visit(sweep, index -> {
            if (sweep.depthOf(model.point(index)) > tolerance && model.distance(index) > route.skin()) count[0]++;
        });
        return count[0] >= FEWEST_CELLS;
    }

    private static String rounded(Vec3 point) {
        return DoubleStream.of(point.x(), point.y(), point.z())
                .mapToObj(value -> Numbers.format(value, 1))
                .collect(Collectors.joining(", "));
    }

    /** Stock may be left only on what is not planned, or is known not to come out as drawn. */
    private void leftovers() {
        Set<Face> excused = new HashSet<>();
        Stream.concat(
                        route.refusals().stream(),
                        route.cautions().stream()
                                .filter(each -> each.kind() == Warning.Kind.HOLE_BOTTOM
                                        || each.kind() == Warning.Kind.ODD_DRILL_SIZE))
                .flatMap(each -> each.faces().stream())
                .forEach(face -> {
                    excused.add(face);
                    excused.addAll(face.faces());
                });
        Map<Face, List<Integer>> left = new HashMap<>();
        for (int index : model.left()) {
            if (model.distance(index) > tolerance) {
                left.computeIfAbsent(model.face(index), face -> new ArrayList<>())
                        .add(index);
            }
        }
        for (Face face : Portion.inOrder(left.keySet())) {
            List<Integer> cells = left.getOrDefault(face, List.of());
            long thick = cells.stream()
                    .filter(index -> model.distance(index) > route.skin() + model.cell())
                    .count();
            boolean uncut = cells.size() >= FEWEST_CELLS && cells.size() >= UNCUT_SHARE * model.cellsOn(face);
            if (!excused.contains(face) && (uncut || thick >= FEWEST_CELLS)) {
                faults.add("about " + Numbers.format(cells.size() * model.cellVolume(), 1)
                        + " mm³ of stock is left on face " + face.id() + ", near "
                        + rounded(model.point(Collections.max(cells, Comparator.comparingDouble(model::distance)))));
            }
        }
    }
}
