package dev.facegraph.planning;

import dev.facegraph.geometry.Plane;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** The cuts that make what can be made of a hole from one end, on one machine. */
final class HoleCuts {
    /** What a drill leaves on the diameter for boring, at least, in millimeters. */
    private static final double BORING_STOCK = 0.2;

    /** On a mill, more than this on the diameter is milled out before boring. */
    private static final double MOST_BORED = 3;

    /** Where nothing makes the true size, a drill this much smaller is used, with a warning. */
    private static final double NEAR_SIZE = 0.1;

    /** A drill that goes deeper than this many diameters follows a short pilot hole. */
    private static final double PILOTED_FROM = 12;

    private static final double PILOT_DIAMETERS = 2;

    /** An end mill that goes round in a bore is at most this share of it. */
    private static final double HELIX_SHARE = 0.9;

    private static final double USUAL_SPOT_DRILL = 10;
    private static final double WIDEST_SPOT = 3;

    private final Bore bore;
    private final Station station;
    private final HoleTools tools;
    private final List<Cut> cuts = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final Set<Integer> made = new HashSet<>();

    /** The diameter that earlier cuts have opened. */
    private double opened;

    /** Tries the stretches but those that are done already, from the narrowest outward. */
    HoleCuts(Bore bore, Station station, HoleTools tools, Set<Integer> done) {
        this.bore = bore;
        this.station = station;
        this.tools = tools;
        List<Bore.Stretch> straight = new ArrayList<>(
                bore.stretches().stream().filter(Bore.Stretch::isStraight).toList());
        straight.sort(
                Comparator.comparingDouble((Bore.Stretch stretch) -> Math.rint(stretch.widest() / HoleTools.SAME_SIZE))
                        .thenComparingDouble(stretch -> -stretch.end()));
        for (Bore.Stretch stretch : straight) {
            if (done.contains(stretch.number())) {
                if (opened == 0) opened = stretch.widest();
            } else if (!made.contains(stretch.number())
                    && tools.isOpen(stretch.widest(), stretch.end())
                    && sink(stretch)) {
                opened = stretch.widest();
            }
        }
        for (Bore.Stretch stretch : bore.stretches()) {
            if (stretch.narrows() && !made.contains(stretch.number()) && !done.contains(stretch.number())) {
                countersink(stretch);
            }
        }
    }

    Task.Option option() {
        return new Task.Option(station, cuts, List.of(), warnings);
    }

    /** The numbers of the stretches that the cuts make. */
    Set<Integer> made() {
        return made;
    }

    /** Makes a straight stretch, with those of its diameter on the way to it. */
    private boolean sink(Bore.Stretch stretch) {
        List<Bore.Stretch> alike = bore.stretches().stream()
                .filter(other -> other.isStraight()
                        && other.end() <= stretch.end()
                        && Math.abs(other.widest() - stretch.widest()) <= HoleTools.SAME_SIZE)
                .toList();
        List<Face> faces =
                alike.stream().flatMap(other -> other.faces().stream()).toList();
        boolean sunk = opened == 0 ? drillOut(stretch, faces) : widen(stretch, faces);
        if (sunk) alike.forEach(other -> made.add(other.number()));
        return sunk;
    }

    /** From the solid: a drill of the size, or a smaller one and then boring or milling. */
    private boolean drillOut(Bore.Stretch stretch, List<Face> faces) {
        double diameter = stretch.widest();
        Optional<Tool> exact = drill(stretch, diameter - HoleTools.SAME_SIZE, diameter + HoleTools.SAME_SIZE);
        if (exact.isPresent()) {
            drillToSize(exact.get(), stretch, faces);
            return true;
        }
        Optional<Tool> under = drill(stretch, 0, diameter - BORING_STOCK);
        double predrilled = under.map(Tool::diameter).orElse(0.0);
        List<Cut> enlarging = enlarge(Operation.Kind.FINISH_MILL, stretch, faces, predrilled);
        if (enlarging.isEmpty()) return drillNearSize(stretch, faces);
        Optional<Bore.Stretch> point =
                point(stretch).filter(cone -> under.isPresent() && cone.endDiameter() <= HoleTools.SAME_SIZE);
        under.ifPresent(tool -> drillFromSolid(tool, stretch, with(faces, point)));
        point.ifPresent(cone -> {
            made.add(cone.number());
            warn(
                    Warning.Kind.HOLE_BOTTOM,
                    cone.faces(),
                    "the point is left as the " + Words.diameter(predrilled) + " drill makes it");
        });
        cuts.addAll(enlarging);
        if (tools.isDrillRange(diameter) && Math.abs(tools.nearestDrill(diameter) - diameter) > HoleTools.SAME_SIZE) {
            warn(
                    Warning.Kind.ODD_DRILL_SIZE,
                    faces,
                    "no drill is " + Words.diameter(diameter) + " (the nearest is "
                            + Words.diameter(tools.nearestDrill(diameter)) + "), so the hole needs a second tool");
        }
        return true;
    }

    private static List<Face> with(List<Face> faces, Optional<Bore.Stretch> point) {
        return Stream.concat(faces.stream(), point.stream().flatMap(cone -> cone.faces().stream()))
                .toList();
    }

    private boolean drillNearSize(Bore.Stretch stretch, List<Face> faces) {
        Optional<Tool> near = drill(stretch, stretch.widest() - NEAR_SIZE, stretch.widest());
        near.ifPresent(tool -> {
            drillToSize(tool, stretch, faces);
            warn(
                    Warning.Kind.ODD_DRILL_SIZE,
                    faces,
                    "no tool that reaches makes " + Words.diameter(stretch.widest()) + ", so it is left at "
                            + Words.diameter(tool.diameter()));
        });
        return near.isPresent();
    }

    /** A wider stretch round a hole that is there: a counterbore, or a step. */
    private boolean widen(Bore.Stretch stretch, List<Face> faces) {
        double diameter = stretch.widest();
        Optional<Tool> drill = drill(stretch, diameter - HoleTools.SAME_SIZE, diameter + HoleTools.SAME_SIZE);
        if (drill.isPresent() && hasPointOf(stretch, drill.get())) {
            drillToSize(drill.get(), stretch, faces);
            return true;
        }
        Optional<Tool> formed = station.isLathe()
                ? Optional.empty()
                : tools.ofSize(Tool.Kind.COUNTERBORE, diameter, stretch.end()).findFirst();
        List<Cut> enlarging = formed.map(
                        tool -> List.of(cut(Operation.Kind.COUNTERBORE, tool, faces, stretch.end(), opened, diameter)))
                .orElseGet(() -> enlarge(Operation.Kind.COUNTERBORE, stretch, faces, opened));
        cuts.addAll(enlarging);
        if (!enlarging.isEmpty()) return true;
        Optional<Tool> flat = flatDrill(stretch);
        flat.ifPresent(tool -> cuts.add(cut(Operation.Kind.COUNTERBORE, tool, faces, stretch.end(), opened, diameter)));
        return flat.isPresent() || (drill.isPresent() ? drillOut(stretch, faces) : drillNearSize(stretch, faces));
    }

    /** Boring, or milling round; nothing if no tool can. A counterbore need not be as true as a bore, and is milled. */
    private List<Cut> enlarge(Operation.Kind milling, Bore.Stretch stretch, List<Face> faces, double from) {
        double diameter = stretch.widest();
        double depth = stretch.end();
        Optional<Tool> mill = endMill(stretch, HELIX_SHARE * diameter);
        boolean roughed = mill.isPresent() && diameter - from > MOST_BORED;
        double before = roughed ? diameter - BORING_STOCK : from;
        Optional<Tool> bar =
                tools.reaching(Tool.Kind.BORING_BAR, 0, before, depth).findFirst();
        if (bar.isEmpty() || (mill.isPresent() && milling == Operation.Kind.COUNTERBORE)) {
            return mill.map(tool -> List.of(cut(milling, tool, faces, depth, from, diameter)))
                    .orElse(List.of());
        }
        Cut boring = cut(Operation.Kind.BORE, bar.get(), faces, depth, before, diameter);
        return roughed
                ? List.of(cut(Operation.Kind.ROUGH_MILL, mill.orElseThrow(), faces, depth, from, before), boring)
                : List.of(boring);
    }

    private Optional<Tool> endMill(Bore.Stretch stretch, double widest) {
        return station.isLathe()
                ? Optional.empty()
                : tools.reaching(Tool.Kind.END_MILL, 0, widest, stretch.end()).findFirst();
    }

    private Optional<Tool> flatDrill(Bore.Stretch stretch) {
        return tools.ofSize(Tool.Kind.DRILL, stretch.widest(), stretch.end())
                .filter(tool -> tool.angle() == HoleTools.FLAT)
                .findFirst();
    }

    private Optional<Tool> drill(Bore.Stretch stretch, double least, double most) {
        Optional<Bore.Stretch> point = point(stretch);
        return tools.drill(
                least,
                most,
                stretch.end(),
                point.isPresent() ? OptionalDouble.of(point.get().angle()) : OptionalDouble.empty());
    }

    /** The cone that ends a stretch, as a drill's point would leave it. */
    private Optional<Bore.Stretch> point(Bore.Stretch stretch) {
        return bore.after(stretch)
                .filter(next ->
                        next.narrows() && Math.abs(next.startDiameter() - stretch.widest()) <= HoleTools.SAME_SIZE);
    }

    private boolean hasPointOf(Bore.Stretch stretch, Tool drill) {
        return point(stretch)
                .filter(cone -> Math.abs(cone.angle() - drill.angle()) <= HoleTools.SAME_ANGLE)
                .isPresent();
    }

    /** How deep a drill's tip goes: past the stretch where there is room, and never into the floor. */
    private double tipDepth(Tool drill, Bore.Stretch stretch) {
        double past = stretch.end() + drill.heightAt(drill.radius());
        if (hasPointOf(stretch, drill)) return past;
        if (opened > 0 || !endsShut(stretch)) return tools.isOpen(drill.diameter(), past) ? past : stretch.end();
        return Math.min(past, point(stretch).map(Bore.Stretch::end).orElse(stretch.end()));
    }

    private boolean endsShut(Bore.Stretch stretch) {
        return point(stretch).isPresent() || stretch.faces().stream().anyMatch(face -> face.surface() instanceof Plane);
    }

    private void drillFromSolid(Tool drill, Bore.Stretch stretch, List<Face> faces) {
        if (opened == 0 && drill.angle() < HoleTools.FLAT) {
            double spot = Math.min(WIDEST_SPOT, drill.radius());
            tools.pointed(Tool.Kind.SPOT_DRILL, spot, 0, OptionalDouble.empty(), USUAL_SPOT_DRILL)
                    .ifPresent(tool ->
                            cuts.add(cut(Operation.Kind.SPOT, tool, faces, tool.heightAt(spot / 2), spot, spot)));
        }
        double pilot = PILOT_DIAMETERS * drill.diameter();
        if (opened == 0 && stretch.end() > PILOTED_FROM * drill.diameter()) {
            tools.drill(drill.diameter(), drill.diameter(), pilot, OptionalDouble.empty())
                    .filter(tool -> tool.reach() < drill.reach())
                    .ifPresent(tool ->
                            cuts.add(cut(Operation.Kind.DRILL, tool, faces, pilot, tool.diameter(), tool.diameter())));
        }
        cuts.add(cut(Operation.Kind.DRILL, drill, faces, tipDepth(drill, stretch), opened, drill.diameter()));
    }

    /** Drills, and then sees to a bottom that the drill's point does not make. */
    private void drillToSize(Tool drill, Bore.Stretch stretch, List<Face> faces) {
        Optional<Bore.Stretch> point = point(stretch);
        boolean nearPoint =
                point.isPresent() && (hasPointOf(stretch, drill) || point.get().endDiameter() <= HoleTools.SAME_SIZE);
        drillFromSolid(drill, stretch, nearPoint ? with(faces, point) : faces);
        if (nearPoint) {
            made.add(point.orElseThrow().number());
            if (hasPointOf(stretch, drill)) return;
            warn(
                    Warning.Kind.HOLE_BOTTOM,
                    point.orElseThrow().faces(),
                    "the " + Words.number(point.orElseThrow().angle()) + "° point is left at the drill's "
                            + Words.number(drill.angle()) + "°");
        } else if (point.isEmpty() && endsShut(stretch) && drill.angle() < HoleTools.FLAT) {
            flatten(drill, stretch);
        }
    }

    private void flatten(Tool drill, Bore.Stretch stretch) {
        double diameter = stretch.widest();
        List<Face> floor = stretch.faces().stream()
                .filter(face -> face.surface() instanceof Plane)
                .toList();
        Optional<Tool> tool = flatDrill(stretch)
                .or(() -> endMill(stretch, diameter))
                .or(() -> tools.reaching(Tool.Kind.BORING_BAR, 0, station.isLathe() ? diameter : 0, stretch.end())
                        .findFirst());
        if (tool.isEmpty()) {
            warn(
                    Warning.Kind.HOLE_BOTTOM,
                    floor,
                    "no flat tool reaches the bottom, which keeps the drill's " + Words.number(drill.angle())
                            + "° point");
            return;
        }
        Operation.Kind kind =
                tool.get().kind() == Tool.Kind.BORING_BAR ? Operation.Kind.BORE : Operation.Kind.COUNTERBORE;
        cuts.add(cut(kind, tool.get(), floor, stretch.end(), diameter, diameter));
    }

    private void countersink(Bore.Stretch cone) {
        double diameter = cone.startDiameter();
        for (Tool.Kind kind : List.of(Tool.Kind.COUNTERSINK, Tool.Kind.SPOT_DRILL)) {
            Optional<Tool> tool =
                    tools.pointed(kind, diameter, cone.start(), OptionalDouble.of(cone.angle()), diameter);
            if (tool.isEmpty()) continue;
            double tip = cone.start() + tool.get().heightAt(diameter / 2);

            double length = cone.end() - cone.start();
            double inner = cone.endDiameter() / 2;
            cuts.add(cut(Operation.Kind.COUNTERSINK, tool.get(), cone.faces(), tip, diameter, diameter)
                    .withVolume(Removal.frustum(diameter / 2, inner, length) - Removal.frustum(inner, inner, length)));
            made.add(cone.number());
            return;
        }
    }

    private Cut cut(Operation.Kind kind, Tool tool, List<Face> faces, double depth, double from, double to) {
        double length = Math.min(depth, bore.length());
        return new Cut(
                kind,
                tool,
                faces,
                bore.at(depth),
                depth,
                to,
                Math.PI * to * length,
                Math.PI * (to * to - from * from) / 4 * length);
    }

    private void warn(Warning.Kind kind, List<Face> faces, String message) {
        warnings.add(new Warning(kind, bore.hole().id(), faces, message));
    }
}
