package dev.facegraph.recognition.pattern;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Finds points that are evenly spaced on a circle. */
final class BoltCircles {
    /** So many points are not evenly spaced on a circle by chance. The four corners of a square are. */
    private static final int CONVINCING = 5;

    /** A few points with an empty place need a round face of this share of their radius to be about. */
    private static final double HUB_SHARE = 0.25;

    /** A circle is tried through each point and every two of this many nearest to it. */
    private static final int NEIGHBORS = 3;

    private final Site site;
    private final List<Integer> among;
    private final List<Arrangement> found = new ArrayList<>();

    BoltCircles(Site site, List<Integer> among) {
        this.site = site;
        this.among = among;
    }

    /** Looks about the middle of the points, and if thorough about round faces and through neighboring points. */
    List<Arrangement> find(boolean thorough) {
        List<Vec3> centers = new ArrayList<>(List.of(site.centroid(among)));
        if (thorough) {
            site.rounds().forEach(round -> centers.add(round.center()));
            among.forEach(member -> addCentersNear(site.points().get(member), centers));
        }
        for (Vec3 center : centers) {
            if (found.stream().noneMatch(known -> known.center().distance(center) <= site.slack())) lookAbout(center);
        }
        return found;
    }

    private void addCentersNear(Vec3 point, List<Vec3> centers) {
        List<Vec3> steps = among.stream()
                .map(member -> site.points().get(member).minus(point))
                .filter(step -> step.length() > site.slack())
                .sorted(Comparator.comparingDouble(Vec3::length))
                .limit(NEIGHBORS)
                .toList();
        for (int i = 0; i < steps.size(); i++) {
            for (Vec3 other : steps.subList(0, i)) {
                Vec3 one = steps.get(i);
                // On such a circle, some point is as far from the one before as from the one after.
                if (Math.abs(one.length() - other.length()) > 2 * site.slack()) continue;
                Vec3 middle = one.toward(other, 0.5);
                if (middle.length() > site.slack()) {
                    centers.add(point.plus(one.dot(one) / (2 * middle.dot(middle)), middle));
                }
            }
        }
    }

    private void lookAbout(Vec3 center) {
        List<Integer> outward = new ArrayList<>(among);
        outward.sort(Comparator.comparingDouble(member -> radius(member, center)));
        int first = 0;
        for (int i = 1; i <= outward.size(); i++) {
            if (i < outward.size()
                    && radius(outward.get(i), center) - radius(outward.get(first), center) <= site.slack()) {
                continue;
            }
            if (i - first >= Arrangement.LEAST_MEMBERS && radius(outward.get(first), center) > site.slack()) {
                addCircles(outward.subList(first, i), center);
            }
            first = i;
        }
    }

    private double radius(int member, Vec3 center) {
        return site.points().get(member).distance(center);
    }

    /** Tries the angle between each two neighbors of a ring as the pitch. */
    private void addCircles(List<Integer> ring, Vec3 center) {
        Frame frame = Frame.of(center, site.normal());
        TreeMap<Double, Integer> byAngle = new TreeMap<>();
        for (int member : ring) {
            Vec3 place = frame.local(site.points().get(member));
            byAngle.put(Math.atan2(place.y(), place.x()), member);
        }
        double radius = radius(ring.get(0), center);
        double before = byAngle.lastKey() - 2 * Math.PI;
        for (double angle : byAngle.keySet()) {
            long places = Math.round(2 * Math.PI / (angle - before));
            before = angle;
            if (places < Arrangement.LEAST_MEMBERS || places > 2L * ring.size()) continue;
            Optional<Arrangement> circle = circle(byAngle, angle, (int) places, center, radius);
            circle.ifPresent(found::add);
            if (circle.isPresent() && circle.get().members().size() == ring.size()) return;
        }
    }

    private Optional<Arrangement> circle(
            SortedMap<Double, Integer> byAngle, double start, int places, Vec3 center, double radius) {
        double pitch = 2 * Math.PI / places;
        TreeMap<Integer, Integer> byPlace = new TreeMap<>();
        byAngle.forEach((angle, member) -> {
            long place = Math.round((angle - start) / pitch);
            if (Math.abs(angle - start - place * pitch) * radius <= site.slack()) {
                byPlace.put(Math.floorMod(place, places), member);
            }
        });
        List<Integer> members = byPlace.values().stream().sorted().toList();
        return Arrangement.isFullEnough(members.size(), places) && isMeant(members.size(), places, center, radius)
                ? Optional.of(new Arrangement(true, members, places, center, List.of(2 * radius)))
                : Optional.empty();
    }

    /** A few points are a bolt circle about something round that is not one of their kind, or as a lone triangle. */
    private boolean isMeant(int members, int places, Vec3 center, double radius) {
        if (members >= CONVINCING || (places == Arrangement.LEAST_MEMBERS && places == among.size())) return true;
        double least = members == places ? 0 : HUB_SHARE * radius;
        return site.points().stream().noneMatch(point -> point.distance(center) <= site.slack())
                && site.rounds().stream()
                        .anyMatch(round ->
                                round.radius() >= least && round.center().distance(center) <= site.slack());
    }
}
