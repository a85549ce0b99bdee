package dev.facegraph.modeling;

import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;

/**
 * A face of an operand that a face of a result came from.
 *
 * @param solid the solid, among those of the operand, that has the face
 */
public record FaceOrigin(Operand operand, Solid solid, Face face) {
    /** The place of an operand. The solids that are split are the first. */
    public enum Operand {
        /** In a difference, what is cut. */
        FIRST,
        /** In a difference, the tool. */
        SECOND
    }
}
