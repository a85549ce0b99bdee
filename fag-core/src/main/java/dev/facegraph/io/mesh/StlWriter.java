package dev.facegraph.io.mesh;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.Placement;
import dev.facegraph.measure.Tessellation;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Writes binary STL in millimeters, with every placement of every body. */
final class StlWriter {
    private static final String HEADER = "Facegraph binary STL, millimeters";

    private StlWriter() {}

    static void write(List<MeshedBody> bodies, OutputStream out) throws IOException {
        int count = (int) MeshedBody.placedTriangles(bodies);
        out.write(Arrays.copyOf(HEADER.getBytes(StandardCharsets.US_ASCII), StlReader.HEADER_BYTES));
        out.write(ByteBuffer.allocate(Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(count)
                .array());
        ByteBuffer facet = ByteBuffer.allocate(StlReader.FACET_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (MeshedBody meshed : bodies) {
            for (Placement placement : meshed.body().placements()) {
                List<Vec3> points = meshed.points(placement.transform());
                for (Tessellation.Triangle triangle : meshed.triangles(placement.transform())) {
                    Vec3 a = points.get(triangle.a());
                    Vec3 b = points.get(triangle.b());
                    Vec3 c = points.get(triangle.c());
                    facet.clear();
                    for (Vec3 vector : List.of(b.minus(a).cross(c.minus(a)).unit(), a, b, c)) put(facet, vector);
                    out.write(facet.array());
                }
            }
        }
    }

    /** Adding zero turns minus zero into zero, so that readers that weld by bits see one point. */
    static void put(ByteBuffer buffer, Vec3 vector) {
        buffer.putFloat((float) vector.x() + 0f)
                .putFloat((float) vector.y() + 0f)
                .putFloat((float) vector.z() + 0f);
    }
}
