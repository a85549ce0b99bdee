package dev.facegraph.io.step;

import static dev.facegraph.io.step.StepText.MILLIMETER;
import static dev.facegraph.io.step.StepText.RADIAN;
import static dev.facegraph.io.step.StepText.assertClean;
import static dev.facegraph.io.step.StepText.assertVolume;
import static dev.facegraph.io.step.StepText.at;
import static dev.facegraph.io.step.StepText.boxFace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.Deviation;
import dev.facegraph.io.Model;
import dev.facegraph.topology.EulerCounts;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TopologyFormsTest {
    private static final Vec3 CORNER = at(1, 2, 3);

    private final StepText step = new StepText();

    private String surfaceModel(List<String> faces) {
        return step.add("SHELL_BASED_SURFACE_MODEL('',(%))", step.add("OPEN_SHELL('',%)", faces));
    }

    /** A thin tube whose flat faces list the bore first. */
    private List<String> tube() {
        String[] rims = {step.rim(0, 10), step.rim(5, 10), step.rim(0, 9.9), step.rim(5, 9.9)};
        List<String> faces = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            boolean up = i == 1;
            faces.add(step.face(
                    step.plane(at(0, 0, 5 * i), Vec3.Z),
                    up,
                    step.bound(step.use(rims[2 + i], !up)),
                    step.bound(step.use(rims[i], up))));
            String wall = step.add("CYLINDRICAL_SURFACE('',%,%)", step.axes(Vec3.ZERO), up ? 9.9 : 10);
            faces.add(step.face(
                    wall, !up, step.bound(step.use(rims[2 * i], !up)), step.bound(step.use(rims[2 * i + 1], up))));
        }
        return faces;
    }

    private static void assertSurvivesAnyWrongFlag(String text) {
        double volume = StepText.volume(StepText.read(text).solid());
        List<MatchResult> flags = Pattern.compile(
                        "(?:ADVANCED_FACE|BOUND|ORIENTED_EDGE|EDGE_CURVE)\\([^;]*\\.([TF])\\.")
                .matcher(text)
                .results()
                .toList();
        assertThat(flags).hasSizeGreaterThan(15);
        for (MatchResult flag : flags) {
            String flipped = text.substring(0, flag.start(1))
                    + (flag.group(1).equals("T") ? "F" : "T")
                    + text.substring(flag.end(1));
            assertThatCode(() -> assertVolume(StepText.read(flipped), volume))
                    .as(flag.group())
                    .doesNotThrowAnyException();
        }
    }

    @Test
    void anyOneWrongFlagOfABoxIsCorrected() {
        step.shape(step.brick());
        assertSurvivesAnyWrongFlag(step.text());
    }

    @Test
    void anyOneWrongFlagOfATubeIsCorrected() {
        step.shape(step.solid(tube()));
        assertSurvivesAnyWrongFlag(step.text());
    }

    @Test
    void anArcSentTheWrongWayRoundIsCorrected() {
        String wall = step.add("CYLINDRICAL_SURFACE('',%,1.)", step.axes(Vec3.ZERO));
        step.shape(step.solid(step.arch(at(1, 0, 0), at(0, 1, 0), z -> step.circle(z, 1))));
        assertSurvivesAnyWrongFlag(
                step.text().replaceFirst("SURFACE_OF_LINEAR_EXTRUSION[^;]*", "OFFSET_SURFACE(''," + wall + ",0.,.F.)"));
    }

    @Test
    void aCorrectionIsReportedAtItsFace() {
        List<String> faces = step.box(Vec3.ZERO, CORNER);
        faces.set(1, step.face(step.plane(CORNER, Vec3.Z), false, step.outline(boxFace(Vec3.ZERO, CORNER, 1))));
        assertThat(step.readSolid(faces).problems())
                .singleElement()
                .asString()
                .contains(faces.get(1) + ": wrong orientation flags");
    }

    @Test
    void aSolidThatIsInsideOutIsTurned() {
        List<String> faces = step.box(Vec3.ZERO, CORNER).stream()
                .map(face -> step.add("ORIENTED_FACE('',*,%,.F.)", face))
                .toList();
        Model model = step.readSolid(faces);
        assertVolume(model, 6);
        assertThat(model.problems()).singleElement().asString().contains("inside out");
    }

    @Test
    void theOuterLoopIsFoundWhateverTheFileSays() {
        List<String> faces = tube();
        step.shape(step.solid(faces));
        Solid solid = assertClean(
                StepText.read(step.text().replaceFirst("FACE_BOUND", "FACE_OUTER_BOUND")),
                5 * Math.PI * (100 - 9.9 * 9.9));
        assertThat(solid.face(faces.get(0))
                        .orElseThrow()
                        .outerLoop()
                        .vertices()
                        .get(0)
                        .point()
                        .x())
                .isEqualTo(10);
    }

    @Test
    void theEdgesOfALoopMayComeInAnyOrder() {
        List<String> faces = step.box(Vec3.ZERO, CORNER);
        Vec3[] top = boxFace(Vec3.ZERO, CORNER, 1);
        String loop = step.bound(
                step.side(top[0], top[1]),
                step.side(top[2], top[3]),
                step.side(top[1], top[2]),
                step.side(top[3], top[0]));
        faces.set(1, step.face(step.plane(CORNER, Vec3.Z), true, loop));
        assertClean(step.readSolid(faces), 6);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aVoidIsSubtractedWhicheverWayItIsFlagged(boolean flag) {
        String cavity = step.add("ORIENTED_CLOSED_SHELL('',*,%,%)", step.shell(step.box(Vec3.ZERO, CORNER)), flag);
        String brep = step.add("BREP_WITH_VOIDS('',%,(%))", step.shell(step.box(at(-1, -1, -1), at(4, 4, 4))), cavity);
        assertThat(assertClean(step.readPart(brep), 119).shells()).hasSize(2);
    }

    @Test
    void aFacetedBrepIsReadAndSaidToBeFacets() {
        List<String> faces = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            String loop = step.add("POLY_LOOP('',%)", step.points(boxFace(Vec3.ZERO, CORNER, i)));
            faces.add(step.add("FACE('',(%))", step.add("FACE_OUTER_BOUND('',%,.T.)", loop)));
        }
        Model model = step.readPart(step.add("FACETED_BREP('',%)", step.shell(faces)));
        assertThat(assertVolume(model, 6).edges()).hasSize(12);
        assertThat(model.problems()).singleElement().asString().contains("flat facets");
    }

    @Test
    void aClosedSurfaceModelIsABody() {
        assertClean(step.readPart(surfaceModel(step.box(Vec3.ZERO, CORNER))), 6);
    }

    /** Six surface models of one face each, every one moved a little further than the last. */
    private Model looseFaces(double shift, double uncertainty) {
        String[] models = new String[6];
        for (int i = 0; i < 6; i++) {
            step.forget();
            Vec3 offset = at(1, 1, 1).times(shift * i);
            models[i] = surfaceModel(List.of(step.polygon(boxFace(offset, CORNER.plus(offset), i))));
        }
        step.product("part", step.shapeIn(step.context(MILLIMETER, RADIAN, uncertainty), models));
        return step.read();
    }

    @Test
    void looseFacesAreSewnWithinTheUncertainty() {
        Solid solid = looseFaces(1e-5, 1e-3).solid();
        assertThat(solid.counts()).isEqualTo(new EulerCounts(8, 12, 6, 1, 0, 0));
        assertThat(solid.tolerance().linear()).isBetween(5e-5, 1e-3);
    }

    @Test
    void looseFacesAreNotSewnBeyondIt() {
        Model model = looseFaces(1e-4, 1e-6);
        assertThat(model.bodies()).isEmpty();
        assertThat(model.problems()).asString().contains("sheet body", "24 free edges");
    }

    @Test
    void anEdgeIsCutWhereTwoOthersMeetOnIt() {
        List<String> faces = step.box(Vec3.ZERO, CORNER);
        step.forget();
        faces.set(1, step.polygon(at(0, 0, 3), at(1, 0, 3), at(1, 1, 3), at(0, 1, 3)));
        faces.add(step.polygon(at(0, 1, 3), at(1, 1, 3), at(1, 2, 3), at(0, 2, 3)));
        assertThat(assertClean(step.readSolid(faces), 6).edges()).hasSize(15);
    }

    @Test
    void circlesThatStartAtDifferentVerticesAreSewn() {
        List<String> faces = new ArrayList<>(
                step.drum(step.add("CYLINDRICAL_SURFACE('',%,1.)", step.axes(Vec3.ZERO)), true, 1, 1, 1));
        faces.set(2, step.disc(step.edge(at(0, 1, 1), at(0, 1, 1), step.circle(1, 1)), 1, true));
        assertClean(step.readSolid(faces), Math.PI);
    }

    @Test
    void anOpenShellIsRefusedWithItsFreeEdges() {
        assertThatThrownBy(() -> step.readSolid(step.box(Vec3.ZERO, CORNER).subList(0, 5)))
                .hasMessageContaining(
                        "the shell is open, so it has no volume: 4 edges have a face on one side only (#");
    }

    @Test
    void boxesThatShareAnEdgeAreKeptApartThere() {
        List<String> faces = step.box(Vec3.ZERO, at(1, 1, 1));
        faces.addAll(step.box(at(1, 1, 0), at(2, 2, 1)));
        assertThat(assertClean(step.readSolid(faces), 2).counts()).isEqualTo(new EulerCounts(16, 24, 12, 2, 0, 0));
    }

    @Test
    void boxesThatShareAVertexAreKeptApartThere() {
        List<String> faces = step.box(Vec3.ZERO, at(1, 1, 1));
        faces.addAll(step.box(at(1, 1, 1), at(2, 2, 2)));
        assertThat(assertClean(step.readSolid(faces), 2).vertices()).hasSize(16);
    }

    private Model boxWithTopPlaneAt(double height) {
        List<String> faces = step.box(Vec3.ZERO, CORNER);
        faces.set(
                1, step.face(step.plane(at(0, 0, height), Vec3.Z), true, step.outline(boxFace(Vec3.ZERO, CORNER, 1))));
        return step.readSolid(faces);
    }

    @Test
    void gapsAreReportedForEachEdgeAndSetTheTolerance() {
        Model model = boxWithTopPlaneAt(3.0001);
        assertThat(model.bodies().get(0).deviations()).hasSize(4).allSatisfy(gap -> {
            assertThat(gap.kind()).isEqualTo(Deviation.Kind.EDGE_GAP);
            assertThat(gap.distance()).isCloseTo(1e-4, within(1e-9));
        });
        assertThat(model.solid().tolerance().linear()).isBetween(1e-4, 4e-4);
    }

    @Test
    void aWideGapEarnsAWarning() {
        assertThat(boxWithTopPlaneAt(3.02).problems())
                .singleElement()
                .asString()
                .contains("0.0200 mm off its faces");
    }

    @Test
    void aFaceFarFromItsEdgesIsDamage() {
        assertThatThrownBy(() -> boxWithTopPlaneAt(4)).hasMessageContaining("1.00 mm off its faces");
    }

    @Test
    void aGenerousStatedUncertaintyDoesNotBlurAnExactPart() {
        step.shapeIn(step.context(MILLIMETER, RADIAN, 0.01), step.brick());
        assertThat(step.read().solid().tolerance().linear()).isLessThan(1e-5);
    }
}
