package dev.facegraph.io.json;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.euler.Descriptions;
import dev.facegraph.euler.RandomOperators;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.Body;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFileException;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.io.ReadOptions;
import dev.facegraph.io.ScriptResult;
import dev.facegraph.io.Scripts;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.modeling.Shapes;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.Vertex;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptsTest {
    private static final String BLOCK = "{'op': 'block', 'size': [10, 10, 10]},\n";

    @Test
    void samplesBuildTheirVolumes() throws IOException {
        Shapes.assertVolume(
                Scripts.run(JsonFiles.sample("tetrahedron-by-operators"))
                        .model()
                        .solid(),
                36);
        double bevels = 2 * 260 - 4 * 8 / 3.0;
        double tray = 6 * (720 - 16 * (4 - PI));
        double round = -14 * 6.25 + 810 - 256 - (4 + 1 / 3.0);
        Shapes.assertVolume(
                ModelFiles.read(JsonFiles.sample("clamp-plate")).solid(), 80000 - bevels - tray + round * PI);
    }

    @Test
    void primitivesArePlacedAndSolidsMove() throws IOException {
        Model model = run("""
                {'op': 'cylinder', 'solid': 'pin', 'diameter': 2, 'height': 4, 'at': [1, 0, 0], 'axis': [0, 1, 0]},
                {'op': 'scale', 'factor': 2}, {'op': 'rotate', 'axis': [0, 0, 1], 'angle': 90},
                {'op': 'mirror', 'normal': [1, 0, 0]}, {'op': 'translate', 'by': [0, 0, 5]},
                {'op': 'revolve', 'solid': 'dome', 'angle': 180, 'outline': [[0, -3], {'to': [0, 3], 'through': [3, 0]}]},
                {'op': 'sweep', 'solid': 'nut', 'outline': {'sides': 4, 'radius': 5}, 'holes': [{'diameter': 2, 'center': [1, 0]}], 'vector': [0, 0, 2]},
                {'op': 'prism', 'solid': 'wedge', 'outline': [[0, 0], [2, 0], [0, 2]], 'height': 3},
                {'op': 'polyhedron', 'solid': 'tip', 'vertices': [[0,0,0], [6,0,0], [0,6,0], [0,0,6]], 'faces': [[0,2,1], [0,1,3], [1,2,3], [2,0,3]]},
                {'op': 'moveVertex', 'vertex': [0, 0, 6], 'to': [0, 0, 12]}""").model();
        assertThat(MassProperties.of(model.bodies().get(0).solid()).centroid().distance(new Vec3(4, 2, 5)))
                .isLessThan(1e-9);
        double[] volumes = {32 * PI, 18 * PI, 100 - 2 * PI, 6, 72};
        for (int i = 0; i < volumes.length; i++) {
            Shapes.assertVolume(model.bodies().get(i).solid(), volumes[i]);
        }
    }

    @Test
    void everyEulerStepIsTakenBackByItsInverse() throws IOException {
        Solid solid = run(BLOCK + """
                {'op': 'semv', 'point': [5, 0, 10], 'newVertex': 'm'},
                {'op': 'mev', 'face': 'top', 'from': 'm', 'point': [5, 5, 10], 'newVertex': 'c', 'newEdge': 'spoke'},
                {'op': 'kemr', 'edge': 'spoke'},
                {'op': 'ringmv', 'loop': 'c', 'face': 'left'}, {'op': 'ringmv', 'loop': 'c', 'face': 'top'},
                {'op': 'mfskh', 'loop': 'c', 'newFace': 'dot'}, {'op': 'kfsmh', 'face': 'top', 'killed': 'dot'},
                {'op': 'mef', 'from': 'c', 'newEdge': 'ring', 'newFace': 'disc'},
                {'op': 'kfmhg', 'face': 'bottom', 'killed': 'disc'}, {'op': 'mfkhg', 'loop': '+ring', 'newFace': 'disc'},
                {'op': 'kef', 'edge': 'ring', 'face': 'disc'},
                {'op': 'mekr', 'face': 'top', 'from': 'm', 'to': 'c', 'newEdge': 'spoke'},
                {'op': 'kev', 'edge': 'spoke', 'vertex': 'c'}, {'op': 'jekv', 'vertex': 'm'},
                {'op': 'mfvs', 'point': [0, 0, 20], 'newFace': 'speck'}, {'op': 'kfvs', 'face': 'speck'}""").model().solid();
        assertThat(Descriptions.canonical(solid)).isEqualTo(Descriptions.canonical(Solids.block(10, 10, 10)));
    }

    @Test
    void weldedHandleIsCutAgain() throws IOException {
        Solid solid = run(BLOCK + """
                {'op': 'tag', 'edge': [5, 0, 10], 'name': 'upper'}, {'op': 'tag', 'edge': [5, 0, 0], 'name': 'lower'},
                {'op': 'kfvmg', 'from': '+upper', 'to': '-lower'},
                {'op': 'mfvkg', 'from': '+upper', 'to': '-lower', 'point': [10, 0, 0]}""").model().solid();
        Shapes.assertVolume(solid, 1000);
    }

    @Test
    void choosesBackToBackFacesByTheirNormalsAndSetsUnequalChamfers() throws IOException {
        Solid solid = run(BLOCK + """
                {'op': 'block', 'size': [10, 10, 5], 'at': [0, 0, 10]},
                {'op': 'glue', 'faces': [{'point': [5, 5, 10], 'normal': [0, 0, 1]}, {'point': [5, 5, 10], 'normal': [0, 0, -1]}]},
                {'op': 'chamfer', 'vertex': [0, 0, 0], 'distance': 3},
                {'op': 'chamfer', 'edge': [5, 0, 15], 'face': 'top', 'distance': 6, 'distance2': 1}""").model().solid();
        Shapes.assertVolume(solid, 1500 - 4.5 - 30);
    }

    @Test
    void setOperationsUseUpTheirToolsAndCreditTheFacesThatTheyLeave() throws IOException {
        ScriptResult result = run(BLOCK + """
                {'op': 'block', 'solid': 'cutter', 'size': [2, 20, 5], 'at': [4, -5, 7]},
                {'op': 'difference', 'solid': 'b1', 'with': 'cutter', 'name': 'slot'},
                {'op': 'copy', 'solid': 'spare', 'from': 'b1'},
                {'op': 'split', 'point': [0, 0, 2], 'normal': [0, 0, 1], 'below': 'foot'}""");
        List<Body> bodies = result.model().bodies();
        assertThat(bodies).extracting(Body::id).containsExactly("b1", "foot");
        Shapes.assertVolume(bodies.get(0).solid(), 940);
        Shapes.assertVolume(bodies.get(1).solid(), 200);
        assertThat(result.steps())
                .extracting(step -> step.faces(bodies.get(0)).size())
                .containsExactly(7, 0, 3, 0, 0);
    }

    @Test
    void warnsWhereAUnionTouchesItself() throws IOException {
        Model model = run(BLOCK
                        + "{'op': 'block', 'solid': 'b', 'size': [1, 1, 1], 'at': [10, 10, 10]}, {'op': 'union', 'with': 'b1'}")
                .model();
        assertThat(model.problems()).singleElement().asString().contains("step 3 touches itself at (10, 10, 10)");
    }

    @Test
    void editsAStepFileBesideTheScriptButOnlyWhenRunFromAFile(@TempDir Path folder) throws IOException {
        Files.copy(JsonFiles.SAMPLES.resolve("manifold.step"), folder.resolve("part.step"));
        Solid part = ModelFiles.read(folder.resolve("part.step")).solid();
        Vertex corner = part.vertices().stream()
                .filter(vertex -> vertex.edges().size() == 3
                        && vertex.edges().stream().allMatch(edge -> edge.span().curve() instanceof Line))
                .findFirst()
                .orElseThrow();
        String steps = "{'op': 'load', 'file': 'part.step'}, {'op': 'chamfer', 'vertex': '" + corner.id()
                + "', 'distance': 0.5}";
        Solid cut = Scripts.run(Files.writeString(folder.resolve("cut.json"), script(steps)))
                .model()
                .solid();
        assertThat(cut.faces())
                .hasSize(part.faces().size() + 1)
                .extracting(Face::id)
                .containsAll(part.faces().stream().map(Face::id).toList());
        assertThat(MassProperties.of(part).volume() - MassProperties.of(cut).volume())
                .isBetween(1e-4, 0.125 / 6 + 1e-6);
        assertRefused(steps, "loads other files only when");
    }

    @Test
    void errorsNameTheStepItsLineAndItsPath() {
        assertRefused(
                BLOCK + "{'op': 'hole', 'at': [1, 5, 10], 'diameter': 4, 'depth': 2}",
                "line 2, $.steps[1]: step 2 (hole): the hole would run into face f6 (left)");
        assertRefused(
                BLOCK + "{'op': 'hole', 'at': [5, 5, 11], 'diameter': 4, 'depth': 2}",
                "$.steps[1].at: step 2 (hole): there is no face there");
        assertRefused(
                BLOCK + "{'op': 'hole', 'at': [5, 5, 10], 'diameter': 4}",
                "give either \"depth\" or \"through\": true");
        assertRefused(BLOCK + "{'op': 'tag', 'face': [0, 5, 10]}", "more than one face is there");
        assertRefused(BLOCK + "{'op': 'tag', 'face': 'lid'}", "no face has the id or name \"lid\"");
        assertRefused(BLOCK + "{'op': 'drill'}", "step 2 (drill): unknown operator; there are block, boss");
        assertRefused(
                "{'op': 'block', 'size': [1, 1, 1], 'origin': [1, 1, 1]}", "step 1 (block): unknown key \"origin\"");
        assertRefused("7", "step 1: expected an object");
    }

    @Test
    void refusesToFinishWithAnUnsoundSolid() {
        assertRefused(BLOCK + "{'op': 'moveVertex', 'vertex': [0, 0, 10], 'to': [0, 0, 11]}", "is not flat");
        assertRefused(BLOCK + "{'op': 'block', 'size': [10, 10, 10], 'at': [5, 0, 0]}", "lies inside other material");
        assertRefused(BLOCK + "{'op': 'block', 'size': [90, 1, 1], 'at': [-5, 5, 5]}", "is pierced by an edge");
    }

    @Test
    void inversionScriptRebuildsAStepPart() throws IOException {
        Model model = ModelFiles.read(JsonFiles.SAMPLES.resolve("cover.step"));
        Model rebuilt = inverted(model);
        assertThat(rebuilt.problems()).isEmpty();
        assertThat(rebuilt.bodies())
                .extracting(Body::id, Body::name)
                .containsExactly(
                        tuple(model.bodies().get(0).id(), model.bodies().get(0).name()));
        assertThat(Descriptions.canonical(rebuilt.solid())).isEqualTo(Descriptions.canonical(model.solid()));
        assertThat(MassProperties.of(rebuilt.solid()).volume())
                .isCloseTo(MassProperties.of(model.solid()).volume(), within(1e-5));
    }

    @Property(tries = 10, seed = "51")
    void inversionScriptRebuildsAnyGraph(@ForAll long seed) throws IOException {
        Solid solid = RandomOperators.solid(seed, 200);
        assertThat(Descriptions.canonical(inverted(Model.of(solid)).solid())).isEqualTo(Descriptions.canonical(solid));
    }

    @Test
    void jsonExamplesOfTheManualAreValidSolids() throws IOException {
        List<String> examples = new ArrayList<>();
        for (String page : List.of("scripts.md", "json-model.md")) {
            String[] parts = Files.readString(Path.of("..", "docs", page)).split("```json", -1);
            Arrays.stream(parts)
                    .skip(1)
                    .map(part -> part.substring(0, part.indexOf("```")))
                    .filter(text -> text.contains("\"schema\""))
                    .forEach(examples::add);
        }
        assertThat(examples)
                .hasSizeGreaterThanOrEqualTo(3)
                .allSatisfy(text -> assertThat(JsonFiles.read(text).problems()).isEmpty());
    }

    @Test
    void manualListsEveryOperator() throws IOException {
        String manual = Files.readString(Path.of("..", "docs", "scripts.md"));
        assertThat(ScriptRunner.operators())
                .allSatisfy(operator -> assertThat(manual).contains("`" + operator + "`"));
    }

    private static Model inverted(Model model) throws IOException {
        ByteArrayOutputStream script = new ByteArrayOutputStream();
        Scripts.writeInversion(model, script);
        return JsonFiles.read(script.toString(StandardCharsets.UTF_8));
    }

    private static String script(String steps) {
        return ("{'schema': 'facegraph.script/1', 'steps': [" + steps + "]}").replace('\'', '"');
    }

    private static ScriptResult run(String steps) throws IOException {
        return Scripts.run(
                "script.json",
                new ByteArrayInputStream(script(steps).getBytes(StandardCharsets.UTF_8)),
                ReadOptions.DEFAULT);
    }

    private static void assertRefused(String steps, String words) {
        assertThatThrownBy(() -> run(steps))
                .isInstanceOf(ModelFileException.class)
                .hasMessageContaining(words);
    }
}
