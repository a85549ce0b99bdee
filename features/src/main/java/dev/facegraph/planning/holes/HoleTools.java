package dev.facegraph.planning.holes;

import dev.facegraph.geometry.Interval;
import dev.facegraph.planning.Tool;
import dev.facegraph.planning.access.Approach;
import dev.facegraph.planning.shop.Crib;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the tools that can go down one bore without touching the part, holder included. */
public final class HoleTools {
    /** A reamer, a tap or a form tool within this of a diameter, in millimeters, has that size. */
    public static final double SAME_SIZE = 0.011;

    /** A drill within this range of a hole without a tolerance makes it: half a percent of the diameter, in mm. */
    public static final Interval DRILL_MATCH = new Interval(0.051, 0.13);

    /** In degrees. */
    static final double SAME_ANGLE = 1;

    static final double FLAT = 180;

    /** A drill that reaches further than this many diameters is a long one, and is not taken for a short hole. */
    private static final double JOBBER_DIAMETERS = 11;

    /** A cone's flank is checked from this far outside its cut, in millimeters, and then at twice the distance. */
    private static final double FIRST_STEP = 0.04;

    /** A drill's point is checked as this many cylinders that hold it. */
    private static final int POINT_STEPS = 12;

    private final Crib crib;
    private final Approach approach;
    private final Bore bore;

    private final double stock;

    /** Takes how much stock may still lie over the part, which a holder must clear too. */
    HoleTools(Crib crib, Approach approach, Bore bore, double stock) {
        this.stock = stock;
        this.crib = crib;
        this.approach = approach;
        this.bore = bore;
    }

    /** How far a drill may be from a diameter, and still make it. */
    public static double match(double diameter) {
        return DRILL_MATCH.clamp(diameter / 200);
    }

    /** Whether the way is open to a depth for a diameter. */
    boolean isOpen(double diameter, double depth) {
        return approach.isClear(bore.at(depth), diameter / 2);
    }

    boolean reaches(Tool tool, double tipDepth) {
        return tool.reach() >= tipDepth + stock && approach.holderClears(tool, bore.at(tipDepth + stock));
    }

    private Stream<Tool> between(Tool.Kind kind, double least, double most) {
        return crib.all(kind).stream()
                .dropWhile(tool -> tool.diameter() > most)
                .takeWhile(tool -> tool.diameter() >= least);
    }

    /** The tools of a kind within a range of diameters whose full diameter gets to a depth, widest and shortest first. */
    Stream<Tool> reaching(Tool.Kind kind, double least, double most, double depth) {
        return between(kind, least, most).filter(tool -> reaches(tool, depth + tool.heightAt(tool.radius())));
    }

    Stream<Tool> ofSize(Tool.Kind kind, double diameter, double depth) {
        return reaching(kind, diameter - SAME_SIZE, diameter + SAME_SIZE, depth);
    }

    /**
     * The drill within a range that is nearest to a diameter, with the wanted point if there is one. A flat drill is
     * the last resort unless it is wanted.
     */
    Optional<Tool> drill(Interval range, double diameter, double depth, OptionalDouble point) {
        Optional<Tool> nearest = between(Tool.Kind.DRILL, range.min(), range.max())
                .sorted(Comparator.comparing(
                                (Tool tool) -> Math.abs(tool.diameter() - diameter) > SAME_SIZE / 4 && !isMetric(tool))
                        .thenComparingDouble(tool -> Math.abs(tool.diameter() - diameter)))
                .filter(tool -> reaches(tool, depth + tool.heightAt(tool.radius())))
                .findFirst();
        return nearest.flatMap(size -> reaching(Tool.Kind.DRILL, size.diameter(), size.diameter(), depth)
                .min(Comparator.comparing((Tool tool) ->
                                point.isPresent() && Math.abs(tool.angle() - point.getAsDouble()) > SAME_ANGLE)
                        .thenComparing(tool -> tool.angle() == FLAT)
                        .thenComparing(tool -> tool.reach() > Math.max(2 * depth, JOBBER_DIAMETERS * tool.diameter()))
                        .thenComparingDouble(Tool::angle)));
    }

    /** An inch drill is taken for a hole of just its size, and else only if no metric one will do. */
    private static boolean isMetric(Tool drill) {
        return Math.abs(10 * drill.diameter() - Math.rint(10 * drill.diameter())) < 1e-6;
    }

    /** A drill that makes a diameter. */
    Optional<Tool> drill(double diameter, double depth, OptionalDouble point) {
        return drill(new Interval(diameter - match(diameter), diameter + match(diameter)), diameter, depth, point);
    }

    /** Whether there are drills both wider and narrower than a diameter, but none that makes it. */
    boolean isOddSize(double diameter) {
        return between(Tool.Kind.DRILL, diameter, Double.POSITIVE_INFINITY)
                        .findAny()
                        .isPresent()
                && between(Tool.Kind.DRILL, diameter - match(diameter), diameter + match(diameter))
                        .findAny()
                        .isEmpty();
    }

    /** The pointed tool nearest to a usual size that sinks a cone of a diameter at a depth, and cuts nothing above it. */
    Optional<Tool> pointed(Tool.Kind kind, double diameter, double depth, OptionalDouble angle, double usual) {
        return between(kind, diameter - SAME_SIZE, Double.POSITIVE_INFINITY)
                .filter(tool -> angle.isEmpty() || Math.abs(tool.angle() - angle.getAsDouble()) <= SAME_ANGLE)
                .sorted(Comparator.comparingDouble((Tool tool) -> Math.abs(tool.diameter() - usual))
                        .thenComparingDouble(Tool::reach))
                .filter(tool -> clears(tool, diameter, depth + tool.heightAt(diameter / 2)))
                .findFirst();
    }

    private boolean clears(Tool tool, double diameter, double tip) {
        if (!reaches(tool, tip) || !isOpen(0, tip)) return false;
        for (double step = FIRST_STEP; diameter + step < tool.diameter(); step *= 2) {
            if (!isOpen(diameter + step, tip - tool.heightAt((diameter + step) / 2))) return false;
        }
        return isOpen(tool.diameter(), tip - tool.heightAt(tool.radius()));
    }

    /** How deep a drill's tip goes: as far past the stretch as it can without its point cutting the part. */
    double tipDepth(Tool drill, Bore.Stretch stretch) {
        double diameter = Math.min(drill.diameter(), stretch.widest());
        double point = drill.heightAt(diameter / 2);
        if (bore.hasPointOf(stretch, drill)) return stretch.end() + point;
        for (double share : new double[] {1, 0.75, 0.5, 0.25}) {
            double tip = stretch.end() + share * point;
            boolean free = IntStream.range(0, POINT_STEPS)
                    .allMatch(step -> isOpen(diameter * (step + 1) / POINT_STEPS, tip - point * step / POINT_STEPS));
            if (free && reaches(drill, tip)) return tip;
        }
        return stretch.end();
    }

    /** Whether something stands in the way of a tool of the stretch's size that would go on. */
    boolean endsShut(Bore.Stretch stretch) {
        return bore.point(stretch).isPresent()
                || !isOpen(stretch.widest() - 2 * SAME_SIZE, stretch.end() + stretch.widest() / 20);
    }

    Optional<Tool> flatDrill(Bore.Stretch stretch) {
        return drill(stretch.widest(), stretch.end(), OptionalDouble.of(FLAT)).filter(tool -> tool.angle() == FLAT);
    }
}
