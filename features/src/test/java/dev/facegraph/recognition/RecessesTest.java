package dev.facegraph.recognition;

import static dev.facegraph.recognition.Parts.features;
import static dev.facegraph.recognition.Parts.recognize;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.features.Feature;
import dev.facegraph.features.Profile;
import dev.facegraph.features.Slot;
import dev.facegraph.features.ToolVolume;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.SetOperations;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Solid;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RecessesTest {
    @Test
    void pocketsMayBeHexagonalDraftedFreeInOutlineOnTwoLevelsAndHoldIslandsAndHoles() {
        assertThat(features("pockets"))
                .containsExactlyInAnyOrder(
                        "pocket hexagonal length=23.09 width=20 acrossFlats=20 depth=8",
                        "pocket rectangular length=30 width=30 depth=10 draftAngle=11.31",
                        "pocket rectangular length=40 width=40 depth=6",
                        "boss circular diameter=8 height=4 in pocket",
                        "hole circular diameter=5 depth=10 in pocket",
                        "pocket general length=40 width=30 depth=5",
                        "pocket rectangular length=25 width=20 depth=4",
                        "pocket rectangular length=20 width=15 depth=12");
    }

    @Test
    void cornerAndFloorRadiiBelongToThePocketAndItsRoundedMouthDoesNot() {
        assertThat(features("blended-pocket"))
                .containsExactly(
                        "pocket rectangular length=40 width=30 depth=12 cornerRadius=5 floorRadius=2",
                        "fillet radius=1 in pocket");
    }

    @Test
    void aBevelInsideAPocketIsAChamferOfItsOwn() {
        assertThat(features("bevelled-pocket"))
                .containsExactly(
                        "pocket rectangular length=40 width=30 depth=10", "chamfer distance=2 angle=45 in pocket");
    }

    @Test
    void roundedSlotsAreMeasuredOverAllHoweverShortTheirWalls() {
        assertThat(features("rounded-slots"))
                .containsExactlyInAnyOrder(
                        "passage obround through length=11 width=10 depth=15",
                                "pocket obround length=33 width=8 depth=6",
                        "slot round-end length=26 width=12 depth=5",
                                "slot round-bottom length=30 width=16 radius=4 depth=4");
    }

    @Test
    void throughSlotsAreNamedByTheirCrossSection() {
        assertThat(features("slot-sections"))
                .containsExactlyInAnyOrder(
                        "slot t through length=50 width=10 bottomWidth=20 depth=16 bottomHeight=8",
                                "slot dovetail through length=50 width=10 bottomWidth=20 depth=8",
                        "slot triangular through length=50 width=12 depth=8",
                                "slot circular through length=50 width=10 radius=5 depth=5");
    }

    @Test
    void twoChannelsThatShareOneFloorAreTwoSlots() {
        assertThat(features("plus-slots"))
                .containsExactly(
                        "slot rectangular through length=60 width=16 depth=6",
                        "slot rectangular through length=60 width=10 depth=6");
    }

    @Test
    void stepsAreNamedByTheirWallsAndASlantedWallIsNoChamfer() {
        assertThat(features("steps"))
                .containsExactlyInAnyOrder(
                        "step rectangular length=20 width=15 depth=8",
                        "step triangular length=25 width=20 depth=6",
                        "step circular radius=15 depth=5",
                        "step slanted through length=80 width=18 depth=7",
                        "step two-sided through length=80 width=20 depth=9");
    }

    @Test
    void featuresCutIntoPiecesKeepTheProfileOfTheirTools() {
        assertThat(features("crossing-cuts"))
                .containsExactlyInAnyOrder(
                        "pocket hexagonal length=28 width=24.25 acrossFlats=24.25 depth=20",
                        "slot rectangular through length=60 width=6 depth=25",
                        "pocket rectangular length=30 width=30 depth=10",
                        "hole circular through diameter=12 depth=30",
                        "slot triangular through length=100 width=12 depth=8");
    }

    @Test
    void aDividedFeatureSaysSoAndNamesWhatCrossesIt() {
        Recognition found = recognize("crossing-cuts");
        Feature hexagon = found.features().stream()
                .filter(feature -> feature.profile().equals(Optional.of(Profile.HEXAGONAL)))
                .findFirst()
                .orElseThrow();
        assertThat(hexagon.details().evidence()).anyMatch(reason -> reason.contains("2 pieces"));
        assertThat(hexagon.details().crosses())
                .map(id -> found.feature(id).orElseThrow().type())
                .containsExactly("slot");
    }

    @Test
    void aWallThatAnotherCutTookAwayIsAssumed() {
        Solid part = cut(
                cut(Solids.block(60, 40, 20), new Vec3(10, 15, 15), new Vec3(25, 10, 5)),
                new Vec3(30, 5, 8),
                new Vec3(20, 30, 12));
        assertThat(Parts.summaries(Recognizer.standard().recognize(part), 1))
                .containsExactly(
                        "pocket rectangular length=30 width=20 depth=12",
                        "pocket rectangular length=20 width=10 depth=5");
    }

    @Test
    void twoPassagesThatShareTheirSideWallsStayTwo() {
        Solid part = cut(
                cut(Solids.block(30, 30, 30), new Vec3(0, 10, 12), new Vec3(30, 8, 6)),
                new Vec3(11, 10, 0),
                new Vec3(5, 8, 30));
        assertThat(Parts.summaries(Recognizer.standard().recognize(part), 1))
                .containsExactly(
                        "passage rectangular through length=8 width=6 depth=30",
                        "passage rectangular through length=8 width=5 depth=30");
    }

    private static Solid cut(Solid part, Vec3 corner, Vec3 size) {
        return SetOperations.difference(
                        part, Solids.block(size.x(), size.y(), size.z()).transformed(Transform.translating(corner)))
                .solids()
                .get(0);
    }

    @Test
    void facingWallsOfTwoBossesOrOfAGrooveAreNoSlot() {
        assertThat(features("false-slots"))
                .containsExactly(
                        "boss rectangular length=20 width=12 height=10",
                        "boss rectangular length=20 width=12 height=10",
                        "groove annular outerDiameter=30 innerDiameter=20 width=5 depth=4");
    }

    @Test
    void slotsThatOpenSquarelyOnTheWallsOfStepsAreSlots() {
        assertThat(features("slots-in-steps"))
                .containsExactlyInAnyOrder(
                        "step slanted through length=60 width=30 depth=20",
                        "step rectangular through length=60 width=25 depth=20",
                        "slot triangular through length=60 width=10 depth=7 in step",
                        "slot rectangular length=7.23 width=6.08 depth=10");
    }

    @Test
    void aTwoSidedStepMayRunAlongARaisedPartOnly() {
        assertThat(features("step-on-a-ridge"))
                .containsExactlyInAnyOrder(
                        "step rectangular through length=80 width=25 depth=15",
                        "step two-sided through length=35 width=14 depth=8");
    }

    @Test
    void anAskewSlotThatIsOpenToTheBaseAllAlongIsNoPassage() {
        assertThat(features("askew-slot"))
                .containsExactlyInAnyOrder(
                        "step rectangular through length=40 width=20 depth=20",
                        "slot rectangular through length=40.9 width=10 depth=10.95");
    }

    @Test
    void aHexagonWithOneRoundedCornerKeepsItsMiddle() {
        assertThat(features("hexagon-one-radius"))
                .containsExactly(
                        "passage hexagonal through length=24 width=20.78 acrossFlats=20.78 depth=10 cornerRadius=3");
        assertThat(recognize("hexagon-one-radius").features().get(0).position().distance(new Vec3(20, 20, 10)))
                .isLessThan(1e-6);
    }

    @Test
    void thePostsBetweenAGridOfSlotsAreNeitherBossesNorRibs() {
        assertThat(features("slot-grid"))
                .hasSize(10)
                .containsOnly("slot rectangular through length=56 width=4 depth=12");
    }

    @Test
    void aSlotAcrossARowOfFinsIsOneSlot() {
        assertThat(features("notched-fins"))
                .hasSize(7)
                .containsOnlyOnce("slot rectangular through length=66 width=10 depth=8")
                .contains("slot rectangular through length=40 width=4 depth=16");
    }

    @Test
    void aWallBetweenTwoSlotsIsNoRibWhereOthersNotchIt() {
        assertThat(features("slots-of-two-depths"))
                .hasSize(6)
                .containsOnly(
                        "slot rectangular through length=36 width=4 depth=12",
                        "slot rectangular through length=36 width=4 depth=8");
    }

    @Test
    void aRampThatEndsInATriangularFaceIsNoChamfer() {
        assertThat(recognize("ramp").features()).singleElement().isInstanceOf(Slot.class);
    }

    @Test
    void aDepressionOfAnyShapeIsFoundByItsHoleLoop() {
        assertThat(features("dimple")).containsExactly("pocket general length=20.78 width=20.78 depth=6 seatRadius=12");
    }

    @Test
    void aPocketsToolVolumeIsItsOutlineSweptDownToItsFloor() {
        ToolVolume volume = recognize("plain-plate")
                .feature("pocket-1")
                .orElseThrow()
                .details()
                .toolVolume()
                .orElseThrow();
        assertThat(volume).isInstanceOfSatisfying(ToolVolume.Extrusion.class, prism -> {
            assertThat(prism.sweep().distance(new Vec3(0, 0, -8))).isLessThan(1e-9);
            double perimeter = prism.outline().stream()
                    .mapToDouble(span -> Math.abs(span.to() - span.from())
                            * span.curve().derivative(span.from()).length())
                    .sum();
            assertThat(perimeter).isCloseTo(24 + 10 * Math.PI, within(1e-6));
        });
    }

    @Test
    void aThroughSlotCanBeEnteredFromAboveAndFromBothEnds() {
        assertThat(recognize("plus-slots")
                        .feature("slot-1")
                        .orElseThrow()
                        .details()
                        .accessDirections())
                .map(way -> Math.round(way.y()) + "," + Math.round(way.z()))
                .containsExactlyInAnyOrder("0,-1", "1,0", "-1,0");
    }
}
