package dev.facegraph.modeling;

import dev.facegraph.topology.Face;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import java.util.List;
import java.util.Map;

/** What a set operation leaves, or one half of a split: any number of solids, each in one piece. Immutable. */
public final class SetResult {
    private final List<Solid> solids;
    private final Map<Face, List<FaceOrigin>> origins;
    private final List<Contact> contacts;
    private final double tolerance;
    private final boolean faceted;

    SetResult(
            List<Solid> solids,
            Map<Face, List<FaceOrigin>> origins,
            List<Contact> contacts,
            double tolerance,
            boolean faceted) {
        this.solids = List.copyOf(solids);
        this.origins = origins;
        this.contacts = List.copyOf(contacts);
        this.tolerance = tolerance;
        this.faceted = faceted;
    }

    /** Returns the connected pieces of material. A hollow one has a shell for each void. */
    public List<Solid> solids() {
        return solids;
    }

    /** Tells whether no material is left. */
    public boolean isEmpty() {
        return solids.isEmpty();
    }

    /**
     * Returns the only solid.
     *
     * @throws ModelingException if there is none, or several
     */
    public Solid solid() {
        if (solids.size() == 1) return solids.get(0);
        throw new ModelingException(
                isEmpty() ? "the result is empty" : "the result is " + solids.size() + " solids, where one is needed");
    }

    /**
     * Returns the operands' faces that a face came from: several where coplanar faces merged or coincided, and none
     * for a face on the plane of a split.
     *
     * @throws ModelingException if the face is not of this result
     */
    public List<FaceOrigin> origins(Face face) {
        List<FaceOrigin> found = origins.get(face);
        if (found == null) throw new ModelingException("face " + face.id() + " belongs to another solid", face.id());
        return found;
    }

    /** Returns where the result touches itself. Its solids hold a separate edge or vertex for each side there. */
    public List<Contact> contacts() {
        return contacts;
    }

    /** Tells whether the result touches itself nowhere. */
    public boolean isManifold() {
        return contacts.isEmpty();
    }

    /** Returns the distance, in millimeters, within which things were taken to coincide. */
    public double tolerance() {
        return tolerance;
    }

    /** Tells whether any curved face was replaced by facets. */
    public boolean isFaceted() {
        return faceted;
    }
}
