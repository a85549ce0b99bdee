package dev.facegraph.report.wording;

import dev.facegraph.features.Feature;
import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.recognition.ReviewItem;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Vertex;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Where on a part a reviewer should look. */
public final class ReviewWords {
    private ReviewWords() {}

    /** Returns the features that own any of the faces. */
    public static List<Feature> features(ReviewItem item, Recognition found) {
        return item.faces().stream()
                .flatMap(face -> found.featureOf(face).stream())
                .distinct()
                .toList();
    }

    /** Returns a corner of the faces near their middle. The middle itself may lie in the air between them. */
    public static Optional<Vec3> place(ReviewItem item) {
        List<Vec3> corners = item.faces().stream()
                .map(Face::vertices)
                .flatMap(List::stream)
                .map(Vertex::point)
                .toList();
        Vec3 middle = Box.around(corners).center();
        return corners.stream().min(Comparator.comparingDouble(middle::distance));
    }
}
