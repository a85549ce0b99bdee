package dev.facegraph.recognition;

import dev.facegraph.geometry.Line;
import dev.facegraph.topology.Face;
import java.util.List;

/**
 * What a lathe makes of a part. Distances are along the axis from its origin, which is at one end of the part.
 *
 * @param outer the outside from end to end, without gaps
 * @param inner the bores on the axis, in order; none for a solid shaft
 */
public record TurnedProfile(Line axis, double length, List<Segment> outer, List<Segment> inner) {
    /** Copies the lists. */
    public TurnedProfile {
        outer = List.copyOf(outer);
        inner = List.copyOf(inner);
    }

    /** A stretch of the profile. It is a cylinder or a cone unless {@code curved}. */
    public record Segment(
            double start, double end, double startDiameter, double endDiameter, boolean curved, List<Face> faces) {
        /** Copies the faces. */
        public Segment {
            faces = List.copyOf(faces);
        }
    }
}
