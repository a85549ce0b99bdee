package dev.facegraph.io.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.io.ReadOptions;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.measure.Validity;
import dev.facegraph.topology.Solid;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes small STEP files instance by instance, independently of the product's writer. Methods return labels. */
public final class StepText {
    public static final String MILLIMETER = "(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))";
    public static final String RADIAN = "(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))";

    /** The corners of a box's faces, counter-clockwise from outside; bits 0, 1 and 2 of a corner are x, y and z. */
    static final int[][] BOX_FACES = {{0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}
    };

    private final StringBuilder data = new StringBuilder();
    private final Map<Vec3, String> vertices = new HashMap<>();
    private final Map<List<Vec3>, String> straightEdges = new HashMap<>();
    private int last;

    /** Each % in the template stands for the next argument. */
    public String add(String template, Object... arguments) {
        StringBuilder instance = new StringBuilder();
        int next = 0;
        for (char c : template.toCharArray()) instance.append(c == '%' ? format(arguments[next++]) : c);
        data.append('#').append(++last).append('=').append(instance).append(";\n");
        return "#" + last;
    }

    private static String format(Object value) {
        if (value instanceof Boolean flag) return flag ? ".T." : ".F.";
        if (value instanceof Vec3 vector) return format(List.of(vector.x(), vector.y(), vector.z()));
        if (value instanceof List<?> list) {
            return "(" + String.join(",", list.stream().map(StepText::format).toList()) + ")";
        }
        return value.toString();
    }

    /** The label that the instance after the next {@code skipped} will get. */
    String ahead(int skipped) {
        return "#" + (last + 1 + skipped);
    }

    static Vec3 at(double x, double y, double z) {
        return new Vec3(x, y, z);
    }

    String point(Vec3 at) {
        return add("CARTESIAN_POINT('',%)", at);
    }

    List<String> points(Vec3... all) {
        return Stream.of(all).map(this::point).toList();
    }

    String direction(Vec3 along) {
        return add("DIRECTION('',%)", along);
    }

    String axes(Vec3 origin, Vec3 z, Vec3 x) {
        return add("AXIS2_PLACEMENT_3D('',%,%,%)", point(origin), direction(z), direction(x));
    }

    String axes(Vec3 origin) {
        return axes(origin, Vec3.Z, Vec3.X);
    }

    String line(Vec3 from, Vec3 to) {
        return add("LINE('',%,%)", point(from), add("VECTOR('',%,%)", direction(to.minus(from)), from.distance(to)));
    }

    String circle(double height, double radius) {
        return add("CIRCLE('',%,%)", axes(at(0, 0, height)), radius);
    }

    String plane(Vec3 origin, Vec3 normal) {
        return add("PLANE('',%)", axes(origin, normal, normal.perpendicular()));
    }

    /** The one vertex at a place, until {@link #forget}. */
    String vertex(Vec3 at) {
        return vertices.computeIfAbsent(at, key -> add("VERTEX_POINT('',%)", point(key)));
    }

    /** Makes later faces use vertices and edges of their own. */
    void forget() {
        vertices.clear();
        straightEdges.clear();
    }

    String edge(Vec3 from, Vec3 to, String curve) {
        return add("EDGE_CURVE('',%,%,%,.T.)", vertex(from), vertex(to), curve);
    }

    /** A full circle about the z axis, as an edge. */
    String rim(double height, double radius) {
        return edge(at(radius, 0, height), at(radius, 0, height), circle(height, radius));
    }

    String use(String edge, boolean forward) {
        return add("ORIENTED_EDGE('',*,*,%,%)", edge, forward);
    }

    /** A use of the one straight edge between two points. */
    String side(Vec3 from, Vec3 to) {
        String back = straightEdges.get(List.of(to, from));
        if (back != null) return use(back, false);
        return use(straightEdges.computeIfAbsent(List.of(from, to), key -> edge(from, to, line(from, to))), true);
    }

    String bound(String... uses) {
        return add("FACE_BOUND('',%,.T.)", add("EDGE_LOOP('',%)", List.of(uses)));
    }

    String pointBound(Vec3 at) {
        return add("FACE_BOUND('',%,.T.)", add("VERTEX_LOOP('',%)", vertex(at)));
    }

    String outline(Vec3... corners) {
        return bound(IntStream.range(0, corners.length)
                .mapToObj(i -> side(corners[i], corners[(i + 1) % corners.length]))
                .toArray(String[]::new));
    }

    String face(String surface, boolean sameSense, String... bounds) {
        return add("ADVANCED_FACE('',%,%,%)", List.of(bounds), surface, sameSense);
    }

    String polygon(Vec3... corners) {
        Vec3 normal = corners[1].minus(corners[0]).cross(corners[corners.length - 1].minus(corners[0]));
        return face(plane(corners[0], normal), true, outline(corners));
    }

    /** The flat face in a {@link #rim}, looking up or down. */
    String disc(String rim, double height, boolean up) {
        return face(plane(at(0, 0, height), Vec3.Z), up, bound(use(rim, up)));
    }

    static Vec3[] boxFace(Vec3 min, Vec3 max, int face) {
        return IntStream.of(BOX_FACES[face])
                .mapToObj(i -> at(
                        (i & 1) == 0 ? min.x() : max.x(),
                        (i & 2) == 0 ? min.y() : max.y(),
                        (i & 4) == 0 ? min.z() : max.z()))
                .toArray(Vec3[]::new);
    }

    /** Bottom, top, front, back, left and right. */
    List<String> box(Vec3 min, Vec3 max) {
        return new ArrayList<>(IntStream.range(0, 6)
                .mapToObj(face -> polygon(boxFace(min, max, face)))
                .toList());
    }

    /** A solid of revolution about z between two rims, without a seam. */
    List<String> drum(String surface, boolean sameSense, double lowRadius, double highRadius, double height) {
        String low = rim(0, lowRadius);
        String high = rim(height, highRadius);
        return List.of(
                face(surface, sameSense, bound(use(low, true)), bound(use(high, false))),
                disc(low, 0, false),
                disc(high, height, true));
    }

    /** The region between a curve in z = 0 and its chord, raised to z = 1; {@code curveAt} makes the curve at a height. */
    List<String> arch(Vec3 from, Vec3 to, DoubleFunction<String> curveAt) {
        Vec3 fromTop = from.plus(Vec3.Z);
        Vec3 toTop = to.plus(Vec3.Z);
        String profile = curveAt.apply(0);
        String low = edge(from, to, profile);
        String high = edge(fromTop, toTop, curveAt.apply(1));
        String wall = add("SURFACE_OF_LINEAR_EXTRUSION('',%,%)", profile, add("VECTOR('',%,1.)", direction(Vec3.Z)));
        return List.of(
                face(wall, true, bound(use(low, true), side(to, toTop), use(high, false), side(fromTop, from))),
                face(plane(from, Vec3.Z), false, bound(use(low, false), side(from, to))),
                face(plane(fromTop, Vec3.Z), true, bound(use(high, true), side(toTop, fromTop))),
                polygon(to, from, fromTop, toTop));
    }

    String shell(List<String> faces) {
        return add("CLOSED_SHELL('',%)", faces);
    }

    String solid(List<String> faces) {
        return add("MANIFOLD_SOLID_BREP('',%)", shell(faces));
    }

    /** A box of 1 by 2 by 3 with vertices of its own. */
    public String brick() {
        forget();
        return solid(box(Vec3.ZERO, at(1, 2, 3)));
    }

    String converted(String quantity, double factor, String base) {
        String measure = add("MEASURE_WITH_UNIT(POSITIVE_RATIO_MEASURE(%),%)", factor, add(base));
        return "(CONVERSION_BASED_UNIT('other'," + measure + ")" + quantity + "()NAMED_UNIT(*))";
    }

    String context(String length, String angle, double uncertainty) {
        String unit = add(length);
        return add(
                "(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((%))GLOBAL_UNIT_ASSIGNED_CONTEXT((%,%))REPRESENTATION_CONTEXT('',''))",
                add("UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(%),%,'','')", uncertainty, unit), unit, add(angle));
    }

    String shapeIn(String context, String... items) {
        return add("SHAPE_REPRESENTATION('',%,%)", List.of(items), context);
    }

    public String shape(String... items) {
        return shapeIn(context(MILLIMETER, RADIAN, 1e-7), items);
    }

    /** Returns the product definition. The name is written as it stands. */
    public String product(String name, String shape) {
        String formation = add("PRODUCT_DEFINITION_FORMATION('','',%)", add("PRODUCT('','%','',())", name));
        String definition = add("PRODUCT_DEFINITION('','',%,$)", formation);
        add("SHAPE_DEFINITION_REPRESENTATION(%,%)", add("PRODUCT_DEFINITION_SHAPE('','',%)", definition), shape);
        return definition;
    }

    public String text() {
        return "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;\nDATA;\n" + data
                + "ENDSEC;\nEND-ISO-10303-21;\n";
    }

    Model read() {
        return read(text());
    }

    /** Adds a part of these items, in millimeters, and reads the file. */
    Model readPart(String... items) {
        product("part", shape(items));
        return read();
    }

    Model readSolid(List<String> faces) {
        return readPart(solid(faces));
    }

    static Model read(String text) {
        return read(text, ReadOptions.DEFAULT);
    }

    static Model read(String text, ReadOptions options) {
        try {
            return ModelFiles.read(
                    "test.step", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), options);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    static double volume(Solid solid) {
        return MassProperties.of(solid).volume();
    }

    /** Asserts one valid body of this volume, and returns its solid. */
    static Solid assertVolume(Model model, double expected) {
        Solid solid = model.solid();
        assertThat(Validity.of(solid).faults()).isEmpty();
        assertThat(volume(solid)).isCloseTo(expected, within(1e-6 * expected));
        return solid;
    }

    /** As {@link #assertVolume}, for a file that gives no cause for a warning. */
    static Solid assertClean(Model model, double expected) {
        assertThat(model.problems()).isEmpty();
        return assertVolume(model, expected);
    }
}
