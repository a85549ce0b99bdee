package dev.facegraph.benchmarks;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.hierarchy.DetailEditor;
import dev.facegraph.hierarchy.Hierarchy;
import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.Lamina;
import dev.facegraph.modeling.Solids;
import dev.facegraph.recognition.FeatureHierarchy;
import dev.facegraph.recognition.Recognizer;
import dev.facegraph.topology.Solid;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;

/** Times healing, and refining hole by hole, on plates with more and more holes. Arguments: the holes along a side. */
public final class HierarchyScaling {
    private static final double PITCH = 5;

    private HierarchyScaling() {}

    public static void main(String[] args) {
        for (String side : args.length > 0 ? args : new String[] {"25", "25", "50", "100"}) {
            measure(Integer.parseInt(side));
        }
    }

    private static void measure(int side) {
        List<Contour> holes = new ArrayList<>();
        for (int i = 0; i < side * side; i++) {
            int row = i / side;
            holes.add(Contour.circle(PITCH / 2).moved(PITCH * (i % side - side / 2.0), PITCH * (row - side / 2.0)));
        }
        Solid plate = Solids.sweep(Lamina.of(Contour.rectangle(PITCH * (side + 2), PITCH * (side + 2)), holes), Vec3.Z);
        Hierarchy hierarchy = FeatureHierarchy.of(Recognizer.standard().recognize(plate));
        long start = processorMillis();
        int left = hierarchy.mainShape().faces().size();
        long healed = processorMillis();
        DetailEditor editor = hierarchy.edit(0);
        hierarchy.attributes().forEach(editor::refine);
        long refined = processorMillis();
        hierarchy.attributes().forEach(editor::abstractAway);
        System.out.println(holes.size() + " holes to " + left + " faces; processor ms: healing " + (healed - start)
                + ", refining each " + (refined - healed) + ", abstracting each " + (processorMillis() - refined));
    }

    private static long processorMillis() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1_000_000;
    }
}
