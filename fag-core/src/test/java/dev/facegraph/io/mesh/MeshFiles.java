package dev.facegraph.io.mesh;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.io.WriteOptions;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.measure.Tessellation;
import dev.facegraph.topology.Solid;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** Writes and reads meshes in memory. */
final class MeshFiles {
    static final String CUBE_POINTS = "v 0 0 0\nv 2 0 0\nv 2 2 0\nv 0 2 0\nv 0 0 2\nv 2 0 2\nv 2 2 2\nv 0 2 2\n";
    static final String CUBE = CUBE_POINTS + "f 1 4 3 2\nf 5 6 7 8\nf 1 2 6 5\nf 2 3 7 6\nf 3 4 8 7\nf 4 1 5 8\n";

    private MeshFiles() {}

    static byte[] write(Model model, String extension, WriteOptions options) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new MeshFormat().write(model, extension, options, out);
        return out.toByteArray();
    }

    static byte[] write(Solid solid, String extension) throws IOException {
        return write(Model.of(solid), extension, WriteOptions.DEFAULT);
    }

    static Model read(byte[] content) throws IOException {
        return ModelFiles.read("part", new ByteArrayInputStream(content));
    }

    static Model read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Text STL with seven lines a facet, each number in the given format. */
    static String textStl(Solid solid, String number) {
        Tessellation mesh = Tessellation.of(solid);
        StringBuilder text = new StringBuilder("solid left bracket\n");
        for (Tessellation.Triangle triangle : mesh.triangles()) {
            text.append("facet normal 0 0 0\n outer loop\n");
            for (int corner : List.of(triangle.a(), triangle.b(), triangle.c())) {
                Vec3 point = mesh.points().get(corner);
                text.append(String.format(
                        Locale.ROOT, "  vertex N N N\n".replace("N", number), point.x(), point.y(), point.z()));
            }
            text.append(" endloop\nendfacet\n");
        }
        return text.append("endsolid left bracket\n").toString();
    }

    static double volume(Model model) {
        return model.bodies().stream()
                .mapToDouble(body -> MassProperties.of(body.solid()).volume())
                .sum();
    }
}
