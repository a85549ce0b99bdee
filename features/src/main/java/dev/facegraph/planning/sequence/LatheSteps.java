package dev.facegraph.planning.sequence;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.Operation;
import dev.facegraph.planning.route.Cut;
import dev.facegraph.planning.route.RouteStep;
import dev.facegraph.planning.route.Setting;
import dev.facegraph.planning.route.Station;
import dev.facegraph.planning.stock.Sweep;
import dev.facegraph.planning.turning.Turning;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** Completes a lathe's steps with what only the whole route decides: roughing, starter holes and parting off. */
final class LatheSteps {
    private static final double SLACK = 0.02;

    private final Setting setting;
    private final Turning turning;
    private final List<Station> lathes;

    LatheSteps(Setting setting, Turning turning, List<Station> stations) {
        this.setting = setting;
        this.turning = turning;
        this.lathes = stations.stream().filter(Station::isLathe).toList();
    }

    /** Takes what parting leaves for a later set-up to face. */
    List<RouteStep> completed(List<RouteStep> given, double spare) {
        List<RouteStep> steps = withoutNeedlessStarters(given);
        for (Station lathe : lathes) {
            List<Cut> own = given.stream()
                    .filter(step -> step.station().equals(lathe))
                    .map(RouteStep::cut)
                    .toList();
            turning.rough(lathe.direction(), own, lathe.equals(lathes.get(lathes.size() - 1)))
                    .ifPresent(cut -> steps.add(new RouteStep(null, lathe, cut)));
            if (lathe.equals(lathes.get(0)) && own.stream().noneMatch(cut -> cut.kind() == Operation.Kind.PART_OFF)) {
                Vec3 back = lathe.direction().negate();
                double end = setting.mesh().depths(back).min() + setting.mesh().slack();
                List<Face> faces = setting.mesh().solid().faces().stream()
                        .filter(face -> setting.mesh().whole(face).depths(back).min() <= end)
                        .toList();
                turning.partOff(
                                lathe.direction(),
                                faces.stream()
                                        .sorted(Comparator.comparingDouble(face -> setting.mesh()
                                                .whole(face)
                                                .depths(back)
                                                .max()))
                                        .limit(1)
                                        .toList(),
                                spare)
                        .ifPresent(cut -> steps.add(new RouteStep(null, lathe, cut)));
            }
        }
        return steps;
    }

    /** A starter hole is dropped where a wider or deeper hole of the same or an earlier set-up has opened the way. */
    private List<RouteStep> withoutNeedlessStarters(List<RouteStep> given) {
        List<RouteStep> kept = new ArrayList<>(given);
        for (RouteStep step : given) {
            if (!step.cut().note().equals(Cut.STARTER)) continue;
            Sweep.Plunge needed = step.cut().plunges().findFirst().orElseThrow();
            Vec3 aside = needed.direction().perpendicular().times(needed.radius() - SLACK);
            List<Sweep.Plunge> others = kept.stream()
                    .filter(other -> !other.equals(step)
                            && other.station().isLathe()
                            && lathes.indexOf(other.station()) <= lathes.indexOf(step.station()))
                    .filter(other -> other.cut().kind() == Operation.Kind.DRILL
                            || (other.cut().kind() == Operation.Kind.BORE
                                    && !other.cut().sweeps().contains(Sweep.Skim.ALL)))
                    .flatMap(other -> other.cut().plunges())
                    .toList();
            boolean open = DoubleStream.of(needed.slope() * needed.radius() + SLACK, needed.length() - SLACK)
                    .mapToObj(height -> needed.tip().plus(aside).plus(-height, needed.direction()))
                    .allMatch(point -> others.stream().anyMatch(other -> other.depthOf(point) > 0));
            if (open) kept.remove(step);
        }
        return kept;
    }
}
