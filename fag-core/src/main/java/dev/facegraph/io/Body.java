package dev.facegraph.io;

import dev.facegraph.annotation.Pmi;
import dev.facegraph.hierarchy.Hierarchy;
import dev.facegraph.topology.Solid;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One solid of a model, with its name and the places where it is used. Immutable. */
public final class Body {
    private final String id;
    private final String name;
    private final Solid solid;
    private final List<Placement> placements;
    private final List<Deviation> deviations;
    private final @Nullable Hierarchy hierarchy;
    private final Pmi pmi;
    private final @Nullable String damage;

    private Body(
            String id,
            String name,
            Solid solid,
            List<Placement> placements,
            List<Deviation> deviations,
            @Nullable Hierarchy hierarchy,
            Pmi pmi,
            @Nullable String damage) {
        this.damage = damage;
        this.pmi = pmi;
        this.hierarchy = hierarchy;
        this.id = id;
        this.name = name;
        this.solid = solid;
        this.placements = Placement.atLeastOne(placements);
        this.deviations = List.copyOf(deviations);
    }

    /** Returns a body that is used once, where it stands. */
    public static Body of(String id, String name, Solid solid) {
        return new Body(id, name, solid, Placement.ONCE, List.of(), null, Pmi.NONE, null);
    }

    /**
     * Returns this body with other uses.
     *
     * @throws IllegalArgumentException if there are none
     */
    public Body withPlacements(List<Placement> uses) {
        return new Body(id, name, solid, uses, deviations, hierarchy, pmi, damage);
    }

    /** Returns this body with other {@link #deviations}. */
    public Body withDeviations(List<Deviation> found) {
        return new Body(id, name, solid, placements, found, hierarchy, pmi, damage);
    }

    /** Returns this body with another {@link #pmi}, less what is on faces and edges that its solid does not have. */
    public Body withPmi(Pmi other) {
        return new Body(id, name, solid, placements, deviations, hierarchy, other.keptOn(solid), damage);
    }

    /**
     * Returns a body with the same id, name, placements, material, part number and revision around another solid. It
     * has no deviations, hierarchy, annotations or colors; if the faces kept their ids, {@link #withPmi} carries the
     * last two over.
     */
    public Body withSolid(Solid other) {
        return new Body(
                id,
                name,
                other,
                placements,
                List.of(),
                null,
                pmi.withAnnotations(List.of()).withFaceColors(Map.of()),
                other.equals(solid) ? damage : null);
    }

    /** Returns a body around a hierarchy's solid, which keeps the hierarchy when it is saved as JSON. */
    public Body withHierarchy(Hierarchy structure) {
        Solid whole = structure.solid();
        Body around = whole.equals(solid) ? this : withSolid(whole);
        return new Body(id, name, whole, placements, around.deviations, structure, around.pmi, around.damage);
    }

    /** Returns this body with a {@link #damage}. */
    public Body withDamage(String reason) {
        return new Body(id, name, solid, placements, deviations, hierarchy, pmi, reason);
    }

    /**
     * Returns why the solid is too wrong to measure, recognize or plan. A JSON model may hold any graph, so such a body
     * is read from it, with a warning; from other formats it is left out.
     */
    public Optional<String> damage() {
        return Optional.ofNullable(damage);
    }

    /** Returns the annotations, the material, the part number and revision, and the colors of faces. */
    public Pmi pmi() {
        return pmi;
    }

    /** Returns the hierarchy that a JSON model stored, or that a script's steps gave. */
    public Optional<Hierarchy> hierarchy() {
        return Optional.ofNullable(hierarchy);
    }

    /** Returns the id, unique in its model: a STEP entity label such as {@code #15}, or one such as {@code b1}. */
    public String id() {
        return id;
    }

    /** Returns the part's name, or the empty string. */
    public String name() {
        return name;
    }

    /** Returns the solid, in its own coordinates. */
    public Solid solid() {
        return solid;
    }

    /** Returns every use of the body; their number is its quantity. */
    public List<Placement> placements() {
        return placements;
    }

    /** Returns the faces and edges whose shape was recovered in reading, and the edges that lie off their faces. */
    public List<Deviation> deviations() {
        return deviations;
    }
}
