package dev.facegraph.planning;

import dev.facegraph.geometry.Interval;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the tools that can go down one bore without touching the part, holder included. */
final class HoleTools {
    /** A tool within this of a diameter, in millimeters, has that size. */
    static final double SAME_SIZE = 0.011;

    /** In degrees. */
    static final double SAME_ANGLE = 1;

    static final double FLAT = 180;

    /** The part of a pointed tool that stays out of the cut is checked as this many cylinders inside it. */
    private static final int CONE_STEPS = 8;

    private final ToolLibrary library;
    private final View view;
    private final Bore bore;

    HoleTools(ToolLibrary library, View view, Bore bore) {
        this.library = library;
        this.view = view;
        this.bore = bore;
    }

    /** Whether the way is open to a depth for a diameter. */
    boolean isOpen(double diameter, double depth) {
        return view.isClear(bore.at(depth), diameter / 2);
    }

    private boolean reaches(Tool tool, double tipDepth) {
        return tool.reach() >= tipDepth && view.holderClears(tool, bore.at(tipDepth));
    }

    /** The tools of a kind within a range of diameters whose full diameter gets to a depth, widest and shortest first. */
    Stream<Tool> reaching(Tool.Kind kind, double least, double most, double depth) {
        return library.all(kind).stream()
                .dropWhile(tool -> tool.diameter() > most)
                .takeWhile(tool -> tool.diameter() >= least)
                .filter(tool -> reaches(tool, depth + tool.heightAt(tool.radius())));
    }

    Stream<Tool> ofSize(Tool.Kind kind, double diameter, double depth) {
        return reaching(kind, diameter - SAME_SIZE, diameter + SAME_SIZE, depth);
    }

    /** A drill within a range of diameters, with the wanted point if there is one. A flat drill is the last resort. */
    Optional<Tool> drill(double least, double most, double depth, OptionalDouble point) {
        Optional<Tool> widest = reaching(Tool.Kind.DRILL, least, most, depth).findFirst();
        return widest.flatMap(size -> reaching(Tool.Kind.DRILL, size.diameter(), size.diameter(), depth)
                .min(Comparator.comparing((Tool tool) ->
                                point.isPresent() && Math.abs(tool.angle() - point.getAsDouble()) > SAME_ANGLE)
                        .thenComparing(tool -> tool.angle() == FLAT)
                        .thenComparing(tool -> tool.angle() > Tool.Kind.DRILL.usualAngle())));
    }

    /** The diameter of the library's drill that is nearest to this one. There must be a drill. */
    double nearestDrill(double diameter) {
        return Collections.min(
                        library.all(Tool.Kind.DRILL),
                        Comparator.comparingDouble(tool -> Math.abs(tool.diameter() - diameter)))
                .diameter();
    }

    /** Whether the library's drills go as wide as this, so that a hole of this size would be drilled. */
    boolean isDrillRange(double diameter) {
        return library.all(Tool.Kind.DRILL).stream().anyMatch(tool -> tool.diameter() >= diameter);
    }

    /** The pointed tool that sinks a cone of a diameter at a depth: the widest that has room, up to a usual size. */
    Optional<Tool> pointed(Tool.Kind kind, double diameter, double depth, OptionalDouble angle, double usual) {
        return library.all(kind).stream()
                .filter(tool -> tool.diameter() >= diameter - SAME_SIZE)
                .filter(tool -> angle.isEmpty() || Math.abs(tool.angle() - angle.getAsDouble()) <= SAME_ANGLE)
                .sorted(Comparator.comparingDouble(tool -> Math.abs(tool.diameter() - usual)))
                .filter(tool -> {
                    double tip = depth + tool.heightAt(diameter / 2);
                    return reaches(tool, tip)
                            && isOpen(0, tip)
                            && IntStream.rangeClosed(0, CONE_STEPS)
                                    .mapToDouble(step ->
                                            new Interval(diameter, tool.diameter()).at((double) step / CONE_STEPS))
                                    .allMatch(across -> isOpen(across, tip - tool.heightAt(across / 2)));
                })
                .findFirst();
    }
}
