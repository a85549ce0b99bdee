package dev.facegraph.io.step.brep;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.internal.FaceQuadrature;
import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.measure.internal.Rays;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Shell;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** One connected piece of a solid's material: an outer shell with the voids in it. STEP holds each as a body. */
record Lump(Shell outer, List<Shell> voids) {
    /** Along no axis, so that a ray is unlikely to graze an edge. */
    private static final Vec3 SKEW = new Vec3(0.5377, 0.3188, 0.7806).unit();

    static List<Lump> of(Solid solid) {
        if (solid.shells().size() == 1) return List.of(new Lump(solid.shells().get(0), List.of()));
        Map<Shell, List<Shell>> lumps = new LinkedHashMap<>();
        List<Shell> voids = new ArrayList<>();
        for (Shell shell : solid.shells()) {
            if (volume(solid, shell) < 0) {
                voids.add(shell);
            } else {
                lumps.put(shell, new ArrayList<>());
            }
        }
        for (Shell cavity : voids) {
            Objects.requireNonNull(lumps.get(around(solid, cavity, lumps.keySet())))
                    .add(cavity);
        }
        return lumps.entrySet().stream()
                .map(lump -> new Lump(lump.getKey(), lump.getValue()))
                .toList();
    }

    private static double volume(Solid solid, Shell shell) {
        Vec3 origin = shell.faces().get(0).vertices().get(0).point();
        double[] flux = {0};
        for (Face face : shell.faces()) {
            FaceQuadrature.integrate(
                    FaceRegion.of(solid, face),
                    (point, normal, area) ->
                            flux[0] += area * point.minus(origin).dot(normal));
        }
        return flux[0] / 3;
    }

    /** The first outer shell that a ray from the void leaves without having entered it. */
    private static Shell around(Solid solid, Shell cavity, Set<Shell> outers) {
        if (outers.size() == 1) return outers.iterator().next();
        Face face = cavity.faces().get(0);
        Set<Shell> entered = new HashSet<>();
        for (Rays.Hit hit :
                Rays.of(solid).hits(FaceRegion.of(solid, face).interiorPoint(), SKEW, Double.POSITIVE_INFINITY)) {
            Shell shell = hit.face().shell();
            if (hit.entering()) entered.add(shell);
            if (outers.contains(shell) && !entered.contains(shell)) return shell;
        }
        throw new ModelingException(
                "the shell of face " + face.id() + " is inside out, and no other is around it", face.id());
    }
}
