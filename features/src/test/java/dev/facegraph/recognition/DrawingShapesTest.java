package dev.facegraph.recognition;

import static dev.facegraph.recognition.Parts.features;
import static dev.facegraph.recognition.Parts.recognize;
import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.features.Hole;
import dev.facegraph.geometry.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shapes that a drawing dimensions in its own way get those dimensions. */
class DrawingShapesTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "arc-slot, passage curved through length=79.69 width=9 depth=10 pathRadius=45 sweptAngle=90",
        "gasket-groove, groove general width=3 depth=2 cornerRadius=10 pathLength=257.41",
        "dovetail-groove, groove annular outerDiameter=56 innerDiameter=50 width=3 bottomWidth=5 depth=2.5",
        "groove-radius, groove radial outerDiameter=40 innerDiameter=34.4 width=4.8 depth=2.8 floorRadius=0.5",
        "pocket-reliefs, pocket rectangular length=50 width=30 depth=10 reliefDiameter=6",
        "woodruff, pocket woodruff length=14.83 width=4 depth=5 cutterDiameter=16",
        "slit-ring, slot rectangular through length=15 width=2 depth=12.53",
        "wrench-flats, flat length=12 width=10.54 acrossFlats=17 depth=1.5",
        "tslot-table, slot t through length=120 width=12 bottomWidth=20 depth=18 bottomHeight=8"
    })
    void aCutHasTheSizesOfItsTrade(String part, String feature) {
        assertThat(features(part)).contains(feature);
    }

    @Test
    void aTaperAndARecessedCountersinkArePartOfTheirHoles() {
        assertThat(features("taper-bore"))
                .containsExactly("hole circular through diameter=22 depth=30"
                        + " taperDiameter=25 taperEndDiameter=22 taperLength=30 taperAngle=5.72");
        assertThat(features("recessed-csk"))
                .containsExactly(
                        "hole circular through diameter=5.5 depth=15"
                                + " counterboreDiameter=11.2 counterboreDepth=1.5 countersinkDiameter=11.2 countersinkAngle=90");
    }

    @Test
    void aCounterboreRunsOnAcrossTheReliefAtItsShoulder() {
        assertThat(features("bore-relief"))
                .contains("groove radial outerDiameter=43 innerDiameter=42 width=2 depth=0.5 in hole")
                .anyMatch(line -> line.contains("diameter=30 depth=28 counterboreDiameter=42 counterboreDepth=20"));
    }

    @Test
    void twoBlindHolesOnOneAxisAreTwoHoles() {
        assertThat(features("facing-blind-holes"))
                .hasSize(2)
                .containsOnly("hole circular diameter=8 depth=20 tipAngle=118");
    }

    @Test
    void radialHolesAreEnteredFromOutsideTheHubThoughEachFacesAnother() {
        assertThat(recognize("holes-from-inside").features())
                .filteredOn(feature -> feature instanceof Hole hole && hole.diameter() < 5)
                .hasSize(6)
                .allMatch(hole -> hole.position().across(Vec3.Z).dot(hole.direction()) < -20);
    }

    @Test
    void theHolesOfAForkAreEnteredFromOutsideItsArms() {
        assertThat(recognize("fork").features())
                .filteredOn(Hole.class::isInstance)
                .extracting(hole -> Math.round(hole.position().y()))
                .containsExactlyInAnyOrder(0L, 0L, 24L, 24L);
    }

    @Test
    void aHoleInASlopeIsPlacedAtTheCenterOfItsOpening() {
        Hole hole = (Hole) recognize("wedge").feature("hole-1").orElseThrow();

        assertThat(hole.position().distance(new Vec3(30, 25, 20.919))).isLessThan(1e-3);
        assertThat(hole.segments().get(0).startDepth()).isNegative();
    }

    @Test
    void modeledThreadsAreWholeAndHaveTheirPitch() {
        assertThat(features("inside-thread"))
                .containsExactly(
                        "hole circular through diameter=9.83 depth=8 threadDiameter=12 threadLength=8 pitch=2");
        assertThat(features("outside-thread")).contains("thread diameter=12 length=8 pitch=2");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "spur-gear, teeth outerDiameter=32 innerDiameter=23 length=8 count=14",
        "internal-spline, teeth outerDiameter=22 innerDiameter=18 length=20 count=10",
        "straight-knurl, teeth outerDiameter=20 innerDiameter=18.4 length=10 count=30"
    })
    void aRingOfTeethIsOneFeatureOnATurnedBlank(String part, String teeth) {
        assertThat(features(part)).containsOnlyOnce(teeth);
        assertThat(recognize(part).process()).isEqualTo(ManufacturingProcess.MILL_TURN);
    }

    @Test
    void eachTextIsOneEngravingWithItsIslands() {
        assertThat(features("lettering"))
                .containsExactly(
                        "hole circular through diameter=6 depth=8",
                        "engraving length=29.54 width=8 depth=0.4",
                        "engraving length=19 width=8 height=0.6");
    }

    @Test
    void aSocketWithTheDrillsPointForItsFloorIsOnePocket() {
        assertThat(features("socket-screw"))
                .filteredOn(line -> !line.startsWith("chamfer"))
                .containsExactly("pocket hexagonal length=4.62 width=4 acrossFlats=4 depth=2.65 tipAngle=119.49");
    }

    @Test
    void aNotchInTheWallOfACupGoesThroughThatWallOnly() {
        assertThat(features("notched-cup")).contains("slot rectangular through length=4.13 width=10 depth=13");
    }

    @Test
    void theRoundGapsOfAPulleyAreTeethBetweenItsFlanges() {
        assertThat(features("pulley")).contains("teeth outerDiameter=12.2 innerDiameter=10.7 length=7.5 count=20");
    }
}
