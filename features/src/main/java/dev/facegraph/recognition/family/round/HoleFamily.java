package dev.facegraph.recognition.family.round;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.recognition.family.Candidate;
import dev.facegraph.recognition.family.Family;
import dev.facegraph.recognition.family.Survey;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Cell;
import dev.facegraph.recognition.part.ConvexPolygon;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Spindle;
import dev.facegraph.recognition.part.Turns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Holes: stacks of bands that face their axis, with the shoulders between them and the floor under them. */
public final class HoleFamily implements Family {
    /** A bore that closes this far is a hole beyond doubt; one that closes less than half needs other evidence. */
    private static final double NEARLY_WHOLE = 0.8 * Turns.FULL;

    private static final double OVER_HALF = 0.52 * Turns.FULL;
    private static final double FRAGMENT = 0.2;
    private static final int ESCAPE_RAYS = 8;
    /** Walls this many thicknesses apart, with open air between them, are lugs. */
    private static final double LUG_SPACING = 3;

    @Override
    public void propose(Survey survey) {
        for (Spindle spindle : survey.spindles()) {
            Cancellation.check();
            List<Band> stack = new ArrayList<>();
            for (Band band : Band.of(survey.part(), spindle, bores(survey, spindle))) {
                if (!isHollow(survey, spindle, band)) continue;
                if (!stack.isEmpty() && !continues(survey, spindle, stack, band)) {
                    offer(survey, spindle, stack);
                    stack = new ArrayList<>();
                }
                stack.add(band);
            }
            offer(survey, spindle, stack);
        }
    }

    /** The free patches that face the axis, with any ball end on them. */
    private static List<Patch> bores(Survey survey, Spindle spindle) {
        Set<Patch> bores = new LinkedHashSet<>();
        for (Patch patch : spindle.patches()) {
            if (!survey.isFree(patch) || spindle.facing(patch).u() >= 0) continue;
            bores.add(patch);
            for (Border border : patch.borders()) {
                Patch other = border.other();
                if (!other.isPlane()
                        && !other.hasAxis()
                        && survey.isFree(other)
                        && spindle.circles(border, survey.part())
                        && spindle.turns(other, survey.part())
                        && spindle.facing(other).u() < 0) {
                    bores.add(other);
                }
            }
        }
        return List.copyOf(bores);
    }

    /** Whether the band's whole circle is air, so that a drill could have made it. */
    private static boolean isHollow(Survey survey, Spindle spindle, Band band) {
        if (band.isWhole()) return true;
        if (band.isTangent() && band.sweep() < NEARLY_WHOLE) return false;
        return !band.isCylinder()
                || isClear(
                        survey,
                        spindle,
                        band.meridian().widest(),
                        band.meridian().heights());
    }

    static boolean isClear(Survey survey, Spindle spindle, double radius, Interval heights) {
        return survey.part().isClear(new Cell(spindle.frame(), ConvexPolygon.inCircle(new Uv(0, 0), radius), heights));
    }

    /** A hole goes on across another feature, but not from one lug to the next. */
    private static boolean continues(Survey survey, Spindle spindle, List<Band> stack, Band next) {
        Band last = Collections.max(
                stack, Comparator.comparingDouble(band -> band.meridian().high()));
        Interval gap = new Interval(last.meridian().high(), next.meridian().low());
        double radius = Math.min(last.meridian().highRadius(), next.meridian().lowRadius());
        double margin = survey.part().margin();
        if (gap.length() <= margin) return true;
        if (radius <= margin || !isClear(survey, spindle, radius, gap)) return false;
        boolean sameBore = survey.part().sameSurface(last.first(), next.first());
        double solid = Math.max(
                gap.min() - stack.get(0).meridian().low(), next.meridian().length());
        boolean clean = last.isWhole()
                && next.isWhole()
                && last.hasRimAt(survey.part(), spindle, gap.min())
                && next.hasRimAt(survey.part(), spindle, gap.max());
        if (survey.base().isBlock()) {
            Vec3 middle = spindle.axis().point(gap.at(0.5));
            boolean inStock = survey.base().stock().axes().stream()
                    .allMatch(axis -> survey.base().stock().range(axis).clamp(middle.dot(axis)) == middle.dot(axis));
            boolean lugs = clean
                    && gap.length() > LUG_SPACING * solid
                    && escapes(survey, spindle, gap.at(0.5)) >= ESCAPE_RAYS / 2;
            return inStock && !lugs && (sameBore || !clean);
        }
        return escapes(survey, spindle, gap.at(0.5)) < 2
                && gap.length() < Math.max(solid, 4 * radius) * (sameBore ? 3 : 1);
    }

    /** In how many directions across the axis one can leave the part; a cross-drilling lets out none or two. */
    private static int escapes(Survey survey, Spindle spindle, double height) {
        Frame frame = survey.base().stock().frameAlong(spindle.direction());
        int count = 0;
        for (int i = 0; i < ESCAPE_RAYS; i++) {
            double angle = Turns.FULL * (i + 0.5) / ESCAPE_RAYS;
            if (survey.part()
                    .escapes(spindle.axis().point(height), frame.vector(Math.cos(angle), Math.sin(angle), 0))) {
                count++;
            }
        }
        return count;
    }

    private static void offer(Survey survey, Spindle spindle, List<Band> bands) {
        List<Patch> walls = bands.stream()
                .filter(band -> band.isCylinder() || band.isCone())
                .flatMap(band -> band.patches().stream())
                .toList();
        if (walls.isEmpty() || walls.stream().anyMatch(wall -> runsIntoBend(survey, spindle, wall))) return;
        List<Patch> cylinders = walls.stream().filter(Patch::isCylinder).toList();
        double sweep = Turns.covered(cylinders.isEmpty() ? walls : cylinders, spindle.axis());
        boolean inside = survey.base().isBlock()
                && isInsideStock(
                        survey,
                        spindle,
                        bands.stream()
                                .mapToDouble(band -> band.meridian().widest())
                                .min()
                                .orElseThrow());
        // The lands of a splined bore cover little of it, but stand all round.
        boolean surrounds = cylinders.isEmpty()
                ? sweep >= NEARLY_WHOLE
                : sweep >= OVER_HALF || Turns.spanned(cylinders, spindle.axis()) >= NEARLY_WHOLE;
        if (!surrounds && !inside) return;
        Stack stack = new Stack(survey, spindle, bands);
        if (cylinders.isEmpty() && sweep >= NEARLY_WHOLE && !stack.standsAlone()) return;
        Candidate candidate = new Candidate(
                stack.patches(),
                Candidate.PLAIN + (sweep < OVER_HALF ? FRAGMENT : 0),
                () -> new HoleSizes(stack).feature());
        if (sweep >= NEARLY_WHOLE) {
            survey.settle(candidate);
        } else {
            survey.offer(candidate);
        }
    }

    /** The straight end of a bent pipe was not drilled: it is part of one passage with the bend. */
    private static boolean runsIntoBend(Survey survey, Spindle spindle, Patch wall) {
        return wall.isCylinder()
                && wall.borders().stream()
                        .anyMatch(border -> border.smooth()
                                && spindle.circles(border, survey.part())
                                && border.other().kind() == Patch.Kind.TORUS
                                && !spindle.turns(border.other(), survey.part())
                                && Math.abs(border.other().radius() - wall.radius())
                                        <= survey.part().margin()
                                && Turns.covered(List.of(border.other()), spindle.axis()) > NEARLY_WHOLE);
    }

    private static boolean isInsideStock(Survey survey, Spindle spindle, double radius) {
        ConvexPolygon shadow =
                survey.base().stock().shadow(spindle.frame(), survey.part().margin());
        return shadow.sides(survey.part().margin()).stream()
                .allMatch(side ->
                        side.height(new Uv(0, 0)) >= radius - survey.part().margin());
    }
}
