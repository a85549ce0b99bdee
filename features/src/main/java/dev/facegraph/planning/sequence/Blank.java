package dev.facegraph.planning.sequence;

import dev.facegraph.features.ExternalThread;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Hole;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.Operation;
import dev.facegraph.planning.Setup;
import dev.facegraph.planning.Stock;
import dev.facegraph.planning.Tool;
import dev.facegraph.planning.Warning;
import dev.facegraph.planning.access.PartMesh;
import dev.facegraph.planning.route.Caution;
import dev.facegraph.planning.route.Clamping;
import dev.facegraph.planning.route.Cut;
import dev.facegraph.planning.route.RouteStep;
import dev.facegraph.planning.route.Setting;
import dev.facegraph.planning.route.Station;
import dev.facegraph.planning.route.WorkOrder;
import dev.facegraph.planning.shop.MachineTool;
import dev.facegraph.planning.stock.Billet;
import dev.facegraph.planning.stock.StockModel;
import dev.facegraph.planning.stock.StockRequest;
import dev.facegraph.planning.stock.Sweep;
import dev.facegraph.planning.table.Phrases;
import dev.facegraph.recognition.ManufacturingProcess;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A cast, molded, forged or printed part, of which only some faces are machined. */
public final class Blank {
    private static final MachineTool SUPPLIER =
            new MachineTool("supplier", Setup.Machine.SUPPLIER, 0, 0, 0, List.of(), 0);

    private Blank() {}

    static boolean isWanted(WorkOrder order) {
        StockRequest stock = order.stock();
        return stock.shape() == Stock.Shape.BLANK
                || (stock.shape() == null
                        && stock.isStandard()
                        && order.recognition().process() == ManufacturingProcess.FORMED);
    }

    /** Holes with a straight bore, threads, what has a tolerance, and the outermost planes that holes open in. */
    static Set<Face> machinedFaces(WorkOrder order, PartMesh mesh) {
        Set<Face> faces = new HashSet<>();
        for (Feature feature : order.recognition().features()) {
            boolean drilled = feature instanceof Hole hole
                    && hole.segments().stream().anyMatch(segment -> segment.shape() == Hole.Shape.CYLINDER)
                    && isOpen(hole, mesh);
            if (drilled
                    || feature instanceof ExternalThread
                    || !order.tolerancing().annotationsOf(feature).isEmpty()) {
                faces.addAll(feature.faces());
            }
            if (!drilled) continue;
            for (Vec3 side : List.of(feature.direction(), feature.direction().negate())) {
                double top = mesh.depths(side).min() + mesh.slack();
                feature.faces().stream()
                        .flatMap(face -> face.faces().stream())
                        .filter(face -> mesh.whole(face).isFloor(side)
                                && mesh.whole(face).depths(side).max() <= top)
                        .forEach(faces::add);
            }
        }
        return faces;
    }

    private static boolean isOpen(Hole hole, PartMesh mesh) {
        return Stream.of(hole.direction(), hole.direction().negate())
                .anyMatch(side -> mesh.from(side).isClear(hole.position(), hole.diameter() / 2));
    }

    /** The model of any stock. That of a blank has only what the steps are to remove. */
    public static StockModel model(PartMesh mesh, Billet billet, int cells, double skin, List<RouteStep> steps) {
        StockModel model = new StockModel(mesh, billet, cells, skin);
        if (billet.shape() == Stock.Shape.BLANK) {
            List<Cut> cuts = steps.stream()
                    .map(RouteStep::cut)
                    .filter(cut -> cut.kind() != Operation.Kind.FORM)
                    .toList();
            model.trimToBlank(
                    cuts.stream().flatMap(cut -> cut.faces().stream()).collect(Collectors.toSet()),
                    cuts.stream().flatMap(Cut::plunges).toList());
        }
        return model;
    }

    /** A set-up that stands for the supplier's work, with a step for the main shape and for each feature that it forms. */
    static Clamping forming(Setting setting, Set<Face> machined, Consumer<Caution> cautions) {
        Billet billet = setting.billet();
        Tool mold =
                Tool.of("MOLD", Tool.Kind.MOLD, billet.size().x(), billet.size().z());
        Station station = new Station(
                Setup.Machine.SUPPLIER, setting.directions().square().get(0));
        Map<Optional<Feature>, List<Face>> formed = new LinkedHashMap<>();
        formed.put(Optional.empty(), new ArrayList<>());
        for (Face face : setting.mesh().solid().faces()) {
            if (!machined.contains(face)) {
                formed.computeIfAbsent(setting.recognition().featureOf(face), key -> new ArrayList<>())
                        .add(face);
            }
        }
        List<RouteStep> steps = new ArrayList<>();
        formed.forEach((feature, faces) -> steps.add(new RouteStep(
                feature.orElse(null),
                station,
                Cut.of(Operation.Kind.FORM, mold, faces, billet.frame().origin(), 0))));
        cautions.accept(
                Caution.of(
                        Warning.Kind.PRICE,
                        "the part is planned from a cast, molded, forged or printed blank, whose price counts only as its material; ask for block or bar stock to cut it from solid"));
        return new Clamping(
                SUPPLIER,
                Setup.Workholding.NONE,
                "Have the blank made, with " + Phrases.length(StockModel.BLANK_ALLOWANCE)
                        + " to spare on machined faces and without its drilled holes",
                Sweep.Slab.NONE,
                steps);
    }
}
