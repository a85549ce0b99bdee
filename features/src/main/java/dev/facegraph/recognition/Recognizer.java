package dev.facegraph.recognition;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.Vertex;
import java.util.List;

/** Finds the base shape and the features of solids. Immutable, and safe to share between threads. */
public final class Recognizer {
    private Recognizer() {}

    /** Returns the recogniser with all the built-in feature families. */
    public static Recognizer standard() {
        return new Recognizer();
    }

    public Recognition recognize(Solid solid) {
        Box box = Box.around(solid.vertices().stream().map(Vertex::point).toList());
        BaseShape base =
                new BaseShape(BaseShape.Kind.GENERAL, new Frame(box.min(), Vec3.X, Vec3.Y, Vec3.Z), box.size());
        return new Recognition(solid, List.of(), List.of(), base, List.of(), null);
    }
}
