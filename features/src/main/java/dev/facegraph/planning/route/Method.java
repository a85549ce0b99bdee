package dev.facegraph.planning.route;

import dev.facegraph.planning.cost.Timing;
import dev.facegraph.topology.Face;
import java.util.List;
import java.util.stream.Stream;

/**
 * One way to make some faces.
 *
 * @param legs the work at each station, in the order in which it must be done
 * @param cautions what to say if this method is taken
 * @param minutes its time, with an allowance for each way in which it is poor practice
 */
public record Method(List<Leg> legs, List<Caution> cautions, double minutes) {
    /**
     * The work at one station.
     *
     * @param cuts what is settled already, in working order
     * @param passes faces to mill, whose tools are settled together with the others at the station
     */
    public record Leg(Station station, List<Cut> cuts, List<Pass> passes) {
        public Stream<Face> faces() {
            return Stream.concat(
                    cuts.stream().flatMap(cut -> cut.faces().stream()),
                    passes.stream().map(pass -> pass.portion().face()));
        }
    }

    /** Settled cuts at one station. */
    public static Method of(Station station, List<Cut> cuts, Timing timing) {
        return new Method(
                List.of(new Leg(station, cuts, List.of())),
                List.of(),
                cuts.stream().mapToDouble(cut -> timing.feedMinutes(cut, 0)).sum());
    }

    public Station station() {
        return legs.get(0).station();
    }

    public Method costing(double more) {
        return new Method(legs, cautions, minutes + more);
    }

    public Method warning(List<Caution> more) {
        return new Method(legs, Stream.concat(cautions.stream(), more.stream()).toList(), minutes);
    }

    /** This method and then another. */
    public Method then(Method next) {
        return new Method(Stream.concat(legs.stream(), next.legs.stream()).toList(), cautions, minutes + next.minutes)
                .warning(next.cautions);
    }
}
