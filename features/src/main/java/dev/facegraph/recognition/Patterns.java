package dev.facegraph.recognition;

import dev.facegraph.features.Chamfer;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Fillet;
import dev.facegraph.geometry.Cone;
import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Finds rows, grids and bolt circles among identical features that open on one plane. */
final class Patterns {
    private static final int LEAST_ROW = 3;
    private static final double SAME_DIRECTION = 1e-3;
    /** Splitting a mixed group tries every pair of directions, which only pays while it is small. */
    private static final int MOST_TO_SPLIT = 200;

    /** Places within this share of the part's size are the same. */
    private static final double SLACK_SHARE = 4e-5;

    private final Solid solid;
    private final List<Line> axes = new ArrayList<>();
    private final double slack;
    private final List<FeaturePattern> found = new ArrayList<>();

    private Patterns(Solid solid, List<Feature> features) {
        this.solid = solid;
        Vec3 first = features.get(0).position();
        double size = solid.vertices().stream()
                .mapToDouble(vertex -> vertex.point().distance(first))
                .max()
                .orElse(0);
        this.slack = Math.max(SLACK_SHARE * size, 2 * solid.tolerance().linear());
        for (Face face : solid.faces()) {
            if (face.surface() instanceof Cylinder cylinder) addAxis(cylinder.frame());
            if (face.surface() instanceof Cone cone) addAxis(cone.frame());
        }
    }

    private void addAxis(Frame frame) {
        axes.add(new Line(frame.origin(), frame.z()));
    }

    static List<FeaturePattern> find(Solid solid, List<Feature> features) {
        if (features.size() < LEAST_ROW) return List.of();
        Patterns patterns = new Patterns(solid, features);
        Map<List<?>, List<Feature>> groups = new LinkedHashMap<>();
        for (Feature feature : features) {
            if (!(feature instanceof Fillet || feature instanceof Chamfer)) {
                groups.computeIfAbsent(patterns.likeness(feature), key -> new ArrayList<>())
                        .add(feature);
            }
        }
        for (List<Feature> group : groups.values()) {
            if (group.size() >= LEAST_ROW && !patterns.whole(group) && group.size() <= MOST_TO_SPLIT) {
                patterns.split(group);
            }
        }
        return patterns.found;
    }

    /** A key that is equal for identical features that open on one plane. */
    private List<?> likeness(Feature feature) {
        List<Long> numbers = new ArrayList<>(Bins.of(feature.direction(), SAME_DIRECTION));
        for (double size : feature.dimensions().values()) numbers.add(Bins.of(size, slack));
        numbers.add(Bins.of(feature.position().dot(feature.direction()), slack));
        return List.of(
                feature.type(),
                feature.profile(),
                feature.through(),
                feature.parent(),
                feature.dimensions().keySet(),
                numbers);
    }

    /** Any rectangle's corners lie on a circle, so four are a bolt circle only round something round. */
    private boolean whole(List<Feature> group) {
        Vec3 center = group.stream()
                .map(Feature::position)
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(1.0 / group.size());
        boolean mayCircle = group.size() != 4
                || axes.stream().anyMatch(axis -> isAbout(axis, group.get(0)) && axis.distance(center) <= slack);
        return (mayCircle && circle(group, center)) || lattice(group, center);
    }

    private static boolean isAbout(Line axis, Feature feature) {
        return axis.direction().cross(feature.direction()).length() <= SAME_DIRECTION;
    }

    private boolean circle(List<Feature> group, Vec3 center) {
        double radius = group.get(0).position().distance(center);
        if (radius <= slack
                || group.stream().anyMatch(member -> Math.abs(member.position().distance(center) - radius) > slack)) {
            return false;
        }
        Frame frame = Frame.of(center, group.get(0).direction());
        double[] angles = group.stream()
                .map(member -> frame.local(member.position()))
                .mapToDouble(place -> Math.atan2(place.y(), place.x()))
                .sorted()
                .toArray();
        for (int i = 1; i < angles.length; i++) {
            if (Math.abs(angles[i] - angles[i - 1] - 2 * Math.PI / angles.length) * radius > slack) return false;
        }
        return add(FeaturePattern.Kind.BOLT_CIRCLE, group, center, List.of(2 * radius));
    }

    /** From a corner, the nearest member gives one step of a grid and the nearest off that line the other. */
    private boolean lattice(List<Feature> group, Vec3 center) {
        List<Vec3> points = group.stream().map(Feature::position).toList();
        Vec3 corner = Collections.max(points, Comparator.comparingDouble(center::distance));
        List<Vec3> steps = points.stream()
                .map(point -> point.minus(corner))
                .filter(step -> step.length() > slack)
                .sorted(Comparator.comparingDouble(Vec3::length))
                .toList();
        if (steps.size() != points.size() - 1) return false;
        Vec3 first = steps.get(0);
        Optional<Vec3> second = steps.stream()
                .filter(step -> step.across(first.unit()).length() > slack)
                .findFirst();
        if (second.isPresent() && Math.abs(second.get().dot(first.unit())) > slack) return false;
        long columns = 0;
        long rows = 0;
        for (Vec3 step : steps) {
            long column = Math.round(step.dot(first) / first.dot(first));
            long row = second.map(other -> Math.round(step.dot(other) / other.dot(other)))
                    .orElse(0L);
            if (column < 0
                    || row < 0
                    || first.times((double) column)
                                    .plus((double) row, second.orElse(Vec3.ZERO))
                                    .distance(step)
                            > slack) {
                return false;
            }
            columns = Math.max(columns, column);
            rows = Math.max(rows, row);
        }
        if ((columns + 1) * (rows + 1) != group.size()) return false;
        return second.isEmpty()
                ? add(FeaturePattern.Kind.ROW, group, center, List.of(first.length()))
                : add(
                        FeaturePattern.Kind.GRID,
                        group,
                        center,
                        List.of(first.length(), second.get().length()));
    }

    /** Looks within a mixed group for circles about the part's axes, then for rows along its sides. */
    private void split(List<Feature> group) {
        List<Feature> left = new ArrayList<>(group);
        for (Line axis : axes.size() <= 4 * MOST_TO_SPLIT ? axes : List.<Line>of()) {
            if (!isAbout(axis, group.get(0))) continue;
            Vec3 center = axis.point(axis.project(group.get(0).position()));
            if (group.stream().anyMatch(member -> member.position().distance(center) <= slack)) continue;
            for (List<Feature> ring : levels(left, center::distance)) {
                if (circle(ring, center)) left.removeAll(ring);
            }
        }
        if (left.size() < LEAST_ROW || (left.size() < group.size() && whole(left))) return;
        Frame frame = sides(group.get(0).direction());
        for (Vec3 across : List.of(frame.x(), frame.y())) {
            for (List<Feature> row : levels(left, across::dot)) {
                if (whole(row)) left.removeAll(row);
            }
        }
    }

    /** A frame about a direction, with x along the longest straight edge across it. */
    private Frame sides(Vec3 direction) {
        Vec3 longest = Vec3.ZERO;
        for (Edge edge : solid.edges()) {
            if (!(edge.span().curve() instanceof Line)) continue;
            Vec3 run = edge.span().point(1).minus(edge.span().point(0)).across(direction);
            if (run.length() > longest.length()) longest = run;
        }
        return longest.length() > slack ? Frame.of(Vec3.ZERO, direction, longest) : Frame.of(Vec3.ZERO, direction);
    }

    /** The sets of three or more features whose positions give one value. */
    private List<List<Feature>> levels(List<Feature> features, ToDoubleFunction<Vec3> value) {
        List<List<Feature>> levels = new ArrayList<>();
        double last = Double.NEGATIVE_INFINITY;
        for (Feature feature : features.stream()
                .sorted(Comparator.comparingDouble(each -> value.applyAsDouble(each.position())))
                .toList()) {
            if (value.applyAsDouble(feature.position()) - last > slack) levels.add(new ArrayList<>());
            levels.get(levels.size() - 1).add(feature);
            last = value.applyAsDouble(feature.position());
        }
        levels.removeIf(level -> level.size() < LEAST_ROW);
        return levels;
    }

    private boolean add(FeaturePattern.Kind kind, List<Feature> members, Vec3 center, List<Double> pitches) {
        return found.add(new FeaturePattern("pattern-" + (found.size() + 1), kind, members, center, pitches));
    }
}
