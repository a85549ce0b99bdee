package dev.facegraph.planning.route;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.Setup;
import dev.facegraph.planning.access.Sample;

/**
 * A direction in which tools enter, with the plain machine for such work. A machine that indexes, or a lathe with live
 * tools, serves several stations in one set-up.
 */
public record Station(Setup.Machine machine, Vec3 direction) {
    public static Station mill(Vec3 direction) {
        return new Station(Setup.Machine.MILL, direction);
    }

    public static Station lathe(Vec3 direction) {
        return new Station(Setup.Machine.LATHE, direction);
    }

    public boolean isLathe() {
        return machine == Setup.Machine.LATHE;
    }

    public boolean isMill() {
        return machine == Setup.Machine.MILL;
    }

    public boolean isOpposite(Station other) {
        return machine == other.machine && direction.plus(other.direction).length() < Sample.LEVEL;
    }
}
