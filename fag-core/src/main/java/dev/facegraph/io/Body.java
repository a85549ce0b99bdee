package dev.facegraph.io;

import dev.facegraph.geometry.Transform;
import dev.facegraph.topology.Solid;
import java.util.List;

/** One solid of a model, with its name and the places where it is used. Immutable. */
public final class Body {
    private final String id;
    private final String name;
    private final Solid solid;
    private final List<Placement> placements;

    private Body(String id, String name, Solid solid, List<Placement> placements) {
        this.id = id;
        this.name = name;
        this.solid = solid;
        this.placements = List.copyOf(placements);
    }

    /** Returns a body that is used once, where it stands. */
    public static Body of(String id, String name, Solid solid) {
        return new Body(id, name, solid, List.of(new Placement(List.of(), Transform.IDENTITY)));
    }

    public Body withPlacements(List<Placement> uses) {
        return new Body(id, name, solid, uses);
    }

    /** Returns a body with the same id, name and placements around another solid. */
    public Body withSolid(Solid other) {
        return new Body(id, name, other, placements);
    }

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
}
