package dev.facegraph.hierarchy.internal;

import dev.facegraph.geometry.Box;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One abstraction that has been worked out: it can be applied to a skin, and undone exactly. Immutable. */
public final class Healing {
    final List<Integer> owners;
    final Change change;
    final Map<Node, Box> grown;
    final Map<Node, Node> heirs;
    final Set<Node> divided;
    final Box zone;
    final Seat seat;
    final int lastName;
    private final double volume;

    Healing(List<Integer> owners, Repair repair, Seat seat, double volume, int lastName) {
        this.owners = List.copyOf(owners);
        this.change = repair.change();
        this.grown = repair.grown;
        this.heirs = repair.heirs;
        this.divided = repair.divided;
        this.zone = repair.zone;
        this.seat = seat;
        this.volume = volume;
        this.lastName = lastName;
    }

    /** The attributes that go in this step. */
    public List<Integer> owners() {
        return owners;
    }

    /** The volume that they add to the solid; negative if they take it away. */
    public double volume() {
        return volume;
    }

    /** The ids of the edges that a blend replaces. */
    public List<String> arcs() {
        return seat.arcs();
    }

    /** The id of the vertex that a cut corner replaces. */
    public Optional<String> hyperarc() {
        return Optional.ofNullable(seat.hyperarc());
    }
}
