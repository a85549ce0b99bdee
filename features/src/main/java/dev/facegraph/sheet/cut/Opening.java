package dev.facegraph.sheet.cut;

import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.Line;
import dev.facegraph.sheet.panel.FlatPanel;
import dev.facegraph.sheet.panel.SheetPanel;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A connected set of faces that are on neither skin: the outline, a cut-out, or something on one side only.
 *
 * @param panel a panel that it touches
 * @param rim the walls that the laser cuts
 * @param others the rest, such as a countersink or a nut
 * @param mouths where it meets the skins
 * @param contours the lines to cut, taken from the skin that leaves more material; none if it does not go through
 * @param area the rough area within the contours, negative for a cut-out
 */
public record Opening(
        SheetPanel panel,
        List<Face> rim,
        List<Face> others,
        List<SkinBoundary> mouths,
        List<SkinBoundary> contours,
        double area) {
    public boolean isThrough() {
        return !contours.isEmpty();
    }

    public List<Face> faces() {
        return Stream.concat(rim.stream(), others.stream()).toList();
    }

    /** The edges at which it meets the skins. */
    public Stream<SkinBoundary.Stretch> edges() {
        return mouths.stream().flatMap(loop -> loop.stretches().stream());
    }

    /** The edges along which it is cut. */
    public Stream<SkinBoundary.Stretch> cutEdges() {
        return contours.stream().flatMap(loop -> loop.stretches().stream());
    }

    /** The rough length of the contours. */
    double length() {
        return contours.stream().mapToDouble(SkinBoundary::length).sum();
    }

    /** The narrowest bore, if this is a round hole with more to it than a wall, such as a thread or a nut. */
    public Optional<Cylinder> bore() {
        if (others.isEmpty() || !(panel instanceof FlatPanel flange)) return Optional.empty();
        List<Cylinder> bores = new ArrayList<>();
        for (Face face : faces()) {
            if (face.surface() instanceof Cylinder cylinder
                    && !face.sameSense()
                    && cylinder.frame().z().cross(flange.plane().normal()).length() < 1e-3) {
                bores.add(cylinder);
            } else if (rim.contains(face)) {
                return Optional.empty();
            }
        }
        return bores.stream()
                .min(Comparator.comparingDouble(Cylinder::radius))
                .filter(least -> bores.stream()
                        .allMatch(other ->
                                new Line(least.frame().origin(), least.frame().z())
                                                .distance(other.frame().origin())
                                        < least.radius() / 100));
    }
}
