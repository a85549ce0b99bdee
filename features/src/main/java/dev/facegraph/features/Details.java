package dev.facegraph.features;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What every feature has; {@link Feature} describes each value. Only a feature family of your own needs this class.
 * Immutable, and made with a {@link Builder}.
 */
public final class Details {
    private final Builder values;

    private Details(Builder values) {
        this.values = values;
    }

    /** Starts the details of a feature that owns these faces. The direction need not have unit length. */
    public static Builder builder(Collection<Face> faces, Vec3 position, Vec3 direction) {
        return new Builder(position, direction.unit()).faces(faces);
    }

    /** Starts other details from these. */
    public Builder toBuilder() {
        return values.copy();
    }

    /** Returns the id, which is empty until recognition gives one. */
    public String id() {
        return values.id;
    }

    public Optional<String> parent() {
        return Optional.ofNullable(values.parent);
    }

    public List<Face> faces() {
        return values.faces;
    }

    public Vec3 position() {
        return values.position;
    }

    public Vec3 direction() {
        return values.direction;
    }

    public boolean through() {
        return values.through;
    }

    public Optional<Profile> profile() {
        return Optional.ofNullable(values.profile);
    }

    public Map<Dimension, Double> dimensions() {
        return Collections.unmodifiableMap(values.dimensions);
    }

    public Optional<ToolVolume> toolVolume() {
        return Optional.ofNullable(values.toolVolume);
    }

    public List<Vec3> accessDirections() {
        return values.accessDirections;
    }

    public List<String> crosses() {
        return values.crosses;
    }

    public List<String> evidence() {
        return values.evidence;
    }

    /** Returns the attributes that a family has given it, by name, in the order in which they were given. */
    public Map<String, AttributeValue> attributes() {
        return Collections.unmodifiableMap(values.attributes);
    }

    /** Refuses details that lack a size which every feature of a type has. */
    void require(String type, Dimension... names) {
        for (Dimension name : names) {
            Double value = values.dimensions.get(name);
            if (value == null || !Double.isFinite(value)) {
                throw new IllegalArgumentException(
                        "a " + type + " needs its " + name.key() + (value == null ? "" : ", not " + value));
            }
        }
    }

    /** Returns a size that this kind of feature always has. */
    double size(Dimension name) {
        return Objects.requireNonNull(values.dimensions.get(name));
    }

    private List<Object> state() {
        return List.of(
                id(),
                parent(),
                faces(),
                position(),
                direction(),
                through(),
                profile(),
                dimensions(),
                toolVolume(),
                accessDirections(),
                crosses(),
                evidence(),
                attributes());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Details that && state().equals(that.state());
    }

    @Override
    public int hashCode() {
        return faces().hashCode();
    }

    @Override
    public String toString() {
        return id() + " " + dimensions();
    }

    /**
     * Collects the details of one feature. Recognition gives each feature its id, parent and crossings afterward, so a
     * family need not set them.
     */
    public static final class Builder {
        private final Vec3 position;
        private final Vec3 direction;
        private final Map<Dimension, Double> dimensions = new EnumMap<>(Dimension.class);
        private final Map<String, AttributeValue> attributes = new LinkedHashMap<>();
        private String id = "";
        private @Nullable String parent;
        private List<Face> faces = List.of();
        private boolean through;
        private @Nullable Profile profile;
        private @Nullable ToolVolume toolVolume;
        private List<Vec3> accessDirections;
        private List<String> crosses = List.of();
        private List<String> evidence = List.of();

        private Builder(Vec3 position, Vec3 direction) {
            this.position = position;
            this.direction = direction;
            this.accessDirections = List.of(direction);
        }

        public Builder id(String value) {
            id = value;
            return this;
        }

        public Builder parent(@Nullable String value) {
            parent = value;
            return this;
        }

        public Builder faces(Collection<Face> value) {
            List<Face> sorted = new ArrayList<>(new LinkedHashSet<>(value));
            sorted.sort(Comparator.comparingInt(Face::index));
            faces = List.copyOf(sorted);
            return this;
        }

        public Builder through(boolean value) {
            through = value;
            return this;
        }

        public Builder profile(Profile value) {
            profile = value;
            return this;
        }

        /** Sets one size, in millimeters or degrees. */
        public Builder dimension(Dimension name, double value) {
            dimensions.put(name, value);
            return this;
        }

        /**
         * Sets an attribute of your own naming, which reports show after the sizes.
         *
         * @throws IllegalArgumentException if the name is blank
         */
        public Builder attribute(String name, AttributeValue value) {
            if (name.isBlank()) throw new IllegalArgumentException("an attribute needs a name");
            attributes.put(name, Objects.requireNonNull(value, "value"));
            return this;
        }

        /** Sets an attribute whose value is text. */
        public Builder attribute(String name, String text) {
            return attribute(name, new AttributeValue.Text(text));
        }

        public Builder toolVolume(ToolVolume value) {
            toolVolume = value;
            return this;
        }

        /** Replaces the default, which is the feature's direction alone. */
        public Builder accessDirections(List<Vec3> value) {
            accessDirections = List.copyOf(value);
            return this;
        }

        public Builder crosses(List<String> ids) {
            crosses = List.copyOf(ids);
            return this;
        }

        /** Adds one sentence to the evidence. */
        public Builder because(String reason) {
            List<String> reasons = new ArrayList<>(evidence);
            reasons.add(reason);
            evidence = List.copyOf(reasons);
            return this;
        }

        public Details build() {
            return new Details(copy());
        }

        private Builder copy() {
            Builder copy = new Builder(position, direction);
            copy.dimensions.putAll(dimensions);
            copy.attributes.putAll(attributes);
            copy.id = id;
            copy.parent = parent;
            copy.faces = faces;
            copy.through = through;
            copy.profile = profile;
            copy.toolVolume = toolVolume;
            copy.accessDirections = accessDirections;
            copy.crosses = crosses;
            copy.evidence = evidence;
            return copy;
        }
    }
}
