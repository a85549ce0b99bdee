package dev.facegraph.planning.milling;

import dev.facegraph.features.Feature;
import dev.facegraph.features.Pocket;
import dev.facegraph.features.Slot;
import dev.facegraph.geometry.Cone;
import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Torus;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.planning.Setup;
import dev.facegraph.planning.Tool;
import dev.facegraph.planning.Warning;
import dev.facegraph.planning.access.Directions;
import dev.facegraph.planning.access.PartMesh;
import dev.facegraph.planning.access.Portion;
import dev.facegraph.planning.access.Sample;
import dev.facegraph.planning.route.Method;
import dev.facegraph.planning.route.Pass;
import dev.facegraph.planning.route.Routing;
import dev.facegraph.planning.route.Setting;
import dev.facegraph.planning.route.Station;
import dev.facegraph.planning.table.Phrases;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the directions from which faces can be milled. */
public final class Milling {
    /** Each of these lengths, in tool diameters, that a tool must exceed counts as the next minutes more. */
    private static final double[] SLENDERNESS_GRADES = {6, 10};

    private static final double SLENDER_MINUTES = 1.5;

    /** What it is worth to get corners as sharp as they are drawn: those of a feature, and of each face at least. */
    private static final double FEATURE_CORNER_MINUTES = 15;

    private static final double BASE_CORNER_MINUTES = 2;

    /** What it counts to leave ridges on a plane, and to cut a feature from another side than its own. */
    private static final double RIDGES_MINUTES = 0.5;

    private static final double OTHER_SIDE_MINUTES = 0.05;

    private static final double SIDE_MILLING = 1.5;

    /** What a special cutter counts for each face, and what meeting from two sides does. */
    private static final double SPECIAL_MINUTES = 0.5;

    private static final double MEETING_MINUTES = 3;

    /** Other directions and cutters are tried for a face that takes longer than this, and EDM past the next. */
    private static final double POOR_MINUTES = 1;

    private static final double HOPELESS_MINUTES = 15;

    /** Mills up to this diameter are frail, and count as this many times as slow as they are. */
    private static final double FRAIL = 1.5;

    private static final double FRAILTY = 3;

    private final Setting setting;
    private final PartMesh mesh;
    private final Directions directions;
    private final Routing routing;
    private final Mills mills;
    private final Undercuts undercuts;
    private final Edm edm;
    private final FormCutting forms;

    public Milling(Setting setting, Mills mills) {
        this.setting = setting;
        this.mesh = setting.mesh();
        this.directions = setting.directions();
        this.routing = setting.routing();
        this.mills = mills;
        this.undercuts = new Undercuts(setting);
        this.edm = new Edm(setting);
        this.forms = new FormCutting(setting);
    }

    /** Finds the methods for each of the faces. */
    public void add(@Nullable Feature feature, List<Face> faces) {
        if (!setting.has(Setup.Machine.MILL)) {
            routing.refuse(
                    feature,
                    faces,
                    Warning.Kind.UNREACHABLE,
                    "it needs a mill, and the shop has none that takes the stock");
            return;
        }
        if (feature != null && forms.add(feature)) return;
        List<Portion> portions = mesh.whole(faces);
        List<Vec3> candidates = candidates(feature);
        for (Portion portion : portions) add(feature, portion, portions, candidates);
    }

    private static boolean isStrained(Pass pass) {
        return pass.tool().diameter() <= FRAIL || pass.slenderness() > SLENDERNESS_GRADES[1];
    }

    private static boolean leavesRidges(Pass pass) {
        return pass.tool().kind() == Tool.Kind.BALL_MILL
                && pass.portion().face().surface() instanceof Plane;
    }

    private void add(@Nullable Feature feature, Portion portion, List<Portion> siblings, List<Vec3> usual) {
        Cancellation.check();

        List<Vec3> own = ownDirections(portion);
        List<Vec3> candidates = new ArrayList<>(usual);
        own.stream()
                .filter(directions::isKnown)
                .map(directions::of)
                .filter(known -> !usual.contains(known))
                .forEach(candidates::add);
        List<Method> methods = milled(feature, portion, candidates);
        if (least(methods) > POOR_MINUTES) {
            List<Vec3> more = own.stream()
                    .map(directions::of)
                    .filter(each -> !candidates.contains(each))
                    .toList();
            methods.addAll(milled(feature, portion, more));
            candidates.addAll(more);
        }
        if (methods.isEmpty()
                || methods.stream()
                        .allMatch(
                                method -> method.legs().get(0).passes().stream().anyMatch(Milling::isStrained))) {
            methods.addAll(halves(feature, portion, candidates));
        }
        if (methods.isEmpty() || (least(methods) > POOR_MINUTES / 2 && isAwkward(methods))) {
            for (Vec3 direction : cutterAxes(portion, siblings, candidates)) {
                undercuts
                        .cut(portion, direction, feature)
                        .map(cut -> Method.of(Station.mill(direction), List.of(cut), setting.timing())
                                .costing(SPECIAL_MINUTES + cornerMinutes(feature, portion, direction)))
                        .ifPresent(methods::add);
            }
        }
        Shares shares = methods.isEmpty() ? share(feature, portion, candidates) : new Shares(List.of(), List.of());
        boolean shared = methods.isEmpty()
                && shares.left().size()
                        <= PartMesh.HIDDEN_SHARE * portion.samples().size()
                && !shares.methods().isEmpty();
        if (!shared && methods.isEmpty()) {
            candidates.forEach(direction -> forms.engrave(portion, direction).ifPresent(methods::add));
        }
        if (!shared && least(methods) > HOPELESS_MINUTES) methods.addAll(edm.methods(feature, portion, candidates));
        if (!methods.isEmpty()) {
            routing.add(feature, methods);
            return;
        }
        shares.methods().forEach(method -> routing.add(feature, List.of(method)));
        if (!shared) refuse(feature, portion, shares.left(), candidates);
    }

    /** Whether every method strains a tool, leaves ridges on a plane, or rounds a corner that is drawn sharp. */
    private boolean isAwkward(List<Method> methods) {
        return methods.stream()
                .allMatch(method -> method.legs().get(0).passes().stream()
                        .anyMatch(pass -> isStrained(pass)
                                || leavesRidges(pass)
                                || pass.slenderness() > SLENDERNESS_GRADES[0]
                                || isRounded(pass.portion(), method.station().direction())));
    }

    private static double least(List<Method> methods) {
        return methods.stream().mapToDouble(Method::minutes).min().orElse(Double.POSITIVE_INFINITY);
    }

    private List<Vec3> candidates(@Nullable Feature feature) {
        Set<Vec3> candidates = new LinkedHashSet<>();
        if (feature != null && !Setting.isBlend(feature)) {
            candidates.add(directions.of(feature.direction()));
            feature.accessDirections().forEach(direction -> candidates.add(directions.of(direction)));
        }
        candidates.addAll(directions.square());
        if (feature != null) candidates.addAll(routing.directionsAround(feature));
        return List.copyOf(candidates);
    }

    /** Square onto a plane, or along the axis of a round face. */
    private List<Vec3> ownDirections(Portion portion) {
        Surface surface = portion.face().surface();
        if (surface instanceof Plane) {
            return List.of(portion.samples().get(0).normal().negate());
        }
        Vec3 axis = null;
        if (surface instanceof Cylinder cylinder) axis = cylinder.frame().z();
        if (surface instanceof Cone cone) axis = cone.frame().z();
        if (surface instanceof Torus torus) axis = torus.frame().z();
        return axis == null ? List.of() : List.of(axis, axis.negate());
    }

    /** A disc lies flat on the face, or on the largest plane of its feature. */
    private List<Vec3> cutterAxes(Portion portion, List<Portion> siblings, List<Vec3> candidates) {
        Set<Vec3> axes = new LinkedHashSet<>(candidates);
        Stream.concat(
                        Stream.of(portion),
                        siblings.stream().max(Comparator.comparingDouble(each -> mesh.area(each.face()))).stream())
                .filter(each -> each.face().surface() instanceof Plane)
                .forEach(each ->
                        axes.addAll(directions.bothWays(each.samples().get(0).normal())));
        return axes.stream().filter(axis -> !mesh.isVisible(portion, axis)).toList();
    }

    private List<Method> milled(@Nullable Feature feature, Portion portion, List<Vec3> candidates) {
        List<Method> methods = new ArrayList<>();
        for (Vec3 direction : candidates) method(feature, portion, direction).ifPresent(methods::add);
        return methods;
    }

    /** A wall that is too deep for one side may be met from both. */
    private List<Method> halves(@Nullable Feature feature, Portion portion, List<Vec3> candidates) {
        for (Vec3 direction : candidates) {
            if (!portion.isWall(direction)) continue;
            List<Method> halves = new ArrayList<>();
            for (Vec3 side : directions.bothWays(direction)) {
                portion.downTo(portion.depths(side).at(0.5), side)
                        .flatMap(half -> method(feature, half, side))
                        .ifPresent(halves::add);
            }
            if (halves.size() < 2) continue;
            double meeting = MEETING_MINUTES * share(feature);
            return List.of(
                    halves.get(0).then(halves.get(1)).costing(meeting),
                    halves.get(1).then(halves.get(0)).costing(meeting));
        }
        return List.of();
    }

    private Optional<Method> method(@Nullable Feature feature, Portion portion, Vec3 direction) {
        if (!mesh.isVisible(portion, direction)) return Optional.empty();
        // A floor lies as deep as the walls of its feature are high.
        Stream<Portion> walls = portion.face().faces().stream()
                .filter(other -> feature != null
                        && portion.isFloor(direction)
                        && setting.recognition()
                                .featureOf(other)
                                .filter(owner -> owner.id().equals(feature.id()))
                                .isPresent())
                .map(mesh::whole);
        double top = Portion.depths(Stream.concat(Stream.of(portion), walls).toList(), direction)
                .min();
        return mills.pass(portion, direction, top)
                .map(pass -> new Method(
                        List.of(new Method.Leg(Station.mill(direction), List.of(), List.of(pass))),
                        List.of(),
                        minutes(feature, pass, direction)));
    }

    private double minutes(@Nullable Feature feature, Pass pass, Vec3 direction) {
        double minutes = setting.timing().minutes(pass) * (pass.tool().diameter() <= FRAIL ? FRAILTY : 1);
        // A plane comes out flatter under a tool's end than along its side.
        if (!pass.portion().isFloor(direction) && pass.portion().face().surface() instanceof Plane) {
            minutes *= SIDE_MILLING;
        }
        if (leavesRidges(pass) || pass.leavesRadius()) minutes += RIDGES_MINUTES * Math.min(1, 4 * share(feature));
        minutes += share(feature)
                * SLENDER_MINUTES
                * Arrays.stream(SLENDERNESS_GRADES)
                        .filter(limit -> pass.slenderness() > limit)
                        .count();
        if (feature != null && !Setting.isBlend(feature) && direction.dot(feature.direction()) < 1 - Sample.LEVEL) {
            minutes += OTHER_SIDE_MINUTES;
        }
        return minutes + cornerMinutes(feature, pass.portion(), direction);
    }

    /** What counts once for a feature is shared by its faces. */
    private static double share(@Nullable Feature feature) {
        return feature == null ? 1 : 1.0 / feature.faces().size();
    }

    private double cornerMinutes(@Nullable Feature feature, Portion portion, Vec3 direction) {
        if (Setting.isBlend(feature) || !isRounded(portion, direction)) return 0;
        return Math.max(BASE_CORNER_MINUTES, feature == null ? 0 : share(feature) * FEATURE_CORNER_MINUTES);
    }

    /** A cutter leaves an inside edge sharp only where one of its faces lies square to its axis. */
    private boolean isRounded(Portion portion, Vec3 direction) {
        Predicate<Portion> level = each -> each.isFloor(direction) || each.isFloor(direction.negate());
        return !level.test(portion)
                && setting.corners().of(portion.face()).stream().anyMatch(other -> !level.test(mesh.whole(other)));
    }

    /** A face dealt out to several directions, and the samples that none of them makes. */
    private record Shares(List<Method> methods, List<Sample> left) {}

    private Shares share(@Nullable Feature feature, Portion portion, List<Vec3> candidates) {
        Map<Vec3, List<Sample>> seen = new LinkedHashMap<>();
        for (Vec3 direction : candidates) {
            seen.put(
                    direction,
                    new ArrayList<>(portion.samples().stream()
                            .filter(sample -> mesh.isVisible(sample, direction))
                            .toList()));
        }
        List<Sample> left = new ArrayList<>(portion.samples());
        List<Method> methods = new ArrayList<>();
        while (!seen.isEmpty()) {
            Map.Entry<Vec3, List<Sample>> most = Collections.max(
                    seen.entrySet(),
                    Comparator.comparingInt(entry -> entry.getValue().size()));
            List<Sample> samples = List.copyOf(most.getValue());
            if (samples.isEmpty()) break;
            seen.remove(most.getKey());
            Optional<Method> method = method(feature, portion.part(samples), most.getKey());
            if (method.isEmpty()) continue;
            methods.add(method.get());
            left.removeAll(samples);
            seen.values().forEach(others -> others.removeAll(samples));
        }
        return new Shares(methods, left);
    }

    private void refuse(@Nullable Feature feature, Portion portion, List<Sample> left, List<Vec3> candidates) {
        // A T-slot can be seen into from its ends, but its lips still overhang it.
        List<Vec3> tried = feature instanceof Slot || feature instanceof Pocket
                ? List.of(directions.of(feature.direction()))
                : candidates;
        boolean hidden = left.stream()
                .anyMatch(sample -> tried.stream().noneMatch(direction -> mesh.isVisible(sample, direction)));
        double hollow = Portion.hollowRadius(portion.face());
        String reason = "no mill in the library is both narrow enough and long enough";
        if (hidden) {
            reason = "material overhangs it, and no undercutting tool in the library gets to it";
        } else if (Double.isFinite(hollow)) {
            reason = "no mill of " + Phrases.diameter(2 * hollow)
                    + " or less is long enough and has room to make its inside radius";
        }
        routing.refuse(
                feature, List.of(portion.face()), hidden ? Warning.Kind.UNDERCUT : Warning.Kind.UNREACHABLE, reason);
    }
}
