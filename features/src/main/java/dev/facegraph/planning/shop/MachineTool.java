package dev.facegraph.planning.shop;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.Setup;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One of a shop's machines.
 *
 * @param rate what an hour on it costs, with its operator
 * @param setupMinutes to set it up once for a batch, without its tools
 * @param loadMinutes to load and unload one part
 * @param envelope the largest work: three sides in any order, or on a lathe the diameter and the length
 * @param rpm the spindle's top speed; 0 if it has none
 */
public record MachineTool(
        String name,
        Setup.Machine kind,
        double rate,
        double setupMinutes,
        double loadMinutes,
        List<Double> envelope,
        double rpm) {

    public MachineTool {
        envelope = List.copyOf(envelope);
    }

    public static boolean isLathe(Setup.Machine kind) {
        return kind == Setup.Machine.LATHE || kind == Setup.Machine.LIVE_LATHE;
    }

    public static boolean hasSpindle(Setup.Machine kind) {
        return isLathe(kind)
                || kind == Setup.Machine.MILL
                || kind == Setup.Machine.MILL_4_AXIS
                || kind == Setup.Machine.MILL_5_AXIS;
    }

    /** Whether work of this size fits. On a lathe, z is its length. */
    public boolean takes(Vec3 size) {
        if (isLathe(kind)) return Math.max(size.x(), size.y()) <= envelope.get(0) && size.z() <= envelope.get(1);
        double[] work = DoubleStream.of(size.x(), size.y(), size.z()).sorted().toArray();
        List<Double> room = envelope.stream().sorted().toList();
        return IntStream.range(0, work.length).allMatch(i -> work[i] <= room.get(i));
    }
}
