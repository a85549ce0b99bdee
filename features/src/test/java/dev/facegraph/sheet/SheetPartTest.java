package dev.facegraph.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.geometry.Circle;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.Lamina;
import dev.facegraph.modeling.Solids;
import dev.facegraph.sheet.flat.Decimals;
import dev.facegraph.topology.Solid;
import java.util.List;
import org.junit.jupiter.api.Test;

class SheetPartTest {
    @Test
    void aHemOfTinyRadiusIsOneBendOf180Degrees() {
        SheetPart sheet = Sheets.sheet(Sheets.strip(0.8, 60, 180, 0.05, 8));
        assertThat(Sheets.bends(sheet)).containsExactly("hem 180 R0.05 × 50");
        Sheets.assertKeepsVolume(sheet);
    }

    @Test
    void aHemDrawnWithTwoSharpCornersIsOneBend() {
        SheetPart sheet = Sheets.sheet(Sheets.strip(1.5, 60, 90, 0, 0.5, 90, 0, 8));
        assertThat(Sheets.bends(sheet)).containsExactly("hem 180 R0.25 × 50");
        assertThat(sheet.flanges()).hasSize(2);
        Sheets.assertKeepsVolume(sheet);
    }

    @Test
    void aClosedHemWhoseLeavesAreOnePieceIsOneBend() {
        Contour section = Contour.startingAt(0, 0)
                .lineTo(60, 0)
                .arcTo(60, 2, 61, 1)
                .lineTo(52, 2)
                .lineTo(52, 1)
                .lineTo(0, 1)
                .close();
        SheetPart sheet = Sheets.sheet(Solids.prism(section, 50));
        assertThat(Sheets.bends(sheet)).containsExactly("hem 180 R0 × 50");
        Sheets.assertKeepsVolume(sheet);
    }

    @Test
    void suchHemsOnBothSidesOfTheSheetAreRefusedRatherThanLeftOut() {
        Contour section = Contour.startingAt(0, -1)
                .lineTo(8, -1)
                .lineTo(8, 0)
                .lineTo(60, 0)
                .arcTo(60, 2, 61, 1)
                .lineTo(52, 2)
                .lineTo(52, 1)
                .lineTo(0, 1)
                .arcTo(0, -1, -1, 0)
                .close();
        SheetPart sheet = Sheets.sheet(Solids.prism(section, 50));
        assertThat(sheet.bends()).hasSize(2);
        assertThatThrownBy(() -> sheet.unfold(Sheets.MIDDLE))
                .hasMessageContaining("is one piece with the sheet under it");
    }

    @Test
    void aStripWhoseEdgeIsItsLargestFaceIsStillSheet() {
        SheetPart sheet = Sheets.sheet(Sheets.strip(8, 40, 90, 8, 40, -90, 8, 40, -90, 8, 40, 90, 8, 40));
        assertThat(sheet.thickness()).isCloseTo(8, within(1e-9));
        assertThat(sheet.bends()).hasSize(4);
    }

    @Test
    void sharpInsideCornersUnfoldOnEitherSkin() {
        SheetPart sheet = Sheets.sheet(Sheets.strip(2, 20, 60, 0, 70, -90, 0, 30));
        assertThat(Sheets.bends(sheet)).containsExactlyInAnyOrder("plain 60 R0 × 50", "plain 90 R0 × 50");
        assertThat(sheet.unfold(Sheets.MIDDLE).outerContour()).hasSize(4);
        Sheets.assertKeepsVolume(sheet);
    }

    @Test
    void twoCloseOppositeBendsAreAJogButAZIsNot() {
        assertThat(Sheets.bends(Sheets.sheet(Sheets.strip(2, 60, 45, 1, 2, -45, 1, 30))))
                .containsExactly("jog 45 R1 × 50", "jog 45 R1 × 50");
        assertThat(Sheets.bends(Sheets.sheet(Sheets.strip(2, 60, 30, 2, 0, -30, 2, 30))))
                .containsExactly("jog 30 R2 × 50", "jog 30 R2 × 50");
        assertThat(Sheets.bends(Sheets.sheet(Sheets.strip(2, 60, 90, 1, 25, -90, 1, 30))))
                .containsExactly("plain 90 R1 × 50", "plain 90 R1 × 50");
    }

    @Test
    void aBendInPiecesIsOneButTabsOnItsAxisAreTheirOwn() {
        SheetPart sheet = Sheets.sheet("pieces-and-tabs");
        assertThat(Sheets.bends(sheet))
                .containsExactlyInAnyOrder("plain 90 R2 × 60", "plain 90 R2 × 20", "plain 90 R2 × 20");
        assertThat(sheet.cutouts()).hasSize(2).allMatch(Cutout::crossesBend);
        Sheets.assertKeepsVolume(sheet);
    }

    @Test
    void aWindowThatMakesTheFlangesLoopLeavesTwoBendsAndOneCutout() {
        SheetPart sheet = Sheets.sheet("window-through-two-bends");
        assertThat(Sheets.bends(sheet)).containsExactly("plain 90 R2 × 80", "plain 90 R2 × 80");
        assertThat(sheet.unfold(Sheets.MIDDLE).innerContours())
                .singleElement()
                .satisfies(window -> assertThat(window).hasSize(4));
        Sheets.assertKeepsVolume(sheet);
    }

    @Test
    void cylindersALittleOffEachOthersAxisAreStillOneBend() {
        double outer = 4.1;
        double half = Math.sqrt(0.5);
        Contour section = Contour.startingAt(60, 0)
                .lineTo(60, 2)
                .lineTo(4, 2)
                .arcTo(2, 4, 4 - 2 * half, 4 - 2 * half)
                .lineTo(2, 30)
                .lineTo(0, 30)
                .lineTo(0, outer)
                .arcTo(outer, 0, outer * (1 - half), outer * (1 - half))
                .close();
        SheetPart sheet = Sheets.sheet(Solids.prism(section, 50));
        assertThat(Sheets.bends(sheet)).containsExactly("plain 90 R2 × 50");
        assertThat(sheet.unfold(Sheets.MIDDLE).length()).isCloseTo(56 + 26 + 1.5 * Math.PI, within(0.05));
    }

    @Test
    void countersinksLetteringAndNutsChangeNoContour() {
        SheetPart sheet = Sheets.sheet("unequal-skins");
        FlatPattern flat = sheet.unfold(Sheets.MIDDLE);
        assertThat(flat.pierces()).isEqualTo(6);
        assertThat(flat.area()).isCloseTo(100 * (90 + 1.5 * Math.PI) - 5 * Math.PI * 4, within(1e-3));
        assertThat(sheet.flanges().get(0).topFaces())
                .as("with the middle of the O")
                .hasSize(2);
        assertThat(sheet.forms()).isEmpty();
        assertThat(sheet.doubtfulFaces()).isEmpty();
        assertThat(flat.notes()).anyMatch(note -> note.startsWith("Nuts and studs"));
    }

    @Test
    void splineReliefsBelongToTheOutlineAndBecomeArcs() {
        SheetPart sheet = Sheets.sheet("spline-reliefs");
        assertThat(sheet.otherFaces()).isEmpty();
        assertThat(sheet.unfold(Sheets.MIDDLE).outerContour())
                .hasSizeLessThan(50)
                .anyMatch(span -> span.curve() instanceof Circle);
        Sheets.assertKeepsVolume(sheet);
    }

    @Test
    void aSlantedEndShortensTheBendAndIsCutSquare() {
        SheetPart sheet = Sheets.sheet("slanted-end");
        assertThat(Sheets.bends(sheet)).containsExactly("plain 90 R2 × 82.59");
        FlatPattern flat = sheet.unfold(Sheets.MIDDLE);
        assertThat(flat.area() * 2 / MassProperties.of(sheet.solid()).volume()).isBetween(1.0, 1.005);
        assertThat(flat.notes()).singleElement().asString().startsWith("Slanted edges");
    }

    @Test
    void aRolledShellWithoutFlangesUnrolls() {
        SheetPart sheet = Sheets.sheet(Sheets.strip(2, 0, 350, 40, 0));
        assertThat(Sheets.bends(sheet)).containsExactly("rolled 350 R40 × 50");
        assertThat(sheet.flanges()).isEmpty();
        assertThat(sheet.unfold(Sheets.MIDDLE).length()).isCloseTo(Math.toRadians(350) * 41, within(1e-6));
    }

    @Test
    void aConicalBendUnrollsIntoASectorOfARing() {
        SheetPart sheet = Sheets.sheet("conical-bend");
        assertThat(Sheets.bends(sheet)).containsExactly("conical 68.9 R25 × 50");
        assertThat(sheet.unfold(Sheets.MIDDLE).outerContour())
                .filteredOn(span -> span.curve() instanceof Circle)
                .hasSize(2);
        Sheets.assertKeepsVolume(sheet);
    }

    @Test
    void aFunnelWithASeamIsAConicalBend() {
        Contour wall = Contour.polygon(List.of(new Uv(20, 0), new Uv(50, 40), new Uv(50.8, 39.4), new Uv(20.8, -0.6)));
        SheetPart sheet =
                Sheets.sheet(Solids.revolve(Lamina.of(wall), new Line(Vec3.ZERO, Vec3.Y), Math.toRadians(358)));
        assertThat(sheet.bends()).singleElement().matches(bend -> bend.kind() == SheetBend.Kind.CONICAL);
        Sheets.assertKeepsVolume(sheet);
    }

    @Test
    void dimplesBeadsLouversBridgesAndHalfShearsAreFormsNotBends() {
        SheetPart sheet = Sheets.sheet("stamped-forms");
        assertThat(Sheets.bends(sheet)).containsExactly("plain 90 R2 × 100");
        assertThat(sheet.forms().stream().map(form -> Decimals.of(form.height(), 2)))
                .containsExactlyInAnyOrder("3", "3", "4", "1", "6");
        assertThat(sheet.forms()).allMatch(form -> form.direction().distance(Vec3.Z) < 1e-9);
        assertThat(sheet.otherFaces()).isEmpty();
        assertThat(sheet.unfold(Sheets.MIDDLE).pierces())
                .as("the outline and the hole in the dimple")
                .isEqualTo(2);
    }

    @Test
    void anEmbossingThatIsLargerThanItsFlangeIsStillAForm() {
        SheetPart sheet = Sheets.sheet("wide-embossing");
        assertThat(Sheets.bends(sheet)).containsExactly("plain 90 R2 × 100");
        assertThat(sheet.forms()).hasSize(1);
    }

    @Test
    void aGussetAcrossABendIsAFormAndLeavesTheBlankWhole() {
        SheetPart sheet = Sheets.sheet("gusset");
        assertThat(sheet.bends()).hasSize(1);
        assertThat(sheet.forms()).hasSize(1);
        assertThat(sheet.unfold(Sheets.MIDDLE).area()).isCloseTo(100 * (90 + 1.5 * Math.PI), within(1e-3));
    }

    @Test
    void aFlatPlateWithThroughCutsHasFiguresAndIsSheetWorkIfItIsThin() {
        Lamina plate = Lamina.of(Contour.rectangle(120, 80), Contour.circle(10));
        SheetPart thin = Sheets.sheet(Solids.sweep(plate, new Vec3(0, 0, 3)));
        assertThat(thin.isSheetWork()).isTrue();
        assertThat(thin.unfold(BendAllowance.DEFAULT).cutLength()).isCloseTo(400 + 10 * Math.PI, within(1e-9));
        assertThat(Sheets.sheet(Solids.sweep(plate, new Vec3(0, 0, 12))).isSheetWork())
                .isFalse();
        assertThat(SheetPart.of(Solids.sweep(plate, new Vec3(0.3, 0, 3))))
                .as("with slanted walls")
                .isEmpty();
    }

    @Test
    void blocksSpacersTubesAndMoldingsAreNotSheet() {
        assertThat(SheetPart.of(Solids.block(40, 30, 20))).isEmpty();
        assertThat(SheetPart.of(hollow(Contour.circle(12), Contour.circle(6), 4)))
                .isEmpty();
        assertThat(SheetPart.of(hollow(Contour.circle(100), Contour.circle(96), 8)))
                .isEmpty();
        assertRefused(hollow(Contour.circle(40), Contour.circle(36), 200), "closed tube");
        assertRefused(
                hollow(Contour.roundedRectangle(40, 30, 4), Contour.roundedRectangle(36, 26, 2), 200),
                "close into a loop");
        assertRefused(Sheets.solid("molded-tray"), "drawn or molded");
        assertRefused(Sheets.solid("ribbed-angle"), "stands out of the wall");
    }

    @Test
    void anAngleWhoseEdgesAreAllDraftedIsAMolding() {
        assertRefused(Sheets.solid("drafted-angle"), "draft");
    }

    @Test
    void aHollowPostIsNoStampedForm() {
        assertThat(Sheets.sheet("hollow-post").forms()).isEmpty();
    }

    @Test
    void aLugWithoutABendIsDoubtfulAndNotedAsLeftOut() {
        SheetPart sheet = Sheets.sheet("lug");
        assertThat(sheet.doubtfulFaces()).isNotEmpty().isSubsetOf(sheet.otherFaces());
        assertThat(sheet.unfold(Sheets.MIDDLE).notes()).anyMatch(note -> note.endsWith("is left out."));
    }

    private static Solid hollow(Contour outside, Contour inside, double length) {
        return Solids.sweep(Lamina.of(outside, inside), new Vec3(0, 0, length));
    }

    private static void assertRefused(Solid solid, String reason) {
        assertThat(SheetPart.of(solid)).isEmpty();
        assertThatThrownBy(() -> SheetPart.require(solid))
                .isInstanceOf(UnfoldingException.class)
                .hasMessageContaining(reason);
    }
}
