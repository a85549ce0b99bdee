package dev.facegraph.io.step;

import static dev.facegraph.io.step.StepText.MILLIMETER;
import static dev.facegraph.io.step.StepText.RADIAN;
import static dev.facegraph.io.step.StepText.assertClean;
import static dev.facegraph.io.step.StepText.assertVolume;
import static dev.facegraph.io.step.StepText.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.Body;
import dev.facegraph.io.Model;
import dev.facegraph.measure.Extents;
import dev.facegraph.topology.Face;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProductStructureTest {
    private final StepText step = new StepText();
    private final String origin = step.axes(Vec3.ZERO);

    private record Product(String definition, String shape) {}

    private Product product(String name, String shape) {
        return new Product(step.product(name, shape), shape);
    }

    private Product part(String name) {
        return product(name, step.shape(origin, step.brick()));
    }

    private Product assembly(String name) {
        return product(name, step.shape(origin));
    }

    private String inches() {
        return step.context(step.converted("LENGTH_UNIT", 25.4, MILLIMETER), RADIAN, 1e-7);
    }

    private void place(Product parent, Product child, String axes) {
        relate(
                parent,
                child,
                child.shape(),
                parent.shape(),
                step.add("ITEM_DEFINED_TRANSFORMATION('','',%,%)", origin, axes));
    }

    private void relate(Product parent, Product child, String first, String second, String transformation) {
        String usage = step.add(
                "NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','slot A','',%,%,$)", parent.definition(), child.definition());
        String relationship = step.add(
                "(REPRESENTATION_RELATIONSHIP('','',%,%)REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(%)SHAPE_REPRESENTATION_RELATIONSHIP())",
                first, second, transformation);
        step.add(
                "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(%,%)",
                relationship, step.add("PRODUCT_DEFINITION_SHAPE('','',%)", usage));
    }

    private static void assertOrigins(Body body, Vec3... expected) {
        assertThat(body.placements()).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            assertThat(body.placements().get(i).transform().translation().distance(expected[i]))
                    .isLessThan(1e-9);
        }
    }

    @Test
    void eachContextHasItsOwnUnits() {
        step.shapeIn(inches(), step.brick());
        step.shapeIn(step.context(MILLIMETER.replace(".MILLI.", "$"), RADIAN, 1e-9), step.brick());
        step.shapeIn(step.context(MILLIMETER.replace("MILLI", "CENTI"), RADIAN, 1e-9), step.brick());
        assertThat(step.read().bodies())
                .extracting(body -> Extents.box(body.solid()).max().x())
                .containsExactly(25.4, 1000.0, 10.0);
    }

    @Test
    void aMissingUnitIsFlagged() {
        step.shapeIn(step.add("GEOMETRIC_REPRESENTATION_CONTEXT('','',3)"), step.brick());
        assertVolume(step.read(), 6);
        assertThat(step.read().problems()).singleElement().asString().contains("millimeters are assumed");
    }

    @Test
    void aSubassemblyPlacedTwiceComposesItsTransforms() {
        Product top = assembly("top");
        Product unit = assembly("unit");
        place(unit, part("pin"), step.axes(at(10, 0, 0)));
        place(top, unit, step.axes(at(0, 0, 5)));
        place(top, unit, step.axes(at(100, 0, 0), Vec3.Z, Vec3.Y));
        Model model = step.read();
        assertClean(model, 6);
        assertOrigins(model.bodies().get(0), at(10, 0, 5), at(100, 10, 0));
        assertThat(model.bodies().get(0).placements())
                .allMatch(use -> use.path().equals(List.of("top", "unit", "pin")));
    }

    @Test
    void aTranslationIsInTheUnitsOfItsAssembly() {
        place(product("top", step.shapeIn(inches(), origin)), part("pin"), step.axes(at(2, 0, 0)));
        assertClean(step.read(), 6);
        assertOrigins(step.read().bodies().get(0), at(50.8, 0, 0));
    }

    @Test
    void aRelationshipThatNamesTheAssemblyFirstIsInverted() {
        Product top = assembly("top");
        Product pin = part("pin");
        relate(
                top,
                pin,
                top.shape(),
                pin.shape(),
                step.add("ITEM_DEFINED_TRANSFORMATION('','',%,%)", step.axes(at(7, 0, 0)), origin));
        assertOrigins(step.read().bodies().get(0), at(7, 0, 0));
    }

    @Test
    void anUnnamedComponentGoesByItsUsage() {
        place(assembly("top"), part(""), origin);
        assertThat(step.read().bodies().get(0).placements().get(0).path()).containsExactly("top", "slot A");
    }

    @Test
    void mappedItemsPlaceAndMayMirror() {
        String map = step.add("REPRESENTATION_MAP(%,%)", step.axes(at(1, 0, 0)), step.shape(step.brick()));
        String mirror = step.add(
                "CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',$,%,%,$,$)",
                step.direction(at(0, -1, 0)), step.point(Vec3.ZERO));
        Body body = step.readPart(
                        step.add("MAPPED_ITEM('',%,%)", map, step.axes(at(5, 0, 0))),
                        step.add("MAPPED_ITEM('',%,%)", map, mirror))
                .bodies()
                .get(0);
        assertOrigins(body, at(4, 0, 0), at(-1, 0, 0));
        assertThat(body.placements().get(1).transform().mirrors()).isTrue();
    }

    @Test
    void aSolidRepeatedForItsPropertiesOrInADrawingCountsOnce() {
        String brick = step.brick();
        String brep = step.shape(brick);
        String own = step.shape(origin);
        step.product("plate", own);
        step.add("SHAPE_REPRESENTATION_RELATIONSHIP('','',%,%)", own, brep);
        step.shape(brick);
        step.shape(step.add("MAPPED_ITEM('',%,%)", step.add("REPRESENTATION_MAP(%,%)", origin, brep), origin));
        Body body = step.read().bodies().get(0);
        assertThat(body.name()).isEqualTo("plate");
        assertThat(body.placements()).hasSize(1);
    }

    @Test
    void annotationsAndTolerancesLeaveTheGeometryAlone() {
        step.add(
                "FLATNESS_TOLERANCE('','',%,%)",
                step.add(
                        "LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.002),%)",
                        step.add(step.converted("LENGTH_UNIT", 25.4, MILLIMETER))),
                step.add("SHAPE_ASPECT('','',$,.T.)"));
        step.shapeIn(inches(), step.add("GEOMETRIC_CURVE_SET('',(%))", step.circle(50, 99)));
        Model model = step.readPart(step.add("GEOMETRIC_SET('',(%))", step.circle(50, 99)), step.brick());
        assertThat(Extents.box(assertClean(model, 6)).max().z()).isEqualTo(3);
    }

    @Test
    void labelsAndFaceNamesAreKept() {
        List<String> faces = step.box(Vec3.ZERO, at(1, 2, 3));
        String solid = step.solid(faces);
        step.shape(solid);
        Body body = StepText.read(step.text()
                        .replace(faces.get(2) + "=ADVANCED_FACE(''", faces.get(2) + "=ADVANCED_FACE('datum A'"))
                .bodies()
                .get(0);
        assertThat(body.id()).isEqualTo(solid);
        assertThat(body.solid().faces()).extracting(Face::id).isEqualTo(faces);
        assertThat(body.solid().faces().get(2).name()).isEqualTo("datum A");
    }

    @Test
    void aConstructionSurfaceBesideASolidIsOnlyAWarning() {
        String sheet = step.add(
                "SHELL_BASED_SURFACE_MODEL('',(%))",
                step.add("OPEN_SHELL('',(%))", step.polygon(Vec3.ZERO, Vec3.X, Vec3.Y)));
        Model model = step.readPart(sheet, step.brick());
        assertVolume(model, 6);
        assertThat(model.problems()).singleElement().asString().contains(sheet, "sheet body", "beside the solid");
    }

    @Test
    void anEmptyTessellatedSolidIsReported() {
        assertThatThrownBy(() -> step.readPart(step.add("TESSELLATED_SOLID('',(),$)")))
                .hasMessageContaining("the mesh has no facets");
    }

    @Test
    void aPartInAnotherFileIsListed() {
        Product top = assembly("top");
        Product bolt = assembly("bolt");
        step.add(
                "APPLIED_DOCUMENT_REFERENCE(%,'',(%))",
                step.add("DOCUMENT_FILE('bolt.stp','','',$,'',$)"), bolt.definition());
        place(top, bolt, origin);
        place(top, part("pin"), origin);
        Model model = step.read();
        assertThat(model.isComplete()).isFalse();
        assertThat(model.problems())
                .singleElement()
                .asString()
                .contains("part \"bolt\" is in another file, \"bolt.stp\"");
    }

    @Test
    void aCircularAssemblyIsReportedAndItsBodiesKept() {
        Product first = part("first");
        Product second = assembly("second");
        place(first, second, origin);
        place(second, first, origin);
        Model model = step.read();
        assertThat(model.bodies()).hasSize(1);
        assertThat(model.problems()).first().asString().contains("circular");
    }

    private String tower(int levels, int copies) {
        Product below = part("pin");
        for (int level = 0; level < levels; level++) {
            Product above = assembly("level");
            for (int i = 0; i < copies; i++) place(above, below, origin);
            below = above;
        }
        return step.text();
    }

    @Test
    void thousandsOfInstancesShareOneSolid() {
        Model model = StepText.read(tower(12, 2));
        assertThat(model.bodies())
                .singleElement()
                .satisfies(body -> assertThat(body.placements()).hasSize(4096));
    }

    @Test
    void anAssemblyThatExpandsWithoutBoundIsRefused() {
        assertThatThrownBy(() -> StepText.read(tower(80, 2))).hasMessageContaining("limit of 1000000 placements");
    }

    @Test
    void nestingHasALimit() {
        assertThatThrownBy(() -> StepText.read(tower(150, 1)))
                .hasMessageContaining("nested deeper than the limit of 100");
    }
}
