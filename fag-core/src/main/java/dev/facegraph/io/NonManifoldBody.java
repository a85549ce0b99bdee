package dev.facegraph.io;

import dev.facegraph.nonmanifold.NonManifoldModel;
import dev.facegraph.nonmanifold.Region;
import java.util.List;

/** A sheet, a cellular model or anything else in a file that is not one solid, with its name and places. Immutable. */
public final class NonManifoldBody {
    private final String id;
    private final String name;
    private final NonManifoldModel model;
    private final List<Placement> placements;

    private NonManifoldBody(String id, String name, NonManifoldModel model, List<Placement> placements) {
        this.id = id;
        this.name = name;
        this.model = model;
        this.placements = Placement.atLeastOne(placements);
    }

    /** Returns a body that is used once, where it stands. */
    public static NonManifoldBody of(String id, String name, NonManifoldModel model) {
        return new NonManifoldBody(id, name, model, Placement.ONCE);
    }

    /**
     * Returns this body with other uses.
     *
     * @throws IllegalArgumentException if there are none
     */
    public NonManifoldBody withPlacements(List<Placement> uses) {
        return new NonManifoldBody(id, name, model, uses);
    }

    /** Returns the id, unique in its model: a STEP entity label such as {@code #15}, or one such as {@code n1}. */
    public String id() {
        return id;
    }

    /** Returns the part's name, or the empty string. */
    public String name() {
        return name;
    }

    /** Returns the model, in its own coordinates. */
    public NonManifoldModel model() {
        return model;
    }

    /** Returns every use of the body; their number is its quantity. */
    public List<Placement> placements() {
        return placements;
    }

    /** Returns a body for each solid region, with an id such as {@code n1/r2}, and named after the region or this. */
    public List<Body> solidRegions() {
        return model.regions().stream()
                .filter(Region::isSolid)
                .map(region -> Body.of(
                                id + "/" + region.id(),
                                region.name().isEmpty() ? name : region.name(),
                                region.toSolid())
                        .withPlacements(placements))
                .toList();
    }
}
