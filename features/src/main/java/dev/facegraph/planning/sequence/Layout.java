package dev.facegraph.planning.sequence;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.route.Station;
import dev.facegraph.planning.shop.MachineTool;
import java.util.List;

/** Which stations share a set-up on which machine, all in working order. */
public record Layout(List<Group> groups) {
    /**
     * The stations of one set-up.
     *
     * @param down the direction from the free side of the work toward what holds it
     */
    public record Group(MachineTool machine, Vec3 down, List<Station> stations) {}

    public List<Station> stations() {
        return groups.stream().flatMap(group -> group.stations().stream()).toList();
    }
}
