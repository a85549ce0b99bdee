package dev.facegraph.planning.route;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.Tool;
import dev.facegraph.planning.access.Portion;

/**
 * A milling tool that finishes a portion without touching the rest of the part.
 *
 * @param tip the deepest place at which it was checked
 * @param depth from the top of the portion's feature to the bottom of the portion
 * @param travel how far it feeds
 */
public record Pass(Portion portion, Tool tool, Vec3 tip, double depth, double travel) {
    /** How many diameters the tool must stand out, at least. */
    public double slenderness() {
        return depth / tool.diameter();
    }

    /** Whether the portion is an inside radius that is too small for any tool, and keeps this one's. */
    public boolean leavesRadius() {
        return travel == 0;
    }
}
