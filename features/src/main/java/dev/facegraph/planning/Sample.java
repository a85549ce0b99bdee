package dev.facegraph.planning;

import dev.facegraph.geometry.Vec3;

/** A point of a face, with the unit normal that points out of the material. */
record Sample(Vec3 point, Vec3 normal) {
    /** A cosine below this is taken for a right angle; it is about 0.1°. */
    static final double LEVEL = 2e-3;

    /** From 1 where the face looks straight at a tool that enters along the direction, to -1 where it looks away. */
    double facing(Vec3 direction) {
        return -normal.dot(direction);
    }

    boolean isFloor(Vec3 direction) {
        return facing(direction) > 1 - LEVEL * LEVEL;
    }

    boolean isWall(Vec3 direction) {
        return Math.abs(facing(direction)) < LEVEL;
    }
}
