package dev.facegraph.recognition.family.round;

import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.family.Blend;
import dev.facegraph.recognition.family.Survey;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Meridian;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Spindle;
import dev.facegraph.recognition.part.Turns;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The bands of one hole, lowest first, with its planes and what lies beyond each end. */
final class Stack {
    /** What a drill would meet past one end. */
    enum End {
        /** The hole's own floor or point. */
        CLOSED,
        /** Another hollow, and then material. */
        BLOCKED,
        OPEN
    }

    /** A thread or a chamfer reaches at most this many radii from the axis. */
    private static final double LINING = 1.6;

    final Survey survey;
    final Spindle spindle;
    final List<Band> bands = new ArrayList<>();
    /** From mouth to mouth, which is beyond the bands where a mouth is rounded. */
    final Interval heights;

    /** The flanks and roots of a modeled thread, and mouth chamfers that follow a curved face. */
    final Set<Patch> lining = new LinkedHashSet<>();

    private final Set<Patch> planes = new LinkedHashSet<>();

    Stack(Survey survey, Spindle spindle, List<Band> found) {
        this.survey = survey;
        this.spindle = spindle;
        this.heights = found.stream()
                .map(band -> band.meridian().heights())
                .reduce(Ranges::union)
                .orElseThrow();
        for (Band band : found) {
            boolean atMouth = band.meridian().low()
                            <= heights.min() + survey.part().margin()
                    || band.meridian().high() >= heights.max() - survey.part().margin();
            if (atMouth
                    && band.first().kind() == Patch.Kind.TORUS
                    && !band.first().hollow()) {
                continue;
            }
            if (band.isCylinder() && found.stream().anyMatch(other -> isBehind(band, other))) {
                lining.addAll(band.patches());
                continue;
            }
            int last = bands.size() - 1;
            if (last >= 0 && survey.part().sameSurface(bands.get(last).first(), band.first())) {
                bands.set(last, bands.get(last).with(band));
            } else {
                bands.add(band);
            }
        }
        for (Band band : bands) {
            planes.addAll(level(band.meridian(), 1));
            planes.addAll(level(band.meridian(), -1));
        }
        addLining();
    }

    /** A wider cylinder that shares most of its height with a narrower one is the root of a thread. */
    private static boolean isBehind(Band band, Band other) {
        return other.isCylinder()
                && other.meridian().widest() < band.meridian().widest()
                && other.isWhole()
                && Ranges.overlap(band.meridian().heights(), other.meridian().heights())
                        > band.meridian().length() / 2
                && band.patches().stream()
                        .flatMap(patch -> patch.borders().stream())
                        .anyMatch(border -> border.other().kind() == Patch.Kind.FREE);
    }

    private void addLining() {
        double reach = LINING
                * bands.stream()
                        .mapToDouble(band -> band.meridian().widest())
                        .max()
                        .orElse(0);
        Set<Patch> own = new LinkedHashSet<>(patches());
        Deque<Patch> pending = new ArrayDeque<>(own);
        while (!pending.isEmpty()) {
            Patch patch = pending.remove();
            for (Border border : patch.borders()) {
                Patch other = border.other();
                if (own.contains(other)
                        || !survey.isFree(other)
                        || other.points().stream()
                                .anyMatch(point -> spindle.axis().distance(point) > reach)) {
                    continue;
                }
                boolean winds = other.kind() == Patch.Kind.FREE
                        && !border.smooth()
                        && spindle.facing(other).u() < 0
                        && Turns.covered(List.of(other), spindle.axis()) > Math.PI / 2
                        && survey.blend(other).filter(Blend::round).isEmpty();
                boolean runOut = lining.contains(patch)
                        && patch.kind() == Patch.Kind.FREE
                        && !survey.isBase(other)
                        && other.rims().size() == 1
                        && other.box().diagonal() < reach;
                if (winds || runOut) {
                    own.add(other);
                    lining.add(other);
                    pending.add(other);
                }
            }
        }
    }

    /** The planes under a band that face up ({@code sign} 1), or over it that face down. */
    private List<Patch> level(Meridian meridian, int sign) {
        return Levels.at(
                survey,
                spindle,
                sign > 0 ? meridian.low() : meridian.high(),
                sign,
                new Interval(0, sign > 0 ? meridian.lowRadius() : meridian.highRadius()));
    }

    List<Patch> patches() {
        List<Patch> patches = new ArrayList<>(planes);
        lining.stream().filter(patch -> !planes.contains(patch)).forEach(patches::add);
        bands.forEach(band -> patches.addAll(band.patches()));
        return patches;
    }

    /** Whether a stack without a bore is a hole in itself, and not the chamfer of an opening that is not round. */
    boolean standsAlone() {
        return bands.stream()
                .flatMap(band -> band.patches().stream())
                .flatMap(patch -> patch.borders().stream())
                .noneMatch(border -> border.convex()
                        && !border.other().hasAxis()
                        && survey.part().runsAlong(border.other(), spindle.direction(), 0.01)
                        && !survey.isBase(border.other()));
    }

    /** What lies past the low end ({@code sign} -1) or the high end. */
    End end(int sign) {
        Band band = sign < 0 ? bands.get(0) : bands.get(bands.size() - 1);
        Meridian outward = sign < 0 ? band.meridian().flipped() : band.meridian();
        double margin = survey.part().margin();
        double height = sign * outward.high();
        Vec3 way = spindle.direction().times(sign);
        boolean floored = planes.stream()
                .anyMatch(plane -> plane.axis().dot(way) < 0
                        && Math.abs(spindle.axis().project(plane.points().get(0)) - height) <= margin);
        boolean pointed = outward.highRadius() < outward.lowRadius() - margin
                && (outward.highRadius() <= margin
                        || (bands.size() > 1 && !band.hasRimAt(survey.part(), spindle, height)));
        if (floored || pointed) return End.CLOSED;
        double far = Ranges.from(
                        spindle.axis().origin(), way, survey.base().stock().range(way))
                .max();
        if (Math.abs(outward.high() - far) <= margin) return End.OPEN;
        double run = survey.part()
                .freeRun(spindle.axis().point(height).plus(-Math.min(outward.length() / 2, 3 * margin), way), way);
        if (run <= 4 * margin) return End.CLOSED;
        if (Double.isFinite(run)) return End.BLOCKED;
        double radius = bands.stream()
                .mapToDouble(each -> each.meridian().widest())
                .min()
                .orElseThrow();
        boolean clear = !survey.base().isBlock()
                || HoleFamily.isClear(
                        survey, spindle, radius, sign < 0 ? new Interval(-far, height) : new Interval(height, far));
        return clear ? End.OPEN : End.BLOCKED;
    }
}
