package dev.facegraph.annotation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** One row of a feature control frame. Immutable. */
public final class GeometricTolerance implements Annotation {
    private final String id;
    private final Characteristic characteristic;
    private final Anchor anchor;
    private final OptionalDouble value;
    private final Optional<String> zone;
    private final List<DatumReference> datums;
    private final List<Modifier> modifiers;
    private final Optional<String> refines;

    private GeometricTolerance(
            String id,
            Characteristic characteristic,
            Anchor anchor,
            OptionalDouble value,
            Optional<String> zone,
            List<DatumReference> datums,
            List<Modifier> modifiers,
            Optional<String> refines) {
        this.id = id;
        this.characteristic = characteristic;
        this.anchor = anchor;
        this.value = value;
        this.zone = zone;
        this.datums = List.copyOf(datums);
        this.modifiers = List.copyOf(modifiers);
        this.refines = refines;
    }

    /** Returns a tolerance that has no value yet. */
    public static GeometricTolerance of(String id, Characteristic characteristic, Anchor anchor) {
        return new GeometricTolerance(
                id,
                characteristic,
                anchor,
                OptionalDouble.empty(),
                Optional.empty(),
                List.of(),
                List.of(),
                Optional.empty());
    }

    /** Returns this tolerance with a zone of this width, which may be zero but not less. */
    public GeometricTolerance withValue(double width) {
        if (!(width >= 0)) throw new IllegalArgumentException("a tolerance cannot be negative, as " + width + " is");
        return new GeometricTolerance(
                id, characteristic, anchor, OptionalDouble.of(width), zone, datums, modifiers, refines);
    }

    /** Returns this tolerance with another {@link #zone}. */
    public GeometricTolerance withZone(String form) {
        return new GeometricTolerance(id, characteristic, anchor, value, Optional.of(form), datums, modifiers, refines);
    }

    /** Returns this tolerance with other {@link #datums}. */
    public GeometricTolerance withDatums(List<DatumReference> others) {
        return new GeometricTolerance(id, characteristic, anchor, value, zone, others, modifiers, refines);
    }

    /** Returns this tolerance with other {@link #modifiers}. */
    public GeometricTolerance withModifiers(List<Modifier> others) {
        return new GeometricTolerance(id, characteristic, anchor, value, zone, datums, others, refines);
    }

    /** Returns this tolerance as the row of a composite frame below the row with that id. */
    public GeometricTolerance refining(String above) {
        return new GeometricTolerance(id, characteristic, anchor, value, zone, datums, modifiers, Optional.of(above));
    }

    GeometricTolerance withAnchor(Anchor other) {
        return new GeometricTolerance(id, characteristic, other, value, zone, datums, modifiers, refines);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String kind() {
        return "tolerance";
    }

    @Override
    public String name() {
        return characteristic.key();
    }

    @Override
    public Anchor anchor() {
        return anchor;
    }

    public Characteristic characteristic() {
        return characteristic;
    }

    /** Returns the width of the zone. Zero is a true value, met with a material requirement. */
    public OptionalDouble value() {
        return value;
    }

    /** Returns the form of the zone in the words of STEP, such as {@code cylindrical or circular}. */
    public Optional<String> zone() {
        return zone;
    }

    /** Returns the datums in order of precedence. */
    public List<DatumReference> datums() {
        return datums;
    }

    public List<Modifier> modifiers() {
        return modifiers;
    }

    /** Returns the first modifier that has this name. */
    public Optional<Modifier> modifier(String name) {
        return modifiers.stream().filter(each -> each.name().equals(name)).findFirst();
    }

    /** Returns the id of the row above, if this is a lower row of a composite frame. */
    public Optional<String> refines() {
        return refines;
    }
}
