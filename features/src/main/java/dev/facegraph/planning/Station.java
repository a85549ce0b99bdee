package dev.facegraph.planning;

import dev.facegraph.geometry.Vec3;

/** A way to hold the part: a machine, and the direction in which its tools enter. */
record Station(Setup.Machine machine, Vec3 direction) {
    static Station mill(Vec3 direction) {
        return new Station(Setup.Machine.MILL, direction);
    }

    boolean isLathe() {
        return machine == Setup.Machine.LATHE;
    }
}
