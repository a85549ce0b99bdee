package dev.facegraph.sheet;

import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.sheet.panel.PanelBend;
import dev.facegraph.topology.Face;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** One fold of a sheet part, which windows may have cut into several pieces. Bends are equal only to themselves. */
public final class SheetBend {
    /** A fold through at least this many degrees turns the sheet back on itself. */
    private static final double LEAST_HEM = 170;

    /** Beyond this many thicknesses of radius, a fold is no hem. */
    private static final double WIDEST_HEM = 2;

    private final PanelBend bend;
    private final List<Flange> flanges;
    private final Kind kind;

    /** What a shop calls a bend. */
    public enum Kind {
        /** An ordinary bend. */
        PLAIN,
        /** The sheet folded back on itself. */
        HEM,
        /** One of two opposite bends, close together, that step the sheet aside. */
        JOG,
        /** A radius of more than ten thicknesses. */
        ROLLED,
        /** A radius that grows along the bend. */
        CONICAL;

        /** Returns the name used in reports. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    SheetBend(PanelBend bend, List<Flange> flanges, boolean jog) {
        this.bend = bend;
        this.flanges = List.copyOf(flanges);
        double thicknesses = bend.radius() / bend.first().thickness();
        if (bend.first().isConical()) {
            kind = Kind.CONICAL;
        } else if (bend.isRolled()) {
            kind = Kind.ROLLED;
        } else if (Math.toDegrees(bend.angle()) >= LEAST_HEM && thicknesses <= WIDEST_HEM) {
            kind = Kind.HEM;
        } else {
            kind = jog ? Kind.JOG : Kind.PLAIN;
        }
    }

    /** Returns what kind of bend it is. */
    public Kind kind() {
        return kind;
    }

    /** Returns the faces on both skins. */
    public List<Face> faces() {
        return bend.panels().stream().flatMap(panel -> panel.faces().stream()).toList();
    }

    /** Returns the angle bent through, which is about 180 for a hem. */
    public double angle() {
        return Math.toDegrees(bend.angle());
    }

    /** Returns the inside radius: zero for a sharp corner, and that at the middle for a conical bend. */
    public double radius() {
        return bend.radius();
    }

    /** Returns the length of material along the middle of the bend, without its windows. */
    public double length() {
        return bend.length();
    }

    /** Returns the axis, whose origin is level with the middle of the bend. */
    public Line axis() {
        Line axis = bend.first().axis();
        if (bend.lines().isEmpty()) return axis;
        List<Vec3> ends = bend.lines().stream()
                .flatMap(line -> Stream.of(line.point(0), line.point(1)))
                .sorted(Comparator.comparingDouble(axis::project))
                .toList();
        Vec3 middle = ends.get(0).toward(ends.get(ends.size() - 1), 0.5);
        return new Line(bend.web() != null ? middle : axis.point(axis.project(middle)), axis.direction());
    }

    /** Tells whether the sheet folds toward its top, which is toward someone who looks at the flat pattern. */
    public boolean isUp() {
        return bend.first().isUp();
    }

    /**
     * Returns the flanges that run into the bend, the one nearest to the base flange first. There are fewer than two
     * where the bend ends the sheet or runs straight into another, and more where a notch parts a flange.
     */
    public List<Flange> flanges() {
        return flanges;
    }

    PanelBend panels() {
        return bend;
    }
}
