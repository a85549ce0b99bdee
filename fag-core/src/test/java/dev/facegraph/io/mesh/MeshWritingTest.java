package dev.facegraph.io.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.Body;
import dev.facegraph.io.FaceStyle;
import dev.facegraph.io.Model;
import dev.facegraph.io.Placement;
import dev.facegraph.io.WriteOptions;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MeshWritingTest {
    private static final Solid BLOCK = Solids.block(2, 3, 4);
    private static final Model PAIR = Model.of(List.of(Body.of("b1", "jaw\nv 9 9 9", BLOCK)
            .withPlacements(List.of(
                    Placement.of(List.of("vise", "left"), Transform.IDENTITY),
                    Placement.of(List.of("vise", "right"), Transform.mirroring(new Vec3(5, 0, 0), Vec3.X))))));
    private static final WriteOptions STYLED =
            WriteOptions.DEFAULT.withFaceStyles(Map.of(BLOCK.faces().get(1), FaceStyle.of("step \"1\"", 0xFF0000)));

    @Test
    void everyPlacementIsWrittenFacingOutwardEvenIfMirrored() throws IOException {
        for (String extension : List.of("stl", "obj", "off")) {
            Model model = MeshFiles.read(MeshFiles.write(PAIR, extension, WriteOptions.DEFAULT));
            assertThat(model.problems()).hasSize(1);
            assertThat(MassProperties.of(model.bodies().get(1).solid())
                            .centroid()
                            .distance(new Vec3(9, 1.5, 2)))
                    .isLessThan(1e-9);
        }
    }

    @Test
    void objNamesStayOnTheirLines() throws IOException {
        String text = new String(MeshFiles.write(PAIR, "obj", STYLED), StandardCharsets.UTF_8);
        assertThat(text.lines()).contains("o jaw v 9 9 9", "g step_\"1\"");
    }

    @Test
    void glbHoldsABodyOnceWithItsStylesAndANodeForEachPlacement() throws IOException {
        byte[] bytes = MeshFiles.write(PAIR, "glb", STYLED);
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int length = file.getInt(12);
        JsonNode gltf = new ObjectMapper().readTree(bytes, 20, length);
        assertThat(file.getInt(8))
                .isEqualTo(bytes.length)
                .isEqualTo(28 + length + gltf.at("/buffers/0/byteLength").asInt());
        assertThat(length % 4).isZero();
        assertThat(gltf.get("meshes")).hasSize(1);
        assertThat(gltf.at("/nodes/2/name").asText()).isEqualTo("vise/right");
        assertThat(gltf.at("/nodes/2/matrix/12").asDouble()).isEqualTo(10);
        assertThat(gltf.at("/materials/1/name").asText()).isEqualTo("step \"1\"");
        assertThat(gltf.at("/materials/1/pbrMetallicRoughness/baseColorFactor").toString())
                .isEqualTo("[1.0,0.0,0.0,1.0]");
        double volume = 0;
        for (JsonNode primitive : gltf.at("/meshes/0/primitives")) volume += volume(gltf, primitive, file, 28 + length);
        assertThat(volume).isCloseTo(24, within(1e-9));
    }

    private static double volume(JsonNode gltf, JsonNode primitive, ByteBuffer file, int data) {
        int points = data
                + gltf.at("/bufferViews/" + primitive.at("/attributes/POSITION") + "/byteOffset")
                        .asInt();
        int indices = data
                + gltf.at("/bufferViews/" + primitive.get("indices") + "/byteOffset")
                        .asInt();
        Vec3[] corners = new Vec3
                [gltf.at("/accessors/" + primitive.get("indices") + "/count").asInt()];
        for (int i = 0; i < corners.length; i++) {
            int at = points + 12 * file.getInt(indices + 4 * i);
            corners[i] = new Vec3(file.getFloat(at), file.getFloat(at + 4), file.getFloat(at + 8));
        }
        double volume = 0;
        for (int i = 0; i < corners.length; i += 3) volume += corners[i].dot(corners[i + 1].cross(corners[i + 2])) / 6;
        return volume;
    }

    @Test
    void aFinerToleranceGivesANearerVolume() throws IOException {
        byte[] fine =
                MeshFiles.write(Model.of(Solids.cylinder(20, 1)), "stl", WriteOptions.DEFAULT.withMeshTolerance(0.001));
        assertThat(MeshFiles.volume(MeshFiles.read(fine))).isCloseTo(100 * Math.PI, within(0.001 * 20 * Math.PI));
    }

    @Test
    void anEmptyModelIsWrittenWithoutTriangles() throws IOException {
        Model empty = Model.of(List.of());
        assertThat(MeshFiles.write(empty, "stl", WriteOptions.DEFAULT))
                .hasSize(84)
                .endsWith(0, 0, 0, 0);
        byte[] glb = MeshFiles.write(empty, "glb", WriteOptions.DEFAULT);
        assertThat(new ObjectMapper().readTree(glb, 20, glb.length - 20).fieldNames())
                .toIterable()
                .containsExactly("asset");
    }
}
