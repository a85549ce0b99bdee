package dev.facegraph.geometry;

/** An exact, untrimmed surface. Its normal is along du × dv: away from the axis or center of a round one. */
public sealed interface Surface
        permits Plane, Cylinder, Cone, Sphere, Torus, ExtrudedSurface, RevolvedSurface, OffsetSurface, NurbsSurface {
    SurfacePoint evaluate(double u, double v);

    default Vec3 point(double u, double v) {
        return evaluate(u, v).point();
    }

    /** Returns the unit normal; where the surface is pinched to a point, that of a place just beside. */
    default Vec3 normal(double u, double v) {
        return Normals.at(this, u, v);
    }

    /** Returns the unit normal at the point of the surface nearest to the given one. */
    default Vec3 normal(Vec3 point) {
        Uv at = project(point);
        return normal(at.u(), at.v());
    }

    /** Returns the parameters, within the domains, of the point of the surface nearest to the given one. */
    Uv project(Vec3 point);

    /** As {@link #project(Vec3)}, but may settle for the nearest point around {@code near}, which is quicker. */
    default Uv project(Vec3 point, Uv near) {
        return project(point);
    }

    default double distance(Vec3 point) {
        Uv at = project(point);
        return point(at.u(), at.v()).distance(point);
    }

    Interval uDomain();

    Interval vDomain();

    /** Tells whether u goes round: values beyond the domain then repeat it. */
    boolean uClosed();

    /** Tells whether v goes round. */
    default boolean vClosed() {
        return false;
    }

    /** Returns the image of the surface. Its normals are the images of the normals, under a mirror too. */
    Surface transformed(Transform transform);
}
