package dev.facegraph.io.step;

import static dev.facegraph.io.step.StepText.MILLIMETER;
import static dev.facegraph.io.step.StepText.RADIAN;
import static dev.facegraph.io.step.StepText.assertClean;
import static dev.facegraph.io.step.StepText.at;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.geometry.Cone;
import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.ExtrudedSurface;
import dev.facegraph.geometry.NurbsCurve;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.RevolvedSurface;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.Model;
import dev.facegraph.io.ReadOptions;
import dev.facegraph.measure.Extents;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.topology.Solid;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeometryFormsTest {
    private static final double CYLINDER = PI * 4 * 5;
    private static final double FRUSTUM = PI * (1 + 2 + 4) / 3;

    private final StepText step = new StepText();

    private String cylinder(double radius) {
        return step.add("CYLINDRICAL_SURFACE('',%,%)", step.axes(Vec3.ZERO), radius);
    }

    private String revolved(String profile) {
        return step.add(
                "SURFACE_OF_REVOLUTION('',%,%)", profile, step.add("AXIS1_PLACEMENT('',%,$)", step.point(Vec3.ZERO)));
    }

    private static Surface first(Solid solid) {
        return solid.faces().get(0).surface();
    }

    @Test
    void aCylinderNeedsNoSeam() {
        Solid solid = assertClean(step.readSolid(step.drum(cylinder(2), true, 2, 2, 5)), CYLINDER);
        assertThat(MassProperties.of(solid).area(solid.faces().get(0))).isCloseTo(20 * PI, within(1e-9));
    }

    @Test
    void aSeamCurveIsWalkedBothWaysAndItsPcurvesAreNotNeeded() {
        String low = step.rim(0, 2);
        String high = step.rim(5, 2);
        String curve = step.add("SEAM_CURVE('',%,(#9998,#9999),.PCURVE_S1.)", step.line(at(2, 0, 0), at(2, 0, 5)));
        String seam = step.edge(at(2, 0, 0), at(2, 0, 5), curve);
        String wall = step.face(
                cylinder(2),
                true,
                step.bound(step.use(low, true), step.use(seam, true), step.use(high, false), step.use(seam, false)));
        assertClean(step.readSolid(List.of(wall, step.disc(low, 0, false), step.disc(high, 5, true))), CYLINDER);
    }

    @Test
    void aCircleWithOneVertexIsAFullTurnFromThatVertex() {
        String low = step.edge(at(0, -2, 0), at(0, -2, 0), step.circle(0, 2));
        String high = step.rim(5, 2);
        String wall = step.face(cylinder(2), true, step.bound(step.use(low, true)), step.bound(step.use(high, false)));
        Solid solid = assertClean(
                step.readSolid(List.of(wall, step.disc(low, 0, false), step.disc(high, 5, true))), CYLINDER);
        assertThat(solid.edge(low).orElseThrow().span().point(0.5).distance(at(0, 2, 0)))
                .isLessThan(1e-12);
    }

    @Test
    void aSphereMayHaveAVertexLoopOrNoBoundAtAll() {
        String sphere = step.add("SPHERICAL_SURFACE('',%,3.)", step.axes(Vec3.ZERO));
        Model model = step.readPart(
                step.solid(List.of(step.face(sphere, true, step.pointBound(at(0, 0, 3))))),
                step.solid(List.of(step.face(sphere, true))));
        assertThat(model.problems()).isEmpty();
        assertThat(model.bodies())
                .hasSize(2)
                .allSatisfy(body -> assertThat(StepText.volume(body.solid())).isCloseTo(36 * PI, within(1e-6)));
    }

    @Test
    void aTorusWithoutEdgesHasGenusOne() {
        String torus = step.add("TOROIDAL_SURFACE('',%,5.,1.)", step.axes(Vec3.ZERO));
        Solid solid = assertClean(
                step.readSolid(List.of(step.face(torus, true, step.pointBound(at(6, 0, 0))))), 10 * PI * PI);
        assertThat(solid.counts().genus()).isEqualTo(1);
    }

    /** The volume swept by the part of a circle of radius 5 that is on one side of the axis, its center at x. */
    static double spindle(double x) {
        double angle = Math.acos(-x / 5);
        double sin = Math.sin(angle);
        return 2 * PI * (x * 25 * (angle - sin * Math.cos(angle)) + 2.0 / 3 * 125 * sin * sin * sin);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDegenerateTorusIsTheSheetThatItSelects(boolean outer) {
        String torus = step.add("DEGENERATE_TOROIDAL_SURFACE('',%,3.,5.,%)", step.axes(Vec3.ZERO), outer);
        assertClean(
                step.readSolid(List.of(step.face(torus, true, step.pointBound(at(0, 0, 4))))), spindle(outer ? 3 : -3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, -3})
    void theEdgesOfAPlainTorusThatCrossesItsAxisChooseTheSheet(double major) {
        String torus = step.add("TOROIDAL_SURFACE('',%,%,5.)", step.axes(Vec3.ZERO), major);
        String rim = step.rim(0, 2);
        String dome = step.face(torus, major < 0, step.bound(step.use(rim, true)));
        assertClean(step.readSolid(List.of(dome, step.disc(rim, 0, false))), spindle(-3) / 2);
    }

    @Test
    void aConesAngleIsInTheDeclaredUnit() {
        String cone = step.add("CONICAL_SURFACE('',%,1.,1.)", step.axes(Vec3.ZERO));
        double top = 1 + Math.tan(Math.toRadians(1));
        String degrees = step.context(MILLIMETER, step.converted("PLANE_ANGLE_UNIT", 0.0174532925, RADIAN), 1e-7);
        step.shapeIn(degrees, step.solid(step.drum(cone, true, 1, top, 1)));
        assertClean(step.read(), PI * (1 + top + top * top) / 3);
    }

    @Test
    void aFaceMayLieBeyondTheApexOfItsCone() {
        String cone = step.add("CONICAL_SURFACE('',%,1.,%)", step.axes(at(0, 0, -2), at(0, 0, -1), Vec3.X), PI / 4);
        assertClean(step.readSolid(step.drum(cone, true, 1, 2, 1)), FRUSTUM);
    }

    @Test
    void axesThatAreLeftOutTakeTheirDefaults() {
        String cylinder = step.add(
                "CYLINDRICAL_SURFACE('',%,2.)", step.add("AXIS2_PLACEMENT_3D('',%,$,$)", step.point(Vec3.ZERO)));
        Solid solid = assertClean(step.readSolid(step.drum(cylinder, true, 2, 2, 5)), CYLINDER);
        assertThat(first(solid).point(0, 0).distance(at(2, 0, 0))).isZero();
    }

    @Test
    void aRevolvedLineBecomesACone() {
        Solid solid = assertClean(
                step.readSolid(step.drum(revolved(step.line(at(1, 0, 0), at(2, 0, 1))), true, 1, 2, 1)), FRUSTUM);
        assertThat(first(solid)).isInstanceOf(Cone.class);
    }

    @Test
    void aProfileTrimmedAgainstItsCurveTurnsTheNormal() {
        String line = step.line(at(1, 0, 0), at(2, 0, 1));
        String back = step.add("TRIMMED_CURVE('',%,(PARAMETER_VALUE(1.)),(PARAMETER_VALUE(0.)),.F.,.PARAMETER.)", line);
        assertClean(step.readSolid(step.drum(revolved(back), false, 1, 2, 1)), FRUSTUM);
    }

    @Test
    void aRevolvedSkewLineStaysAHyperboloid() {
        Solid solid = assertClean(
                step.readSolid(
                        step.drum(revolved(step.line(at(1, -1, 0), at(1, 1, 2))), true, Math.sqrt(2), Math.sqrt(2), 2)),
                8 * PI / 3);
        assertThat(first(solid)).isInstanceOf(RevolvedSurface.class);
    }

    @Test
    void anOffsetCylinderIsACylinder() {
        String offset = step.add("OFFSET_SURFACE('',%,-1.,.F.)", cylinder(3));
        String trimmed = step.add("RECTANGULAR_TRIMMED_SURFACE('',%,7.,0.,0.,5.,.F.,.T.)", offset);
        Solid solid = assertClean(step.readSolid(step.drum(trimmed, false, 2, 2, 5)), CYLINDER);
        assertThat(((Cylinder) first(solid)).radius()).isCloseTo(2, within(1e-12));
    }

    @Test
    void parabolasAreExact() {
        assertClean(
                step.readSolid(step.arch(
                        at(1, 2, 0),
                        at(1, -2, 0),
                        z -> step.add(
                                "TRIMMED_CURVE('',%,(PARAMETER_VALUE(1.)),(PARAMETER_VALUE(-1.)),.F.,.PARAMETER.)",
                                step.add("PARABOLA('',%,1.)", step.axes(at(0, 0, z)))))),
                8.0 / 3);
    }

    @Test
    void hyperbolasAreExact() {
        double x = 2 * Math.cosh(1.5);
        double y = Math.sinh(1.5);
        assertClean(
                step.readSolid(step.arch(
                        at(x, y, 0),
                        at(x, -y, 0),
                        z -> step.add("HYPERBOLA('',%,2.,1.)", step.axes(at(0, 0, z), at(0, 0, -1), Vec3.X)))),
                x * y - 2 * 1.5);
    }

    @Test
    void aCompositeCurveJoinsItsSegments() {
        assertClean(
                step.readSolid(step.arch(at(1, 0, 0), at(-1, 0, 0), z -> {
                    String arc = step.add(
                            "TRIMMED_CURVE('',%,(%),(%),.T.,.CARTESIAN.)",
                            step.circle(z, 1), step.point(at(1, 0, z)), step.point(at(0, 1, z)));
                    String back = step.add("POLYLINE('',%)", step.points(at(-1, 0, z), at(-1, 1, z), at(0, 1, z)));
                    return step.add(
                            "COMPOSITE_CURVE('',(%,%),.F.)",
                            step.add("COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,%)", arc),
                            step.add("COMPOSITE_CURVE_SEGMENT(.DISCONTINUOUS.,.F.,%)", back));
                })),
                1 + PI / 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"BEZIER_CURVE", "QUASI_UNIFORM_CURVE", "UNIFORM_CURVE"})
    void splinesMayLeaveTheirKnotsImplied(String form) {
        boolean clamped = !form.equals("UNIFORM_CURVE");
        double x = clamped ? 1 : 2;
        double y = clamped ? 0 : -2;
        assertClean(
                step.readSolid(step.arch(
                        at(1, 0, 0),
                        at(-1, 0, 0),
                        z -> step.add(
                                form + "('',2,%,.UNSPECIFIED.,.F.,.F.)",
                                step.points(at(x, y, z), at(0, 2, z), at(-x, y, z))))),
                4.0 / 3);
    }

    @Test
    void thePartsOfARationalSplineMayComeInAnyOrder() {
        Model model = step.readSolid(step.arch(
                at(1, 0, 0),
                at(0, 1, 0),
                z -> step.add(
                        "(RATIONAL_B_SPLINE_CURVE((1.,%,1.))REPRESENTATION_ITEM('')B_SPLINE_CURVE_WITH_KNOTS((3,3),(0.,1.),.UNSPECIFIED.)CURVE()B_SPLINE_CURVE(2,%,.UNSPECIFIED.,.F.,.F.))",
                        Math.sqrt(0.5), step.points(at(1, 0, z), at(1, 1, z), at(0, 1, z)))));
        Solid solid = assertClean(model, PI / 4 - 0.5);
        assertThat(first(solid)).isInstanceOf(Cylinder.class);
        assertThat(solid.edges()).noneMatch(edge -> edge.span().curve() instanceof NurbsCurve);
        assertThat(model.bodies().get(0).deviations()).hasSize(3).allMatch(deviation -> deviation.distance() < 1e-12);
        Solid asSaved =
                assertClean(StepText.read(step.text(), ReadOptions.DEFAULT.withAnalyticRecovery(false)), PI / 4 - 0.5);
        assertThat(first(asSaved)).isInstanceOf(ExtrudedSurface.class);
    }

    @Test
    void controlPointsOutsideTheFaceDoNotWidenTheBox() {
        Model model = step.readSolid(step.arch(
                at(1, 0, 0),
                at(-1, 0, 0),
                z -> step.add(
                        "BEZIER_CURVE('',2,%,.UNSPECIFIED.,.F.,.F.)",
                        step.points(at(1, 0, z), at(0, 2, z), at(-1, 0, z)))));
        assertThat(Extents.box(model.solid()).max().y()).isCloseTo(1, within(1e-9));
    }

    @Test
    void aSplineSurfaceWithImpliedKnotsMayBeAPlane() {
        List<String> faces = step.box(Vec3.ZERO, at(1, 2, 3));
        List<List<String>> net =
                List.of(step.points(at(-1, -1, 3), at(4, -1, 3)), step.points(at(-1, 4, 3), at(5, 5, 3)));
        String top = step.add("QUASI_UNIFORM_SURFACE('',1,1,%,.UNSPECIFIED.,.F.,.F.,.F.)", net);
        faces.set(1, step.face(top, false, step.outline(StepText.boxFace(Vec3.ZERO, at(1, 2, 3), 1))));
        assertThat(assertClean(step.readSolid(faces), 6).faces()).allMatch(face -> face.surface() instanceof Plane);
    }
}
