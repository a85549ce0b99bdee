package dev.facegraph.annotation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A size, distance or angle as the designer stated it, with its tolerance. Immutable. */
public final class StatedDimension implements Annotation {
    private static final String ANGLE = "angle";

    private final String id;
    private final String name;
    private final List<Anchor> ends;
    private final OptionalDouble value;
    private final Optional<Deviations> deviations;
    private final Optional<String> fit;
    private final List<Modifier> modifiers;

    private StatedDimension(
            String id,
            String name,
            List<Anchor> ends,
            OptionalDouble value,
            Optional<Deviations> deviations,
            Optional<String> fit,
            List<Modifier> modifiers) {
        this.id = id;
        this.name = name;
        this.ends = List.copyOf(ends);
        this.value = value;
        this.deviations = deviations;
        this.fit = fit;
        this.modifiers = List.copyOf(modifiers);
    }

    /**
     * Returns a dimension that has no value yet.
     *
     * @param name such as {@code diameter}, {@code radius}, {@code thickness}, {@code linear-distance} or {@code angle}
     * @param ends one anchor for a size, or the two between which a distance or angle is taken
     */
    public static StatedDimension of(String id, String name, List<Anchor> ends) {
        if (ends.isEmpty() || ends.size() > 2) throw new IllegalArgumentException("a dimension has one end or two");
        return new StatedDimension(
                id, name, ends, OptionalDouble.empty(), Optional.empty(), Optional.empty(), List.of());
    }

    /** Returns this dimension with a nominal value. */
    public StatedDimension withValue(double nominal) {
        return new StatedDimension(id, name, ends, OptionalDouble.of(nominal), deviations, fit, modifiers);
    }

    /** Returns this dimension with deviations from its value. */
    public StatedDimension withDeviations(Deviations allowed) {
        return new StatedDimension(id, name, ends, value, Optional.of(allowed), fit, modifiers);
    }

    /** Returns this dimension with an ISO 286 tolerance class, such as {@code H7}. */
    public StatedDimension withFit(String toleranceClass) {
        return new StatedDimension(id, name, ends, value, deviations, Optional.of(toleranceClass), modifiers);
    }

    /** Returns this dimension with other {@link #modifiers}. */
    public StatedDimension withModifiers(List<Modifier> others) {
        return new StatedDimension(id, name, ends, value, deviations, fit, others);
    }

    StatedDimension withEnds(List<Anchor> others) {
        return new StatedDimension(id, name, others, value, deviations, fit, modifiers);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String kind() {
        return "dimension";
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Anchor anchor() {
        return ends.size() == 1 ? ends.get(0) : ends.get(0).and(ends.get(1));
    }

    /** Returns one anchor for a size, or the two between which a distance or angle is taken. */
    public List<Anchor> ends() {
        return ends;
    }

    /** Tells whether the value and the deviations are degrees. */
    public boolean isAngle() {
        return name.equals(ANGLE);
    }

    /** Returns the nominal value. Some files leave it to be measured on the model. */
    public OptionalDouble value() {
        return value;
    }

    /** Returns the deviations from the value. */
    public Optional<Deviations> deviations() {
        return deviations;
    }

    /** Returns the ISO 286 tolerance class, such as {@code H7}, or a whole fit, such as {@code H7/g6}. */
    public Optional<String> fit() {
        return fit;
    }

    /** Returns the modifiers, and any text that is written with the dimension. */
    public List<Modifier> modifiers() {
        return modifiers;
    }

    /** Tells whether one of the modifiers has this name. */
    public boolean has(String modifier) {
        return modifiers.stream().anyMatch(each -> each.name().equals(modifier));
    }
}
