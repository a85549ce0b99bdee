package dev.facegraph.planning;

import dev.facegraph.geometry.Vec3;

/**
 * A milling tool that makes a piece without touching the rest of the part.
 *
 * @param tip the deepest place at which it was checked
 * @param depth from the top of the piece's feature to the bottom of the piece
 */
record Fit(Piece piece, Tool tool, Vec3 tip, double depth) {
    /** How many diameters the tool must stand out, at least. */
    double slenderness() {
        return depth / tool.diameter();
    }
}
