package dev.facegraph.recognition.family.round;

import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.breaks.EdgeBreak;
import dev.facegraph.recognition.part.Cell;
import dev.facegraph.recognition.part.ConvexPolygon;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Meridian;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Rim;
import dev.facegraph.recognition.part.Spindle;
import dev.facegraph.recognition.part.Turns;
import dev.facegraph.recognition.survey.Survey;
import dev.facegraph.recognition.survey.ThreadForm;
import dev.facegraph.recognition.survey.Trough;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The bands of one hole, lowest first, with its planes and what lies beyond each end. */
final class Stack {
    /** What a drill would meet past one end. */
    enum End {
        /** The hole's own floor or point. */
        CLOSED,
        /** Another cut, in which its wall breaks off, and then material. */
        STOPPED,
        /** A hollow that it comes out in all around, and then material or another hole. */
        BLOCKED,
        OPEN
    }

    /** A chamfer on a curved face reaches at most this many radii from the axis. */
    private static final double LINING = 1.6;

    /** A ray for the way out starts this many margins inside the hole. */
    private static final double INSIDE = 3;

    final Survey survey;
    final Part part;
    final Spindle spindle;
    final List<Band> bands = new ArrayList<>();

    /** From mouth to mouth, which is beyond the bands where a mouth is rounded. */
    final Interval heights;

    /** The run-outs of a modeled thread, and mouth chamfers that follow a curved face. */
    final Set<Patch> lining = new LinkedHashSet<>();

    final Optional<ThreadForm> thread;
    private final Set<Patch> planes = new LinkedHashSet<>();

    Stack(Survey survey, Spindle spindle, List<Band> found) {
        this.survey = survey;
        this.part = survey.drawn();
        this.spindle = spindle;
        this.heights = found.stream()
                .map(band -> band.meridian().heights())
                .reduce(Ranges::union)
                .orElseThrow();
        this.thread = survey.threads(spindle).stream()
                .filter(form -> found.stream().anyMatch(band -> form.patches().contains(band.first())))
                .max(Comparator.comparingDouble(form -> form.heights().length()));
        for (Band band : found) {
            boolean atMouth = part.same(band.meridian().low(), heights.min())
                    || part.same(band.meridian().high(), heights.max());
            if (atMouth && band.isRoundedLip()) continue;
            int last = bands.size() - 1;
            if (last >= 0 && part.sameSurface(bands.get(last).first(), band.first())) {
                bands.set(last, bands.get(last).with(band));
            } else {
                bands.add(band);
            }
        }
        for (Band band : bands) {
            planes.addAll(level(band.meridian().low(), band.meridian().lowRadius(), 1));
            planes.addAll(level(band.meridian().high(), band.meridian().highRadius(), -1));
        }
        addLining();
    }

    static boolean isClear(Part part, Spindle spindle, double radius, Interval heights) {
        return part.isClear(new Cell(spindle.frame(), ConvexPolygon.inCircle(new Uv(0, 0), radius), heights));
    }

    /** The planes at a height that face up ({@code sign} 1) or down; a relief or a thread there widens them. */
    private List<Patch> level(double height, double radius, int sign) {
        double reach = Math.max(radius, thread.map(form -> form.radii().max()).orElse(0.0));
        for (Trough trough : survey.troughs(spindle)) {
            if (!trough.outside()
                    && part.same(
                            sign > 0 ? trough.heights().min() : trough.heights().max(), height)) {
                reach = Math.max(reach, trough.radii().max());
            }
        }
        return Levels.at(part, spindle, height, sign, new Interval(0, reach));
    }

    private void addLining() {
        double widest = bands.stream()
                .mapToDouble(band -> band.meridian().widest())
                .max()
                .orElse(0);
        List<Patch> own = patches();
        lining.addAll(Groups.flood(own, (patch, border) -> {
            Patch other = border.other();
            if (survey.isThreaded(other)) return false;
            if (thread.isPresent() && isInThread(thread.get(), other, widest)) return true;
            return other.kind() == Patch.Kind.FREE
                    && !border.smooth()
                    && spindle.radii(other).max() <= LINING * widest
                    && spindle.facing(other).u() < 0
                    && Turns.covered(List.of(other), spindle.axis()) > Math.PI / 2
                    && survey.breaks().of(other).filter(EdgeBreak::round).isEmpty();
        }));
        own.forEach(lining::remove);
    }

    private boolean isInThread(ThreadForm form, Patch patch, double widest) {
        return spindle.radii(patch).max() <= Math.max(widest, form.radii().max() + form.pitch() / 2)
                && Ranges.within(spindle.heights(patch), heights, form.pitch())
                && patch.rims().stream().noneMatch(Rim::inner);
    }

    List<Patch> patches() {
        Set<Patch> patches = new LinkedHashSet<>(planes);
        patches.addAll(lining);
        bands.forEach(band -> patches.addAll(band.patches()));
        return List.copyOf(patches);
    }

    boolean hasCylinder() {
        return bands.stream().anyMatch(Band::isCylinder);
    }

    private List<Patch> walls() {
        boolean bored = hasCylinder();
        return bands.stream()
                .filter(band -> bored ? band.isCylinder() : band.isCone())
                .flatMap(band -> band.patches().stream())
                .toList();
    }

    /** How far around the axis its wall reaches, in radians. */
    double sweep() {
        return thread.isPresent() ? Turns.FULL : Turns.covered(walls(), spindle.axis());
    }

    /** Whether enough is left to show a hole. The lands of a splined bore cover little of it, but stand all around. */
    boolean surroundsAxis() {
        return hasCylinder()
                ? sweep() >= Turns.OVER_HALF || Turns.spanned(walls(), spindle.axis()) >= Turns.NEARLY_WHOLE
                : sweep() >= Turns.NEARLY_WHOLE;
    }

    /** Whether a stack without a bore is a hole in itself, and not the chamfer of an opening that is not round. */
    boolean standsAlone() {
        return walls().stream()
                .anyMatch(cone ->
                        survey.breaks().of(cone).filter(EdgeBreak::convex).isEmpty());
    }

    /** What lies past the low end ({@code sign} -1) or the high end. */
    End end(int sign) {
        Band band = sign < 0 ? bands.get(0) : bands.get(bands.size() - 1);
        Meridian outward = sign < 0 ? band.meridian().flipped() : band.meridian();
        double margin = part.margin();
        double height = sign * outward.high();
        Vec3 way = spindle.direction().times(sign);
        boolean floored = planes.stream()
                .anyMatch(plane -> plane.axis().dot(way) < 0
                        && part.same(spindle.height(plane.points().get(0)), height));
        boolean pointed = outward.highRadius() < outward.lowRadius() - margin
                && (outward.highRadius() <= margin || (bands.size() > 1 && !band.hasRimAt(part, spindle, height)));
        if (floored || pointed) return End.CLOSED;
        double back = thread.map(ThreadForm::pitch).orElse(Math.min(outward.length() / 2, INSIDE * margin));
        double run = part.freeRun(spindle.axis().point(height).plus(-back, way), way) - back;
        if (run <= margin) return End.CLOSED;
        double radius = bands.stream()
                .mapToDouble(each -> each.meridian().widest())
                .min()
                .orElseThrow();
        if (Double.isInfinite(run) && (comesOut(band, way) || isClear(part, spindle, radius, beyond(height, sign)))) {
            return isBehindBore(height, sign) ? End.BLOCKED : End.OPEN;
        }
        return comesOut(band, way) ? End.BLOCKED : End.STOPPED;
    }

    /** Whether the way out leads through another hole on the axis, as from inside a fork or a tube. */
    private boolean isBehindBore(double height, int sign) {
        List<Patch> own = patches();
        return spindle.patches().stream()
                .anyMatch(patch -> patch.isCylinder()
                        && patch.hollow()
                        && !own.contains(patch)
                        && sign * (spindle.heights(patch).at(0.5) - height) > 0
                        && patch.turnsThrough(Turns.NEARLY_WHOLE));
    }

    private Interval beyond(double height, int sign) {
        return sign < 0 ? new Interval(height - part.size(), height) : new Interval(height, height + part.size());
    }

    /** Whether the wall ends all around in an outside edge, with nothing left of a floor. */
    private boolean comesOut(Band band, Vec3 way) {
        if (thread.isPresent()) return true;
        Part sharp = survey.sharp();
        Band bore = sharp.has(band.first())
                ? band
                : bands.stream()
                        .filter(each -> sharp.has(each.first()))
                        .max(Comparator.comparingDouble(
                                each -> Ranges.over(each.patches(), way).max()))
                        .orElse(band);
        return sharp.view(bore.patches()).stream()
                .flatMap(patch -> patch.rims().stream())
                .filter(rim -> !rim.inner())
                .max(Comparator.comparingDouble(rim -> rim.borders().stream()
                        .mapToDouble(border -> border.middle().dot(way))
                        .max()
                        .orElseThrow()))
                .filter(rim -> bore.isWhole()
                        && rim.borders().stream().noneMatch(border -> border.concave() || border.runsAlong(way)))
                .isPresent();
    }
}
