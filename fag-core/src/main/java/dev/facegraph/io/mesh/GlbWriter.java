package dev.facegraph.io.mesh;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.FaceStyle;
import dev.facegraph.io.Placement;
import dev.facegraph.measure.Tessellation;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.ModelingException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes binary glTF 2.0: a mesh for each body, a node for each placement and a material for each face style. */
final class GlbWriter {
    private static final int MAGIC = 0x46546C67;
    private static final int JSON_CHUNK = 0x4E4F534A;
    private static final int BINARY_CHUNK = 0x004E4942;
    private static final int FILE_HEADER_BYTES = 12;
    private static final int CHUNK_HEADER_BYTES = 8;
    private static final long MOST_BYTES = 1L << 30;
    private static final int FLOAT = 5126;
    private static final int UNSIGNED_INT = 5125;
    private static final int VERTEX_DATA = 34962;
    private static final int INDEX_DATA = 34963;
    private static final FaceStyle PLAIN = FaceStyle.of("part", 0xB4BCC4);

    /** glTF is in meters with y up, and CAD parts have z up. */
    private static final Transform TO_GLTF =
            new Transform(new Vec3(0.001, 0, 0), new Vec3(0, 0, -0.001), new Vec3(0, 0.001, 0), Vec3.ZERO);

    private final List<MeshedBody> bodies;
    private final List<List<Primitive>> meshes = new ArrayList<>();
    private final List<Primitive> primitives = new ArrayList<>();
    private final Map<FaceStyle, Integer> materials = new LinkedHashMap<>();
    private final ByteArrayOutputStream text = new ByteArrayOutputStream();
    private final JsonGenerator json;

    private GlbWriter(List<MeshedBody> bodies, Map<Face, FaceStyle> styles) throws IOException {
        this.bodies = bodies;
        this.json = new JsonFactory().createGenerator(text);
        for (MeshedBody meshed : bodies) {
            Map<FaceStyle, Primitive> byStyle = new LinkedHashMap<>();
            for (Tessellation.Triangle triangle : meshed.mesh().triangles()) {
                byStyle.computeIfAbsent(
                                styles.getOrDefault(triangle.face(), PLAIN),
                                style -> new Primitive(style, meshed.mesh().points()))
                        .add(triangle);
            }
            for (FaceStyle style : byStyle.keySet()) materials.putIfAbsent(style, materials.size());
            meshes.add(List.copyOf(byStyle.values()));
            primitives.addAll(byStyle.values());
        }
    }

    static void write(List<MeshedBody> bodies, Map<Face, FaceStyle> styles, OutputStream out) throws IOException {
        GlbWriter writer = new GlbWriter(bodies, styles);
        long size = writer.primitives.stream().mapToLong(Primitive::bytes).sum();
        if (size > MOST_BYTES) {
            throw new ModelingException("the mesh is larger than 1 GiB; ask for a coarser tolerance");
        }
        byte[] description = writer.describe(size);
        int dataBytes = size == 0 ? 0 : CHUNK_HEADER_BYTES + (int) size;
        ByteBuffer file = ByteBuffer.allocate(FILE_HEADER_BYTES + CHUNK_HEADER_BYTES + description.length + dataBytes)
                .order(ByteOrder.LITTLE_ENDIAN);
        file.putInt(MAGIC).putInt(2).putInt(file.capacity());
        file.putInt(description.length).putInt(JSON_CHUNK).put(description);
        if (size > 0) file.putInt((int) size).putInt(BINARY_CHUNK);
        for (Primitive primitive : writer.primitives) primitive.put(file);
        out.write(file.array());
    }

    private byte[] describe(long size) throws IOException {
        json.writeStartObject();
        json.writeFieldName("asset");
        json.writeRawValue("{\"version\":\"2.0\",\"generator\":\"Facegraph\"}");
        // The format allows no empty array, so an empty model is the asset alone.
        if (size > 0) scene(size);
        json.writeEndObject();
        json.close();
        while (text.size() % Integer.BYTES != 0) text.write(' ');
        return text.toByteArray();
    }

    private void scene(long size) throws IOException {
        json.writeNumberField("scene", 0);
        json.writeFieldName("scenes");
        json.writeRawValue("[{\"nodes\":[0]}]");
        json.writeFieldName("buffers");
        json.writeRawValue("[{\"byteLength\":" + size + "}]");
        nodes();
        meshes();
        materials();
        accessors();
        bufferViews();
    }

    private void nodes() throws IOException {
        json.writeArrayFieldStart("nodes");
        startNode("model", TO_GLTF);
        json.writeArrayFieldStart("children");
        int count = bodies.stream()
                .mapToInt(meshed -> meshed.body().placements().size())
                .sum();
        for (int node = 1; node <= count; node++) json.writeNumber(node);
        json.writeEndArray();
        json.writeEndObject();
        for (int mesh = 0; mesh < bodies.size(); mesh++) {
            for (Placement placement : bodies.get(mesh).body().placements()) {
                startNode(
                        placement.path().isEmpty() ? bodies.get(mesh).name() : String.join("/", placement.path()),
                        placement.transform());
                json.writeNumberField("mesh", mesh);
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    private void startNode(String name, Transform transform) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", name);
        if (transform.equals(Transform.IDENTITY)) return;
        json.writeArrayFieldStart("matrix");
        List<Vec3> columns = List.of(transform.x(), transform.y(), transform.z(), transform.translation());
        for (int i = 0; i < columns.size(); i++) {
            for (double value : new double[] {
                columns.get(i).x(), columns.get(i).y(), columns.get(i).z(), i == 3 ? 1 : 0
            }) {
                json.writeNumber(value);
            }
        }
        json.writeEndArray();
    }

    /** Each primitive has three accessors in a row, and each accessor the buffer view of its own number. */
    private void meshes() throws IOException {
        json.writeArrayFieldStart("meshes");
        int accessor = 0;
        for (int mesh = 0; mesh < bodies.size(); mesh++) {
            json.writeStartObject();
            json.writeStringField("name", bodies.get(mesh).name());
            json.writeArrayFieldStart("primitives");
            for (Primitive primitive : meshes.get(mesh)) {
                json.writeStartObject();
                json.writeObjectFieldStart("attributes");
                json.writeNumberField("POSITION", accessor++);
                json.writeNumberField("NORMAL", accessor++);
                json.writeEndObject();
                json.writeNumberField("indices", accessor++);
                json.writeNumberField("material", Objects.requireNonNull(materials.get(primitive.style)));
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void materials() throws IOException {
        json.writeArrayFieldStart("materials");
        for (FaceStyle style : materials.keySet()) {
            json.writeStartObject();
            json.writeStringField("name", style.name());
            json.writeObjectFieldStart("pbrMetallicRoughness");
            numbers("baseColorFactor", linear(style.rgb() >> 16), linear(style.rgb() >> 8), linear(style.rgb()), 1);
            json.writeNumberField("metallicFactor", 0.1);
            json.writeNumberField("roughnessFactor", 0.6);
            json.writeEndObject();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Decodes the low byte from sRGB, since glTF's factors are linear. */
    private static double linear(int channel) {
        double value = (channel & 0xFF) / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.min(1, StrictMath.pow((value + 0.055) / 1.055, 2.4));
    }

    private void accessors() throws IOException {
        json.writeArrayFieldStart("accessors");
        int view = 0;
        for (Primitive primitive : primitives) {
            Box box = primitive.bounds();
            startAccessor(view++, FLOAT, "VEC3", primitive.vertexCount());
            numbers("min", (float) box.min().x(), (float) box.min().y(), (float)
                    box.min().z());
            numbers("max", (float) box.max().x(), (float) box.max().y(), (float)
                    box.max().z());
            json.writeEndObject();
            startAccessor(view++, FLOAT, "VEC3", primitive.vertexCount());
            json.writeEndObject();
            startAccessor(view++, UNSIGNED_INT, "SCALAR", primitive.indexCount());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void startAccessor(int view, int componentType, String type, int count) throws IOException {
        json.writeStartObject();
        json.writeNumberField("bufferView", view);
        json.writeNumberField("componentType", componentType);
        json.writeStringField("type", type);
        json.writeNumberField("count", count);
    }

    private void bufferViews() throws IOException {
        json.writeArrayFieldStart("bufferViews");
        int offset = 0;
        for (Primitive primitive : primitives) {
            for (int i = 0; i < 3; i++) {
                int length = i < 2
                        ? Primitive.VECTOR_BYTES * primitive.vertexCount()
                        : Integer.BYTES * primitive.indexCount();
                json.writeStartObject();
                json.writeNumberField("buffer", 0);
                json.writeNumberField("byteOffset", offset);
                json.writeNumberField("byteLength", length);
                json.writeNumberField("target", i < 2 ? VERTEX_DATA : INDEX_DATA);
                json.writeEndObject();
                offset += length;
            }
        }
        json.writeEndArray();
    }

    private void numbers(String name, double... values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values, 0, values.length);
    }
}
