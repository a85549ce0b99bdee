package dev.facegraph.planning;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.cost.Timing;
import dev.facegraph.planning.route.Clamping;
import dev.facegraph.planning.table.Phrases;
import dev.facegraph.report.internal.Numbers;
import java.util.List;

/** The work that is done in one holding of the part. Immutable. */
public final class Setup {
    private final String id;
    private final Clamping clamping;
    private final List<Operation> operations;
    private final double preparation;

    /** The machines that a plan uses. Later versions may add some. */
    public enum Machine {
        LATHE,
        /** A three-axis mill. */
        MILL,
        /** A mill whose rotary table indexes about one axis. */
        MILL_4_AXIS,
        /** A mill whose table indexes about two axes: 3+2. */
        MILL_5_AXIS,
        /** A lathe whose live tools mill and drill along and across its axis. */
        LIVE_LATHE,
        WIRE_EDM,
        SINKER_EDM,
        LASER,
        PRESS_BRAKE,
        DRILL_PRESS,
        /** Whoever makes a formed blank. */
        SUPPLIER;

        /** Returns the name that reports use, such as {@code live-lathe}. */
        public String key() {
            return Phrases.key(this);
        }
    }

    /** What holds the work. Later versions may add some. */
    public enum Workholding {
        VISE,
        CHUCK,
        SOFT_JAWS,
        FIXTURE,
        /** Clamps on the machine's table. */
        CLAMPS,
        NONE;

        /** Returns the name that reports use, such as {@code soft-jaws}. */
        public String key() {
            return Phrases.key(this);
        }
    }

    Setup(String id, Clamping clamping, List<Operation> operations, double preparation) {
        this.id = id;
        this.clamping = clamping;
        this.operations = List.copyOf(operations);
        this.preparation = preparation;
    }

    /** Returns an id that is unique in its plan, such as {@code setup-2}. */
    public String id() {
        return id;
    }

    public Machine machine() {
        return clamping.machine().kind();
    }

    /** Returns the shop's own name for the machine. */
    public String machineName() {
        return clamping.machine().name();
    }

    public Workholding workholding() {
        return clamping.workholding();
    }

    /** Returns how the work is held, as a sentence without its stop. Its wording may change between versions. */
    public String holding() {
        return clamping.holding();
    }

    /** Returns the first of the {@link #directions}; on a lathe, along the axis toward the chuck. */
    public Vec3 direction() {
        return directions().get(0);
    }

    /** Returns the unit vectors along which tools enter: several if the machine indexes or has live tools. */
    public List<Vec3> directions() {
        return clamping.directions();
    }

    /** Returns the operations in working order. */
    public List<Operation> operations() {
        return operations;
    }

    /** Returns how often a tool is loaded, the first included. */
    public int toolChanges() {
        return clamping.toolChanges();
    }

    /** Returns an estimate of the time for one part: the operations, tool changes, indexing and loading. */
    public double minutes() {
        return operations.stream().mapToDouble(Operation::minutes).sum()
                + Timing.changeMinutes(clamping)
                + clamping.machine().loadMinutes();
    }

    /** Returns an estimate of the time to prepare the machine, its tools and the workholding, once for a batch. */
    public double preparationMinutes() {
        return preparation;
    }

    @Override
    public String toString() {
        return id + " on the " + machine().key() + ", " + Numbers.count(operations.size(), "operation");
    }
}
