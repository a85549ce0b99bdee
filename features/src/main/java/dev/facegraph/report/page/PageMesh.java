package dev.facegraph.report.page;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.Convexity;
import dev.facegraph.measure.Tessellation;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The mesh of one face, as the page's {@code mesh.js} reads it. In little-endian order, the bytes are:
 *
 * <ol>
 *   <li>four 32-bit counts: of vertices, and of the indices in each of the three lists below;
 *   <li>three floats for each vertex, its position from the body's center;
 *   <li>four signed bytes for each vertex, its normal and a zero;
 *   <li>indices for the triangles, then for the stretches of sharp edges, then for those of smooth edges. They have 16
 *       bits unless there are too many vertices for that.
 * </ol>
 */
final class PageMesh {
    private static final int HEADER_BYTES = 4 * Integer.BYTES;
    private static final int VERTEX_BYTES = 3 * Float.BYTES + 4;

    private final Map<Corner, Integer> corners = new LinkedHashMap<>();
    private final Map<Vec3, Integer> cornerAt = new HashMap<>();
    private final List<Integer> triangles = new ArrayList<>();
    private final List<Integer> sharpLines = new ArrayList<>();
    private final List<Integer> smoothLines = new ArrayList<>();

    private record Corner(Vec3 point, Vec3 normal) {}

    private PageMesh() {}

    /** Returns the bytes in Base64. */
    static String encode(Tessellation tessellation, Face face, Vec3 center) {
        PageMesh mesh = new PageMesh();
        List<Vec3> points = tessellation.points();
        for (Tessellation.Triangle triangle : tessellation.triangles(face)) {
            mesh.triangles.add(mesh.index(points.get(triangle.a()), triangle.normalA()));
            mesh.triangles.add(mesh.index(points.get(triangle.b()), triangle.normalB()));
            mesh.triangles.add(mesh.index(points.get(triangle.c()), triangle.normalC()));
        }
        for (Edge edge : face.edges()) {
            boolean seam = edge.left().equals(edge.right());
            if (!seam) mesh.addLine(tessellation.polyline(edge), Convexity.of(edge) == Convexity.SMOOTH);
        }
        return Base64.getEncoder().encodeToString(mesh.bytes(center));
    }

    private int index(Vec3 point, Vec3 normal) {
        int index = corners.computeIfAbsent(new Corner(point, normal), corner -> corners.size());
        cornerAt.putIfAbsent(point, index);
        return index;
    }

    private void addLine(List<Vec3> polyline, boolean smooth) {
        for (int i = 1; i < polyline.size(); i++) {
            for (Vec3 end : polyline.subList(i - 1, i + 1)) {
                Integer known = cornerAt.get(end);
                (smooth ? smoothLines : sharpLines).add(known != null ? known : index(end, Vec3.ZERO));
            }
        }
    }

    private byte[] bytes(Vec3 center) {
        List<List<Integer>> lists = List.of(triangles, sharpLines, smoothLines);
        boolean wide = corners.size() > 1 << Short.SIZE;
        int indexBytes = lists.stream().mapToInt(List::size).sum() * (wide ? Integer.BYTES : Short.BYTES);
        ByteBuffer out = ByteBuffer.allocate(HEADER_BYTES + VERTEX_BYTES * corners.size() + indexBytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(corners.size());
        lists.forEach(list -> out.putInt(list.size()));
        for (Corner corner : corners.keySet()) {
            Vec3 point = corner.point().minus(center);
            out.putFloat((float) point.x()).putFloat((float) point.y()).putFloat((float) point.z());
        }
        for (Corner corner : corners.keySet()) {
            Vec3 normal = corner.normal();
            out.put(quantized(normal.x()))
                    .put(quantized(normal.y()))
                    .put(quantized(normal.z()))
                    .put((byte) 0);
        }
        for (List<Integer> list : lists) {
            for (int index : list) {
                if (wide) out.putInt(index);
                else out.putShort((short) index);
            }
        }
        return out.array();
    }

    private static byte quantized(double component) {
        return (byte) Math.round(component * Byte.MAX_VALUE);
    }
}
