package dev.facegraph.planning.route;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.stock.Billet;
import dev.facegraph.topology.Face;
import java.util.List;
import java.util.Map;

/**
 * A finished plan, before it is timed and priced.
 *
 * @param stockVolume what is bought for one part
 * @param skin what roughing may leave next to the part; the simulation allows as much
 * @param burrs the length of sharp outside edge that each face has to deburr
 */
public record Route(
        Billet billet,
        double stockVolume,
        double skin,
        List<Clamping> clampings,
        List<Caution> refusals,
        List<Caution> cautions,
        Map<String, List<Vec3>> access,
        Map<Face, Double> burrs,
        List<String> assumptions) {
    public List<RouteStep> steps() {
        return clampings.stream().flatMap(clamping -> clamping.steps().stream()).toList();
    }
}
