package dev.facegraph.planning.sequence;

import dev.facegraph.features.Cavity;
import dev.facegraph.features.Chamfer;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Hole;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.planning.Operation;
import dev.facegraph.planning.Setup;
import dev.facegraph.planning.Stock;
import dev.facegraph.planning.Tool;
import dev.facegraph.planning.Warning;
import dev.facegraph.planning.access.Corners;
import dev.facegraph.planning.access.Directions;
import dev.facegraph.planning.access.PartMesh;
import dev.facegraph.planning.access.Portion;
import dev.facegraph.planning.check.Manufacturability;
import dev.facegraph.planning.cost.Timing;
import dev.facegraph.planning.holes.Drilling;
import dev.facegraph.planning.milling.Claims;
import dev.facegraph.planning.milling.Finishing;
import dev.facegraph.planning.milling.Milling;
import dev.facegraph.planning.milling.Mills;
import dev.facegraph.planning.milling.Roughing;
import dev.facegraph.planning.route.Alternatives;
import dev.facegraph.planning.route.Caution;
import dev.facegraph.planning.route.Clamping;
import dev.facegraph.planning.route.Cut;
import dev.facegraph.planning.route.Method;
import dev.facegraph.planning.route.Pass;
import dev.facegraph.planning.route.Route;
import dev.facegraph.planning.route.RouteStep;
import dev.facegraph.planning.route.Routing;
import dev.facegraph.planning.route.Setting;
import dev.facegraph.planning.route.Station;
import dev.facegraph.planning.route.WorkOrder;
import dev.facegraph.planning.shop.MachineTool;
import dev.facegraph.planning.stock.Billet;
import dev.facegraph.planning.stock.StockChoice;
import dev.facegraph.planning.stock.StockModel;
import dev.facegraph.planning.stock.Sweep;
import dev.facegraph.planning.turning.Turning;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plans a part that is cut from stock or finished from a blank, from the search for tools to the route. For one thread. */
public final class Machining {
    /** The cells of the model on which roughing is planned and volumes are measured. */
    private static final int CELLS = 120_000;

    /** What parting leaves for the second set-up to face, in millimeters. */
    private static final double PARTING_SPARE = 0.5;

    /** A plan is not complete if it leaves this share of what is to be removed. */
    private static final double LEFT_SHARE = 0.01;

    private final WorkOrder order;
    private final PartMesh mesh;
    private final StockChoice stock;
    private final Mills mills;
    private final Routing routing = new Routing();
    private final List<Caution> cautions = new ArrayList<>();
    private final @Nullable Turning turning;
    private final Set<Face> machined;

    /** Its stock gains what the first set-up holds, once that is known. */
    private Setting setting;

    private Machining(WorkOrder order) {
        Recognition recognition = order.recognition();
        this.order = order;
        this.mesh = new PartMesh(recognition.solid());
        this.stock = new StockChoice(recognition, mesh, order.plant().rack(), order.stock());
        boolean blank = Blank.isWanted(order);
        Billet billet = blank ? stock.blank(StockModel.BLANK_ALLOWANCE) : stock.choose();
        Directions directions = new Directions(
                billet.isBar()
                        ? List.of(billet.frame())
                        : List.of(billet.frame(), recognition.baseShape().frame()));
        double rpm = order.plant()
                .mill(billet.box())
                .or(() -> order.plant().lathe(billet.box()))
                .map(MachineTool::rpm)
                .orElse(1.0);
        this.setting = new Setting(
                order, mesh, new Corners(mesh.solid()), billet, directions, new Timing(order.material(), rpm), routing);
        this.mills = new Mills(setting);
        this.machined = blank ? Blank.machinedFaces(order, mesh) : cutFaces(billet);
        boolean round = recognition.turnedProfile().isPresent() || billet.shape() == Stock.Shape.HEXAGON;
        this.turning = billet.isBar() && round && setting.has(Setup.Machine.LATHE) ? new Turning(setting) : null;
    }

    public static Route route(WorkOrder order) {
        Machining machining = new Machining(order);
        machining.findMethods();
        return machining.route(MachineChoice.of(machining.setting));
    }

    /** All faces but those in the stock's skin. A feature that lies there whole is still gone over. */
    private Set<Face> cutFaces(Billet billet) {
        Set<Face> faces = new HashSet<>(mesh.solid().faces());
        faces.removeIf(face -> billet.supplies(mesh.whole(face), 2 * mesh.slack(face.index())));
        return faces;
    }

    private void findMethods() {
        Recognition recognition = order.recognition();
        Drilling drilling = new Drilling(setting);
        Milling milling = new Milling(setting, mills);

        // Holes go first, so that other faces can use the directions that they need anyway.
        for (Feature feature : recognition.features().stream()
                .sorted(Comparator.comparing(each -> !(each instanceof Hole)))
                .toList()) {
            Cancellation.check();
            List<Face> left =
                    feature.faces().stream().filter(machined::contains).toList();
            if (left.isEmpty()) continue;
            if (feature instanceof Cavity) {
                routing.refuse(feature, left, Warning.Kind.UNREACHABLE, "it is closed inside the part");
                continue;
            }
            if (feature instanceof Hole hole) {
                left = drill(drilling, hole);
            } else if (turning != null) {
                left = turning.add(feature, left);
            }
            if (!left.isEmpty()) milling.add(feature, left);
        }
        List<Face> others = Stream.concat(recognition.baseFaces().stream(), recognition.unexplainedFaces().stream())
                .filter(machined::contains)
                .toList();
        if (turning != null) {
            others = turning.add(null, others);
            turning.addAnnotatedThreads();
        }
        for (Face face : others) milling.add(null, List.of(face));
    }

    /** Returns the faces that neither hole tools nor a lathe make. */
    private List<Face> drill(Drilling drilling, Hole hole) {
        List<Face> left = hole.faces();
        if (turning != null && turning.isOnAxis(hole)) {
            left = turning.add(hole, drilling.add(hole, Setup.Machine.LATHE));
        }
        return left.size() == hole.faces().size() && setting.has(Setup.Machine.MILL)
                ? drilling.add(hole, Setup.Machine.MILL)
                : left;
    }

    private Route route(Layout layout) {
        List<Layout.Group> groups = layout.groups();
        if (!groups.isEmpty()) {
            setting = setting.withBillet(
                    stock.withGrip(setting.billet(), groups.get(0).down()));
        }
        Billet billet = setting.billet();
        List<RouteStep> steps = groups.isEmpty() ? List.of() : steps(layout);
        double skin = Claims.skin(billet, mills.preferred());
        StockModel model = Blank.model(mesh, billet, CELLS, skin, steps);
        double partVolume = MassProperties.of(mesh.solid()).volume();
        double stockVolume = billet.shape() == Stock.Shape.BLANK ? partVolume + model.volumeLeft() : billet.volume();
        double scale = Math.max(0, stockVolume - partVolume) / Math.max(model.volumeLeft(), model.cellVolume());
        Claims claims = new Claims(setting, model, mills.preferred(), layout.stations(), steps);
        Jaws jaws = new Jaws(setting, cautions::add);
        List<Clamping> clampings = new ArrayList<>();
        for (Layout.Group group : groups) {
            List<RouteStep> own = StepOrder.of(
                    steps.stream()
                            .filter(step -> group.stations().contains(step.station()))
                            .toList(),
                    group.stations());
            // Until the part is turned over, the stock under it is in the jaws.
            Sweep held = group.equals(groups.get(0)) && billet.shape() != Stock.Shape.BLANK
                    ? new Sweep.Slab(
                            group.down().negate(), -mesh.depths(group.down()).max())
                    : Sweep.Slab.NONE;
            List<RouteStep> done = run(own, model, claims, held);
            if (!done.isEmpty()) {
                clampings.add(jaws.hold(
                        group,
                        held,
                        done.stream()
                                .map(step -> step.removing(step.chips().times(scale)))
                                .toList()));
            }
        }
        if (!groups.isEmpty()) refuseLeftovers(model, (stockVolume - partVolume) / scale);
        if (billet.shape() == Stock.Shape.BLANK) clampings.add(0, Blank.forming(setting, machined, cautions::add));
        if (stock.isOffRack()) {
            cautions.add(
                    Caution.of(Warning.Kind.STOCK, "the shop stocks no size this large, so the stock must be ordered"));
        }
        cautions.addAll(routing.cautions());
        cautions.addAll(Manufacturability.of(setting, clampings));
        List<String> assumptions = new ArrayList<>(Timing.assumptions(order.material()));
        return new Route(
                billet,
                stockVolume,
                skin,
                clampings,
                routing.refusals(),
                Caution.merged(cautions),
                routing.access(),
                burrs(),
                assumptions);
    }

    /** All the steps but a mill's roughing, which is planned on the stock as it then stands. */
    private List<RouteStep> steps(Layout layout) {
        List<Station> stations = layout.stations();
        Assignment assignment =
                new Assignment(setting, stations, layout.groups().get(0).stations());
        List<RouteStep> steps = new ArrayList<>();
        for (Alternatives each : assignment.taken()) {
            Method method = each.methods().get(0);
            cautions.addAll(method.cautions());
            method.legs()
                    .forEach(leg ->
                            leg.cuts().forEach(cut -> steps.add(new RouteStep(each.feature(), leg.station(), cut))));
        }
        for (Station station : stations) {
            List<Pass> passes = assignment
                    .legs(station)
                    .flatMap(leg -> leg.passes().stream())
                    .toList();
            steps.addAll(new Finishing(setting, mills, station).steps(passes, cautions::add));
        }
        return turning == null ? steps : new LatheSteps(setting, turning, stations).completed(steps, PARTING_SPARE);
    }

    /** Runs a set-up's steps on the model. Mills rough once the work is turned and faced. */
    private List<RouteStep> run(List<RouteStep> steps, StockModel model, Claims claims, Sweep held) {
        List<RouteStep> done = new ArrayList<>();
        boolean roughed = setting.billet().shape() == Stock.Shape.BLANK;
        for (RouteStep step : steps) {
            Operation.Kind kind = step.cut().kind();
            if (!roughed && step.station().isMill() && kind != Operation.Kind.FACE) {
                done.addAll(rough(steps, model, claims, held));
                roughed = true;
            }
            StockModel.Chips chips = model.cut(step.cut().sweeps(), step.cut().faces(), held);
            RouteStep ran = new RouteStep(step.feature(), step.station(), clearOfStock(step, model), chips);
            if (kind != Operation.Kind.ROUGH_TURN || ran.chips().volume() > 0) done.add(ran);
        }
        if (!roughed && steps.stream().noneMatch(step -> step.cut().kind() == Operation.Kind.PART_OFF)) {
            done.addAll(rough(steps, model, claims, held));
        }
        return done;
    }

    /** A hole's tool was chosen to clear the part. Where stock still stands beside it, a longer one is taken. */
    private Cut clearOfStock(RouteStep step, StockModel model) {
        Predicate<Cut> clear = cut -> cut.holder().noneMatch(model::hasStockIn);
        Cut cut = step.cut();
        if (clear.test(cut)) return cut;
        Tool own = cut.tool();
        Optional<Cut> longer = order.crib().all(own.kind()).stream()
                .filter(tool -> tool.diameter() == own.diameter() && tool.reach() > own.reach())
                .filter(tool -> tool.heightAt(1) == own.heightAt(1)
                        || (own.kind() == Tool.Kind.DRILL && tool.heightAt(1) > own.heightAt(1) && own.heightAt(1) > 0))
                .map(cut::with)
                .filter(clear)
                .findFirst();
        if (longer.isEmpty()) {
            cautions.add(Caution.of(
                    Warning.Kind.WORKHOLDING,
                    step.feature(),
                    cut.faces(),
                    "the holder of " + own.id() + " meets stock that is still there, so the tool needs an extension"));
        }
        return longer.orElse(cut);
    }

    private List<RouteStep> rough(List<RouteStep> steps, StockModel model, Claims claims, Sweep held) {
        List<RouteStep> roughing = new ArrayList<>();
        for (Station station : claims.stations()) {
            if (station.isMill()
                    && steps.stream().anyMatch(step -> step.station().equals(station))) {
                roughing.addAll(new Roughing(setting, mills, model, claims, station).steps(held));
            }
        }
        return roughing;
    }

    /** If much of the stock is still there at the end, a tool that finishes a face could not clear the way to it. */
    private void refuseLeftovers(StockModel model, double volume) {
        Set<Face> refused = routing.refusals().stream()
                .flatMap(each -> each.faces().stream())
                .collect(Collectors.toSet());
        List<Face> left = Arrays.stream(model.left())
                .filter(index -> model.distance(index) > model.skin() + model.cell())
                .mapToObj(model::face)
                .filter(face -> !refused.contains(face))
                .toList();
        if (!(left.size() * model.cellVolume() > LEFT_SHARE * volume)) return;
        for (Face face : Portion.inOrder(left)) {
            routing.refuse(
                    order.recognition().featureOf(face).orElse(null),
                    List.of(face),
                    Warning.Kind.UNREACHABLE,
                    "stock is left on it that no tool in the library clears");
        }
    }

    private Map<Face, Double> burrs() {
        Map<Face, Double> burrs = new LinkedHashMap<>();
        for (Edge edge : setting.corners().outside()) {
            // An edge counts with the feature that cuts through the face beside it.
            Stream.of(edge.left(), edge.right())
                    .filter(machined::contains)
                    .max(Comparator.comparingInt(face -> order.recognition()
                            .featureOf(face)
                            .map(feature -> feature.parent().isPresent() ? 2 : 1)
                            .orElse(0)))
                    .filter(face -> Stream.of(edge.left(), edge.right())
                            .noneMatch(side -> order.recognition()
                                    .featureOf(side)
                                    .filter(Chamfer.class::isInstance)
                                    .isPresent()))
                    .ifPresent(face -> burrs.merge(face, mesh.length(edge), Double::sum));
        }
        return burrs;
    }
}
