package dev.facegraph.planning;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.report.internal.Numbers;
import java.util.List;

/** The work that is done in one holding of the part. Immutable. */
public final class Setup {
    private final String id;
    private final Station station;
    private final List<Operation> operations;

    /** The machines that a plan uses. Later versions may add some. */
    public enum Machine {
        LATHE,
        /** A three-axis mill. */
        MILL;

        /** Returns the name that reports use. */
        public String key() {
            return Words.key(this);
        }
    }

    Setup(String id, Station station, List<Operation> operations) {
        this.id = id;
        this.station = station;
        this.operations = List.copyOf(operations);
    }

    /** Returns an id that is unique in its plan, such as {@code setup-2}. */
    public String id() {
        return id;
    }

    public Machine machine() {
        return station.machine();
    }

    /** Returns the unit vector along which tools enter; on a lathe, along the axis toward the chuck. */
    public Vec3 direction() {
        return station.direction();
    }

    /** Returns the operations in working order. */
    public List<Operation> operations() {
        return operations;
    }

    /** Returns how often a tool is loaded, the first included. */
    public int toolChanges() {
        int changes = 0;
        for (int i = 0; i < operations.size(); i++) {
            if (i == 0 || !operations.get(i).tool().equals(operations.get(i - 1).tool())) changes++;
        }
        return changes;
    }

    /** Returns an estimate of the time for the operations, the tool changes and loading the part. */
    public double minutes() {
        return operations.stream().mapToDouble(Operation::minutes).sum()
                + toolChanges() * Timing.TOOL_CHANGE_MINUTES
                + Timing.LOADING_MINUTES;
    }

    @Override
    public String toString() {
        return id + " on the " + machine().key() + ", " + Numbers.count(operations.size(), "operation");
    }
}
