package dev.facegraph.planning.sheetwork;

import dev.facegraph.features.Engraving;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Hole;
import dev.facegraph.planning.Operation;
import dev.facegraph.planning.Setup;
import dev.facegraph.planning.Tool;
import dev.facegraph.planning.Warning;
import dev.facegraph.planning.holes.HoleCallout;
import dev.facegraph.planning.holes.HoleTools;
import dev.facegraph.planning.holes.ThreadPath;
import dev.facegraph.planning.route.Caution;
import dev.facegraph.planning.route.Cut;
import dev.facegraph.planning.route.RouteStep;
import dev.facegraph.planning.route.Setting;
import dev.facegraph.planning.route.Station;
import dev.facegraph.planning.route.WorkOrder;
import dev.facegraph.planning.sequence.StepOrder;
import dev.facegraph.sheet.SheetPart;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What is done to a sheet part on a drill press after bending: countersinks, counterbores, reaming, tapping, edge breaks. */
final class BenchWork {
    /** In degrees. A cone that is blunter than the second is a drill's point. */
    private static final double SAME_ANGLE = 1;

    private static final double WIDEST_COUNTERSINK = 115;

    /** A diameter in millimeters. */
    private static final double HANDY = 10;

    private final WorkOrder order;
    private final SheetPart part;
    private final Consumer<Caution> refusals;
    private final List<RouteStep> steps = new ArrayList<>();

    BenchWork(WorkOrder order, SheetPart part, Consumer<Caution> refusals) {
        this.order = order;
        this.part = part;
        this.refusals = refusals;
    }

    List<RouteStep> steps() {
        Set<Face> others = new LinkedHashSet<>(part.otherFaces());
        for (Feature feature : order.recognition().features()) {
            List<Face> own = feature.faces().stream().filter(others::remove).toList();
            if (feature instanceof Hole hole) {
                if (!own.isEmpty()) sink(hole, own);
                finish(hole);
            } else if (!own.isEmpty() && Setting.isBlend(feature)) {
                double length = own.stream()
                                .flatMap(face -> face.edges().stream())
                                .mapToDouble(edge -> edge.span()
                                        .point(0)
                                        .distance(edge.span().point(1)))
                                .sum()
                        / 2;
                add(feature, own, Operation.Kind.CHAMFER, Tool.Kind.CHAMFER_MILL, tool -> true, length, "");
            } else if (!own.isEmpty() && !(feature instanceof Engraving)) {
                refuse(feature, own);
            }
        }
        if (!others.isEmpty()) refuse(null, List.copyOf(others));
        return StepOrder.of(
                steps, steps.stream().map(RouteStep::station).distinct().toList());
    }

    /** The laser cuts the narrowest bore of a through hole. */
    private void sink(Hole hole, List<Face> faces) {
        for (Hole.Segment segment : hole.segments()) {
            double widest = Math.max(segment.startDiameter(), segment.endDiameter());
            double depth = segment.endDepth() - segment.startDepth();
            if (segment.shape() != Hole.Shape.CYLINDER) {
                double angle = Math.toDegrees(
                        2 * Math.atan2(Math.abs(segment.startDiameter() - segment.endDiameter()) / 2, depth));
                add(
                        hole,
                        faces,
                        Operation.Kind.COUNTERSINK,
                        angle > WIDEST_COUNTERSINK ? Tool.Kind.DRILL : Tool.Kind.COUNTERSINK,
                        tool -> tool.diameter() >= widest
                                && (angle > WIDEST_COUNTERSINK || Math.abs(tool.angle() - angle) <= SAME_ANGLE),
                        depth,
                        "");
            } else if (!hole.through() || widest > hole.diameter()) {
                add(
                        hole,
                        faces,
                        Operation.Kind.COUNTERBORE,
                        Tool.Kind.DRILL,
                        tool -> tool.heightAt(1) == 0 && Math.abs(tool.diameter() - widest) <= HoleTools.match(widest),
                        depth,
                        "");
            }
        }
    }

    private void finish(Hole hole) {
        HoleCallout callout = HoleCallout.of(hole, order.tolerancing());
        callout.thread().ifPresent(thread -> {
            Optional<Tool> tap = find(Tool.Kind.TAP, thread::isCutBy);
            double travel = tap.map(tool -> ThreadPath.travel(tool, thread.major(), thread.pitch(), hole.depth()))
                    .orElse(0.0);
            add(hole, hole.faces(), Operation.Kind.TAP, Tool.Kind.TAP, thread::isCutBy, travel, thread.name());
        });
        callout.fit()
                .ifPresent(fit -> add(
                        hole,
                        hole.faces(),
                        Operation.Kind.REAM,
                        Tool.Kind.REAMER,
                        tool -> Math.abs(tool.diameter() - hole.diameter()) <= HoleTools.SAME_SIZE,
                        hole.depth(),
                        fit));
    }

    /** The one that suits and is nearest to a handy size. */
    private Optional<Tool> find(Tool.Kind kind, Predicate<Tool> suits) {
        return order.crib().all(kind).stream()
                .filter(suits)
                .min(Comparator.comparingDouble(tool -> Math.abs(tool.diameter() - HANDY)));
    }

    private void add(
            Feature feature,
            List<Face> faces,
            Operation.Kind kind,
            Tool.Kind toolKind,
            Predicate<Tool> suits,
            double travel,
            String note) {
        Station station = new Station(Setup.Machine.DRILL_PRESS, feature.direction());
        find(toolKind, suits)
                .ifPresentOrElse(
                        tool -> steps.add(new RouteStep(
                                feature,
                                station,
                                Cut.of(kind, tool, faces, feature.position(), part.thickness())
                                        .feeding(travel)
                                        .noted(note))),
                        () -> refusals.accept(Caution.of(
                                Warning.Kind.UNREACHABLE,
                                feature,
                                faces,
                                "the library has no " + toolKind.key().replace('-', ' ') + " of its size")));
    }

    private void refuse(@Nullable Feature feature, List<Face> faces) {
        refusals.accept(Caution.of(
                Warning.Kind.UNREACHABLE,
                feature,
                faces,
                "neither a laser, a press brake nor a drill press makes it; it must be milled, welded or pressed in"));
    }
}
