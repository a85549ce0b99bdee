package dev.facegraph.planning.turning;

import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.Operation;
import dev.facegraph.planning.Tool;
import dev.facegraph.planning.access.Approach;
import dev.facegraph.planning.access.PartMesh;
import dev.facegraph.planning.access.Portion;
import dev.facegraph.planning.route.Cut;
import dev.facegraph.planning.route.Setting;
import dev.facegraph.planning.stock.Sweep;
import dev.facegraph.topology.Face;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Gets a boring bar into the work, with a starter hole where it needs one. */
final class Boring {
    /** A drill's point is at most this share of its diameter long. */
    private static final double POINT_SHARE = 0.35;

    private final Setting setting;
    private final PartMesh mesh;
    private final Lathe lathe;

    Boring(Setting setting, Lathe lathe) {
        this.setting = setting;
        this.mesh = setting.mesh();
        this.lathe = lathe;
    }

    /**
     * Finds the widest bar that enters to the portions' deep end, or else part of the way.
     *
     * @param work the cut that a bar makes, or that a blade on it does
     * @return the starter hole, if any, and then that cut; nothing if no bar enters
     */
    List<Cut> with(List<Portion> portions, Vec3 end, Function<Tool, Cut> work) {
        Interval depths = Portion.depths(portions, end);
        Interval radii = lathe.radii(portions);
        Approach approach = mesh.from(end);
        Vec3 place = lathe.onAxis(portions.get(0).limits().get(0));
        for (double level : new double[] {depths.max(), depths.at(0.75), depths.min()}) {
            Vec3 tip = place.plus(level - place.dot(end), end);
            double depth = level - approach.top();
            for (Tool bar : setting.crib().all(Tool.Kind.BORING_BAR)) {
                if (bar.radius() > radii.max()
                        || bar.reach() < depths.max() - approach.top()
                        || !approach.isClear(tip, bar.radius())) {
                    continue;
                }
                Cut cut = work.apply(bar)
                        .through(new Sweep.Opening(new Sweep.Plunge(
                                tip.plus(-POINT_SHARE * bar.diameter(), end), end, bar.radius(), depth)));
                if (cut.kind() == Operation.Kind.BORE
                        && radii.min() > bar.radius()
                        && approach.isClear(tip, radii.min())) {
                    cut = cut.through(new Sweep.Plunge(tip, end, radii.min(), depth));
                }
                if (bar.diameter() <= setting.billet().bore()) return List.of(cut);
                Optional<Cut> starter = starter(bar, cut.faces(), tip, end, depth);
                if (starter.isPresent()) return List.of(starter.get(), cut);
            }
        }
        return List.of();
    }

    /** A drill of the bar's size. Where the bore goes on, its point goes past the bar's. */
    private Optional<Cut> starter(Tool bar, List<Face> faces, Vec3 barTip, Vec3 end, double barDepth) {
        return setting.crib().all(Tool.Kind.DRILL).stream()
                .filter(tool -> tool.diameter() == bar.diameter()
                        && tool.reach() >= barDepth + tool.diameter()
                        && tool.heightAt(1) > 0)
                .findFirst()
                .map(drill -> {
                    double point = drill.heightAt(bar.radius());
                    double past = mesh.from(end).isClear(barTip.plus(point, end), bar.radius()) ? point : 0;
                    Vec3 tip = barTip.plus(past, end);
                    return Cut.of(Operation.Kind.DRILL, drill, faces, tip, barDepth + past)
                            .feeding(barDepth + past)
                            .through(new Sweep.Plunge(tip, end, bar.radius(), drill.heightAt(1), barDepth + past, 0))
                            .noted(Cut.STARTER);
                });
    }
}
