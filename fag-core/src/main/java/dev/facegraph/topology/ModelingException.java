package dev.facegraph.topology;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A refused operation, a handle that is dead or of another solid, or data that is not a valid solid. The model it was
 * asked of is unchanged. The message is for people, and may change between releases.
 */
public final class ModelingException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final @Nullable String elementId;

    /** Makes a refusal that blames no element. */
    public ModelingException(String message) {
        this(message, null);
    }

    /** Makes a refusal that blames the face, edge or vertex with an id. */
    public ModelingException(String message, @Nullable String elementId) {
        super(message);
        this.elementId = elementId;
    }

    /** Returns the id of the face, edge or vertex at fault, where there is one. */
    public Optional<String> elementId() {
        return Optional.ofNullable(elementId);
    }
}
