package dev.facegraph.sheet.flat;

import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.Lamina;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Solid;
import java.util.List;

/** Makes the blank as a solid, standing on the xy plane. */
public final class FlatSolid {
    private FlatSolid() {}

    /** Throws a {@code ModelingException} if contours touch. */
    public static Solid of(FlatLines flat) {
        List<Contour> holes =
                flat.inner().stream().map(inner -> contour(inner.path())).toList();
        return Solids.sweep(
                Lamina.of(contour(flat.outer()), holes),
                Vec3.Z.times(flat.sheet().graph().thickness()));
    }

    private static Contour contour(Polyarc path) {
        Stroke first = path.strokes().get(0);
        if (path.isCircle()) {
            return Contour.circle(2 * first.radius())
                    .moved(first.center().u(), first.center().v());
        }
        Contour.Builder pen =
                Contour.startingAt(first.start().u(), first.start().v());
        for (Stroke stroke : path.strokes()) {
            Uv end = stroke.end();
            Uv middle = stroke.point(0.5);
            pen = stroke.isLine() ? pen.lineTo(end.u(), end.v()) : pen.arcTo(end.u(), end.v(), middle.u(), middle.v());
        }
        return pen.close();
    }
}
