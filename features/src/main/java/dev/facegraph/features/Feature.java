package dev.facegraph.features;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.Face;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A measured feature of a part. Later versions may add kinds, so give a switch over them a default. Lengths are
 * millimeters and angles degrees, in the solid's own coordinates.
 */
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
                Engraving,
                ExternalThread,
                Teeth,
                Bend,
                CustomFeature {
    /** Returns what every kind of feature has, for a family of your own to build on. The other methods read it. */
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

    /** Returns the faces that it owns, in the solid's order. */
    default List<Face> faces() {
        return details().faces();
    }

    /** Returns the center of the opening, or of a protrusion's foot. */
    default Vec3 position() {
        return details().position();
    }

    /** Returns the unit vector along which a tool enters. */
    default Vec3 direction() {
        return details().direction();
    }

    /** Tells whether it is open at both ends. */
    default boolean through() {
        return details().through();
    }

    /** Returns the shape of its outline or cross-section, for the kinds that have one. */
    default Optional<Profile> profile() {
        return details().profile();
    }

    /** Returns the sizes that this feature has, in the order of {@link Dimension}. */
    default Map<Dimension, Double> dimensions() {
        return details().dimensions();
    }

    /** Returns one size, if this feature has it. */
    default OptionalDouble dimension(Dimension name) {
        Double value = dimensions().get(name);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Returns the volume that was cut away, or that a protrusion fills, where it has a simple shape. */
    default Optional<ToolVolume> toolVolume() {
        return details().toolVolume();
    }

    /** Returns the directions along which its own shape lets a tool enter; a plan checks them against the part. */
    default List<Vec3> accessDirections() {
        return details().accessDirections();
    }

    /** Returns the ids of the features that cut through this one, or that it cuts through. */
    default List<String> crosses() {
        return details().crosses();
    }

    /** Returns the reasons for the answer, as sentences. Their wording may change between versions. */
    default List<String> evidence() {
        return details().evidence();
    }
}
