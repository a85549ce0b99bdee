package dev.facegraph.planning;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.route.Cut;
import dev.facegraph.planning.route.RouteStep;
import dev.facegraph.planning.table.Phrases;
import dev.facegraph.topology.Face;
import java.util.List;
import java.util.Optional;

/** One tool's work on one feature, or on faces of the main shape. Immutable. */
public final class Operation {
    private final String id;
    private final RouteStep step;
    private final Cut cut;
    private final List<String> after;
    private final double minutes;

    /** The kinds of operation. Later versions may add some. */
    public enum Kind {
        FACE,
        ROUGH_TURN,
        ROUGH_MILL,
        FINISH_MILL,
        SPOT,
        DRILL,
        COUNTERBORE,
        COUNTERSINK,
        BORE,
        FINISH_TURN,
        GROOVE,
        CHAMFER,
        REAM,
        TAP,
        /** With a single point or a thread mill. */
        THREAD,
        /** With a T-slot, dovetail, Woodruff or lollipop cutter. */
        UNDERCUT,
        SAW,
        ENGRAVE,
        KNURL,
        PART_OFF,
        EDM,
        LASER_CUT,
        BEND,
        /** What comes with a cast, molded, forged or printed blank. It takes no time in the shop. */
        FORM;

        /** Returns the name that reports use, such as {@code rough-mill}. */
        public String key() {
            return Phrases.key(this);
        }
    }

    Operation(String id, RouteStep step, List<String> after, double minutes) {
        this.id = id;
        this.step = step;
        this.cut = step.cut();
        this.after = List.copyOf(after);
        this.minutes = minutes;
    }

    /** Returns an id that is unique in its plan, such as {@code op-3}. */
    public String id() {
        return id;
    }

    public Kind kind() {
        return cut.kind();
    }

    /** Returns the feature's id; there is none for base faces and unexplained faces. */
    public Optional<String> feature() {
        return Optional.ofNullable(step.featureId());
    }

    /** Returns the unit vector along which its tool enters; for turning, along the axis toward the chuck. */
    public Vec3 direction() {
        return step.station().direction();
    }

    /** Returns what the machinist needs to know besides the tool, such as a thread, a fit or a bend's angle. */
    public Optional<String> note() {
        return Optional.of(cut.note()).filter(note -> !note.isEmpty());
    }

    /** Returns the faces that it makes or prepares, in the solid's order. */
    public List<Face> faces() {
        return cut.faces();
    }

    public Tool tool() {
        return cut.tool();
    }

    /** Returns the ids of the operations that must come directly before this one. */
    public List<String> after() {
        return after;
    }

    /** Returns the deepest place at which the tool's tip was checked against the part. */
    public Vec3 tip() {
        return cut.tip();
    }

    /** Returns how deep it cuts, in millimeters: along the tool, or for turning and grooving into the material. */
    public double depth() {
        return cut.depth();
    }

    /** Returns the volume that it removes from a voxel model of the stock, in cubic millimeters. */
    public double removedVolume() {
        return step.chips().volume();
    }

    /** Returns an estimate of its time, without the tool change. */
    public double minutes() {
        return minutes;
    }

    @Override
    public String toString() {
        return id + " " + kind().key() + feature().map(feature -> " " + feature).orElse("") + " with " + tool();
    }
}
