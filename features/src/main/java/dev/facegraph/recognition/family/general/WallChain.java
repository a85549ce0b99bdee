package dev.facegraph.recognition.family.general;

import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Passage;
import dev.facegraph.features.Profile;
import dev.facegraph.features.Slot;
import dev.facegraph.features.Step;
import dev.facegraph.features.ToolVolume;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.family.Blend;
import dev.facegraph.recognition.family.Entries;
import dev.facegraph.recognition.family.Footprint;
import dev.facegraph.recognition.family.Outlines;
import dev.facegraph.recognition.family.Survey;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Walls that run along one direction and meet in edges along it.
 *
 * @param lips the edges along that direction at which the chain meets something that is not in it
 */
record WallChain(Survey survey, Vec3 direction, List<Patch> walls, List<Border> lips) {
    private static final double ALONG = 0.98;
    /** A wall leans from the direction by at most this much, as a sine. */
    static final double MOST_DRAFT = 0.1;

    /** Walks from a seed, but not on to any of the {@code tops}. */
    static WallChain from(Survey survey, Patch seed, Vec3 direction, List<Patch> tops) {
        Set<Patch> walls = new LinkedHashSet<>(List.of(seed));
        List<Border> lips = new ArrayList<>();
        Deque<Patch> pending = new ArrayDeque<>(walls);
        while (!pending.isEmpty()) {
            for (Border border : pending.remove().outerBorders()) {
                Patch other = border.other();
                if (Math.abs(border.end().minus(border.start()).unit().dot(direction)) < ALONG) continue;
                boolean wall = survey.isMillable(other)
                        && !tops.contains(other)
                        && survey.part().runsAlong(other, direction, MOST_DRAFT)
                        && !isLipBlend(survey, other);
                if (wall && walls.add(other)) pending.add(other);
                if (!wall
                        && lips.stream()
                                .noneMatch(lip -> lip.other().equals(other)
                                        && lip.start()
                                                        .minus(border.start())
                                                        .across(direction)
                                                        .length()
                                                <= survey.part().margin())) {
                    lips.add(border);
                }
            }
        }
        return new WallChain(survey, direction, List.copyOf(walls), lips);
    }

    private static boolean isLipBlend(Survey survey, Patch patch) {
        return survey.blend(patch).filter(Blend::convex).isPresent()
                && patch.borders().stream()
                        .anyMatch(border -> survey.base().sure().contains(border.other())
                                && survey.part().runsAlong(border.other(), longestWay(patch), MOST_DRAFT)
                                && border.straight()
                                && Math.abs(border.tangent().dot(longestWay(patch))) > ALONG);
    }

    private static Vec3 longestWay(Patch patch) {
        return patch.isCylinder()
                ? patch.axis()
                : Collections.max(patch.borders(), Comparator.comparingDouble(Border::length))
                        .tangent();
    }

    /** The slots within this chain: what lies between two of its planes that are pieces of one face. */
    List<WallChain> betweenTops() {
        List<WallChain> slots = new ArrayList<>();
        Set<Patch> used = new HashSet<>();
        for (Patch top : walls) {
            if (!top.isPlane() || used.contains(top)) continue;
            List<Patch> tops = walls.stream()
                    .filter(other -> survey.part().sameSurface(top, other))
                    .toList();
            used.addAll(tops);
            if (tops.size() < 2) continue;
            for (List<Patch> between : Groups.connected(
                    walls.stream().filter(wall -> !tops.contains(wall)).toList(), (patch, border) -> true)) {
                WallChain slot = from(survey, between.get(0), direction, tops);
                if (slot.lips.size() == 2 && slot.lips.stream().allMatch(lip -> tops.contains(lip.other()))) {
                    slots.add(slot);
                }
            }
        }
        return slots;
    }

    boolean isClosed() {
        return lips.isEmpty();
    }

    /** Whether no floor closes either end. */
    boolean isThrough() {
        Set<Patch> members = new HashSet<>(walls);
        return walls.stream()
                        .flatMap(wall -> wall.outerBorders().stream())
                        .noneMatch(border -> !members.contains(border.other())
                                && (border.concave()
                                        || (border.smooth() && border.other().hollow())))
                && walls.stream().allMatch(wall -> survey.part().runsAlong(wall, direction, MOST_DRAFT));
    }

    /** Whether the ring holds air, as opposed to material, by the sign of the area that its ends enclose. */
    boolean facesInward() {
        Vec3 center = walls.get(0).points().get(0);
        double inward = 0;
        for (Patch wall : walls) {
            for (Border border : wall.outerBorders()) {
                for (int i = 1; i < border.points().size(); i++) {
                    Vec3 at = border.points().get(i).toward(border.points().get(i - 1), 0.5);
                    inward -= wall.normal(at).dot(at.minus(center).across(direction))
                            * border.points()
                                    .get(i)
                                    .minus(border.points().get(i - 1))
                                    .across(direction)
                                    .length();
                }
            }
        }
        return inward > 0;
    }

    Feature passage() {
        Vec3 up = Entries.prefersLowEnd(survey, walls, direction) ? direction.negate() : direction;
        Footprint print = Footprint.of(survey.part(), walls, up);
        double top = survey.mouth(walls, up);
        double bottom = -survey.mouth(walls, up.negate());
        Details.Builder details = Details.builder(Part.facesOf(walls), print.center(top), up.negate())
                .profile(Profile.GENERAL)
                .through(true)
                .dimension(Dimension.DEPTH, top - bottom)
                .accessDirections(List.of(up.negate(), up))
                .because("Its walls run along one direction, close all round, and have no floor at either end.");
        flatsOfBore(up)
                .ifPresentOrElse(
                        across -> details.dimension(Dimension.ACROSS_FLATS, across)
                                .dimension(
                                        Dimension.DIAMETER,
                                        2
                                                * walls.stream()
                                                        .mapToDouble(Patch::radius)
                                                        .max()
                                                        .orElseThrow()),
                        () -> print.measure(details));
        mouthRim(up).ifPresent(rim -> details.toolVolume(Outlines.ofRim(rim, up, top, bottom)));
        return new Passage(details.build());
    }

    /** The size across the flats of a D or double-D bore. */
    private OptionalDouble flatsOfBore(Vec3 up) {
        List<Patch> flats = walls.stream().filter(Patch::isPlane).toList();
        List<Patch> rounds = walls.stream().filter(wall -> !wall.isPlane()).toList();
        boolean bore = !rounds.isEmpty()
                && !flats.isEmpty()
                && flats.size() <= 2
                && rounds.stream()
                        .allMatch(round -> round.isCylinder() && survey.part().sameSurface(rounds.get(0), round));
        return bore
                ? OptionalDouble.of(survey.part()
                        .extent(walls, flats.get(0).axis().across(up).unit())
                        .length())
                : OptionalDouble.empty();
    }

    /** A flat hole loop in which the walls hang, if there is one. */
    private Optional<List<Border>> mouthRim(Vec3 up) {
        return survey.decomposition().of(walls.get(0)).seats().stream()
                .filter(seat -> seat.host().isPlane()
                        && survey.part().tolerance().parallel(seat.host().axis(), up))
                .map(seat -> seat.rim().borders())
                .filter(rim -> rim.stream().allMatch(border -> walls.contains(border.other())))
                .findFirst();
    }

    /** A frame at the middle of the mouth, with x from lip to lip and z out of the material. */
    private Frame mouth() {
        Vec3 a = lips.get(0).middle();
        Vec3 b = lips.get(1).middle();
        Vec3 across = b.minus(a).across(direction).unit();
        Vec3 middle = a.toward(b, 0.5);
        Vec3 out = across.length() == 0 ? direction.perpendicular() : direction.cross(across);
        Interval range = Ranges.from(middle, out, Ranges.over(walls, out));
        return Frame.of(
                middle.plus(Ranges.over(walls, direction).at(0.5) - middle.dot(direction), direction),
                range.at(0.5) > 0 ? out.negate() : out,
                across);
    }

    /** Tells a T-slot and a dovetail by their symmetry and the way their planes face. */
    Profile slotProfile() {
        Frame mouth = mouth();
        Interval width = Ranges.from(mouth.origin(), mouth.x(), Ranges.over(walls, mouth.x()));
        if (Math.abs(width.at(0.5)) > survey.part().margin()) return Profile.GENERAL;
        int floors = 0;
        int ceilings = 0;
        int sides = 0;
        int overhangs = 0;
        for (Patch wall : walls) {
            if (!wall.isPlane() || (walls.size() > 3 && survey.blend(wall).isPresent())) continue;
            double rise = wall.axis().dot(mouth.z());
            floors += rise > 0.999 ? 1 : 0;
            ceilings += rise < -0.999 ? 1 : 0;
            sides += Math.abs(rise) < 0.01 ? 1 : 0;
            overhangs += rise <= -0.01 && rise >= -0.999 ? 1 : 0;
        }
        if (floors == 1 && ceilings == 2 && sides == 4 && overhangs == 0) return Profile.T;
        return floors == 1 && ceilings == 0 && overhangs == 2 && sides <= 2 ? Profile.DOVETAIL : Profile.GENERAL;
    }

    /** A slot if both lips are on one side of the part, else a step. */
    Feature openCut(Profile profile) {
        Frame mouth = mouth();
        Vec3 first = lips.get(0).other().normal(lips.get(0).middle());
        Vec3 second = lips.get(1).other().normal(lips.get(1).middle());
        boolean step = profile == Profile.GENERAL
                && Math.abs(first.dot(second)) < 0.01
                && lips.stream().allMatch(lip -> lip.other().isPlane() && survey.isBase(lip.other()));
        Vec3 out = !step
                ? mouth.z()
                : Ranges.over(walls, first).length()
                                <= Ranges.over(walls, second).length()
                        ? first
                        : second;
        Vec3 across = out.cross(direction).unit();
        Interval widths = survey.part().extent(walls, across);
        double top = survey.mouth(walls, out);
        Details.Builder details = Details.builder(
                        Part.facesOf(walls),
                        mouth.origin().plus(top - mouth.origin().dot(out), out),
                        out.negate())
                .profile(profile)
                .through(true)
                .dimension(
                        Dimension.LENGTH, survey.part().extent(walls, direction).length())
                .dimension(
                        Dimension.DEPTH, top - survey.part().extent(walls, out).min())
                .dimension(
                        Dimension.WIDTH,
                        step
                                ? widths.length()
                                : lips.get(0)
                                        .middle()
                                        .minus(lips.get(1).middle())
                                        .across(direction)
                                        .length())
                .accessDirections(List.of(out.negate(), direction, direction.negate()))
                .because("Its walls run along one direction from one lip to the other, and it is open at both ends.");
        if (profile != Profile.GENERAL) details.dimension(Dimension.BOTTOM_WIDTH, widths.length());
        crossSection().ifPresent(details::toolVolume);
        return step ? new Step(details.build()) : new Slot(details.build());
    }

    /** The walls' edges at one end, closed across the mouth, where that end is flat. */
    private Optional<ToolVolume> crossSection() {
        Interval ends = Ranges.over(walls, direction);
        List<CurveSpan> loose = new ArrayList<>();
        for (Patch wall : walls) {
            wall.outerBorders().stream()
                    .filter(border -> Ranges.of(border.points(), direction).max()
                            <= ends.min() + survey.part().margin())
                    .forEach(border -> loose.add(border.side().span()));
        }
        if (loose.size() < walls.size()) return Optional.empty();
        Deque<CurveSpan> chain = new ArrayDeque<>(List.of(loose.remove(0)));
        for (int left = -1; left != loose.size(); ) {
            left = loose.size();
            loose.removeIf(span -> span.point(0).distance(chain.getLast().point(1))
                            <= survey.part().margin()
                    ? chain.offerLast(span)
                    : span.point(1).distance(chain.getFirst().point(0))
                                    <= survey.part().margin()
                            && chain.offerFirst(span));
        }
        chain.addLast(
                CurveSpan.segment(chain.getLast().point(1), chain.getFirst().point(0)));
        return loose.isEmpty()
                ? Optional.of(Outlines.extrusion(List.copyOf(chain), direction.times(ends.length())))
                : Optional.empty();
    }
}
