package dev.facegraph.geometry;

/** An exact, untrimmed curve. {@link CurveSpan} gives it ends. */
public sealed interface Curve permits Line, Circle, Ellipse, NurbsCurve {
    Vec3 point(double t);

    Vec3 derivative(double t);

    /** Returns the parameter, within {@link #domain}, of the point of the curve nearest to the given one. */
    double project(Vec3 point);

    Interval domain();

    /** Tells whether the curve ends where it starts. Parameters beyond its domain then go round again. */
    boolean closed();

    /** Returns the image of the curve. Parameters are kept, except that those of a line scale with it. */
    Curve transformed(Transform transform);
}
