package dev.facegraph.recognition.family.round;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Spindle;
import java.util.ArrayList;
import java.util.List;

/** Finds the planes across an axis that are the floors and shoulders of a revolved cut. */
final class Levels {
    private Levels() {}

    /** The planes at a height that face along {@code sign} times the axis and lie between two radii. */
    static List<Patch> at(Part part, Spindle spindle, double height, int sign, Interval radii) {

        double margin = part.margin();
        Vec3 center = spindle.axis().point(height);
        List<Patch> planes = new ArrayList<>();
        for (Patch patch : part.near(new Box(center, center).grown(radii.max()))) {
            if (!patch.isPlane()
                    || !part.tolerance()
                            .aligned(patch.axis(), spindle.direction().times(sign))) {
                continue;
            }
            if (Math.abs(spindle.axis().project(patch.points().get(0)) - height) > margin) continue;
            boolean within = true;
            for (int i = 0; within && i < patch.points().size(); i++) {
                double radius = spindle.axis().distance(patch.points().get(i));
                within = radius <= radii.max() + margin && radius >= radii.min() - margin;
            }
            if (within) planes.add(patch);
        }
        return planes;
    }
}
