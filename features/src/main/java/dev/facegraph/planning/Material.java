package dev.facegraph.planning;

import dev.facegraph.planning.table.Phrases;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What a part is made of: how fast carbide tools cut it, and what it weighs and costs. Immutable. */
public final class Material {
    /** In grams a cubic centimeter. Nothing is denser, so a larger number is in another unit. */
    private static final double DENSEST = 23;

    private final String name;
    private final double speed;
    private final double feed;
    private final OptionalDouble density;
    private final OptionalDouble price;

    private Material(String name, double speed, double feed, OptionalDouble density, OptionalDouble price) {
        if (name.isBlank()) throw new IllegalArgumentException("a material needs a name");
        this.name = name;
        this.speed = Phrases.positive("speed", speed);
        this.feed = Phrases.positive("feed", feed);
        this.density = density;
        this.price = price;
    }

    /**
     * Returns a material without a density or a price.
     *
     * @param speed the cutting speed, in meters a minute
     * @param feed the feed for each tooth of a 10 mm cutter, in millimeters
     * @throws IllegalArgumentException if the name is blank or a number is not positive
     */
    public static Material of(String name, double speed, double feed) {
        return new Material(name, speed, feed, OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** Returns this material with a density, in grams a cubic centimeter. */
    public Material withDensity(double grams) {
        if (Phrases.positive("density", grams) > DENSEST) {
            throw new IllegalArgumentException("the density must be in g/cm³, and cannot be " + Phrases.number(grams));
        }
        return new Material(name, speed, feed, OptionalDouble.of(grams), price);
    }

    /** Returns this material with a price for a kilogram of stock, in the shop's currency. */
    public Material withPrice(double aKilogram) {
        return new Material(name, speed, feed, density, OptionalDouble.of(Phrases.notNegative("price", aKilogram)));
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

    /** Returns the grams in a cubic centimeter, if they are known. */
    public OptionalDouble density() {
        return density;
    }

    /** Returns the price of a kilogram of stock, if it is known. */
    public OptionalDouble price() {
        return price;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Material that
                && name.equals(that.name)
                && speed == that.speed
                && feed == that.feed
                && density.equals(that.density)
                && price.equals(that.price);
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
