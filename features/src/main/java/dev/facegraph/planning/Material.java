package dev.facegraph.planning;

import org.jspecify.annotations.Nullable;

/** How fast a material can be cut with carbide tools. Immutable. */
public final class Material {
    private final String name;
    private final double speed;
    private final double feed;

    private Material(String name, double speed, double feed) {
        if (name.isBlank()) throw new IllegalArgumentException("a material needs a name");
        this.name = name;
        this.speed = Words.positive("speed", speed);
        this.feed = Words.positive("feed", feed);
    }

    /**
     * Returns a material.
     *
     * @param speed the cutting speed, in meters a minute
     * @param feed the feed for each tooth of a 10 mm cutter, in millimeters
     * @throws IllegalArgumentException if the name is blank or a number is not positive
     */
    public static Material of(String name, double speed, double feed) {
        return new Material(name, speed, feed);
    }

    public String name() {
        return name;
    }

    /** Returns the cutting speed, in meters a minute. */
    public double speed() {
        return speed;
    }

    /** Returns the feed for each tooth of a 10 mm cutter, in millimeters. */
    public double feed() {
        return feed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Material that && name.equals(that.name) && speed == that.speed && feed == that.feed;
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
