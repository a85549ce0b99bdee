package dev.facegraph.nonmanifold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.Body;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFileException;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.io.NonManifoldBody;
import dev.facegraph.modeling.Shapes;
import dev.facegraph.modeling.Voxels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NonManifoldFilesTest {
    private static final Path FILES = Path.of("src/test/resources/nonmanifold");
    /** Two unit cubes side by side, with their outer walls only. */
    private static final String TWO_ROOMS = """
            v 0 0 0\nv 0 1 0\nv 0 1 1\nv 0 0 1
            v 1 0 0\nv 1 1 0\nv 1 1 1\nv 1 0 1
            v 2 0 0\nv 2 1 0\nv 2 1 1\nv 2 0 1
            f 4 3 2 1\nf 9 10 11 12
            f 1 2 6 5\nf 2 3 7 6\nf 3 4 8 7\nf 4 1 5 8
            f 5 6 10 9\nf 6 7 11 10\nf 7 8 12 11\nf 8 5 9 12
            """;

    @TempDir
    Path folder;

    private Model read(String name, String text) throws IOException {
        return ModelFiles.read(Files.writeString(folder.resolve(name), text));
    }

    private static NonManifoldModel only(Model model) {
        assertThat(model.isComplete()).isTrue();
        assertThat(model.nonManifoldBodies()).hasSize(1);
        return model.nonManifoldBodies().get(0).model();
    }

    /** Saves and reloads a model, checks the file against the schema, and that saving again changes nothing. */
    private Model reloaded(Model model) throws IOException {
        Path first = folder.resolve("first.json");
        Path second = folder.resolve("second.json");
        ModelFiles.write(model, first);
        Model again = ModelFiles.read(first);
        ModelFiles.write(again, second);
        assertThat(second).hasSameBinaryContentAs(first);
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(Files.readString(Path.of("../docs/schemas/model.schema.json")))
                        .validate(new ObjectMapper().readTree(first.toFile())))
                .isEmpty();
        return again;
    }

    @Test
    void aStepSheetLoadsWithItsLabelsAndExactAreas() throws IOException {
        Model model = ModelFiles.read(FILES.resolve("cup.step"));
        assertThat(model.bodies()).isEmpty();
        assertThat(model.problems()).singleElement().asString().contains("sheet body", "2 sheet faces, 1 free edge");
        NonManifoldModel cup = only(reloaded(model));
        assertThat(cup.counts()).isEqualTo(new CellCounts(2, 3, 2, 0, 1, 0, 0));
        assertThat(cup.faces()).allMatch(face -> face.id().startsWith("#"));
        assertThat(cup.faces().stream().mapToDouble(CellFace::area).sum()).isCloseTo(Math.PI * (25 + 80), within(1e-9));
    }

    @Test
    void aMeshWithAnInnerWallHasTwoSolidRegions() throws IOException {
        Model model = read("rooms.obj", TWO_ROOMS + "f 5 6 7 8\n");
        assertThat(Singularities.of(only(model)))
                .hasToString("1 face between solids, 4 edges with more than two faces");
        assertThat(model.bodies()).hasSize(2).allSatisfy(body -> Shapes.assertVolume(body.solid(), 1));
    }

    @Test
    void aMeshWithAFinKeepsItsSolid() throws IOException {
        Model model = read("fin.obj", TWO_ROOMS + "v 1 0 2\nf 7 8 13\n");
        assertThat(Singularities.of(only(model)))
                .hasToString("1 sheet face, 2 free edges, 1 edge with more than two faces");
        assertThat(model.solid().faces()).hasSize(6);
    }

    @Test
    void meshedCubesOnOneEdgeShareIt() throws IOException {
        Path file = folder.resolve("cubes.stl");
        ModelFiles.write(
                Model.of(List.of(
                        Body.of("a", "", Voxels.box(0, 0, 0, 1, 1, 1)),
                        Body.of("b", "", Voxels.box(1, 1, 0, 2, 2, 1)))),
                file);
        Model model = ModelFiles.read(file);
        assertThat(model.bodies()).hasSize(2);
        assertThat(Singularities.of(only(model)).branchEdges())
                .singleElement()
                .satisfies(edge -> assertThat(edge.faces()).hasSize(4));
    }

    @Test
    void editedCellsWiresAndPointsSurviveSaving() throws IOException {
        NonManifoldEditor editor = NonManifoldEditor.of(NonManifoldModel.join(List.of(
                Voxels.box(0, 0, 0, 9, 3, 1),
                Voxels.box(1, 1, 1, 2, 2, 2),
                Voxels.box(3, 1, 1, 4, 2, 2),
                Voxels.box(5, 1, 1, 6, 2, 2))));
        editor.setName(editor.regions().get(2), "air \"1\"");
        editor.setSolid(editor.regions().get(2), false);
        editor.makeEdgeVertex(editor.makeVertexShell(new Vec3(1, 1, 0.5)), new Vec3(2, 1, 0.5));
        editor.makeVertexShell(new Vec3(20, 0, 0));
        Model again = reloaded(Model.of(NonManifoldBody.of("n1", "", editor.snapshot())));
        assertThat(only(again).counts()).isEqualTo(editor.counts());
        assertThat(again.bodies()).hasSize(3);
        assertThat(only(again).regions())
                .filteredOn(region -> region.name().equals("air \"1\""))
                .singleElement()
                .matches(region -> !region.isSolid());
    }

    @Test
    void aFileOfTheFirstVersionStillLoads() throws IOException {
        Model model = ModelFiles.read(FILES.resolve("flagged-tetrahedron.json"));
        assertThat(only(model).counts()).isEqualTo(new CellCounts(6, 7, 4, 0, 2, 0, 1));
        assertThat(model.bodies()).extracting(Body::id, Body::name).containsExactly(tuple("n1/r1", "core"));
    }

    @Test
    void aRegionWhoseFacesDoNotBoundOneIsLocated() throws IOException {
        String text =
                Files.readString(FILES.resolve("flagged-tetrahedron.json")).replace("[\"-base\"]", "[\"+base\"]");
        assertThatThrownBy(() -> read("bad.json", text))
                .isInstanceOf(ModelFileException.class)
                .hasMessageContaining("regions[0].faces")
                .hasMessageContaining("one bounded region");
    }
}
