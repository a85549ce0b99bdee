package dev.facegraph.planning.milling;

import dev.facegraph.features.Feature;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.Material;
import dev.facegraph.planning.Operation;
import dev.facegraph.planning.Setup;
import dev.facegraph.planning.Tool;
import dev.facegraph.planning.Warning;
import dev.facegraph.planning.access.PartMesh;
import dev.facegraph.planning.access.Portion;
import dev.facegraph.planning.route.Caution;
import dev.facegraph.planning.route.Cut;
import dev.facegraph.planning.route.Method;
import dev.facegraph.planning.route.Setting;
import dev.facegraph.planning.route.Station;
import dev.facegraph.planning.stock.Sweep;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Spark erosion, for faces that no cutter makes in a sensible time. */
final class Edm {
    /** In grams a cubic centimeter. */
    private static final double LIGHTEST_METAL = 1.7;

    private final Setting setting;
    private final PartMesh mesh;

    Edm(Setting setting) {
        this.setting = setting;
        this.mesh = setting.mesh();
    }

    /** Sparks need a conductor. Only plastics are lighter than magnesium. */
    private static boolean isInsulating(Material material) {
        return material.density().orElse(LIGHTEST_METAL) < LIGHTEST_METAL;
    }

    /** A wire cuts a wall that is open both ways; an electrode sinks whatever it can see. */
    List<Method> methods(@Nullable Feature feature, Portion portion, List<Vec3> directions) {
        List<Method> methods = new ArrayList<>();
        for (Vec3 direction : directions) {
            if (!mesh.isVisible(portion, direction)) continue;
            boolean through = portion.isWall(direction) && mesh.isVisible(portion, direction.negate());
            if (through) {
                method(feature, portion, direction, Setup.Machine.WIRE_EDM, Tool.Kind.WIRE)
                        .ifPresent(methods::add);
            }
            method(feature, portion, direction, Setup.Machine.SINKER_EDM, Tool.Kind.ELECTRODE)
                    .ifPresent(methods::add);
        }
        return methods;
    }

    private Optional<Method> method(
            @Nullable Feature feature, Portion portion, Vec3 direction, Setup.Machine machine, Tool.Kind kind) {
        if (!setting.has(machine) || isInsulating(setting.order().material())) return Optional.empty();
        Vec3 tip = Collections.max(
                        portion.samples(),
                        Comparator.comparingDouble(sample -> sample.point().dot(direction)))
                .point();
        double depth = Math.max(
                mesh.slack(),
                kind == Tool.Kind.WIRE
                        ? portion.depths(direction).length()
                        : tip.dot(direction) - mesh.from(direction).top());
        List<Face> faces = List.of(portion.face());
        return setting.crib().all(kind).stream()
                .filter(tool -> tool.reach() >= depth)
                .findFirst()
                .map(tool -> Cut.of(Operation.Kind.EDM, tool, faces, tip, depth)
                        .feeding(mesh.area(List.of(portion)) / depth)
                        .through(Sweep.Skim.ALL))
                .map(cut -> Method.of(new Station(machine, direction), List.of(cut), setting.timing())
                        .warning(List.of(Caution.of(
                                Warning.Kind.SPECIAL_TOOL,
                                feature,
                                faces,
                                "too narrow or too deep to mill, so it goes to the "
                                        + (kind == Tool.Kind.WIRE ? "wire" : "sinker") + " EDM"))));
    }
}
