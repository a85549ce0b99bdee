package dev.facegraph.io.json;

import static dev.facegraph.io.json.JsonFiles.read;
import static dev.facegraph.io.json.JsonFiles.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.euler.Descriptions;
import dev.facegraph.euler.RandomOperators;
import dev.facegraph.euler.SolidEditor;
import dev.facegraph.geometry.Circle;
import dev.facegraph.geometry.Cone;
import dev.facegraph.geometry.Curve;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.Ellipse;
import dev.facegraph.geometry.ExtrudedSurface;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Knots;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.NurbsCurve;
import dev.facegraph.geometry.NurbsSurface;
import dev.facegraph.geometry.OffsetSurface;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.RevolvedSurface;
import dev.facegraph.geometry.Sphere;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Torus;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.Body;
import dev.facegraph.io.Deviation;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFileException;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.io.Placement;
import dev.facegraph.io.Problem;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.Lamina;
import dev.facegraph.modeling.Shapes;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class JsonModelTest {
    private static final String TETRAHEDRON = """
            {"vertices": [[0, 0, 0], [6, 0, 0], [0, 6, 0], [0, 0, 6]],
             "faces": [[0, 2, 1],
                       [0, 1, 3],
                       [1, 2, 3],
                       [2, 0, 3]]}""";

    /** A file of version 1, which every later release must read. */
    private static final String CAN = """
            {"schema": "facegraph.model/1", "bodies": [{"id": "can", "name": "Dose Ø2",
             "vertices": [{"id": "a", "point": [1, 0, 0]}, {"id": "b", "point": [1, 0, 3]}],
             "edges": [
              {"id": "seam", "vertices": ["a", "b"]},
              {"id": "foot", "vertices": ["a", "a"], "range": [0, 6.283185307179586],
               "curve": {"type": "circle", "origin": [0, 0, 0], "z": [0, 0, 1], "radius": 1}},
              {"id": "rim", "vertices": ["b", "b"], "range": [0, 6.283185307179586],
               "curve": {"type": "circle", "origin": [0, 0, 3], "z": [0, 0, 2], "radius": 1}}],
             "faces": [
              {"id": "base", "loops": [["-foot"]], "attributes": {"datum": "A"}},
              {"id": "lid", "loops": [["+rim"]]},
              {"id": "wall", "loops": [["+foot", "+seam", "-rim", "-seam"]],
               "surface": {"type": "cylinder", "origin": [0, 0, 0], "z": [0, 0, 1], "radius": 1}}]}]}""";

    @Test
    void readsVersionOne() throws IOException {
        Model model = read(CAN);
        Shapes.assertVolume(model.solid(), 3 * Math.PI);
        Model again = read(write(model));
        assertThat(again.bodies().get(0).name()).isEqualTo("Dose Ø2");
        assertThat(again.solid().face("base").orElseThrow().attributes()).containsEntry("datum", "A");
    }

    @Test
    void stepToJsonToJsonGivesTheSameBytesAndObeysTheSchema() throws IOException {
        for (String name : List.of("bracket", "shaft")) {
            Model model = ModelFiles.read(JsonFiles.SAMPLES.resolve(name + ".step"));
            Model again = assertRoundTrip(model);
            assertThat(Descriptions.canonical(again.solid())).isEqualTo(Descriptions.canonical(model.solid()));
            assertThat(MassProperties.of(again.solid()).volume())
                    .isCloseTo(MassProperties.of(model.solid()).volume(), within(1e-6));
        }
    }

    @Test
    void everyKindOfCurveAndSurfaceComesBackEqual() throws IOException {
        Frame frame = Frame.of(new Vec3(1, 2, 3), new Vec3(3, -1, 0.7));
        Knots knots = new Knots(1, new double[] {0, 0, 1, 1});
        NurbsCurve spline = new NurbsCurve(knots, List.of(Vec3.X, new Vec3(2, 0, 1)), new double[] {1, 0.5});
        NurbsSurface patch = new NurbsSurface(
                knots, knots, List.of(Vec3.ZERO, Vec3.X, Vec3.Y, new Vec3(1, 1, 0.3)), new double[] {1, 1, 1, 1});
        List<Curve> curves =
                List.of(new Line(Vec3.Y, frame.z()), new Circle(frame, 0.1), new Ellipse(frame, 2, 1), spline);
        List<Surface> surfaces = List.of(
                new Plane(frame),
                new Cylinder(frame, 2),
                new Cone(frame, 0, Math.toRadians(59)),
                new Sphere(frame, 1e-3),
                new Torus(frame, -1, 2),
                new ExtrudedSurface(spline, frame.x()),
                new RevolvedSurface(spline, new Line(Vec3.ZERO, Vec3.Z)),
                new OffsetSurface(patch, -0.25),
                patch);
        SolidEditor editor = SolidEditor.of(Solids.prism(Contour.regularPolygon(7, 1), 1));
        for (int i = 0; i < curves.size(); i++) {
            editor.setSpan(editor.edges().get(i).halfEdge(), new CurveSpan(curves.get(i), 0.9, 0.1));
        }
        for (int i = 0; i < surfaces.size(); i++) {
            editor.setSurface(editor.faces().get(i), surfaces.get(i), i % 2 == 0);
        }
        Model again = assertRoundTrip(Model.of(editor.snapshot()));
        assertThat(again.solid().faces()).extracting(Face::surface).isEqualTo(surfaces);
        assertThat(again.solid().edges().subList(0, 4))
                .extracting(edge -> edge.span().curve())
                .isEqualTo(curves);
        assertThat(again.problems()).as("the geometry does not fit").isNotEmpty();
    }

    @Property(tries = 8, seed = "41")
    void anyGraphAndAnyAngleSaveToTheSameBytesTwice(@ForAll long seed) throws IOException {
        SolidEditor editor = SolidEditor.of(RandomOperators.solid(seed, 80));
        editor.add(Solids.revolve(
                Lamina.of(Shapes.polygon(0, 0, 1 + new Random(seed).nextDouble(), 0, 0, 1)), Shapes.Y_AXIS, 1));
        Solid solid = editor.snapshot();
        assertThat(Descriptions.canonical(assertRoundTrip(Model.of(solid)).solid()))
                .isEqualTo(Descriptions.canonical(solid));
    }

    @Test
    void keepsPlacementsDeviationsAndWhatItsSourceLeftOut() throws IOException {
        List<Placement> uses =
                List.of(Placement.of(List.of("top", "left \"arm\""), Transform.mirroring(Vec3.X, Vec3.Y)));
        List<Deviation> deviations = List.of(new Deviation(Deviation.Kind.EDGE_GAP, "e1", 0.01));
        Body body =
                Body.of("#7", "", Solids.block(1, 1, 1)).withPlacements(uses).withDeviations(deviations);
        Model again = assertRoundTrip(Model.of(List.of(body))
                .withProblems(List.of(Problem.error("no surface").at("#9"))));
        assertThat(again.bodies().get(0).placements()).isEqualTo(uses);
        assertThat(again.bodies().get(0).deviations()).isEqualTo(deviations);
        assertThat(again.isComplete()).isFalse();
    }

    @Test
    void shortFormTakesCommentsAndHoles() throws IOException {
        Shapes.assertVolume(
                read("// typed\n" + TETRAHEDRON.replace("3]]}", "3],]}")).solid(), 36);
        Solid dented = read("""
                {"vertices": [[0,0,0], [6,0,0], [0,6,0], [0,0,6], [1,1,0], [2,1,0], [1,2,0], [1,1,3]],
                 "faces": [{"name": "base", "loop": [0,2,1], "holes": [[4,5,6]]}, [0,1,3], [1,2,3], [2,0,3],
                           [4,7,5], [5,7,6], [6,7,4]]}""").solid();
        Shapes.assertVolume(dented, 35.5);
        assertThat(dented.faces().get(0).name()).isEqualTo("base");
    }

    @Test
    void shortFormExplainsMistakesWithTheirPathAndLine() throws IOException {
        assertRefused(TETRAHEDRON.replace("[1, 2, 3]", "[1, 2, 4]"), "line 4, $.faces[2][2]: there is no vertex 4");
        assertRefused(TETRAHEDRON.replace("[1, 2, 3]", "[3, 2, 1]"), "line 4, $.faces[2]: face 2 is flipped");
        assertRefused(TETRAHEDRON.replace("[1, 2, 3],", ""), "$.faces[0]: face 0 has an open edge from vertex 2 to 1");
        assertRefused(
                TETRAHEDRON.replace("[0, 0, 6]", "[0, 0, 6], [1, 1, 1]"), "$.vertices[4]: vertex 4 is on no face");
        assertRefused(
                TETRAHEDRON.replace("[6, 0, 0]", "[6, \"0\", 0]"),
                "$.vertices[1][1]: expected a number, but this is the text \"0\"");
        assertRefused(TETRAHEDRON.replace("[0, 0, 6]", "[1, 1, 0]"), "has no volume");
        String cube = Files.readString(JsonFiles.sample("figure1-cube"));
        assertRefused(cube.replace("[10, 10, 10]", "[10, 10, 11]"), "$.faces[4]: face 4 is not flat");
    }

    @Test
    void fullFormExplainsMistakesWithTheirPath() {
        assertRefused(
                CAN.replace("\"-seam\"", "\"-saem\""), "$.bodies[0].faces[2].loops[0][3]: no edge has the id saem");
        assertRefused(CAN.replace("\"-foot\"", "\"+foot\""), "run the same way along edge foot");
        assertRefused(
                CAN.replace("{\"id\": \"lid\", \"loops\": [[\"+rim\"]]},", ""),
                "$.bodies[0].edges[2]: the shell is open at edge rim");
        assertRefused(
                CAN.replace("\"radius\": 1}}]}]}", "\"radius\": 0}}]}]}"),
                "faces[2].surface: a cylinder's radius must be positive");
        assertRefused(CAN.replace("attributes", "atributes"), "unknown key \"atributes\"");
        assertRefused(CAN.substring(0, 300), "the file ends too soon");
    }

    @Test
    void refusesNewerVersionsAndOtherJson() {
        assertRefused(
                CAN.replace("model/1", "model/3"), "is of version 3, and this Facegraph reads up to facegraph.model/2");
        assertRefused("{\"schema\": \"facegraph.features/1\"}", "is no model or script");
    }

    @Test
    void schemaAcceptsTypedFilesAndRejectsAMisspelledKey() throws IOException {
        assertThat(violations(CAN)).isZero();
        assertThat(violations(Files.readString(JsonFiles.sample("figure1-cube"))))
                .isZero();
        assertThat(violations(CAN.replace("radius", "raduis"))).isPositive();
    }

    private static Model assertRoundTrip(Model model) throws IOException {
        String text = write(model);
        assertThat(violations(text)).isZero();
        Model again = read(text);
        assertThat(write(again)).isEqualTo(text);
        return again;
    }

    private static int violations(String text) throws IOException {
        return JsonFiles.violations("model", text).size();
    }

    private static void assertRefused(String text, String words) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(ModelFileException.class)
                .hasMessageContaining(words);
    }
}
