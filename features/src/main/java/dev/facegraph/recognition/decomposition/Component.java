package dev.facegraph.recognition.decomposition;

import dev.facegraph.recognition.part.Patch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Patches joined by outer loops alone, and the hole loops that they sit in. Components are equal only to themselves. */
public final class Component {
    /** What a component is to the part. */
    public enum Role {
        /** The main shape, with whatever is cut across its edges. */
        BODY,
        PROTRUSION,
        DEPRESSION,
        /** A shell of its own inside the material. */
        VOID
    }

    private final List<Patch> patches;
    final List<Seat> seats = new ArrayList<>();
    Role role = Role.BODY;

    Component(List<Patch> patches) {
        this.patches = new ArrayList<>(patches);
    }

    public List<Patch> patches() {
        return Collections.unmodifiableList(patches);
    }

    public List<Seat> seats() {
        return Collections.unmodifiableList(seats);
    }

    public Role role() {
        return role;
    }

    void take(Component other) {
        patches.addAll(other.patches);
    }

    double area() {
        return Patch.area(patches);
    }
}
