package dev.facegraph.io.step;

import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.annotation.Anchor;
import dev.facegraph.annotation.Annotation;
import dev.facegraph.annotation.DatumReference;
import dev.facegraph.annotation.Deviations;
import dev.facegraph.annotation.GeometricTolerance;
import dev.facegraph.annotation.Modifier;
import dev.facegraph.annotation.Pmi;
import dev.facegraph.annotation.StatedDimension;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.Model;
import dev.facegraph.io.Problem;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A brick in millimeters, with annotations in the forms that CAD systems write. */
class PmiReadingTest {
    private final StepText step = new StepText();
    private final List<String> faces = step.box(Vec3.ZERO, new Vec3(1, 2, 3));
    private final String solid = step.solid(faces);
    private final String shape = step.shape(solid);
    private final String product = step.product("brick", shape);
    private final String part = step.add("PRODUCT_DEFINITION_SHAPE('','',%)", product);
    private final String millimeter = step.add(StepText.MILLIMETER);
    private final String inch = step.add(step.converted("LENGTH_UNIT", 25.4, StepText.MILLIMETER));

    private String on(String type, String... items) {
        String aspect = step.add(type + "('','',%,.T.)", part);
        for (String item : items) step.add("GEOMETRIC_ITEM_SPECIFIC_USAGE('','',%,%,%)", aspect, shape, item);
        return aspect;
    }

    private String face(int index) {
        return on("SHAPE_ASPECT", faces.get(index));
    }

    private String relate(String relating, String related) {
        step.add("SHAPE_ASPECT_RELATIONSHIP('','',%,%)", relating, related);
        return relating;
    }

    private String length(double value, String unit) {
        return step.add("LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(%),%)", value, unit);
    }

    private String item(String name, double value, String unit) {
        return step.add(
                "(LENGTH_MEASURE_WITH_UNIT()MEASURE_REPRESENTATION_ITEM()MEASURE_WITH_UNIT(LENGTH_MEASURE(%),%)REPRESENTATION_ITEM('%'))",
                value, unit, name);
    }

    private String valued(String dimension, String... items) {
        step.add(
                "DIMENSIONAL_CHARACTERISTIC_REPRESENTATION(%,%)",
                dimension, step.add("SHAPE_DIMENSION_REPRESENTATION('',%,$)", List.of(items)));
        return dimension;
    }

    private String size(String... items) {
        return valued(step.add("DIMENSIONAL_SIZE(%,'diameter')", face(0)), items);
    }

    private String datum(String letter, String feature) {
        String datum = step.add("DATUM('','',%,.F.,'%')", part, letter);
        relate(feature, datum);
        return datum;
    }

    private void property(String name, String description, String subject, String itemName, String text) {
        step.add(
                "PROPERTY_DEFINITION_REPRESENTATION(%,%)",
                step.add("PROPERTY_DEFINITION('%','%',%)", name, description, subject),
                step.add(
                        "REPRESENTATION('',(%),$)",
                        step.add("DESCRIPTIVE_REPRESENTATION_ITEM('%','%')", itemName, text)));
    }

    private Pmi read() {
        Model model = step.read();
        StepText.assertClean(model, 6);
        return model.bodies().get(0).pmi();
    }

    private <A> A read(String id, Class<A> kind) {
        return kind.cast(read().annotations().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow());
    }

    @Test
    void aFileWithoutAnnotationsSaysNothing() {
        assertThat(read().isEmpty()).isTrue();
    }

    @Test
    void eachMeasureHasItsOwnUnitAndSwappedBoundsAreSorted() {
        String size = size(item("nominal value", 1.1, inch));
        step.add(
                "PLUS_MINUS_TOLERANCE(%,%)",
                step.add("TOLERANCE_VALUE(%,%)", length(0.002, inch), length(-0.1, millimeter)), size);
        StatedDimension dimension = read(size, StatedDimension.class);
        assertThat(dimension.value()).hasValue(27.94);
        assertThat(dimension.deviations()).hasValue(new Deviations(-0.1, 0.0508));
    }

    @Test
    void limitsComeInAnyOrderWithOrWithoutANominalValue() {
        String with = size(
                item("upper limit", 34.8, millimeter),
                item("nominal value", 35, millimeter),
                item("lower limit", 35, millimeter));
        String without = size(item("upper limit", 10.2, millimeter), item("lower limit", 10, millimeter));
        assertThat(read(with, StatedDimension.class).deviations()).hasValue(new Deviations(-0.2, 0));
        assertThat(read(without, StatedDimension.class).value()).hasValue(10.1);
        assertThat(read(without, StatedDimension.class).has(Modifier.LIMITS)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"H,hole,7,H7", "G6,hole,'',G6", "G,shaft,IT6,g6", "H7/g6,'','',H7/g6", "'','',js9,js9"})
    void aFitMayBeInOneFieldOrTwo(String form, String zone, String grade, String expected) {
        String size = size();
        step.add("PLUS_MINUS_TOLERANCE(%,%)", step.add("LIMITS_AND_FITS('%','%','%','')", form, zone, grade), size);
        assertThat(read(size, StatedDimension.class).fit()).hasValue(expected);
        assertThat(read(size, StatedDimension.class).value()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DIMENSIONAL_SIZE_WITH_DATUM_FEATURE('','',PART,.T.,SELF,'thickness')",
                "(DATUM_FEATURE()DIMENSIONAL_SIZE(SELF,'thickness')DIMENSIONAL_SIZE_WITH_DATUM_FEATURE()SHAPE_ASPECT('','',PART,.T.))"
            })
    void aSizeThatIsADatumFeatureRefersToItself(String form) {
        String size = step.add(form.replace("PART", part).replace("SELF", step.ahead(0)));
        step.add(
                "ITEM_IDENTIFIED_REPRESENTATION_USAGE('','',%,%,SET_REPRESENTATION_ITEM(%))",
                size, shape, faces.subList(0, 2));
        String datum = datum("A", size);
        String tolerance = step.add("FLATNESS_TOLERANCE('','',%,%)", length(0, millimeter), size);
        assertThat(read(size, StatedDimension.class).name()).isEqualTo("thickness");
        for (String id : List.of(size, datum, tolerance)) {
            assertThat(read(id, Annotation.class).anchor().faces()).isEqualTo(faces.subList(0, 2));
        }
        assertThat(read(tolerance, GeometricTolerance.class).value()).hasValue(0);
    }

    @Test
    void groupsNestAndMayCloseACircle() {
        String group = on("COMPOSITE_GROUP_SHAPE_ASPECT");
        relate(group, relate(relate(relate(on("COMPOSITE_SHAPE_ASPECT"), face(1)), face(2)), group));
        String distance = step.add(
                "DIMENSIONAL_LOCATION('linear distance','',%,%)", group, relate(on("CENTRE_OF_SYMMETRY"), face(4)));
        assertThat(read(distance, StatedDimension.class).ends())
                .containsExactly(Anchor.onFaces(faces.subList(1, 3)), Anchor.onFaces(faces.subList(4, 5)));
    }

    @Test
    void theNumberedDatumsOfOlderProtocolsAreSortedByPrecedence() {
        String second = step.add("REFERENCED_MODIFIED_DATUM(2,%,.MAXIMUM_MATERIAL_CONDITION.)", datum("B", face(1)));
        String first = step.add("DATUM_REFERENCE(1,%)", datum("A", face(0)));
        String id = step.add("PARALLELISM_TOLERANCE('','',%,%,(%,%))", length(0.1, millimeter), part, second, first);
        GeometricTolerance tolerance = read(id, GeometricTolerance.class);
        assertThat(tolerance.datums()).extracting(DatumReference::name).containsExactly("A", "B");
        assertThat(tolerance.datums().get(1).modifiers()).containsExactly(Modifier.of(Modifier.MAXIMUM_MATERIAL));
        assertThat(tolerance.anchor()).isEqualTo(Anchor.WHOLE_PART);
    }

    @Test
    void aCommonDatumIsANestedList() {
        List<String> members = Stream.of("A", "B")
                .map(letter -> step.add("DATUM_REFERENCE_ELEMENT($,$,$,.F.,%,$)", datum(letter, face(0))))
                .toList();
        String compartment =
                step.add("DATUM_REFERENCE_COMPARTMENT('',$,%,.F., COMMON_DATUM_LIST (%),$)", part, members);
        String system = step.add("DATUM_SYSTEM('',$,%,.F.,(%))", part, compartment);
        String id = step.add("CIRCULAR_RUNOUT_TOLERANCE('','',%,%,(%))", length(0.1, millimeter), face(3), system);
        assertThat(read(id, GeometricTolerance.class).datums())
                .extracting(DatumReference::name)
                .containsExactly("A-B");
    }

    @Test
    void aFaultyAnnotationIsAWarningAndCostsNothingElse() {
        String good = size(item("nominal value", 3, millimeter));
        size(item("nominal value", 3, "#99999"));
        step.add("FLATNESS_TOLERANCE('','',%,%)", length(-1, millimeter), face(0));
        step.add("STYLED_ITEM('',(#99998),%)", faces.get(0));
        Model model = step.read();
        StepText.assertVolume(model, 6);
        assertThat(model.problems())
                .hasSize(3)
                .allMatch(problem -> problem.severity() == Problem.Severity.WARNING
                        && problem.line().isPresent());
        assertThat(model.bodies().get(0).pmi().annotations())
                .extracting(Annotation::id)
                .containsExactly(good);
    }

    @Test
    void propertiesGiveMaterialRevisionAndNotes() {
        property("material property", "material name", product, "Materials\\\\Material", "6061-T6");
        property("Revision", "", product, "Revision", "D");
        property("semantic text", "", face(1), "", "DEBURR");
        property("pmi validation property", "", face(2), "equivalent unicode string", "DIM\\\\w4X M12x1.75-6H");
        property("pmi validation property", "", face(3), "equivalent unicode string", "DTM\\\\wM");
        Pmi pmi = read();
        assertThat(pmi.material()).hasValue("6061-T6");
        assertThat(pmi.revision()).hasValue("D");
        assertThat(pmi.annotations()).extracting(Annotation::name).containsExactly("DEBURR", "DIM 4X M12x1.75-6H");
    }

    @Test
    void aFacesOwnColorComesBeforeItsSolids() {
        style(faces.get(1), step.add("COLOUR_RGB('',1.,0.5,0.)"));
        style(solid, step.add("DRAUGHTING_PRE_DEFINED_COLOUR('blue')"));
        assertThat(read().faceColors())
                .hasSize(6)
                .containsEntry(faces.get(1), 0xFF8000)
                .containsEntry(faces.get(0), 0xFF);
    }

    private void style(String item, String color) {
        String link = color;
        for (String form : List.of(
                "FILL_AREA_STYLE_COLOUR('',%)",
                "FILL_AREA_STYLE('',(%))",
                "SURFACE_STYLE_FILL_AREA(%)",
                "SURFACE_SIDE_STYLE('',(%))",
                "SURFACE_STYLE_USAGE(.BOTH.,%)",
                "PRESENTATION_STYLE_ASSIGNMENT((%))")) {
            link = step.add(form, link);
        }
        step.add("STYLED_ITEM('',(%),%)", link, item);
    }
}
