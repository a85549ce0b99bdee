package dev.facegraph.planning.holes;

import dev.facegraph.features.ExternalThread;
import dev.facegraph.planning.Tool;
import dev.facegraph.planning.table.Phrases;
import dev.facegraph.tolerancing.ScrewThread;
import dev.facegraph.tolerancing.Tolerancing;

/** How far a tool goes to cut a thread. */
public final class ThreadPath {
    /** A single point goes over a thread this often for each millimeter of pitch, and a few times more. */
    private static final double PASSES_A_MILLIMETER = 4;

    private static final double LAST_PASSES = 2;

    private ThreadPath() {}

    /** A thread's designation, or else its sizes. */
    public static String name(ExternalThread thread, Tolerancing tolerancing) {
        return tolerancing.thread(thread).map(ScrewThread::designation).orElse(name(thread.diameter(), thread.pitch()));
    }

    static String name(double major, double pitch) {
        return Phrases.diameter(major) + ", pitch " + Phrases.length(pitch);
    }

    /** The length along the thread, of all passes. A tap goes in and out, and a thread mill roughs and finishes. */
    public static double travel(Tool tool, double diameter, double pitch, double length) {
        double passes =
                tool.kind() == Tool.Kind.THREADING_TOOL ? LAST_PASSES + Math.ceil(PASSES_A_MILLIMETER * pitch) : 2;
        return passes * Math.PI * diameter * length / pitch;
    }
}
