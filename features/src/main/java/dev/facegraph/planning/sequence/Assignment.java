package dev.facegraph.planning.sequence;

import dev.facegraph.features.Feature;
import dev.facegraph.features.Hole;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.route.Alternatives;
import dev.facegraph.planning.route.Method;
import dev.facegraph.planning.route.Setting;
import dev.facegraph.planning.route.Station;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each set of faces its best method among the stations of a layout. */
public final class Assignment {
    /** Work is done in the first set-up, while the stock holds the part, unless a later one saves this many minutes. */
    private static final double LATER_MINUTES = 0.25;

    /** What it counts to cut where the jaws are: the held side in the first set-up, and the outside in a later one. */
    private static final double HELD_SIDE_MINUTES = 30;

    private static final double JAWS_MINUTES = 5;

    /** What it counts to do a method's legs in the wrong order. */
    static final double BACKWARD_MINUTES = 1000;

    private final List<Alternatives> taken = new ArrayList<>();
    private final Setting setting;
    private final List<Station> first;
    private final Map<Station, Integer> places = new HashMap<>();
    private double minutes;

    /**
     * Takes the stations in working order.
     *
     * @param first those of the first set-up
     */
    public Assignment(Setting setting, List<Station> stations, List<Station> first) {
        this.setting = setting;
        this.first = first;
        stations.forEach(station -> places.put(station, places.size()));
        for (Alternatives each : setting.routing().alternatives()) {
            Method best =
                    Collections.min(each.methods(), Comparator.comparingDouble(method -> cost(each.feature(), method)));
            taken.add(new Alternatives(each.feature(), List.of(best)));
            minutes += cost(each.feature(), best);
        }
    }

    private double cost(@Nullable Feature feature, Method method) {
        Station station = method.station();
        int start = places.getOrDefault(station, -1);
        int end =
                places.getOrDefault(method.legs().get(method.legs().size() - 1).station(), -1);
        if (start < 0 || end < 0) return Double.POSITIVE_INFINITY;
        double cost = method.minutes() + (end < start ? BACKWARD_MINUTES : 0) + 1e-3 * start;
        if (!station.isMill() || feature instanceof Hole) return cost;
        List<Face> faces = method.legs().get(0).faces().toList();
        if (!first.contains(station)) {
            cost += LATER_MINUTES / (feature == null ? 1 : feature.faces().size());
            if (faces.stream().anyMatch(face -> Jaws.isInTheWay(setting, face, station.direction()))) {
                cost += JAWS_MINUTES;
            }
        }
        return cost
                + (!station.isOpposite(first.get(0)) && faces.stream().anyMatch(this::isHeld) ? HELD_SIDE_MINUTES : 0);
    }

    /** Whether a face lies against the stock that the first set-up holds. */
    private boolean isHeld(Face face) {
        Vec3 down = first.get(0).direction();
        return setting.mesh().whole(face).depths(down).min()
                >= setting.mesh().depths(down).max() - setting.mesh().slack();
    }

    /** The time of all the work, with the allowances for poor practice. */
    double minutes() {
        return minutes;
    }

    /** Each has one method. */
    public List<Alternatives> taken() {
        return taken;
    }

    public Stream<Method.Leg> legs(Station station) {
        return taken.stream()
                .flatMap(each -> each.methods().get(0).legs().stream())
                .filter(leg -> leg.station().equals(station));
    }

    double minutes(Station station) {
        return taken.stream()
                .map(each -> each.methods().get(0))
                .filter(method -> method.station().equals(station))
                .mapToDouble(Method::minutes)
                .sum();
    }

    List<Face> faces(Station station) {
        return legs(station).flatMap(Method.Leg::faces).distinct().toList();
    }
}
