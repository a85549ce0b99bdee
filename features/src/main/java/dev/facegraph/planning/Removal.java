package dev.facegraph.planning;

import dev.facegraph.features.Boss;
import dev.facegraph.features.Cavity;
import dev.facegraph.features.Chamfer;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Fillet;
import dev.facegraph.features.Handle;
import dev.facegraph.features.Rib;
import dev.facegraph.features.Step;
import dev.facegraph.features.ToolVolume;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;

/** Deals the volume between the stock and the part out to the faces that it lies on. */
final class Removal {
    /** The section that a square edge loses, over the width of the face that replaces it and its radius or leg. */
    private static final double FILLET_SECTION = (4 - Math.PI) / (2 * Math.PI);

    private static final double CHAMFER_SECTION = Math.sqrt(2) / 4;
    private static final int STEPS_OF_CURVE = 32;

    /** The most stock that the faces of a protrusion count as their own, in millimeters. */
    private static final double RAISED_STOCK = 2;

    private final Skin skin;
    private final Stock stock;
    private final double[] volumes;

    Removal(Recognition recognition, Skin skin, Stock stock) {
        this.skin = skin;
        this.stock = stock;
        volumes = new double[skin.solid().faces().size()];
        Set<Face> outer = new LinkedHashSet<>(skin.solid().faces());
        for (Feature feature : recognition.features()) {
            double area = skin.area(skin.whole(feature.faces()));
            OptionalDouble volume = volume(feature, area);
            if (volume.isEmpty() || area == 0) continue;
            for (Face face : feature.faces()) {
                volumes[face.index()] = volume.getAsDouble() * skin.area(face) / area;
                outer.remove(face);
            }
        }
        Stream.of(stock.frame().x(), stock.frame().y(), stock.frame().z())
                .skip(stock.shape() == Stock.Shape.BAR ? 2 : 0)
                .flatMap(axis -> Stream.of(axis, axis.negate()))
                .forEach(outward -> dealSlab(outward, outer));
        dealRest(recognition, outer);
    }

    /** The faces that lie outermost on a side of the stock get the whole slab over them. */
    private void dealSlab(Vec3 outward, Set<Face> outer) {
        double extreme = Piece.depths(skin.whole(skin.solid().faces()), outward).max();
        List<Piece> outermost = outer.stream()
                .map(skin::whole)
                .filter(piece -> piece.depths(outward).min() >= extreme - skin.slack())
                .toList();
        double thickness = 2 * stock.distanceOut(stock.frame().origin(), outward);
        double area = skin.area(outermost);
        for (Piece piece : area > 0 ? outermost : List.<Piece>of()) {
            volumes[piece.face().index()] =
                    stock.volume() * stockOver(piece) / thickness * skin.area(piece.face()) / area;
            outer.remove(piece.face());
        }
    }

    /** What is still left goes to the faces that look out at it, by the stock that stands over each. */
    private void dealRest(Recognition recognition, Set<Face> outer) {
        double rest =
                Math.max(0, total(stock, skin.solid()) - Arrays.stream(volumes).sum());
        double[] weights = new double[volumes.length];
        for (Face face : skin.solid().faces()) {
            Feature owner = recognition.featureOf(face).orElse(null);
            if (!outer.contains(face) && !(owner instanceof Step)) continue;
            double over = stockOver(skin.whole(face));
            // The stock beside a protrusion is also the stock over the face that it stands on.
            weights[face.index()] =
                    skin.area(face) * (owner != null && isRaised(owner) ? Math.min(over, RAISED_STOCK) : over);
        }
        double sum = Arrays.stream(weights).sum();
        for (int i = 0; i < volumes.length && sum > 0; i++) volumes[i] += rest * weights[i] / sum;
    }

    static double total(Stock stock, Solid solid) {
        return Math.max(0, stock.volume() - MassProperties.of(solid).volume());
    }

    static boolean isBlend(Feature feature) {
        return feature instanceof Fillet || feature instanceof Chamfer;
    }

    static boolean isRaised(Feature feature) {
        return feature instanceof Boss || feature instanceof Rib || feature instanceof Handle;
    }

    double of(List<Piece> pieces) {
        return pieces.stream()
                .mapToDouble(piece -> piece.share() * volumes[piece.face().index()])
                .sum();
    }

    /** The mean thickness of the stock over a piece. */
    double stockOver(Piece piece) {
        return piece.samples().stream()
                .mapToDouble(sample -> stock.distanceOut(sample.point(), sample.normal()))
                .average()
                .orElse(0);
    }

    /** Whether a face lies in the stock's own skin, and so needs no cut. */
    boolean isSupplied(Face face) {
        return stockOver(skin.whole(face)) <= skin.slack(face.index());
    }

    /** What a feature takes out of the main shape, where its own sizes tell. */
    private static OptionalDouble volume(Feature feature, double area) {
        if (feature instanceof Fillet fillet) {
            return OptionalDouble.of(fillet.convex() ? FILLET_SECTION * fillet.radius() * area : 0);
        }
        if (feature instanceof Chamfer chamfer) return OptionalDouble.of(CHAMFER_SECTION * chamfer.distance() * area);
        if (feature instanceof Cavity) return OptionalDouble.of(0);
        ToolVolume volume =
                isRaised(feature) ? null : feature.details().toolVolume().orElse(null);
        if (volume instanceof ToolVolume.Extrusion extrusion
                && extrusion.sweep().length() > 0) {
            return OptionalDouble.of(swept(extrusion));
        }
        if (volume instanceof ToolVolume.Revolution revolution) {
            return OptionalDouble.of(revolved(revolution.meridian()));
        }
        return OptionalDouble.empty();
    }

    private static double swept(ToolVolume.Extrusion extrusion) {
        Frame frame = Frame.of(Vec3.ZERO, extrusion.sweep());
        List<Coordinate> ring = new ArrayList<>();
        for (CurveSpan span : extrusion.outline()) {
            for (int i = 0; i <= STEPS_OF_CURVE; i++) {
                Vec3 point = frame.local(span.point((double) i / STEPS_OF_CURVE));
                ring.add(new Coordinate(point.x(), point.y()));
            }
        }
        return Area.ofRing(ring.toArray(Coordinate[]::new)) * extrusion.sweep().length();
    }

    private static double revolved(List<Uv> meridian) {
        double sum = 0;
        for (int i = 0; i < meridian.size(); i++) {
            Uv from = meridian.get(i);
            Uv to = meridian.get((i + 1) % meridian.size());
            sum += frustum(from.u(), to.u(), to.v() - from.v());
        }
        return Math.abs(sum);
    }

    static double frustum(double radius, double otherRadius, double length) {
        return Math.PI * length * (radius * radius + radius * otherRadius + otherRadius * otherRadius) / 3;
    }
}
