package dev.facegraph.planning.sequence;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.Setup;
import dev.facegraph.planning.Stock;
import dev.facegraph.planning.access.Portion;
import dev.facegraph.planning.access.Sample;
import dev.facegraph.planning.cost.Quote;
import dev.facegraph.planning.route.Alternatives;
import dev.facegraph.planning.route.Setting;
import dev.facegraph.planning.route.Station;
import dev.facegraph.planning.shop.MachineTool;
import dev.facegraph.planning.shop.Plant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Chooses the stations, their order, and the machines on which they cost least. */
public final class MachineChoice {
    /** What one more direction counts at least, and at most on a machine that indexes, in minutes for each part. */
    private static final Interval INDEXED_MINUTES = new Interval(2, 6);

    /** Each set-up risks the part and its true position, which counts as this share of the cost. */
    private static final double RISK = 0.06;

    /** A table tilts a little past level: the cosine of about 100°. */
    private static final double LOWEST_TILT = -0.17;

    /** Stock stands in a vise up to this many times as tall as it is thick. */
    private static final double TALLEST = 2.5;

    /** The least that is gripped of a part that turns on a rotary table, in millimeters. */
    private static final double ROTARY_GRIP = 4;

    private final Setting setting;

    private final Plant plant;
    private final Vec3 size;
    private final List<Station> order;
    private final Assignment work;

    private MachineChoice(Setting setting) {
        this.setting = setting;
        List<Alternatives> all = setting.routing().alternatives();
        boolean milled = all.stream()
                .flatMap(each -> each.methods().stream())
                .noneMatch(method -> method.station().isLathe());
        boolean carried = milled
                && setting.billet().shape() != Stock.Shape.BLANK
                && setting.order().stock().allowance().orElse(1) > 0;
        this.plant = setting.order().plant();
        this.size = setting.billet().box();
        this.order = ordered(
                StationChoice.of(all, this::price, station -> carried && station.isMill() && liesWell(station)));
        this.work = new Assignment(setting, order, order.subList(0, Math.min(1, order.size())));
    }

    public static Layout of(Setting setting) {
        MachineChoice choice = new MachineChoice(setting);
        return Collections.min(choice.layouts(), Comparator.comparingDouble(choice::cost));
    }

    /** Whether the stock can be gripped with this side up: square, and not much taller than it is wide. */
    private boolean liesWell(Station station) {
        Frame frame = setting.billet().frame();
        Vec3 way = frame.local(frame.origin().plus(station.direction()));
        double height = Math.abs(way.x() * size.x()) + Math.abs(way.y() * size.y()) + Math.abs(way.z() * size.z());
        return setting.directions().square().contains(station.direction())
                && height <= TALLEST * Math.min(size.x(), Math.min(size.y(), size.z()));
    }

    private double price(Station station) {
        MachineTool machine = setting.machineFor(station.machine()).orElseThrow();
        double own =
                machine.loadMinutes() + machine.setupMinutes() / setting.order().quantity();
        boolean indexes = plant.first(size, Setup.Machine.MILL_5_AXIS, Setup.Machine.MILL_4_AXIS)
                .isPresent();
        return station.isMill() && indexes ? INDEXED_MINUTES.clamp(own) : own;
    }

    /** Turning comes first and EDM last. A mill starts on one of two opposite sides, and goes on with the other. */
    private List<Station> ordered(List<Station> chosen) {
        List<Station> plain = new ArrayList<>(chosen);
        plain.sort(Comparator.comparing(Station::machine)
                .thenComparingInt(station ->
                        Math.floorMod(setting.directions().square().indexOf(station.direction()), Integer.MAX_VALUE)));
        List<Station> best = plain;
        double least = Double.POSITIVE_INFINITY;
        for (Station start : plain) {
            if (start.machine() != plain.get(0).machine()) break;
            List<Station> trial = new ArrayList<>(plain);
            trial.sort(Comparator.comparing(Station::machine)
                    .thenComparing(station -> !station.equals(start))
                    .thenComparing(station -> !station.isOpposite(start)));
            double merit = merit(trial);
            if (merit < least - 1e-6) {
                least = merit;
                best = trial;
            }
        }
        return best;
    }

    /** Lower is better. The best start lies flat, can be turned over, and takes the most work while the grip is good. */
    private double merit(List<Station> trial) {
        Station start = trial.get(0);
        Assignment assigned = new Assignment(setting, trial, List.of(start));
        double merit = assigned.minutes() - assigned.minutes(start) / 2;
        if (start.isLathe()) {
            return merit
                    - (trial.size() > 1 && trial.get(1).isLathe() && hasGrip(assigned, start)
                            ? Assignment.BACKWARD_MINUTES / 2
                            : 0);
        }
        boolean turned = trial.size() > 1 && trial.get(1).isOpposite(start);
        return merit
                - (turned ? Assignment.BACKWARD_MINUTES / 4 : 0)
                - (liesWell(start) ? Assignment.BACKWARD_MINUTES / 8 : 0);
    }

    /** Whether a lathe station turns a diameter that the next can hold. */
    private boolean hasGrip(Assignment assigned, Station station) {
        return Jaws.diameterToHold(setting.mesh(), assigned.faces(station), station.direction())
                .isPresent();
    }

    private List<Layout> layouts() {
        List<Layout> layouts = new ArrayList<>();
        List<Station> mills = order.stream().filter(Station::isMill).toList();
        for (boolean live : new boolean[] {false, true}) {
            List<Station> left = new ArrayList<>(mills);
            List<Layout.Group> turned = turned(live, left);
            for (List<Layout.Group> milled : milled(left, turned.isEmpty())) {
                List<Layout.Group> groups = new ArrayList<>(turned);
                groups.addAll(milled);
                order.stream()
                        .filter(station -> !station.isMill() && !station.isLathe())
                        .map(this::alone)
                        .forEach(groups::add);
                layouts.add(new Layout(groups));
            }
        }
        return layouts;
    }

    private Layout.Group alone(Station station) {
        return new Layout.Group(
                setting.machineFor(station.machine()).orElseThrow(), station.direction(), List.of(station));
    }

    /** With live tools, a lathe takes over the milling stations along and across its axis, and removes them. */
    private List<Layout.Group> turned(boolean live, List<Station> mills) {
        List<Station> lathes = order.stream().filter(Station::isLathe).toList();
        Optional<MachineTool> machine =
                plant.cheapest(Setup.Machine.LIVE_LATHE, size).filter(any -> live);
        List<Layout.Group> groups = new ArrayList<>();
        for (int i = lathes.size() - 1; i >= 0; i--) {
            Station lathe = lathes.get(i);
            boolean first = i == 0;
            List<Station> own = mills.stream()
                    .filter(mill -> machine.isPresent() && isLive(mill, lathe, first))
                    .toList();
            mills.removeAll(own);
            groups.add(
                    0,
                    own.isEmpty()
                            ? alone(lathe)
                            : new Layout.Group(
                                    machine.orElseThrow(),
                                    lathe.direction(),
                                    Stream.concat(Stream.of(lathe), own.stream())
                                            .toList()));
        }
        return groups;
    }

    /** In the first set-up the whole part stands out of the chuck; in the second, only what is turned there. */
    private boolean isLive(Station mill, Station lathe, boolean first) {
        Vec3 axis = lathe.direction();
        if (mill.direction().equals(axis)) return true;
        if (Math.abs(mill.direction().dot(axis)) > Sample.LEVEL) return false;
        return first
                || Portion.depths(setting.mesh().whole(work.faces(mill)), axis).max()
                        <= setting.mesh().depths(axis).at(0.5);
    }

    private List<List<Layout.Group>> milled(List<Station> mills, boolean fromStock) {
        List<List<Layout.Group>> ways = new ArrayList<>();
        ways.add(mills.stream().map(this::alone).toList());
        int ahead = fromStock ? Math.min(2, mills.size()) : 0;
        List<Station> sides = mills.subList(ahead, mills.size());
        Function<List<Layout.Group>, List<Layout.Group>> afterFirst =
                rest -> Stream.concat(mills.subList(0, ahead).stream().map(this::alone), rest.stream())
                        .toList();
        plant.cheapest(Setup.Machine.MILL_4_AXIS, size)
                .ifPresent(machine -> ways.add(afterFirst.apply(rotary(machine, sides))));
        plant.cheapest(Setup.Machine.MILL_5_AXIS, size)
                .filter(any -> !mills.isEmpty())
                .ifPresent(machine -> {
                    Vec3 down =
                            fromStock ? mills.get(0).direction() : order.get(0).direction();
                    ways.add(tilted(machine, mills, down));
                    if (!fromStock) ways.add(tilted(machine, mills, down.negate()));
                });
        return ways;
    }

    /** The stations that lie round one axis share a set-up, if an end of the part is free to be held. */
    private List<Layout.Group> rotary(MachineTool machine, List<Station> mills) {
        Layout.Group best = null;
        for (Vec3 axis : setting.directions().square()) {
            double held = setting.mesh().depths(axis).max() - ROTARY_GRIP;
            List<Station> around = mills.stream()
                    .filter(mill -> Math.abs(mill.direction().dot(axis)) <= Sample.LEVEL
                            && Portion.depths(setting.mesh().whole(work.faces(mill)), axis)
                                            .max()
                                    <= held)
                    .toList();
            if (around.size() > (best == null ? 1 : best.stations().size())) {
                best = new Layout.Group(machine, axis, around);
            }
        }
        List<Layout.Group> groups = new ArrayList<>();
        if (best != null) groups.add(best);
        for (Station mill : mills) {
            if (best == null || !best.stations().contains(mill)) groups.add(alone(mill));
        }
        return groups;
    }

    /** All that the table can tilt to from one side, and then the rest from the other. */
    private List<Layout.Group> tilted(MachineTool machine, List<Station> mills, Vec3 down) {
        List<Layout.Group> groups = new ArrayList<>();
        for (boolean upper : new boolean[] {true, false}) {
            List<Station> own = mills.stream()
                    .filter(mill -> (mill.direction().dot(down) >= LOWEST_TILT) == upper)
                    .toList();
            if (own.size() == 1
                    && setting.directions().square().contains(own.get(0).direction())) {
                groups.add(alone(own.get(0)));
            } else if (!own.isEmpty()) {
                groups.add(new Layout.Group(machine, upper ? down : down.negate(), own));
            }
        }
        return groups;
    }

    private double cost(Layout layout) {
        if (layout.groups().isEmpty()) return 0;
        double cost = 0;
        for (Layout.Group group : layout.groups()) {
            MachineTool machine = group.machine();
            boolean askew = machine.kind() == Setup.Machine.MILL
                    && !setting.directions().square().contains(group.down());
            boolean fixture = askew || setting.billet().shape() == Stock.Shape.BLANK;
            double once = machine.setupMinutes() + (fixture ? Quote.FIXTURE_MINUTES : 0);
            double each = machine.loadMinutes()
                    + group.stations().stream().mapToDouble(work::minutes).sum();
            cost += machine.rate() * (once / setting.order().quantity() + each);
        }
        return cost * (1 + RISK * layout.groups().size());
    }
}
