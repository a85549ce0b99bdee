package dev.facegraph.io.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.geometry.Circle;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.Body;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.io.Problem;
import dev.facegraph.io.ReadOptions;
import dev.facegraph.io.WriteOptions;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.measure.Validity;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are valid, and were once misread or refused. */
class AwkwardFilesTest {
    private static final Path FILES = Path.of("src/test/resources/faults");

    private final StepText step = new StepText();

    private static Model read(String name) throws IOException {
        return ModelFiles.read(FILES.resolve(name));
    }

    private static String text(String name) throws IOException {
        return Files.readString(FILES.resolve(name));
    }

    private static List<Vec3> centroids(Body body) {
        Vec3 own = MassProperties.of(body.solid()).centroid();
        return body.placements().stream()
                .map(use -> use.transform().point(own))
                .map(at -> new Vec3(Math.rint(at.x()), Math.rint(at.y()), Math.rint(at.z())))
                .toList();
    }

    private static void assertSound(Model model, double volume) {
        assertThat(model.problems()).isEmpty();
        assertThat(Validity.of(model.solid()).faults()).isEmpty();
        assertThat(StepText.volume(model.solid())).isCloseTo(volume, within(2e-5 * volume));
    }

    @ParameterizedTest
    @CsvSource({
        "ellipse-quarter,261.799",
        "ellipse-tank-head,7330.38",
        "ellipse-dome,1047.198",
        "parabola,100.531",
        "circle-apple,1537.74"
    })
    void aProfileThatReachesItsAxisSweepsItsSurfaceOnce(String name, double volume) throws IOException {
        String text = text("revolved-" + name + ".step");
        assertSound(StepText.read(text), volume);
        assertSound(StepText.read(text, ReadOptions.DEFAULT.withAnalyticRecovery(false)), volume);
        assertSound(StepText.read(text.replaceAll("((?:SURFACE|SEAM)_CURVE\\('',#\\d+,)\\([^)]*\\)", "$1()")), volume);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWholeEllipsoidMayBeEitherHalfOfItsEllipse(boolean sameSense) {
        String ellipse = step.add("ELLIPSE('',%,10.,5.)", step.axes(Vec3.ZERO, Vec3.Y, Vec3.X));
        String surface = step.add(
                "SURFACE_OF_REVOLUTION('',%,%)", ellipse, step.add("AXIS1_PLACEMENT('',%,$)", step.point(Vec3.ZERO)));
        assertSound(
                step.readSolid(List.of(step.face(surface, sameSense, step.pointBound(new Vec3(0, 0, 5))))), 2094.395);
    }

    @Test
    void aJsonSolidThatCoversItsSurfaceTwiceIsDamaged() throws IOException {
        Model model = StepText.read("""
                {"schema": "facegraph.model/1", "bodies": [{"id": "apple", "vertices": [{"id": "v", "point": [0, 0, 4]}],
                 "edges": [], "faces": [{"id": "f", "loops": [{"vertex": "v"}], "surface": {"type": "revolution",
                  "origin": [0, 0, 0], "direction": [0, 0, 1], "profile": {"type": "nurbs", "degree": 1,
                   "knots": [0, 0, 1, 2, 3, 3], "points": [[0, 0, -4], [6, 0, 0], [-1, 0, 2], [0, 0, 4]]}}}]}]}""");
        assertThat(model.bodies().get(0).damage()).get().asString().contains("covers its surface twice");
    }

    @Test
    void aJsonSolidWithAWideGapOpensButIsNotForUse() throws IOException {
        Model model = read("edge-far-off.json");
        assertThat(model.bodies()).hasSize(1);
        assertThat(model.withoutDamagedBodies().bodies()).isEmpty();
        assertThat(model.withoutDamagedBodies().problems().get(0))
                .hasToString("#344: edge #287 lies 1.00e+05 mm off its faces or its vertices");
    }

    /** A brick whose lid is a spline, with its middle control point raised. */
    private Model lidded(double rise) {
        List<String> faces = step.box(Vec3.ZERO, new Vec3(2, 2, 1));
        List<List<String>> net = IntStream.range(0, 3)
                .mapToObj(x -> step.points(new Vec3(x, 0, 1), new Vec3(x, 1, x == 1 ? 1 + rise : 1), new Vec3(x, 2, 1)))
                .toList();
        String lid = step.add("BEZIER_SURFACE('',2,2,%,.UNSPECIFIED.,.F.,.F.,.F.)", net);
        faces.set(1, step.face(lid, true, step.outline(StepText.boxFace(Vec3.ZERO, new Vec3(2, 2, 1), 1))));
        return step.readSolid(faces);
    }

    @Test
    void aControlPointFarFromItsNetIsDamage() {
        assertThatThrownBy(() -> lidded(1e9))
                .hasMessageContaining("the surface is damaged: a control point lies 1.00e+09 mm");
    }

    @Test
    void aControlPointNearItsNetIsDesign() {
        assertSound(lidded(9), 8);
    }

    @Test
    void edgesMayBeGivenOnlyByPcurves() {
        String wall = step.add("CYLINDRICAL_SURFACE('',%,5.)", step.axes(Vec3.ZERO));
        String lid = step.plane(new Vec3(0, 0, 8), Vec3.Z);
        String flatCircle = step.add(
                "CIRCLE('',%,5.)", step.add("AXIS2_PLACEMENT_2D('',%,$)", step.add("CARTESIAN_POINT('',(0.,0.))")));
        String low = step.edge(new Vec3(5, 0, 0), new Vec3(5, 0, 0), pcurve(wall, step.line(Vec3.ZERO, Vec3.X)));
        String high = step.edge(
                new Vec3(5, 0, 8),
                new Vec3(5, 0, 8),
                step.add("SURFACE_CURVE('',$,(%),.PCURVE_S1.)", pcurve(lid, flatCircle)));
        Model model = step.readSolid(List.of(
                step.face(wall, true, step.bound(step.use(low, true)), step.bound(step.use(high, false))),
                step.disc(low, 0, false),
                step.disc(high, 8, true)));
        assertSound(model, 200 * Math.PI);
        assertThat(model.solid().edges()).allMatch(edge -> edge.span().curve() instanceof Circle);
    }

    private String pcurve(String surface, String curve) {
        return step.add("PCURVE('',%,%)", surface, step.add("DEFINITIONAL_REPRESENTATION('',(%),$)", curve));
    }

    @Test
    void aSolidGivenAsAnAspectIsItsPartsAndIsPlaced() throws IOException {
        Body body = read("shape-aspect.step").bodies().get(0);
        assertThat(body.name()).isEqualTo("part");
        assertThat(centroids(body)).containsExactly(new Vec3(105, 10, 15), new Vec3(-10, 205, 15));
    }

    @Test
    void aUsageThatIsPlacedTwiceCountsOnce() throws IOException {
        assertThat(centroids(read("two-placings-one-usage.step").bodies().get(0)))
                .containsExactly(new Vec3(105, 10, 15));
    }

    @Test
    void aReversedFirstAxisAloneIsAMirror() throws IOException {
        Transform placed = read("operator-no-axis2.step")
                .bodies()
                .get(0)
                .placements()
                .get(0)
                .transform();
        assertThat(List.of(placed.x(), placed.y(), placed.z())).containsExactly(new Vec3(-1, 0, 0), Vec3.Y, Vec3.Z);
    }

    @Test
    void aSketchInAnAssemblyIsOnlyAWarning() throws IOException {
        Model model = read("wireframe-component.step");
        assertThat(model.isComplete()).isTrue();
        assertThat(model.bodies().get(0).placements()).hasSize(2);
        assertThat(model.problems()).singleElement().asString().contains("\"sketch\" has no solid");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "anchor-section.step",
                "scope.step",
                "continued-line.obj",
                "no-keyword.off",
                "noff-dimension.off",
                "two-corner-face.off"
            })
    void rarerSyntaxIsRead(String name) throws IOException {
        StepText.assertVolume(read(name), 6000);
    }

    @Test
    void scopesNestAndExport() throws IOException {
        String text = text("scope.step")
                .replace(
                        "#6=&SCOPE",
                        "#6 = &SCOPE #900=&SCOPE #901=DIRECTION('',(1.,0.,0.)); ENDSCOPE\n/#901/ VECTOR('',#901,1.);");
        StepText.assertClean(StepText.read(text), 6000);
    }

    @Test
    void offMayBeHomogeneousOrBinary() throws IOException {
        StepText.assertVolume(
                StepText.read(
                        "4OFF\n4 4 0\n0 0 0 1\n12 0 0 2\n0 3 0 .5\n0 0 6 1\n3 0 2 1\n3 0 1 3\n3 1 2 3\n3 2 0 3\n"),
                36);
        ByteBuffer binary = ByteBuffer.allocate(151).put("OFF BINARY\n".getBytes(StandardCharsets.US_ASCII));
        IntStream.of(4, 4, 0).forEach(binary::putInt);
        IntStream.of(0, 0, 0, 6, 0, 0, 0, 6, 0, 0, 0, 6).forEach(binary::putFloat);
        IntStream.of(3, 0, 2, 1, 0, 3, 0, 1, 3, 0, 3, 1, 2, 3, 0, 3, 2, 0, 3, 0).forEach(binary::putInt);
        StepText.assertVolume(ModelFiles.read("a.off", new ByteArrayInputStream(binary.array())), 36);
    }

    @Test
    void anOpenMainBodyMakesTheModelPartial() throws IOException {
        assertThat(read("open-housing-plus-pin.obj").problems().get(0).severity())
                .isEqualTo(Problem.Severity.ERROR);
    }

    @Test
    void anOpenMainBodyInStepDoesToo() {
        String housing = step.add(
                "OPEN_SHELL('',%)",
                step.box(new Vec3(10, 0, 0), new Vec3(60, 50, 50)).subList(0, 5));
        assertThat(step.readPart(step.add("SHELL_BASED_SURFACE_MODEL('',(%))", housing), step.brick())
                        .isComplete())
                .isFalse();
    }

    @Test
    void aMeshForDisplayIsNoSolid() throws IOException {
        Model model = read("complex-triangulated-part.step");
        assertThat(model.isComplete()).isFalse();
        assertThat(model.problems().get(0).message()).contains("\"meshpart\" is saved only as a mesh");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "TRIANGULATED_FACE('',#211,4,(),$,(),((1,3,2),(1,2,4),(2,3,4),(3,1,4)))",
                "COMPLEX_TRIANGULATED_FACE('',#211,4,(),$,(),((1,3,2,4,1,3)),())",
                "COMPLEX_TRIANGULATED_FACE('',#211,4,(),$,(4,3,2,1),((4,2,3)),((1,4,3,2,4)))"
            })
    void aTessellatedSolidIsReadAsAMesh(String face) throws IOException {
        Model model = StepText.read(text("complex-triangulated-part.step")
                .replaceFirst(
                        "#212=.*", Matcher.quoteReplacement("#212=TESSELLATED_SOLID('',(#900),$);#900=" + face + ";")));
        assertThat(model.isComplete()).isTrue();
        Body mesh = model.bodies().get(1);
        assertThat(mesh.name()).isEqualTo("meshpart");
        assertThat(StepText.volume(mesh.solid())).isCloseTo(1000 / 6.0, within(1e-9));
    }

    @Test
    void writingTellsOfTheSheetsThatItLeavesOut() throws IOException {
        List<Problem> told = new ArrayList<>();
        ModelFiles.write(
                read("open-housing-plus-pin.obj"),
                "a.step",
                OutputStream.nullOutputStream(),
                WriteOptions.DEFAULT.withOmissions(told::add));
        assertThat(told).singleElement().asString().contains("sheets and wires of body n1 are left out");
    }

    @Test
    void writtenStepKeepsTheRulesOfAp214() throws IOException {
        String offset =
                step.add("OFFSET_SURFACE('',%,1.,.F.)", step.add("CYLINDRICAL_SURFACE('',%,4.)", step.axes(Vec3.ZERO)));
        step.product("drum", step.shape(step.solid(step.drum(offset, true, 5, 5, 8))));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ModelFiles.write(StepText.read(step.text(), ReadOptions.DEFAULT.withAnalyticRecovery(false)), "a.step", out);
        String written = out.toString(StandardCharsets.UTF_8);
        assertThat(written)
                .containsOnlyOnce("=FACE_SURFACE(")
                .contains("ORGANIZATION_ROLE('id owner')")
                .doesNotContain("ADVANCED_BREP");
        assertSound(StepText.read(written), 200 * Math.PI);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"op\": \"prism\", \"outline\": {\"sides\": 2000000000, \"radius\": 9}, \"height\": 5}",
                "{\"op\": \"sweep\", \"outline\": {\"diameter\": 9}, \"holes\": [{\"sides\": 2000000000, \"radius\": 1}], \"vector\": [0, 0, 1]}"
            })
    void aScriptThatCannotFitIsRefusedBeforeItAllocates(String step) {
        assertThatThrownBy(() -> StepText.read("{\"steps\": [" + step + "]}"))
                .hasMessageContaining("that this Java heap can hold");
    }
}
