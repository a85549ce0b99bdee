package dev.facegraph.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.io.ModelFiles;
import dev.facegraph.sheet.flat.Decimals;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class SheetRouteTest {
    private static SheetRoute route(Solid solid) {
        return SheetRoute.of(Sheets.sheet(solid).unfold(BendAllowance.DEFAULT));
    }

    /** The tests tell bends apart by their radii. */
    private static List<String> radii(SheetRoute route) {
        return route.bendSteps().stream()
                .map(step -> Decimals.of(step.bends().get(0).radius(), 2))
                .toList();
    }

    @Test
    void eachFaultIsNamedWithTheSizeFoundAndTheSizeNeeded() {
        assertThat(route(Sheets.solid("queried")).warnings().stream().map(SheetWarning::toString))
                .containsExactlyInAnyOrder(
                        "hole-near-bend: it is 2 mm from a bend, which may pull it out of shape; leave 4 mm",
                        "hole-near-edge: it is 1 mm from the edge, which may burn or bulge; leave 2 mm",
                        "short-flange: its flange reaches 3.08 mm from the bend line, too little to rest on a die; it needs 6 mm",
                        "tight-radius: its inside radius is 0.5 mm, at which the sheet may crack; use 1 mm",
                        "missing-relief: it ends against flat sheet, which may tear; cut a relief 2 mm wide");
    }

    @Test
    void windowsThroughBendsHemsAndProperReliefsGetNoWarning() throws IOException {
        SheetRoute route =
                route(ModelFiles.read(Path.of("../samples/chassis.step")).solid());
        assertThat(route.warnings()).isEmpty();
        assertThat(route.bendSteps()).hasSize(5).filteredOn(BendStep::turnsOver).isNotEmpty();
    }

    @Test
    void aBrittleMaterialNeedsAWiderRadius() {
        FlatPattern flat = Sheets.sheet(Sheets.strip(2, 60, 90, 2, 30)).unfold(BendAllowance.DEFAULT);
        assertThat(SheetRoute.of(flat).warnings()).isEmpty();
        assertThat(SheetRoute.of(flat, 3).warnings())
                .extracting(SheetWarning::kind)
                .containsExactly(SheetWarning.Kind.TIGHT_RADIUS);
    }

    @Test
    void tabsInLineShareAStroke() {
        assertThat(route(Sheets.solid("pieces-and-tabs")).bendSteps())
                .singleElement()
                .satisfies(step -> assertThat(step.length()).isCloseTo(100, within(1e-6)));
    }

    @Test
    void theLipsOfAChannelAreBentBeforeItsWalls() {
        SheetRoute route = route(Sheets.strip(1, 12, 90, 1, 40, 90, 2, 100, 90, 2, 40, 90, 1, 12));
        assertThat(radii(route)).containsExactly("1", "1", "2", "2");
        assertThat(route.warnings()).isEmpty();
    }

    @Test
    void theUsualOrderIsGivenUpWhereItLeavesThePunchNoRoom() {
        // Bent last, the bend at the base would close the long return flange round the punch.
        SheetRoute route = route(Sheets.strip(1, 200, 45, 2, 90, 100, 1, 150));
        assertThat(radii(route)).containsExactly("2", "1");
        assertThat(route.warnings()).isEmpty();
    }

    @Test
    void aDeepNarrowChannelNeedsASpecialTool() {
        SheetRoute route = route(Sheets.strip(1, 120, 90, 1, 12, 90, 1, 110));
        assertThat(route.bendSteps()).extracting(BendStep::needsSpecialTool).containsExactly(false, true);
        assertThat(route.warnings()).extracting(SheetWarning::kind).containsExactly(SheetWarning.Kind.NO_TOOL_ROOM);
    }
}
