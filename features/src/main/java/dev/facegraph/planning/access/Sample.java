package dev.facegraph.planning.access;

import dev.facegraph.geometry.Vec3;

/** A point of a face, with the unit normal that points out of the material. */
public record Sample(Vec3 point, Vec3 normal) {
    /** A cosine below this is taken for a right angle; it is about 0.1°. */
    public static final double LEVEL = 2e-3;

    /** From 1 where the face looks straight at a tool that enters along the direction, to -1 where it looks away. */
    public double facing(Vec3 direction) {
        return -normal.dot(direction);
    }

    public boolean isFloor(Vec3 direction) {
        return facing(direction) > 1 - LEVEL * LEVEL;
    }

    public boolean isWall(Vec3 direction) {
        return Math.abs(facing(direction)) < LEVEL;
    }
}
