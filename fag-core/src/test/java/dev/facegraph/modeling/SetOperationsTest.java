package dev.facegraph.modeling;

import static dev.facegraph.modeling.Shapes.assertVolume;
import static dev.facegraph.modeling.Shapes.moved;
import static dev.facegraph.modeling.Voxels.box;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.topology.EulerCounts;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.SolidBuilder;
import dev.facegraph.topology.internal.StoredSolid;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SetOperationsTest {
    private static final Solid CUBE = box(0, 0, 0, 10, 10, 10);

    @Test
    void overlappingCubesGiveAllThreeResults() {
        Solid other = box(5, 5, 5, 15, 15, 15);
        assertVolume(SetOperations.union(CUBE, other).solid(), 1875);
        assertVolume(SetOperations.intersection(CUBE, other).solid(), 125);
        assertVolume(SetOperations.difference(CUBE, other).solid(), 875);
    }

    @Test
    void blocksSideBySideMergeIntoOneWithSixFaces() {
        SetResult result = SetOperations.union(CUBE, box(10, 0, 0, 25, 10, 10));
        assertThat(result.solid().counts()).isEqualTo(new EulerCounts(8, 12, 6, 1, 0, 0));
        assertThat(result.isManifold()).isTrue();
    }

    @Test
    void aSolidLessItselfIsEmptyAndWithItselfIsUnchanged() {
        SetResult nothing = SetOperations.difference(CUBE, CUBE);
        assertThat(nothing.isEmpty()).isTrue();
        assertThatThrownBy(nothing::solid).hasMessage("the result is empty");
        assertThat(SetOperations.union(CUBE, CUBE).solid().faces())
                .extracting(Face::id)
                .isEqualTo(CUBE.faces().stream().map(Face::id).toList());
    }

    @Test
    void solidsThatOnlyTouchHaveNoIntersection() {
        assertThat(SetOperations.intersection(CUBE, box(10, 2, 2, 12, 8, 8)).isEmpty())
                .isTrue();
    }

    @Test
    void aToolFlushWithBothFacesCutsAThroughHole() {
        Solid pierced = SetOperations.difference(CUBE, box(3, 3, 0, 6, 6, 10)).solid();
        assertThat(pierced.counts()).isEqualTo(new EulerCounts(16, 24, 10, 1, 2, 1));
        assertVolume(pierced, 910);
    }

    @Test
    void eachVoidGoesToTheSolidAroundIt() {
        Solid hollow = SetOperations.difference(CUBE, box(1, 1, 1, 9, 9, 9)).solid();
        Solid core = SetOperations.difference(box(2, 2, 2, 8, 8, 8), box(3, 3, 3, 7, 7, 7))
                .solid();
        List<Solid> solids = SetOperations.union(hollow, core).solids();
        assertThat(solids)
                .hasSize(2)
                .allSatisfy(solid -> assertThat(solid.shells()).hasSize(2));
        assertVolume(solids.get(0), 1000 - 512);
        assertVolume(solids.get(1), 216 - 64);
    }

    @Test
    void severalSolidsAreOneOperand() {
        SetResult halves = SetOperations.difference(CUBE, box(4, -1, -1, 6, 11, 11));
        assertThat(halves.solids()).hasSize(2);
        List<Solid> crossingTools = List.of(box(3, 0, 0, 7, 10, 10), box(0, 4, 4, 10, 6, 6), box(2, 2, 2, 5, 5, 5));
        Solid mended = SetOperations.apply(SetOperation.UNION, halves.solids(), crossingTools, SetOptions.DEFAULT)
                .solid();
        assertThat(mended.counts()).isEqualTo(CUBE.counts());
    }

    @Test
    void cubesOnOneEdgeAreReportedAsTouchingAlongIt() {
        SetResult result = SetOperations.union(CUBE, box(10, 10, 2, 20, 20, 8));
        assertThat(result.solids())
                .hasSize(2)
                .allSatisfy(solid -> assertThat(solid.counts()).isEqualTo(CUBE.counts()));
        assertThat(result.contacts()).singleElement().satisfies(contact -> {
            assertThat(contact.kind()).isEqualTo(Contact.Kind.EDGE);
            assertThat(List.of(contact.start(), contact.end()))
                    .containsExactlyInAnyOrder(new Vec3(10, 10, 2), new Vec3(10, 10, 8));
        });
    }

    @Test
    void anApexOnAFaceIsReportedAsAPointContact() {
        Solid spike = moved(Solids.pyramid(Contour.rectangle(4, 4), new Vec3(0, 0, 3)), 5, 5, -3);
        SetResult result = SetOperations.union(CUBE, spike);
        assertThat(result.contacts()).extracting(Contact::toString).containsExactly("at (5, 5, 0)");
        assertThat(result.solids().get(0).counts()).isEqualTo(CUBE.counts());
    }

    @Test
    void aContactIsFoundAgainWhenTheResultIsAnOperand() {
        Solid pinched = SetOperations.apply(
                        SetOperation.DIFFERENCE,
                        List.of(CUBE),
                        List.of(box(2, 2, 5, 5, 5, 10), box(5, 5, 5, 8, 8, 10)),
                        SetOptions.DEFAULT)
                .solid();
        SetResult again = SetOperations.difference(pinched, box(0, 0, 0, 10, 10, 1));
        assertThat(again.contacts()).extracting(Contact::kind).containsExactly(Contact.Kind.EDGE);
        assertVolume(again.solid(), 900 - 90);
    }

    @Test
    void facesRememberWhereTheyCameFrom() {
        Solid tool = box(4, 0, 7, 6, 10, 10);
        SetResult slotted = SetOperations.difference(CUBE, tool);
        for (Face face : slotted.solid().faces()) {
            FaceOrigin origin = slotted.origins(face).get(0);
            assertThat(slotted.origins(face)).hasSize(1);
            assertThat(origin.face().surface()).isEqualTo(face.surface());
            assertThat(origin.solid()).isSameAs(origin.operand() == FaceOrigin.Operand.FIRST ? CUBE : tool);
        }
        assertThat(slotted.solid().faces())
                .filteredOn(face -> slotted.origins(face).get(0).operand() == FaceOrigin.Operand.SECOND)
                .hasSize(3)
                .allSatisfy(face -> assertThat(CUBE.face(face.id())).isEmpty());
        assertThat(slotted.solid().faces()).extracting(Face::id).doesNotHaveDuplicates();
    }

    @Test
    void aMergedFaceHasAnOriginInEachOperand() {
        SetResult result = SetOperations.union(CUBE, box(5, 0, 0, 25, 10, 10));
        assertThat(result.solid().faces())
                .filteredOn(face -> result.origins(face).size() == 2)
                .hasSize(4);
    }

    @Test
    void aGapWithinTheToleranceLeavesNoSliver() {
        Solid almost = box(0, 0, 0, 10, 10, 10 - 1e-4);
        assertThat(SetOperations.difference(CUBE, almost).solids()).hasSize(1);
        SetResult coarse = SetOperations.apply(
                SetOperation.DIFFERENCE, List.of(CUBE), List.of(almost), SetOptions.DEFAULT.withTolerance(1e-3));
        assertThat(coarse.isEmpty()).isTrue();
        assertThat(coarse.tolerance()).isEqualTo(1e-3);
    }

    @Test
    void aSolidThatCrossesItselfIsRefused() {
        SolidBuilder builder = new SolidBuilder();
        builder.addAll(StoredSolid.storeOf(CUBE), Transform.IDENTITY);
        builder.addAll(StoredSolid.storeOf(CUBE), Transform.translating(new Vec3(3, 4, 5)));
        Solid tangled = builder.build(Tolerance.DEFAULT);
        assertThatThrownBy(() -> SetOperations.union(tangled, box(-1, -1, -1, 1, 1, 1)))
                .isInstanceOf(ModelingException.class)
                .hasMessageContaining("may cross itself");
    }

    @Test
    void aSplitThroughVerticesAndEdgesGivesTwoWedges() {
        Split split = SetOperations.split(CUBE, Plane.of(Vec3.ZERO, new Vec3(1, -1, 0)));
        for (SetResult half : List.of(split.above(), split.below())) {
            assertVolume(half.solid(), 500);
            assertThat(half.solid().counts()).isEqualTo(new EulerCounts(6, 9, 5, 1, 0, 0));
            assertThat(half.solid().faces())
                    .filteredOn(face -> half.origins(face).isEmpty())
                    .hasSize(1);
        }
        assertThat(MassProperties.of(split.above().solid()).centroid().x()).isGreaterThan(5);
    }

    @Test
    void aSplitOnAFloorFreesWhatStandsOnIt() {
        Solid slotted = SetOperations.difference(CUBE, box(4, 0, 7, 6, 10, 10)).solid();
        Split split = SetOperations.split(slotted, Plane.of(new Vec3(0, 0, 7), Vec3.Z));
        assertThat(split.above().solids()).hasSize(2);
        assertThat(split.below().solid().counts()).isEqualTo(CUBE.counts());
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 11, 1e12})
    void aPlaneThatCutsNothingLeavesOneHalfEmpty(double height) {
        Split split = SetOperations.split(CUBE, Plane.of(new Vec3(0, 0, height), Vec3.Z));
        assertThat(split.above().isEmpty()).isTrue();
        assertVolume(split.below().solid(), 1000);
    }
}
