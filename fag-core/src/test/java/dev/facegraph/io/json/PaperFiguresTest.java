package dev.facegraph.io.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.graph.Connectivity;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.io.ScriptResult;
import dev.facegraph.io.Scripts;
import dev.facegraph.modeling.Shapes;
import dev.facegraph.topology.EulerCounts;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The figures of Ansaldi, De Floriani and Falcidieno, from the samples. */
class PaperFiguresTest {
    @Test
    void cubeHasFourArcsAtEachNodeAndThreeNodesInEachHyperarc() throws IOException {
        Solid cube = ModelFiles.read(JsonFiles.sample("figure1-cube")).solid();
        assertThat(cube.counts()).isEqualTo(new EulerCounts(8, 12, 6, 1, 0, 0));
        assertThat(cube.faces())
                .allSatisfy(face -> assertThat(Set.copyOf(face.faces())).hasSize(4));
        assertThat(cube.vertices())
                .allSatisfy(vertex -> assertThat(Set.copyOf(vertex.faces())).hasSize(3));
    }

    @Test
    void pyramidGluedToACubeIsOneShellWithoutTheTwoFaces() throws IOException {
        Solid house =
                Scripts.run(JsonFiles.sample("figure3-pyramid-on-cube")).model().solid();
        assertThat(house.counts()).isEqualTo(new EulerCounts(9, 16, 9, 1, 0, 0));
        assertThat(house.faces()).extracting(Face::name).doesNotContain("cube.top", "roof.bottom");
        Shapes.assertVolume(house, 1200);
    }

    @Test
    void protrusionHangsOnACutNodeAndTheHoleOnASeparationPair() throws IOException {
        ScriptResult result = Scripts.run(JsonFiles.sample("figure4-protrusion-and-hole"));
        Solid solid = result.model().solid();
        assertThat(solid.counts()).isEqualTo(new EulerCounts(24, 36, 15, 1, 3, 1));
        assertThat(Connectivity.cutFaces(solid)).extracting(Face::name).containsExactly("top");
        assertThat(Connectivity.separationPairs(solid))
                .singleElement()
                .satisfies(pair -> assertThat(
                                List.of(pair.first().name(), pair.second().name()))
                        .containsExactlyInAnyOrder("top", "bottom"));
        assertThat(result.steps())
                .extracting(step -> step.faces(result.model().bodies().get(0)).size())
                .containsExactly(6, 5, 4);
        Shapes.assertVolume(solid, 27000 + 576 - 1920);
    }
}
