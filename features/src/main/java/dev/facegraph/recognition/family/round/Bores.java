package dev.facegraph.recognition.family.round;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Slants;
import dev.facegraph.recognition.part.Spindle;
import dev.facegraph.recognition.part.Turns;
import dev.facegraph.recognition.survey.Survey;
import dev.facegraph.recognition.survey.ThreadForm;
import dev.facegraph.recognition.survey.Trough;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Sorts the bands that face an axis into the stacks that a drill could have made. */
final class Bores {
    private static final int ESCAPE_RAYS = 8;

    /** Walls are lugs, or the two sides of a tube, when the gap between them is this many times the thicker. */
    private static final double LUG_SPACING = 1.5;

    /** Across a closed hollow a bore goes on for this many times the thicker wall or its own diameter. */
    private static final double WIDEST_CROSSING = 3;

    private final Survey survey;
    private final Part part;
    private final Spindle spindle;

    private Bores(Survey survey, Spindle spindle) {
        this.survey = survey;
        this.part = survey.drawn();
        this.spindle = spindle;
    }

    static List<Stack> on(Survey survey, Spindle spindle) {
        return new Bores(survey, spindle).stacks();
    }

    private List<Stack> stacks() {
        List<Band> inner = new ArrayList<>();
        List<List<Band>> runs = new ArrayList<>();
        for (Band band : bands()) {
            if (!isHollow(band)) continue;
            if (surroundsCore(band)) {
                runs.add(List.of(band));
            } else {
                inner.add(band);
            }
        }
        List<Band> run = new ArrayList<>();
        for (Band band : inner) {
            if (!run.isEmpty() && !continues(run, band)) {
                runs.add(run);
                run = new ArrayList<>();
            }
            run.add(band);
        }
        runs.add(run);
        return runs.stream()
                .filter(this::isDrilled)
                .map(bands -> new Stack(survey, spindle, bands))
                .toList();
    }

    /** The bands that face the axis, with any ball end, without the grooves in them, and with each thread as one. */
    private List<Band> bands() {
        Set<Patch> patches = new LinkedHashSet<>();
        for (Patch patch : spindle.patches()) {
            if (spindle.facing(patch).u() >= 0) continue;
            patches.add(patch);
            for (Border border : patch.borders()) {
                Patch other = border.other();
                if (!other.isPlane()
                        && !other.hasAxis()
                        && spindle.circles(border, part)
                        && spindle.turns(other, part)
                        && spindle.facing(other).u() < 0) {
                    patches.add(other);
                }
            }
        }
        patches.removeIf(survey::isStamped);
        if (patches.isEmpty()) return List.of();
        for (Trough trough : survey.troughs(spindle)) {
            patches.removeIf(patch -> !trough.outside()
                    && Ranges.within(spindle.heights(patch), trough.heights(), part.margin())
                    && Ranges.within(spindle.radii(patch), trough.radii(), part.margin()));
        }
        List<ThreadForm> threads = survey.threads(spindle).stream()
                .filter(thread -> !thread.outside())
                .toList();
        for (ThreadForm thread : threads) thread.patches().forEach(patches::remove);
        List<Band> bands = new ArrayList<>(Band.of(part, spindle, List.copyOf(patches)));
        for (ThreadForm thread : threads) bands.add(Band.of(spindle, thread));
        bands.replaceAll(this::acrossGrooves);
        bands.sort(Comparator.comparingDouble(band -> band.meridian().heights().at(0.5)));
        return bands;
    }

    /** A bore was made before the grooves in it, and ran on across them. */
    private Band acrossGrooves(Band band) {
        Interval heights = band.meridian().heights();
        for (Trough trough : survey.troughs(spindle)) {
            if (band.isCylinder()
                    && !trough.outside()
                    && part.same(trough.radii().min(), band.meridian().widest())
                    && Ranges.overlap(trough.heights(), band.meridian().heights()) >= -part.margin()) {
                heights = Ranges.union(heights, trough.heights());
            }
        }
        return band.over(heights);
    }

    /** Whether the band's whole circle is air, so that a drill could have made it. */
    private boolean isHollow(Band band) {
        if (band.isWhole()) return true;
        if (band.isTangent() && band.sweep() < Turns.NEARLY_WHOLE) return false;
        return !band.isCylinder()
                || Stack.isClear(
                        part, spindle, band.meridian().widest(), band.meridian().heights());
    }

    /** The wall of a face groove, or of a recess round a boss, is no part of the bore in the middle. */
    private boolean surroundsCore(Band band) {
        for (Patch core : spindle.patches()) {
            if (spindle.facing(core).u() > Slants.WALL
                    && spindle.radii(core).max() <= band.meridian().widest() - part.margin()
                    && spindle.radii(core).min() < band.meridian().narrowest() + part.margin()
                    && Ranges.overlap(spindle.heights(core), band.meridian().heights())
                            > band.meridian().length() / 2) {
                return true;
            }
        }
        return false;
    }

    /** A hole goes on across another feature, but not from one lug to the next, nor through a floor. */
    private boolean continues(List<Band> run, Band next) {
        Band last = Collections.max(
                run, Comparator.comparingDouble(band -> band.meridian().high()));
        Interval gap = new Interval(last.meridian().high(), next.meridian().low());
        double radius = Math.min(last.meridian().highRadius(), next.meridian().lowRadius());
        if (gap.length() <= part.margin()) return radius > part.margin() || gap.length() < -part.margin();
        if (radius <= part.margin() || !isAir(gap, radius)) return false;
        double thicker = Math.max(
                gap.min() - run.get(0).meridian().low(), next.meridian().length());
        boolean clean = last.isWhole()
                && next.isWhole()
                && last.hasRimAt(part, spindle, gap.min())
                && next.hasRimAt(part, spindle, gap.max());
        if (clean && gap.length() > LUG_SPACING * thicker && escapes(gap.at(0.5)) >= ESCAPE_RAYS / 2) return false;
        boolean whole = last.isWhole() && next.isWhole();
        if (whole && gap.length() > WIDEST_CROSSING * Math.max(thicker, 2 * radius)) return false;
        return !clean || part.same(last.meridian().highRadius(), next.meridian().lowRadius());
    }

    /** The test reaches a little into both ends, to meet a floor there, and keeps clear of a cone. */
    private boolean isAir(Interval gap, double radius) {
        double reach = 2 * part.margin();
        return Stack.isClear(
                part,
                spindle,
                Math.max(radius / 2, radius - 2 * reach),
                new Interval(gap.min() - reach, gap.max() + reach));
    }

    /** In how many directions across the axis one can leave the part; a cross-drilling lets out none or two. */
    private int escapes(double height) {
        Vec3 from = spindle.axis().point(height);
        Frame frame = Frame.of(
                from, spindle.direction(), survey.drawn().center().minus(from).across(spindle.direction()));
        int count = 0;
        for (int i = 0; i < ESCAPE_RAYS; i++) {
            double angle = Turns.FULL * (i + 0.5) / ESCAPE_RAYS;
            if (part.escapes(from, frame.vector(Math.cos(angle), Math.sin(angle), 0))) count++;
        }
        return count;
    }

    private boolean isDrilled(List<Band> bands) {
        List<Patch> walls = bands.stream()
                .filter(band -> band.isCylinder() || band.isCone())
                .map(Band::first)
                .toList();
        return !walls.isEmpty() && walls.stream().noneMatch(this::runsIntoBend);
    }

    /** The straight end of a bent pipe was not drilled: it is part of one passage with the bend. */
    private boolean runsIntoBend(Patch wall) {
        return wall.isCylinder()
                && wall.borders().stream()
                        .anyMatch(border -> border.smooth()
                                && spindle.circles(border, part)
                                && border.other().kind() == Patch.Kind.TORUS
                                && !spindle.turns(border.other(), part)
                                && part.same(border.other().radius(), wall.radius())
                                && Turns.covered(List.of(border.other()), spindle.axis()) > Turns.NEARLY_WHOLE);
    }
}
