package dev.facegraph.recognition;

import dev.facegraph.features.Chamfer;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Fillet;
import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.pattern.Arrangement;
import dev.facegraph.recognition.pattern.Arrangements;
import dev.facegraph.recognition.pattern.Site;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds rows, grids and bolt circles among identical features that open on one plane. */
final class Patterns {
    private static final double SAME_DIRECTION = 1e-3;

    /** Places within this share of the part's size are the same. */
    private static final double SLACK_SHARE = 4e-5;

    private final Solid solid;
    private final double slack;

    private Patterns(Solid solid, Vec3 somewhere) {
        this.solid = solid;
        double size = solid.vertices().stream()
                .mapToDouble(vertex -> vertex.point().distance(somewhere))
                .max()
                .orElse(0);
        this.slack = Math.max(SLACK_SHARE * size, 2 * solid.tolerance().linear());
    }

    static List<FeaturePattern> find(Solid solid, List<Feature> features) {
        if (features.size() < Arrangement.LEAST_MEMBERS) return List.of();
        Patterns patterns = new Patterns(solid, features.get(0).position());
        Map<List<?>, List<Feature>> groups = new LinkedHashMap<>();
        for (Feature feature : features) {
            if (!(feature instanceof Fillet || feature instanceof Chamfer)) {
                groups.computeIfAbsent(patterns.likeness(feature), key -> new ArrayList<>())
                        .add(feature);
            }
        }
        List<FeaturePattern> found = new ArrayList<>();
        for (List<Feature> group : groups.values()) {
            if (group.size() < Arrangement.LEAST_MEMBERS) continue;
            for (Arrangement arrangement : Arrangements.of(patterns.siteOf(group))) {
                found.add(new FeaturePattern(
                        "pattern-" + (found.size() + 1),
                        kindOf(arrangement),
                        arrangement.members().stream().map(group::get).toList(),
                        arrangement.center(),
                        arrangement.pitches()));
            }
        }
        return found;
    }

    private static FeaturePattern.Kind kindOf(Arrangement arrangement) {
        if (arrangement.round()) return FeaturePattern.Kind.BOLT_CIRCLE;
        return arrangement.pitches().size() == 1 ? FeaturePattern.Kind.ROW : FeaturePattern.Kind.GRID;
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

    private Site siteOf(List<Feature> group) {
        Vec3 normal = group.get(0).direction();
        Plane plane = Plane.of(group.get(0).position(), normal);
        List<Site.Round> rounds = new ArrayList<>();
        for (Face face : solid.faces()) {
            if (face.surface() instanceof Cylinder round
                    && round.frame().z().cross(normal).length() <= SAME_DIRECTION) {
                Line axis = new Line(round.frame().origin(), round.frame().z());
                Vec3 center = axis.point(
                        -plane.height(axis.origin()) / axis.direction().dot(normal));
                rounds.add(new Site.Round(center, round.radius()));
            }
        }
        return new Site(group.stream().map(Feature::position).toList(), normal, rounds, sideAcross(normal), slack);
    }

    /** The direction of the longest straight edge, as seen along a normal. */
    private Vec3 sideAcross(Vec3 normal) {
        Vec3 longest = Vec3.ZERO;
        for (Edge edge : solid.edges()) {
            if (!(edge.span().curve() instanceof Line)) continue;
            Vec3 run = edge.end().point().minus(edge.start().point()).across(normal);
            if (run.length() > longest.length()) longest = run;
        }
        return longest.length() > slack ? longest.unit() : Vec3.ZERO;
    }
}
