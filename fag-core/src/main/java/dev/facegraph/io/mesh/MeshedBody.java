package dev.facegraph.io.mesh;

import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.io.Body;
import dev.facegraph.io.Model;
import dev.facegraph.io.WriteOptions;
import dev.facegraph.measure.Tessellation;
import dev.facegraph.topology.ModelingException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** A body with its triangles, ready to be written. */
record MeshedBody(Body body, Tessellation mesh) {
    /** Formats without instancing repeat a body for each placement; this bounds what an assembly can expand to. */
    private static final long MOST_PLACED_TRIANGLES = 50_000_000;

    static List<MeshedBody> of(Model model, WriteOptions options) {
        List<MeshedBody> meshed = new ArrayList<>();
        OptionalDouble tolerance = options.meshTolerance();
        for (Body body : model.bodies()) {
            if (body.solid().faces().isEmpty() || body.placements().isEmpty()) continue;
            meshed.add(new MeshedBody(
                    body,
                    tolerance.isPresent()
                            ? Tessellation.of(body.solid(), tolerance.getAsDouble())
                            : Tessellation.of(body.solid())));
        }

        return meshed;
    }

    /** The number of triangles with every placement written out; refuses too many. */
    static long placedTriangles(List<MeshedBody> bodies) {
        long count = 0;
        for (MeshedBody meshed : bodies) {
            count += (long) meshed.mesh.triangleCount()
                    * meshed.body.placements().size();
        }
        if (count > MOST_PLACED_TRIANGLES) {
            throw new ModelingException("the placed bodies have " + count + " triangles, more than the limit of "
                    + MOST_PLACED_TRIANGLES + "; write GLB, which holds each body once");
        }
        return count;
    }

    String name() {
        return body.name().isBlank() ? body.id() : body.name();
    }

    List<Vec3> points(Transform placement) {
        Cancellation.check();
        return mesh.points().stream().map(placement::point).toList();
    }

    /** The triangles, still counter-clockwise from outside after a placement that mirrors. */
    List<Tessellation.Triangle> triangles(Transform placement) {
        if (!placement.mirrors()) return mesh.triangles();
        return mesh.triangles().stream()
                .map(t ->
                        new Tessellation.Triangle(t.face(), t.a(), t.c(), t.b(), t.normalA(), t.normalC(), t.normalB()))
                .toList();
    }
}
