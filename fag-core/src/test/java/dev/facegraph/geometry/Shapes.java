package dev.facegraph.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** One curve and one surface of every kind, in general position. */
final class Shapes {
    static final Frame TILTED = Frame.of(new Vec3(3, -2, 5), new Vec3(1, 2, 3), new Vec3(1, 0, -1));

    private Shapes() {}

    static NurbsCurve wave() {
        return new NurbsCurve(
                new Knots(3, new double[] {0, 0, 0, 0, 1, 3, 3, 3, 3}),
                List.of(new Vec3(4, 0, 0), new Vec3(6, 0, 2), new Vec3(3, 0, 5), new Vec3(5, 0, 8), new Vec3(7, 0, 9)),
                new double[] {1, 2, 1, 0.5, 1});
    }

    /** The exact unit circle, as four rational arcs. */
    static NurbsCurve splineCircle() {
        List<Vec3> points = new ArrayList<>();
        double[] weights = new double[9];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = i % 2 == 0 ? 1 : Math.sqrt(0.5);
            points.add(new Vec3(Math.cos(i * Math.PI / 4), Math.sin(i * Math.PI / 4), 0).times(1 / weights[i]));
        }
        return new NurbsCurve(new Knots(2, new double[] {0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4}), points, weights);
    }

    static NurbsSurface hills() {
        List<Vec3> points = new ArrayList<>();
        double[] weights = new double[12];
        for (int i = 0; i < weights.length; i++) {
            points.add(new Vec3(4 * (i / 3), 5 * (i % 3), 2 * Math.sin(i)));
            weights[i] = 1 + 0.1 * (i % 4);
        }
        return new NurbsSurface(
                new Knots(2, new double[] {0, 0, 0, 1, 2, 2, 2}),
                new Knots(2, new double[] {-1, -1, -1, 1, 1, 1}),
                points,
                weights);
    }

    static List<Curve> curves() {
        return List.of(
                new Line(new Vec3(1, 2, 3), new Vec3(2, -1, 2)),
                new Circle(TILTED, 4),
                new Ellipse(TILTED, 9, 2),
                wave(),
                splineCircle());
    }

    static List<Surface> surfaces() {
        return List.of(
                new Plane(TILTED),
                new Cylinder(TILTED, 3),
                new Cone(TILTED, 6, 0.4),
                new Sphere(TILTED, 5),
                new Torus(TILTED, 8, 2),
                new Torus(TILTED, 2, 5),
                new Torus(TILTED, -2, 5),
                new ExtrudedSurface(wave(), new Vec3(0.2, 1, 0.1)),
                new ExtrudedSurface(new Ellipse(TILTED, 9, 2), TILTED.z()),
                new RevolvedSurface(wave(), new Line(Vec3.ZERO, Vec3.Z)),
                new OffsetSurface(hills(), 0.5),
                hills());
    }

    /** The parameter at a share of a domain, or of a stretch of it if it has no end. */
    static double within(Interval domain, double share) {
        return new Interval(Math.max(domain.min(), -7), Math.min(domain.max(), 7)).at(share);
    }

    static Transform motion(long seed) {
        Random random = new Random(seed);
        Transform moved = Transform.rotating(vector(random), vector(random), random.nextDouble() * 7)
                .then(Transform.scaling(vector(random), 0.5 + 2 * random.nextDouble()));
        return random.nextBoolean() ? moved : moved.then(Transform.mirroring(vector(random), vector(random)));
    }

    static Vec3 vector(Random random) {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(5);
    }
}
