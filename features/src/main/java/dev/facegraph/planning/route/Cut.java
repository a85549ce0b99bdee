package dev.facegraph.planning.route;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.Operation;
import dev.facegraph.planning.Tool;
import dev.facegraph.planning.access.Approach;
import dev.facegraph.planning.access.Portion;
import dev.facegraph.planning.stock.Sweep;
import dev.facegraph.topology.Face;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * An operation before it has its place in a plan.
 *
 * @param diameter the diameter that it makes or turns; for milling, the tool's
 * @param travel how far the tool feeds to finish its faces, without what it takes to clear the stock over them
 * @param note what the machinist needs to know besides the tool, or nothing
 */
public record Cut(
        Operation.Kind kind,
        Tool tool,
        List<Face> faces,
        Vec3 tip,
        double depth,
        double diameter,
        double travel,
        List<Sweep> sweeps,
        String note) {
    /** The note of a hole that is drilled only if nothing else has opened the way. */
    public static final String STARTER = "lets the boring bar in";

    public Cut {
        faces = Portion.inOrder(faces);
        sweeps = List.copyOf(sweeps);
    }

    /** A cut at the tool's own diameter that as yet goes nowhere and removes nothing. */
    public static Cut of(Operation.Kind kind, Tool tool, List<Face> faces, Vec3 tip, double depth) {
        return new Cut(kind, tool, faces, tip, depth, tool.diameter(), 0, List.of(), "");
    }

    public Cut at(double otherDiameter) {
        return new Cut(kind, tool, faces, tip, depth, otherDiameter, travel, sweeps, note);
    }

    public Cut feeding(double length) {
        return new Cut(kind, tool, faces, tip, depth, diameter, length, sweeps, note);
    }

    /** Adds a sweep. */
    public Cut through(Sweep sweep) {
        return new Cut(
                kind,
                tool,
                faces,
                tip,
                depth,
                diameter,
                travel,
                Stream.concat(sweeps.stream(), Stream.of(sweep)).toList(),
                note);
    }

    public Cut with(Tool other) {
        return new Cut(kind, other, faces, tip, depth, diameter, travel, sweeps, note);
    }

    /** The space that the holder of a hole's tool goes through. */
    public Stream<Sweep.Plunge> holder() {
        return plunges()
                .map(plunge -> new Sweep.Plunge(
                        plunge.tip().plus(-tool.reach(), plunge.direction()),
                        plunge.direction(),
                        tool.radius() + Approach.HOLDER_MARGIN,
                        0));
    }

    public Cut noted(String text) {
        return new Cut(kind, tool, faces, tip, depth, diameter, travel, sweeps, text);
    }

    public Stream<Sweep.Plunge> plunges() {
        return sweeps.stream().filter(Sweep.Plunge.class::isInstance).map(Sweep.Plunge.class::cast);
    }

    /** Cuts of one kind with one tool as one. Its diameter is their mean, weighted by travel. */
    public static Cut joined(List<Cut> cuts) {
        Cut deepest = Collections.max(cuts, Comparator.comparingDouble(Cut::depth));
        double travel = cuts.stream().mapToDouble(Cut::travel).sum();
        return new Cut(
                deepest.kind,
                deepest.tool,
                cuts.stream().flatMap(cut -> cut.faces.stream()).toList(),
                deepest.tip,
                deepest.depth,
                travel > 0
                        ? cuts.stream()
                                        .mapToDouble(cut -> cut.diameter * cut.travel)
                                        .sum()
                                / travel
                        : deepest.diameter,
                travel,
                cuts.stream().flatMap(cut -> cut.sweeps.stream()).distinct().toList(),
                deepest.note);
    }
}
