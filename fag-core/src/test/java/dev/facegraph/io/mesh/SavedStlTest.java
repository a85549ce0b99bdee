package dev.facegraph.io.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.modeling.Solids;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** STL as exporters and transfers leave it. */
class SavedStlTest {
    private static final int COUNT_AT = 80;

    @ParameterizedTest
    @ValueSource(strings = {"solid part", "{4d36e968}", "// exported", "ISO-10303-21;", "V5_CFV2", "ACIS BinaryFile"})
    void theHeaderOfBinaryStlMaySayAnything(String header) throws IOException {
        byte[] bytes = block();
        System.arraycopy(header.getBytes(StandardCharsets.US_ASCII), 0, bytes, 0, header.length());
        assertThat(read(bytes).solid().faces()).hasSize(6);
    }

    @ParameterizedTest
    @ValueSource(bytes = {0, 0x1A, ' '})
    void paddingToAWholeBlockIsPassedOver(byte filler) throws IOException {
        byte[] padded = Arrays.copyOf(block(), 1024);
        Arrays.fill(padded, block().length, padded.length, filler);
        assertThat(read(padded).solid().faces()).hasSize(6);
    }

    @Test
    void aStreamedFileThatEndsInsideAFacetIsRefused() throws IOException {
        byte[] cut = Arrays.copyOf(block(), block().length - 10);
        cut[COUNT_AT] = 0;
        assertThatThrownBy(() -> read(cut)).hasMessageContaining("ends inside facet 12: it is cut short");
    }

    @Test
    void textThatStopsBetweenFacetsIsNotTakenForASheet() throws IOException {
        String facet =
                "solid s\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\n";
        assertThat(read((facet + "endsolid s").getBytes(StandardCharsets.US_ASCII))
                        .isComplete())
                .isTrue();
        Model cut = read(facet.getBytes(StandardCharsets.US_ASCII));
        assertThat(cut.isComplete()).isFalse();
        assertThat(cut.problems().get(0).message()).contains("cut short");
    }

    private static byte[] block() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ModelFiles.write(Model.of(Solids.block(1, 2, 3)), "block.stl", out);
        return out.toByteArray();
    }

    private static Model read(byte[] bytes) throws IOException {
        return ModelFiles.read("upload.stl", new ByteArrayInputStream(bytes));
    }
}
