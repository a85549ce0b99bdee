package dev.facegraph.modeling;

import static dev.facegraph.modeling.Shapes.assertVolume;
import static dev.facegraph.modeling.Shapes.moved;
import static dev.facegraph.modeling.Voxels.box;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import java.util.List;
import org.junit.jupiter.api.Test;

class CurvedSetOperationsTest {
    private static final Solid STOCK = box(-20, -10, 0, 20, 10, 5);
    private static final Solid PLATE = Solids.sweep(
            Lamina.of(
                    Contour.rectangle(40, 20),
                    Contour.circle(6).moved(-10, 0),
                    Contour.circle(4).moved(10, 0)),
            new Vec3(0, 0, 5));
    private static final double HOLES = Math.PI * (9 + 4) * 5;

    private static List<Surface> curvedSurfaces(Solid solid) {
        return solid.faces().stream()
                .map(Face::surface)
                .filter(surface -> !(surface instanceof Plane))
                .toList();
    }

    @Test
    void holesAwayFromTheCutPassThroughExactly() {
        SetResult result = SetOperations.difference(PLATE, box(-6.99, -10, 3, 2, 10, 5));
        assertThat(result.isFaceted()).isFalse();
        assertThat(curvedSurfaces(result.solid())).isEqualTo(curvedSurfaces(PLATE));
        assertVolume(result.solid(), 4000 - HOLES - 8.99 * 20 * 2);
    }

    @Test
    void aToolWhosePlanesCrossAHoleMayStillMissIt() {
        assertVolume(SetOperations.difference(PLATE, box(-8, 2.5, 2, 0, 10, 5)).solid(), 4000 - HOLES - 8 * 7.5 * 3);
    }

    @Test
    void stockLessPartGivesTheDrilledPlugsWhichFillItAgain() {
        List<Solid> plugs = SetOperations.difference(STOCK, PLATE).solids();
        assertThat(plugs).hasSize(2);
        assertVolume(plugs.get(0), Math.PI * 9 * 5);
        assertVolume(plugs.get(1), Math.PI * 4 * 5);
        Solid filled = SetOperations.apply(SetOperation.UNION, List.of(PLATE), plugs, SetOptions.DEFAULT)
                .solid();
        assertThat(filled.counts()).isEqualTo(STOCK.counts());
    }

    @Test
    void aCylinderThatEndsOnFacesDrillsAnExactHole() {
        assertVolume(SetOperations.difference(STOCK, Solids.cylinder(6, 5)).solid(), 4000 - Math.PI * 45);
    }

    @Test
    void roundedCornersTangentToTheStockLeaveFourCusps() {
        Solid rounded = Solids.prism(Contour.roundedRectangle(40, 20, 3), 5);
        assertThat(SetOperations.difference(STOCK, rounded).solids())
                .hasSize(4)
                .allSatisfy(cusp -> assertVolume(cusp, 9 * (1 - Math.PI / 4) * 5));
    }

    @Test
    void stackedPlatesKeepTheirCoaxialHoles() {
        assertVolume(SetOperations.union(PLATE, moved(PLATE, 0, 0, 5)).solid(), 2 * (4000 - HOLES));
    }

    @Test
    void cuttingAHoleIsRefusedByTheFacesName() {
        assertThatThrownBy(() -> SetOperations.difference(PLATE, box(-8, -10, 3, 2, 10, 5)))
                .isInstanceOfSatisfying(
                        ModelingException.class,
                        refusal -> assertThat(PLATE.face(refusal.elementId().orElseThrow())
                                        .orElseThrow()
                                        .surface())
                                .isInstanceOf(Cylinder.class))
                .hasMessageContaining("of the first operand meets the second operand")
                .hasMessageContaining("faceted");
    }

    @Test
    void aSmallToolWithinACurvedWallIsNoticed() {
        assertThatThrownBy(() -> SetOperations.difference(PLATE, box(-10.1, 2.9, 2, -9.9, 3.1, 2.2)))
                .hasMessageContaining("curved face");
    }

    @Test
    void aCylinderLyingOnAFaceIsRefused() {
        Solid roller = Solids.cylinder(4, 6).transformed(Transform.rotating(Vec3.ZERO, Vec3.X, Math.PI / 2));
        assertThatThrownBy(() -> SetOperations.union(STOCK, moved(roller, 0, 0, 7)))
                .hasMessageContaining("curved face");
    }

    @Test
    void facetingReplacesOnlyTheHoleThatIsCut() {
        Split split = SetOperations.split(
                List.of(PLATE), Plane.of(new Vec3(-10, 0, 0), Vec3.X), SetOptions.DEFAULT.withFaceting(0.001));
        Solid kept = split.above().solid();
        assertThat(split.above().isFaceted()).isTrue();
        assertThat(curvedSurfaces(kept))
                .singleElement()
                .isEqualTo(curvedSurfaces(PLATE).get(1));
        assertThat(MassProperties.of(kept).volume())
                .isCloseTo(3000 - Math.PI * (4.5 + 4) * 5, within(0.001 * Math.PI * 3 * 5));
        assertThat(kept.faces())
                .flatExtracting(face -> split.above().origins(face))
                .extracting(FaceOrigin::face)
                .isSubsetOf(PLATE.faces());
    }

    @Test
    void crossingCylindersGiveTheFacetedSteinmetzSolid() {
        Solid upright = moved(Solids.cylinder(2, 6), 0, 0, -3);
        Solid lying = upright.transformed(Transform.rotating(Vec3.ZERO, Vec3.X, Math.PI / 2));
        SetResult result = SetOperations.apply(
                SetOperation.INTERSECTION, List.of(upright), List.of(lying), SetOptions.DEFAULT.withFaceting(0.001));
        assertThat(MassProperties.of(result.solid()).volume()).isCloseTo(16 / 3.0, within(16 * 0.001));
    }
}
