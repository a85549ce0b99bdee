package dev.facegraph.planning.milling;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.Tool;
import dev.facegraph.planning.access.Approach;
import dev.facegraph.planning.route.RouteStep;
import dev.facegraph.planning.route.Setting;
import dev.facegraph.planning.route.Station;
import dev.facegraph.planning.stock.Billet;
import dev.facegraph.planning.stock.HeightMap;
import dev.facegraph.planning.stock.StockModel;
import dev.facegraph.planning.stock.Sweep;
import dev.facegraph.topology.Face;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Decides which stock each milling station roughs: that over its own faces, and what no later station can see. */
public final class Claims {
    /** The grid of a station has about this many columns, or as many as the next to the widest tool's radius. */
    private static final double COLUMNS = 40_000;

    private static final double COLUMNS_A_RADIUS = 16;

    /** What roughing leaves on a floor, in millimeters. */
    static final double FINISH_STOCK = 0.2;

    private static final Set<Tool.Kind> SELF_ROUGHING =
            EnumSet.of(Tool.Kind.SLITTING_SAW, Tool.Kind.WOODRUFF_CUTTER, Tool.Kind.WIRE);

    private final Setting setting;
    private final StockModel model;
    private final double margin;
    private final double cell;
    private final List<Station> stations;
    private final List<RouteStep> steps;
    private final Map<Face, Set<Station>> madeAt = new HashMap<>();
    private final Map<Station, HeightMap> maps = new HashMap<>();
    private final Map<Face, Finisher> finishers = new HashMap<>();
    private final BitSet drilled = new BitSet();

    /**
     * Takes all the stations in working order, and all the steps but the roughing.
     *
     * @param widest the diameter of the widest roughing tool
     */
    public Claims(Setting setting, StockModel model, double widest, List<Station> stations, List<RouteStep> steps) {
        this.setting = setting;
        this.model = model;
        this.margin = widest / 2 + 2 * cell(setting.billet(), widest);
        this.cell = cell(setting.billet(), widest);
        this.stations = stations;
        this.steps = steps;
        for (RouteStep step : steps) {
            step.cut()
                    .plunges()
                    .forEach(plunge -> model.visit(plunge, index -> {
                        if (plunge.isBelowMouth(model.point(index))) drilled.set(index);
                    }));
            if (step.cut().plunges().findAny().isPresent()) continue;
            for (Sweep sweep : step.cut().sweeps()) {
                if (sweep instanceof Sweep.Skim skim) {
                    step.cut()
                            .faces()
                            .forEach(face ->
                                    finishers.put(face, new Finisher(step.cut().tool(), skim.reach())));
                }
            }
            step.cut()
                    .faces()
                    .forEach(face ->
                            madeAt.computeIfAbsent(face, key -> new HashSet<>()).add(step.station()));
        }
    }

    private static double cell(Billet billet, double widest) {
        Vec3 box = billet.box().plus(widest, new Vec3(1, 1, 1));
        double area = Math.max(box.x() * box.y(), box.z() * Math.max(box.x(), box.y()));
        return Math.max(widest / 2 / COLUMNS_A_RADIUS, Math.sqrt(area / COLUMNS));
    }

    /** How much roughing may leave beside a wall, since it keeps out of every column that the part touches. */
    public static double skin(Billet billet, double widest) {
        return FINISH_STOCK + 2.5 * cell(billet, widest);
    }

    /** All the stations, in working order. */
    public List<Station> stations() {
        return stations;
    }

    /** A tool that follows a face to finish it, and how far from the face it takes stock. */
    record Finisher(Tool tool, double reach) {}

    /** What finishes a face, at any station. Hole tools and facing do not count. */
    Optional<Finisher> finisher(Face face) {
        return Optional.ofNullable(finishers.get(face));
    }

    /** Whether a face's tool cuts from the solid, so that no mill need go before it. */
    private boolean needsNoRoughing(Face face) {
        return finisher(face)
                .filter(found -> SELF_ROUGHING.contains(found.tool().kind()))
                .isPresent();
    }

    /** Whether a hole's own tools remove a cell. */
    boolean isDrilled(int index) {
        return drilled.get(index);
    }

    /** The part as the station sees it. */
    HeightMap map(Station station) {
        return maps.computeIfAbsent(
                station, key -> HeightMap.of(setting.mesh(), setting.billet(), key.direction(), cell, margin));
    }

    /**
     * The cells that a station is to clear.
     *
     * @param held the stock that the jaws hold, which stays
     */
    BitSet of(Station station, Sweep held) {
        BitSet inTheWay = new BitSet();
        for (RouteStep step : steps) {
            if (!step.station().equals(station)) continue;
            step.cut()
                    .plunges()
                    .forEach(plunge -> model.visit(
                            new Sweep.Plunge(
                                    plunge.tip().plus(-plunge.length(), plunge.direction()),
                                    plunge.direction(),
                                    plunge.radius() + Approach.HOLDER_MARGIN,
                                    0),
                            inTheWay::set));
        }
        List<Station> later = stations.subList(stations.indexOf(station) + 1, stations.size());
        BitSet claimed = new BitSet();
        for (int index : model.left()) {
            if (drilled.get(index) || needsNoRoughing(model.face(index)) || held.depthOf(model.point(index)) > 0) {
                continue;
            }
            Set<Station> makers = madeAt.getOrDefault(model.face(index), Set.of());
            boolean own = makers.contains(station);
            if (!own && model.distance(index) <= model.skin()) continue;
            if ((own || inTheWay.get(index) || !isLeftTo(later, makers, index)) && sees(station, index)) {
                claimed.set(index);
            }
        }
        return claimed;
    }

    private boolean isLeftTo(List<Station> later, Set<Station> makers, int index) {
        for (Station station : later) {
            if (makers.contains(station) && (station.isLathe() || (station.isMill() && sees(station, index)))) {
                return true;
            }
        }
        return false;
    }

    private boolean sees(Station station, int index) {
        return map(station).heightOver(model.point(index)) > 0;
    }
}
