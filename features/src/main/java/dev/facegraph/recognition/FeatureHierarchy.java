package dev.facegraph.recognition;

import dev.facegraph.features.Dimension;
import dev.facegraph.features.ExternalThread;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Teeth;
import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.hierarchy.Hierarchy;
import dev.facegraph.hierarchy.HierarchyBuilder;
import dev.facegraph.io.Body;
import dev.facegraph.topology.Face;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Makes the structured face adjacency graph of a recognized part. */
public final class FeatureHierarchy {
    /** A face is on a side of the stock if it is this many tolerances from it, or fewer. */
    private static final double ON_SIDE = 4;

    private static final double SAME_DIAMETER = 1e-3;

    private FeatureHierarchy() {}

    /**
     * Returns the hierarchy that has an attribute for each feature, with the feature's id, type and parent. The base
     * faces and the unexplained ones are the main shape.
     */
    public static Hierarchy of(Recognition recognition) {
        HierarchyBuilder builder = Hierarchy.builder(recognition.solid());
        for (Feature feature : recognition.features()) {
            builder.attribute(feature.id(), feature.type(), feature.parent().orElse(null), withoutCrests(feature));
        }
        if (recognition.baseShape().kind() == BaseShape.Kind.BLOCK) {
            for (Plane side : sides(recognition.baseShape())) {
                if (recognition.baseFaces().stream()
                        .noneMatch(
                                face -> liesOn(face, side, recognition.solid().tolerance()))) {
                    builder.lostSide(side);
                }
            }
        }
        return builder.build();
    }

    /** Returns the hierarchy that a body came with, or else the one that the standard recognizer finds. */
    public static Hierarchy of(Body body) {
        return body.hierarchy().orElseGet(() -> of(Recognizer.standard().recognize(body.solid())));
    }

    /** The crests of outside teeth and threads are what is left of the blank, which healing needs to restore it. */
    private static List<Face> withoutCrests(Feature feature) {
        boolean onBase = feature.parent().isEmpty();
        OptionalDouble diameter = onBase && feature instanceof Teeth
                ? feature.dimension(Dimension.OUTER_DIAMETER)
                : onBase && feature instanceof ExternalThread
                        ? feature.dimension(Dimension.DIAMETER)
                        : OptionalDouble.empty();
        if (diameter.isEmpty()) return feature.faces();
        return feature.faces().stream()
                .filter(face -> !(face.surface() instanceof Cylinder crest
                        && face.sameSense()
                        && Math.abs(2 * crest.radius() / diameter.getAsDouble() - 1) < SAME_DIAMETER))
                .toList();
    }

    private static List<Plane> sides(BaseShape block) {
        Frame frame = block.frame();
        Vec3 far = frame.point(block.size().x(), block.size().y(), block.size().z());
        return Stream.of(frame.x(), frame.y(), frame.z())
                .flatMap(axis -> Stream.of(Plane.of(frame.origin(), axis.negate()), Plane.of(far, axis)))
                .toList();
    }

    private static boolean liesOn(Face face, Plane side, Tolerance tolerance) {
        Vec3 point = face.outerLoop().vertices().get(0).point();
        return face.surface() instanceof Plane
                && tolerance.aligned(face.normal(point), side.normal())
                && side.distance(point) <= ON_SIDE * tolerance.linear();
    }
}
