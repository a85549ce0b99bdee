package dev.facegraph.features;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import java.util.List;

/**
 * The simple volume that makes a feature. It is whole even where other features cut into the feature. Later versions
 * may add kinds.
 */
public sealed interface ToolVolume {
    /**
     * A flat outline swept in a straight line.
     *
     * @param outline a closed chain, counter-clockwise seen from the tip of {@code sweep}, at right angles to it
     */
    record Extrusion(List<CurveSpan> outline, Vec3 sweep) implements ToolVolume {
        /** Copies the outline. */
        public Extrusion {
            outline = List.copyOf(outline);
        }
    }

    /**
     * A flat outline turned once about an axis.
     *
     * @param meridian the corners of a closed polygon: u is the radius and v the distance along the axis
     */
    record Revolution(Line axis, List<Uv> meridian) implements ToolVolume {
        /** Copies the meridian. */
        public Revolution {
            meridian = List.copyOf(meridian);
        }
    }
}
