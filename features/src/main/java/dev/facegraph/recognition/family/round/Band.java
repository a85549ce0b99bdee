package dev.facegraph.recognition.family.round;

import dev.facegraph.features.Hole;
import dev.facegraph.geometry.Interval;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Meridian;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Spindle;
import dev.facegraph.recognition.part.Turns;
import dev.facegraph.recognition.survey.ThreadForm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The pieces of one revolved surface that stand at about one height on their axis.
 *
 * @param sweep how far around the axis they reach between them, in radians
 */
record Band(List<Patch> patches, Hole.Shape shape, Meridian meridian, double sweep) {

    /** Sorts patches into bands, lowest first. */
    static List<Band> of(Part part, Spindle spindle, List<Patch> patches) {
        List<Band> single = new ArrayList<>();
        for (Patch patch : patches) {
            single.add(new Band(List.of(patch), shapeOf(patch), Meridian.of(part, spindle.axis(), patch), 0));
        }
        single.sort(Comparator.comparingDouble(band -> band.meridian.low()));
        List<Band> bands = new ArrayList<>();
        for (Band next : single) {
            int known = bands.size() - 1;
            while (known >= 0
                    && !(bands.get(known).meridian.high() >= next.meridian.low() - part.margin()
                            && part.sameSurface(bands.get(known).first(), next.first()))) {
                known--;
            }
            if (known < 0) {
                bands.add(next);
            } else {
                bands.set(known, bands.get(known).with(next));
            }
        }
        bands.replaceAll(
                band -> new Band(band.patches, band.shape, band.meridian, Turns.covered(band.patches, spindle.axis())));
        bands.sort(Comparator.comparingDouble(band -> band.meridian.low() + band.meridian.high()));
        return bands;
    }

    private static Hole.Shape shapeOf(Patch patch) {
        return patch.isCylinder()
                ? Hole.Shape.CYLINDER
                : patch.kind() == Patch.Kind.CONE ? Hole.Shape.CONE : Hole.Shape.ROUND;
    }

    /** A modeled thread, as the bore that it was tapped in. */
    static Band of(Spindle spindle, ThreadForm thread) {
        List<Patch> patches = thread.patches().stream()
                .sorted(Comparator.comparingDouble(
                        patch -> patch.isCylinder() ? patch.radius() : Double.POSITIVE_INFINITY))
                .toList();
        Interval heights =
                patches.stream().map(spindle::heights).reduce(Ranges::union).orElseThrow();
        double radius = thread.radii().min();
        return new Band(
                patches, Hole.Shape.CYLINDER, new Meridian(heights.min(), heights.max(), radius, radius), Turns.FULL);
    }

    /** The same band over other heights. */
    Band over(Interval heights) {
        return new Band(
                patches,
                shape,
                new Meridian(heights.min(), heights.max(), meridian.lowRadius(), meridian.highRadius()),
                sweep);
    }

    /** Whether it is the rounded edge of an opening, which is a fillet of its own. */
    boolean isRoundedLip() {
        return first().kind() == Patch.Kind.TORUS && !first().hollow();
    }

    /** No two bands of a hole have the same patches. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Band that && patches.equals(that.patches);
    }

    @Override
    public int hashCode() {
        return patches.hashCode();
    }

    Band with(Band other) {
        return new Band(
                Stream.concat(patches.stream(), other.patches.stream()).toList(),
                shape,
                meridian.union(other.meridian),
                Math.max(sweep, other.sweep));
    }

    Patch first() {
        return patches.get(0);
    }

    boolean isCylinder() {
        return shape == Hole.Shape.CYLINDER;
    }

    boolean isCone() {
        return shape == Hole.Shape.CONE;
    }

    boolean isWhole() {
        return sweep >= Turns.WHOLE;
    }

    /** Whether it runs on tangentially into a wall beside it, as a corner radius or the end of a slot does. */
    boolean isTangent() {
        return patches.stream()
                .flatMap(patch -> patch.borders().stream())
                .anyMatch(border -> border.smooth() && runsAlongAxis(border));
    }

    private boolean runsAlongAxis(Border border) {
        return border.straight()
                || (!isCylinder() && Ranges.of(border.points(), first().axis()).length() > meridian.length() / 2);
    }

    /** Whether it ends at a height in a circle, as opposed to the ragged edge that another cut leaves. */
    boolean hasRimAt(Part part, Spindle spindle, double height) {
        return patches.stream()
                .flatMap(patch -> patch.borders().stream())
                .anyMatch(border -> spindle.circles(border, part)
                        && Math.abs(spindle.axis().project(border.start()) - height) <= part.margin());
    }

    /** The same band along the opposite direction. */
    Band flipped() {
        return new Band(patches, shape, meridian.flipped(), sweep);
    }
}
