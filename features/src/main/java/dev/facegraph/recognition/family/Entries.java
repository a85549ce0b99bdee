package dev.facegraph.recognition.family;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import java.util.Collection;

/** Chooses the end by which to enter a feature that is the same from both. */
public final class Entries {
    private Entries() {}

    /** Prefers the end that opens in another feature, then the top as the part is drawn. */
    public static boolean prefersLowEnd(Survey survey, Collection<Patch> walls, Vec3 up) {
        double middle = Ranges.over(walls, up).at(0.5);
        boolean low = false;
        boolean high = false;
        for (Patch wall : walls) {
            for (Border border : wall.borders()) {
                if (!survey.decomposition().onHoleLoop(border)
                        || survey.isBase(border.other())
                        || walls.contains(border.other())) {
                    continue;
                }
                double height = border.middle().dot(up);
                low |= height < middle;
                high |= height >= middle;
            }
        }
        if (low != high) return low;
        double upward = Math.abs(up.z()) > 0.01 ? up.z() : Math.abs(up.y()) > 0.01 ? -up.y() : up.x();
        return upward < 0;
    }
}
