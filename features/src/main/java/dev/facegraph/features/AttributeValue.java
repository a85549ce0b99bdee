package dev.facegraph.features;

import java.util.Objects;

/** The value of a feature's named attribute. Later versions may add kinds, so give a switch over them a default. */
public sealed interface AttributeValue {
    /** Words, such as {@code M6}. */
    record Text(String value) implements AttributeValue {
        /** Refuses null. */
        public Text {
            Objects.requireNonNull(value, "value");
        }
    }

    /** A length, which tables show in the reader's unit. */
    record Length(double millimeters) implements AttributeValue {
        /** Refuses a length that is not finite. */
        public Length {
            requireFinite(millimeters);
        }
    }

    /** Any other number. */
    record Amount(double value) implements AttributeValue {
        /** Refuses a number that is not finite. */
        public Amount {
            requireFinite(value);
        }
    }

    /** Yes or no. */
    record Flag(boolean value) implements AttributeValue {}

    private static void requireFinite(double value) {
        if (!Double.isFinite(value)) throw new IllegalArgumentException("an attribute cannot be " + value);
    }
}
