package dev.facegraph.io.mesh;

import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.FaceStyle;
import dev.facegraph.io.Placement;
import dev.facegraph.measure.Tessellation;
import dev.facegraph.topology.Face;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes OBJ and OFF in millimeters, with every placement of every body. */
final class TextWriters {
    private static final int POINT_DECIMALS = 9;
    private static final int NORMAL_DECIMALS = 6;

    private final OutputStream out;
    private long pointsWritten;
    private long normalsWritten;

    private TextWriters(OutputStream out) {
        this.out = out;
    }

    /** Each placement is an object, and each face a group, under the name of its style or else its id. */
    static void writeObj(List<MeshedBody> bodies, Map<Face, FaceStyle> styles, OutputStream out) throws IOException {
        TextWriters writer = new TextWriters(out);
        writer.line("# Facegraph OBJ, millimeters, " + MeshedBody.placedTriangles(bodies) + " triangles");
        for (MeshedBody meshed : bodies) {
            for (Placement placement : meshed.body().placements()) writer.object(meshed, placement.transform(), styles);
        }
    }

    private void object(MeshedBody meshed, Transform placement, Map<Face, FaceStyle> styles) throws IOException {
        line("o " + plain(meshed.name()));
        for (Vec3 point : meshed.points(placement)) line("v " + numbers(point, POINT_DECIMALS));
        Map<Vec3, Long> normals = new HashMap<>();
        Face group = null;
        for (Tessellation.Triangle triangle : meshed.triangles(placement)) {
            if (!triangle.face().equals(group)) {
                group = triangle.face();
                FaceStyle style = styles.get(group);
                line("g "
                        + plain(style == null || style.name().isBlank() ? group.id() : style.name())
                                .replace(' ', '_')
                                .replace("#", ""));
            }
            line("f " + corner(triangle.a(), placement.vector(triangle.normalA()), normals)
                    + " " + corner(triangle.b(), placement.vector(triangle.normalB()), normals)
                    + " " + corner(triangle.c(), placement.vector(triangle.normalC()), normals));
        }
        pointsWritten += meshed.mesh().points().size();
    }

    /** Writes the corner's normal first if it is new. */
    private String corner(int point, Vec3 normal, Map<Vec3, Long> normals) throws IOException {
        Long number = normals.get(normal);
        if (number == null) {
            number = ++normalsWritten;
            normals.put(normal, number);
            line("vn " + numbers(normal.unit(), NORMAL_DECIMALS));
        }
        return (pointsWritten + point + 1) + "//" + number;
    }

    static void writeOff(List<MeshedBody> bodies, OutputStream out) throws IOException {
        TextWriters writer = new TextWriters(out);
        long points = 0;
        for (MeshedBody meshed : bodies) {
            points += (long) meshed.mesh().points().size()
                    * meshed.body().placements().size();
        }
        writer.line("OFF\n" + points + " " + MeshedBody.placedTriangles(bodies) + " 0");
        for (MeshedBody meshed : bodies) {
            for (Placement placement : meshed.body().placements()) {
                for (Vec3 point : meshed.points(placement.transform())) writer.line(numbers(point, POINT_DECIMALS));
            }
        }
        for (MeshedBody meshed : bodies) {
            for (Placement placement : meshed.body().placements()) writer.offFacets(meshed, placement.transform());
        }
    }

    private void offFacets(MeshedBody meshed, Transform placement) throws IOException {
        for (Tessellation.Triangle triangle : meshed.triangles(placement)) {
            line("3 " + (pointsWritten + triangle.a()) + " " + (pointsWritten + triangle.b()) + " "
                    + (pointsWritten + triangle.c()));
        }
        pointsWritten += meshed.mesh().points().size();
    }

    /** Keeps a name on its line: a break in it would start a statement, and a backslash swallow the next. */
    private static String plain(String name) {
        StringBuilder plain = new StringBuilder();
        name.codePoints()
                .forEach(c -> plain.appendCodePoint(
                        Character.isISOControl(c) || Character.isWhitespace(c) ? ' ' : c == '\\' ? '/' : c));
        return plain.toString();
    }

    private static String numbers(Vec3 vector, int decimals) {
        return number(vector.x(), decimals) + " " + number(vector.y(), decimals) + " " + number(vector.z(), decimals);
    }

    /** Keeps trailing zeros, which tell a reader how exact the numbers are. */
    private static String number(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString();
    }

    private void line(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
        out.write('\n');
    }
}
