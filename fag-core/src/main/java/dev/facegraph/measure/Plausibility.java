package dev.facegraph.measure;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.RevolvedSurface;
import dev.facegraph.geometry.Sphere;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Torus;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.topology.Solid;
import java.util.Optional;

/** Tests a solid's mass properties against what holds for every solid, to catch a fault that no other check saw. */
final class Plausibility {
    /** Boxes of free-form faces, and integrals over faces with gaps, are good to about this share. */
    private static final double SLACK = 0.02;

    private static final int PROFILE_SAMPLES = 64;

    private Plausibility() {}

    /** Says what cannot be true. A solid of no volume, such as a lamina, contradicts nothing. */
    static Optional<String> contradiction(Solid solid, MassProperties mass) {
        Box box = Extents.box(solid);
        if (solid.faces().isEmpty()) return Optional.empty();
        double noise = Math.abs(mass.area()) * solid.tolerance().linear();
        if (!Double.isFinite(mass.volume() + noise)) return Optional.of("its volume or area is not a number");
        if (Math.abs(mass.volume()) <= noise) return Optional.empty();
        if (mass.volume() < 0) return Optional.of("its volume is negative");
        Vec3 size = box.size();
        if (mass.volume() > (1 + SLACK) * size.x() * size.y() * size.z() + noise) {
            return Optional.of("its volume is more than that of its bounding box");
        }
        if (!box.grown(SLACK * box.diagonal()).contains(mass.centroid())) {
            return Optional.of("its centroid is outside its bounding box");
        }
        Inertia inertia = mass.inertia();
        double half = (inertia.xx() + inertia.yy() + inertia.zz()) / 2;
        // Half the trace less a moment is the mean square of the distance along that axis, times the volume.
        if (!(half > 0) || !(inertia.about(inertia.principalAxes().get(2)) <= (1 + SLACK) * half)) {
            return Optional.of("its inertia is that of no body");
        }
        return solid.faces().stream()
                .filter(face -> isCoveredTwice(FaceRegion.of(solid, face), mass.area(face)))
                .findFirst()
                .map(face -> "face " + face.id() + " covers its surface twice");
    }

    private static boolean isCoveredTwice(FaceRegion region, double area) {
        Surface surface = region.face().surface();
        if (surface instanceof Sphere sphere) {
            return area > (1 + SLACK) * 4 * Math.PI * sphere.radius() * sphere.radius();
        }
        if (surface instanceof Torus torus && torus.vClosed()) {
            return area > (1 + SLACK) * 4 * Math.PI * Math.PI * torus.majorRadius() * torus.minorRadius();
        }
        return surface instanceof RevolvedSurface revolved && passesAxis(revolved, region.vRange());
    }

    /** Past the axis a profile sweeps the same place again, with the opposite normal. */
    private static boolean passesAxis(RevolvedSurface surface, Interval range) {
        Line axis = surface.axis();
        Vec3[] outward = new Vec3[PROFILE_SAMPLES + 1];
        Vec3 widest = Vec3.ZERO;
        for (int i = 0; i <= PROFILE_SAMPLES; i++) {
            outward[i] = surface.profile()
                    .point(range.at((double) i / PROFILE_SAMPLES))
                    .minus(axis.origin())
                    .across(axis.direction());
            if (outward[i].length() > widest.length()) widest = outward[i];
        }
        double square = widest.dot(widest);
        boolean beyond = false;
        for (Vec3 each : outward) {
            // A profile that is not in a plane with the axis goes round it, not through.
            if (each.cross(widest).length() > SLACK * square) return false;
            beyond |= each.dot(widest) < -SLACK * square;
        }
        return beyond;
    }
}
