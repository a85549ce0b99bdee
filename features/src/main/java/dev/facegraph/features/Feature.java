package dev.facegraph.features;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.Face;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A measured feature of a part. Later versions may add kinds, so give a switch over them a default. */
public sealed interface Feature
        permits Hole,
                Pocket,
                Passage,
                Slot,
                Step,
                Groove,
                Boss,
                Chamfer,
                Fillet,
                Rib,
                Flat,
                Handle,
                Cavity,
                CustomFeature {
    /** Returns what every kind of feature has; the other methods here are short for its own. */
    Details details();

    /** Returns the same kind of feature with other details. */
    Feature withDetails(Details details);

    /** Returns the kind as reports name it, such as {@code hole}. */
    String type();

    /** Returns an id that is unique in its part, such as {@code hole-3}. */
    default String id() {
        return details().id();
    }

    /** Returns the id of the feature on whose faces this one sits. */
    default Optional<String> parent() {
        return details().parent();
    }

    default List<Face> faces() {
        return details().faces();
    }

    /** Returns the centre of the opening, or of a protrusion's foot. */
    default Vec3 position() {
        return details().position();
    }

    /** Returns the unit vector along which a tool enters. */
    default Vec3 direction() {
        return details().direction();
    }

    default boolean through() {
        return details().through();
    }

    default Optional<Profile> profile() {
        return details().profile();
    }

    /** Returns the sizes that this feature has, in the order of {@link Dimension}. */
    default Map<Dimension, Double> dimensions() {
        return details().dimensions();
    }

    default OptionalDouble dimension(Dimension name) {
        Double value = dimensions().get(name);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
