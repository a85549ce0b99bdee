package dev.facegraph.recognition;

import dev.facegraph.features.Feature;
import dev.facegraph.geometry.Vec3;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/**
 * Identical features at evenly spaced places, of which up to one in four may be empty.
 *
 * @param center the middle of the arrangement
 * @param pitches the spacing of a row, the two spacings of a grid, or the diameter of a bolt circle
 */
public record FeaturePattern(String id, Kind kind, List<Feature> members, Vec3 center, List<Double> pitches) {
    /** A step within this many pitches is one pitch long. */
    private static final double NEARLY = 1.0001;

    /** Copies the lists. */
    public FeaturePattern {
        members = List.copyOf(members);
        pitches = List.copyOf(pitches);
    }

    /** Returns how many places the arrangement has: more than it has members if some are empty or hold something else. */
    public int places() {
        if (members.size() < 2) return members.size();
        Vec3 step = shortestStep();
        double places =
                switch (kind) {
                    case BOLT_CIRCLE -> Math.PI / Math.asin(Math.min(1, step.length() / pitches.get(0)));
                    case ROW -> placesAlong(step, pitches.get(0));
                    case GRID ->
                        placesAlong(step, Collections.min(pitches))
                                * placesAlong(step.cross(members.get(0).direction()), Collections.max(pitches));
                };
        return (int) Math.round(places);
    }

    /** With so few places empty, two members are neighbors along the shortest pitch. */
    private Vec3 shortestStep() {
        double pitch = kind == Kind.BOLT_CIRCLE ? 0 : Collections.min(pitches);
        Vec3 shortest = members.get(1).position().minus(members.get(0).position());
        for (int i = 0; i < members.size() && shortest.length() > NEARLY * pitch; i++) {
            for (Feature other : members.subList(i + 1, members.size())) {
                Vec3 step = other.position().minus(members.get(i).position());
                if (step.length() < shortest.length()) shortest = step;
            }
        }
        return shortest;
    }

    private double placesAlong(Vec3 direction, double pitch) {
        DoubleSummaryStatistics along = members.stream()
                .mapToDouble(member -> member.position().dot(direction.unit()))
                .summaryStatistics();
        return Math.rint((along.getMax() - along.getMin()) / pitch) + 1;
    }

    /** The kinds of arrangement. */
    public enum Kind {
        ROW,
        GRID,
        BOLT_CIRCLE;

        /** Returns the name that reports use, such as {@code bolt-circle}. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
