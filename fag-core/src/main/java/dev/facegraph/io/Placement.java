package dev.facegraph.io;

import dev.facegraph.geometry.Transform;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One use of a body in an assembly. Immutable. */
public final class Placement {
    /** The one use of a body that stands where it is. */
    static final List<Placement> ONCE = List.of(of(List.of(), Transform.IDENTITY));

    private final List<String> path;
    private final Transform transform;

    private Placement(List<String> path, Transform transform) {
        this.path = List.copyOf(path);
        this.transform = transform;
    }

    /** Returns the placement with this {@link #path} and {@link #transform}. */
    public static Placement of(List<String> path, Transform transform) {
        return new Placement(path, transform);
    }

    static List<Placement> atLeastOne(List<Placement> uses) {
        if (uses.isEmpty()) throw new IllegalArgumentException("a body needs at least one placement");
        return List.copyOf(uses);
    }

    /** Returns the names of the components from the top assembly down to the part. */
    public List<String> path() {
        return path;
    }

    /** Returns the motion from the body's own coordinates to the top assembly's. */
    public Transform transform() {
        return transform;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Placement that && path.equals(that.path) && transform.equals(that.transform);
    }

    @Override
    public int hashCode() {
        return Objects.hash(path, transform);
    }

    @Override
    public String toString() {
        return path + " at " + transform;
    }
}
