package dev.facegraph.io.mesh;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.FaceStyle;
import dev.facegraph.measure.Tessellation;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The triangles of one body that share a style, with a vertex for each pair of a point and a normal. */
final class Primitive {
    static final int VECTOR_BYTES = 3 * Float.BYTES;

    final FaceStyle style;

    private final List<Vec3> points;
    private final Map<Corner, Integer> vertices = new LinkedHashMap<>();
    private final List<Integer> indices = new ArrayList<>();

    private record Corner(int point, Vec3 normal) {}

    Primitive(FaceStyle style, List<Vec3> points) {
        this.style = style;
        this.points = points;
    }

    void add(Tessellation.Triangle triangle) {
        add(new Corner(triangle.a(), triangle.normalA()));
        add(new Corner(triangle.b(), triangle.normalB()));
        add(new Corner(triangle.c(), triangle.normalC()));
    }

    private void add(Corner corner) {
        Integer known = vertices.putIfAbsent(corner, vertices.size());
        indices.add(known != null ? known : vertices.size() - 1);
    }

    int vertexCount() {
        return vertices.size();
    }

    int indexCount() {
        return indices.size();
    }

    int bytes() {
        return 2 * VECTOR_BYTES * vertexCount() + Integer.BYTES * indexCount();
    }

    Box bounds() {
        return Box.around(vertices.keySet().stream()
                .map(corner -> points.get(corner.point))
                .toList());
    }

    /** Puts the positions, then the normals, then the indices. */
    void put(ByteBuffer buffer) {
        for (Corner corner : vertices.keySet()) StlWriter.put(buffer, points.get(corner.point));
        for (Corner corner : vertices.keySet()) {
            StlWriter.put(buffer, corner.normal.equals(Vec3.ZERO) ? Vec3.Z : corner.normal);
        }
        indices.forEach(buffer::putInt);
    }
}
