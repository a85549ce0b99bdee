package dev.facegraph.sheet;

import dev.facegraph.geometry.Circle;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.SolidBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A random part, folded face by face with no help from the code under test: a polygon with flanges on its sides and
 * further flanges on those, tapered and pierced. It knows its own flat figures.
 */
final class FoldedPart {
    final double thickness;
    final double kFactor;

    /** The angle in degrees, the radius and the length of each bend. */
    final List<double[]> bends = new ArrayList<>();

    final Solid solid;
    double area;
    double cutLength;
    int pierces = 1;

    private final Random random;
    private final SolidBuilder builder = new SolidBuilder();
    private final List<Vec3> points = new ArrayList<>();
    private final Map<List<Integer>, Integer> halfEdges = new HashMap<>();

    /** A line through the sheet, by the vertices at its two ends. */
    private record Post(int top, int bottom) {}

    FoldedPart(Random random) {
        this.random = random;
        thickness = between(0.5, 4);
        kFactor = between(0.3, 0.5);
        int sides = 3 + random.nextInt(3);
        List<Post> corners = new ArrayList<>();
        for (int i = 0; i < sides; i++) {
            double angle = 2 * Math.PI * (i + between(0, 0.1)) / sides;
            corners.add(post(new Vec3(300 * Math.cos(angle), 300 * Math.sin(angle), 0), Vec3.Z));
        }
        List<Post> outline = new ArrayList<>();
        for (int i = 0; i < sides; i++) {
            Post from = corners.get(i);
            Post to = corners.get((i + 1) % sides);
            outline.add(from);
            if (i > 0 && random.nextInt(4) == 0) {
                rim(from, to);
                continue;
            }
            Post start = post(top(from).toward(top(to), between(0.3, 0.4)), Vec3.Z);
            Post end = post(top(from).toward(top(to), between(0.6, 0.7)), Vec3.Z);
            outline.addAll(List.of(start, end));
            rim(from, start);
            rim(end, to);
            fold(start, end, Vec3.Z, random.nextInt(3));
        }
        flange(outline, Vec3.Z);
        solid = builder.build(Tolerance.DEFAULT);
    }

    private double between(double least, double most) {
        return least + random.nextDouble() * (most - least);
    }

    private Vec3 top(Post post) {
        return points.get(post.top);
    }

    private int vertex(Vec3 point) {
        points.add(point);
        return builder.vertex(point);
    }

    private Post post(Vec3 top, Vec3 normal) {
        return new Post(vertex(top), vertex(top.plus(-thickness, normal)));
    }

    /** Adds a bend and its flange to the edge from a to b, which has the sheet on its left. */
    private void fold(Post a, Post b, Vec3 normal, int more) {
        boolean up = random.nextBoolean();
        double angle = Math.toRadians(between(10, more == 0 ? 100 : 70));
        double radius = thickness * between(0.3, 2.5);
        Vec3 along = top(b).minus(top(a)).unit();
        Vec3 axis = up ? along.negate() : along;
        Vec3 center = top(a).plus(up ? radius : -radius - thickness, normal);
        Transform turn = Transform.rotating(center, axis, angle);
        Vec3 nextNormal = turn.vector(normal);
        Post c = post(turn.point(top(b)), nextNormal);
        Post d = post(turn.point(top(a)), nextNormal);
        for (int[] ends : new int[][] {{a.top, d.top}, {a.bottom, d.bottom}, {b.top, c.top}, {b.bottom, c.bottom}}) {
            Vec3 arm = points.get(ends[0]).minus(center).across(axis);
            Circle circle = new Circle(Frame.of(points.get(ends[0]).minus(arm), axis, arm), arm.length());
            edge(ends[0], ends[1], new CurveSpan(circle, 0, angle));
        }
        Frame frame = Frame.of(center, axis);
        loop(builder.face(new Cylinder(frame, up ? radius : radius + thickness), !up), b.top, a.top, d.top, c.top);
        loop(
                builder.face(new Cylinder(frame, up ? radius + thickness : radius), up),
                a.bottom,
                b.bottom,
                c.bottom,
                d.bottom);
        wall(a, d, along.negate());
        wall(c, b, along);
        double width = top(a).distance(top(b));
        double allowance = angle * (radius + kFactor * thickness);
        bends.add(new double[] {Math.toDegrees(angle), radius, width});
        area += allowance * width;
        cutLength += 2 * allowance;

        Vec3 out = along.cross(nextNormal);
        Post e = post(top(d).plus(between(20, 24), out).plus(between(0, 8), along), nextNormal);
        Post f = post(top(c).plus(between(20, 24), out).plus(-between(0, 8), along), nextNormal);
        rim(d, e);
        rim(f, c);
        if (more > 0) fold(e, f, nextNormal, more - 1);
        else rim(e, f);
        flange(List.of(d, e, f, c), nextNormal);
    }

    private void flange(List<Post> outline, Vec3 normal) {
        int count = outline.size();
        int top = builder.face(Plane.of(top(outline.get(0)), normal), true);
        int bottom = builder.face(Plane.of(points.get(outline.get(0).bottom), normal), false);
        loop(top, outline.stream().mapToInt(Post::top).toArray());
        loop(
                bottom,
                IntStream.range(0, count)
                        .map(i -> outline.get(count - 1 - i).bottom)
                        .toArray());
        Vec3 middle = Vec3.ZERO;
        for (int i = 0; i < count; i++) {
            area += top(outline.get(i)).cross(top(outline.get((i + 1) % count))).dot(normal) / 2;
            middle = middle.plus(1.0 / count, top(outline.get(i)));
        }
        if (random.nextBoolean()) pierce(top, bottom, Frame.of(middle, normal), between(1, 6));
    }

    private void pierce(int top, int bottom, Frame frame, double radius) {
        Post seam = post(frame.point(radius, 0, 0), frame.z());
        Frame below = Frame.of(frame.point(0, 0, -thickness), frame.z(), frame.x());
        int upper = builder.edge(seam.top, seam.top, new CurveSpan(new Circle(frame, radius), 0, 2 * Math.PI));
        int lower = builder.edge(seam.bottom, seam.bottom, new CurveSpan(new Circle(below, radius), 0, 2 * Math.PI));
        int bore = builder.face(new Cylinder(frame, radius), false);
        builder.loop(top, SolidBuilder.halfEdge(upper, false));
        builder.loop(bore, SolidBuilder.halfEdge(upper, true));
        builder.loop(bottom, SolidBuilder.halfEdge(lower, true));
        builder.loop(bore, SolidBuilder.halfEdge(lower, false));
        area -= Math.PI * radius * radius;
        cutLength += 2 * Math.PI * radius;
        pierces++;
    }

    private void rim(Post from, Post to) {
        wall(from, to, top(to).minus(top(from)).cross(top(from).minus(points.get(from.bottom))));
        cutLength += top(from).distance(top(to));
    }

    private void wall(Post from, Post to, Vec3 outward) {
        loop(builder.face(Plane.of(top(from), outward), true), to.top, from.top, from.bottom, to.bottom);
    }

    private void edge(int from, int to, CurveSpan span) {
        int edge = builder.edge(from, to, span);
        halfEdges.put(List.of(from, to), SolidBuilder.halfEdge(edge, true));
        halfEdges.put(List.of(to, from), SolidBuilder.halfEdge(edge, false));
    }

    private void loop(int face, int... corners) {
        int[] sides = new int[corners.length];
        for (int i = 0; i < corners.length; i++) {
            List<Integer> ends = List.of(corners[i], corners[(i + 1) % corners.length]);
            if (!halfEdges.containsKey(ends)) edge(ends.get(0), ends.get(1), null);
            sides[i] = halfEdges.get(ends);
        }
        builder.loop(face, sides);
    }
}
