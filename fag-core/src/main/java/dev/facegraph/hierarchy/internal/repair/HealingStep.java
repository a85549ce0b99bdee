package dev.facegraph.hierarchy.internal.repair;

import dev.facegraph.geometry.Box;
import dev.facegraph.hierarchy.internal.skin.HealingSkin;
import dev.facegraph.hierarchy.internal.skin.LoopExchange;
import dev.facegraph.hierarchy.internal.skin.SkinFace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One abstraction that has been worked out: it can be applied to a skin, and undone exactly. Immutable. */
public final class HealingStep {
    final List<Integer> owners;
    public final LoopExchange change;
    public final Map<SkinFace, Box> grown;
    public final Map<SkinFace, SkinFace> heirs;
    public final Set<SkinFace> divided;
    public final Box zone;
    public final AttributeSeat seat;
    final int lastName;
    private final double volume;

    HealingStep(List<Integer> owners, Repair repair, AttributeSeat seat, double volume, int lastName) {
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

    public void applyTo(HealingSkin skin) {
        skin.commit(change, lastName, grown);
    }

    public void undoIn(HealingSkin skin) {
        skin.apply(change.inverse());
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
    public List<String> edges() {
        return seat.edges();
    }

    /** The id of the vertex that a cut corner replaces. */
    public Optional<String> corner() {
        return Optional.ofNullable(seat.corner());
    }
}
