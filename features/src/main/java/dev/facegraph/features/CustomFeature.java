package dev.facegraph.features;

/**
 * A feature of a kind that a family of your own found.
 *
 * @param type the name that reports give the kind, such as {@code tapped-hole}
 */
public record CustomFeature(Details details, String type) implements Feature {
    /**
     * Refuses what no report could describe.
     *
     * @throws IllegalArgumentException if the type is blank, there is no direction, or a number is not finite
     */
    public CustomFeature {
        if (type.isBlank()) throw new IllegalArgumentException("a custom feature needs a type");
        if (!details.position().isFinite() || !(details.direction().length() > 0)) {
            throw new IllegalArgumentException("a " + type + " needs a finite position and a direction");
        }
        details.dimensions().forEach((name, value) -> {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("a " + type + " has the " + name.key() + " " + value);
            }
        });
    }

    @Override
    public CustomFeature withDetails(Details other) {
        return new CustomFeature(other, type);
    }
}
