package dev.facegraph.planning.milling;

import dev.facegraph.features.Dimension;
import dev.facegraph.features.Engraving;
import dev.facegraph.features.ExternalThread;
import dev.facegraph.features.Feature;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.Operation;
import dev.facegraph.planning.Setup;
import dev.facegraph.planning.Tool;
import dev.facegraph.planning.access.Approach;
import dev.facegraph.planning.access.PartMesh;
import dev.facegraph.planning.access.Portion;
import dev.facegraph.planning.holes.ThreadPath;
import dev.facegraph.planning.route.Cut;
import dev.facegraph.planning.route.Method;
import dev.facegraph.planning.route.Setting;
import dev.facegraph.planning.route.Station;
import dev.facegraph.planning.stock.Sweep;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Features that one special cutter makes whole on a mill: lettering, and outside threads. */
final class FormCutting {
    /** An engraving cutter clears a strip this wide and deep in one pass, in millimeters. */
    private static final double ENGRAVED_STRIP = 0.5;

    /** A recess up to this deep may be engraved, in millimeters. */
    private static final double DEEPEST_MARK = 1.01;

    private final Setting setting;
    private final PartMesh mesh;

    FormCutting(Setting setting) {
        this.setting = setting;
        this.mesh = setting.mesh();
    }

    /** Plans the feature if it is of such a kind and the cutter gets to it, and tells whether it did. */
    boolean add(Feature feature) {
        if (!setting.has(Setup.Machine.MILL) || !(feature instanceof Engraving || feature instanceof ExternalThread)) {
            return false;
        }
        List<Method> methods = new ArrayList<>();
        for (Vec3 direction : setting.directions().bothWays(feature.direction())) {
            Optional<Cut> cut = feature instanceof ExternalThread thread
                    ? threadMill(thread, direction)
                    : engrave(feature, direction);
            cut.ifPresent(found -> methods.add(Method.of(Station.mill(direction), List.of(found), setting.timing())));
        }
        if (!methods.isEmpty()) setting.routing().add(feature, methods);
        return !methods.isEmpty();
    }

    private Optional<Cut> engrave(Feature text, Vec3 direction) {
        List<Portion> portions = mesh.whole(text.faces());
        List<Portion> floors = portions.stream()
                .filter(portion -> portion.samples().get(0).facing(direction) > 0.5)
                .toList();
        if (floors.isEmpty()
                || !floors.stream()
                        .allMatch(floor -> mesh.isVisible(floor.samples().get(0), direction))) {
            return Optional.empty();
        }
        Vec3 tip = floors.get(0).samples().get(0).point();
        double depth = Math.max(
                mesh.slack(),
                text.dimension(Dimension.DEPTH)
                        .orElse(text.dimension(Dimension.HEIGHT).orElse(0)));
        double outline = (mesh.area(portions) - mesh.area(floors)) / depth;
        double travel = Math.ceil(depth / ENGRAVED_STRIP) * Math.max(outline, mesh.area(floors) / ENGRAVED_STRIP);
        return setting.crib().all(Tool.Kind.ENGRAVER).stream()
                .filter(tool -> floors.stream()
                        .allMatch(floor -> mesh.from(direction)
                                .holderClears(tool, floor.samples().get(0).point())))
                .findFirst()
                .map(tool -> Cut.of(Operation.Kind.ENGRAVE, tool, text.faces(), tip, depth)
                        .feeding(travel)
                        .through(Sweep.Skim.ALL));
    }

    /** The engraver on one face of a mark that is too fine for a mill, if the mark is shallow. */
    Optional<Method> engrave(Portion portion, Vec3 direction) {
        List<Face> walls = portion.isFloor(direction)
                ? List.copyOf(setting.corners().of(portion.face()))
                : List.of(portion.face());
        if (walls.isEmpty() || !mesh.isVisible(portion, direction)) return Optional.empty();
        double depth = Portion.depths(mesh.whole(walls), direction).length();
        Vec3 tip = portion.samples().get(0).point();
        double travel = Math.max(mesh.length(portion), mesh.area(List.of(portion)) / ENGRAVED_STRIP);
        return setting.crib().all(Tool.Kind.ENGRAVER).stream()
                .filter(tool -> depth <= DEEPEST_MARK && mesh.from(direction).holderClears(tool, tip))
                .findFirst()
                .map(tool -> Cut.of(Operation.Kind.ENGRAVE, tool, List.of(portion.face()), tip, depth)
                        .feeding(travel)
                        .through(new Sweep.Skim(DEEPEST_MARK)))
                .map(cut -> Method.of(Station.mill(direction), List.of(cut), setting.timing()));
    }

    private Optional<Cut> threadMill(ExternalThread thread, Vec3 direction) {
        Interval depths = Portion.depths(mesh.whole(thread.faces()), direction);
        Frame end = Frame.of(
                thread.position()
                        .plus(depths.max() - thread.pitch() - thread.position().dot(direction), direction),
                direction);
        Approach approach = mesh.from(direction);
        for (Tool tool : setting.crib().all(Tool.Kind.THREAD_MILL)) {
            double orbit = thread.diameter() / 2 + tool.radius() + mesh.slack();
            List<Vec3> places = List.of(
                    end.point(orbit, 0, 0), end.point(0, orbit, 0), end.point(-orbit, 0, 0), end.point(0, -orbit, 0));
            if (places.stream()
                    .allMatch(place -> approach.isClear(place, tool.radius()) && approach.holderClears(tool, place))) {
                return Optional.of(Cut.of(Operation.Kind.THREAD, tool, thread.faces(), places.get(0), depths.length())
                        .feeding(ThreadPath.travel(tool, thread.diameter(), thread.pitch(), depths.length()))
                        .through(new Sweep.Skim(tool.diameter()))
                        .noted(ThreadPath.name(thread, setting.order().tolerancing())));
            }
        }
        return Optional.empty();
    }
}
