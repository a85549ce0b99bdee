package dev.facegraph.sheet.flat;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Uv;
import dev.facegraph.sheet.panel.Pose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/** A chain of lines and arcs, each starting exactly where the one before it ends. */
public record Polyarc(List<Stroke> strokes) {
    static Polyarc circle(Uv center, double radius) {
        Uv right = new Uv(center.u() + radius, center.v());
        Uv left = new Uv(center.u() - radius, center.v());
        return new Polyarc(List.of(new Stroke(right, left, -1), new Stroke(left, right, -1)));
    }

    boolean isClosed() {
        return strokes.get(0).start().equals(strokes.get(strokes.size() - 1).end());
    }

    /** Whether it is a full circle, which is always held as two halves. */
    boolean isCircle() {
        return strokes.size() == 2
                && isClosed()
                && Math.abs(strokes.get(0).bulge()) == 1
                && strokes.get(0).bulge() == strokes.get(1).bulge();
    }

    /** The area within, positive counter-clockwise. */
    double area() {
        return strokes.stream().mapToDouble(Stroke::area).sum();
    }

    double length() {
        return strokes.stream().mapToDouble(Stroke::length).sum();
    }

    Polyarc reversed() {
        List<Stroke> back =
                new ArrayList<>(strokes.stream().map(Stroke::reversed).toList());
        Collections.reverse(back);
        return new Polyarc(List.copyOf(back));
    }

    Polyarc placed(Pose pose) {
        return new Polyarc(strokes.stream().map(stroke -> stroke.placed(pose)).toList());
    }

    /** Points along it, from its start to its end. */
    public LineString line() {
        return new GeometryFactory()
                .createLineString(Stream.concat(
                                strokes.stream().flatMap(stroke -> stroke.points().stream()),
                                Stream.of(strokes.get(strokes.size() - 1).end()))
                        .map(point -> new Coordinate(point.u(), point.v()))
                        .toArray(Coordinate[]::new));
    }

    public List<CurveSpan> spans() {
        return strokes.stream().map(Stroke::span).toList();
    }
}
