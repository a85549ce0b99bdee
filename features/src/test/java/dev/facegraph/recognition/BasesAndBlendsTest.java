package dev.facegraph.recognition;

import static dev.facegraph.recognition.Parts.features;
import static dev.facegraph.recognition.Parts.recognize;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.features.Fillet;
import dev.facegraph.geometry.Sphere;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Solid;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasesAndBlendsTest {
    private static List<String> profile(List<TurnedProfile.Segment> segments) {
        return segments.stream()
                .map(segment ->
                        Parts.rounded(segment.end() - segment.start()) + "x" + Parts.rounded(segment.endDiameter()))
                .toList();
    }

    @Test
    void aChainOfFilletsWithItsCornerPatchesIsOneFeatureAndBlendsFollowCurvedEdges() {
        assertThat(features("blend-chains"))
                .containsExactly(
                        "boss circular diameter=16 height=10",
                        "chamfer distance=1 angle=45 in boss",
                        "fillet radius=2 in boss",
                        "fillet radius=4");
        assertThat(recognize("blend-chains").features())
                .filteredOn(Fillet.class::isInstance)
                .extracting(
                        fillet -> ((Fillet) fillet).convex(),
                        fillet -> fillet.faces().size())
                .containsExactly(tuple(false, 1), tuple(true, 12));
    }

    @Test
    void aChamferMayHaveUnequalLegsOrCutOffACorner() {
        assertThat(features("chamfers"))
                .containsExactly("chamfer distance=6 distance2=3 angle=26.57", "chamfer distance=5 angle=54.74");
    }

    @Test
    void aTurnedPartHasGroovesWithLeadInsOutsideAndInItsBore() {
        assertThat(features("bush"))
                .containsExactlyInAnyOrder(
                        "groove radial outerDiameter=30 innerDiameter=26 width=3 depth=2",
                        "chamfer distance=0.5 angle=45 in groove",
                        "chamfer distance=0.5 angle=45 in groove",
                        "groove radial outerDiameter=22 innerDiameter=18 width=3 depth=2",
                        "hole circular through diameter=12 depth=60 counterboreDiameter=18 counterboreDepth=20",
                        "chamfer distance=1 angle=45");
    }

    @Test
    void theTurnedProfileRunsWithoutGapsFromEndToEnd() {
        TurnedProfile turned = recognize("bush").turnedProfile().orElseThrow();
        assertThat(profile(turned.outer()))
                .containsExactly("1x30", "9x30", "0.5x29", "3x26", "0.5x30", "16x30", "0.5x36", "14.5x40", "15x30");
        assertThat(profile(turned.inner())).containsExactly("40x12", "9x18", "3x22", "8x18");
        assertThat(turned.length()).isCloseTo(60, within(1e-9));
    }

    @Test
    void flatsGiveTheSizeAcrossThemAndAHexagonKeepsItsPlaceInTheProfile() {
        assertThat(features("flats"))
                .containsExactlyInAnyOrder(
                        "flat length=12 width=10.58 acrossFlats=14 depth=2",
                        "flat hexagonal length=12 width=9.24 acrossFlats=16 depth=1.24");
        assertThat(profile(recognize("flats").turnedProfile().orElseThrow().outer()))
                .containsExactly("20x16", "30x30", "8x20", "12x18.48");
    }

    @Test
    void theRoundCornersOfASheetAreItsOutlineAndThoseOfAThickPlateAreFillets() {
        Solid thick = Parts.solid("rounded-plate").transformed(Transform.scaling(Vec3.ZERO, 10));

        assertThat(recognize("rounded-plate").turnedProfile()).isEmpty();
        assertThat(features("rounded-plate")).containsExactly("hole circular through diameter=30 depth=6");
        assertThat(Parts.summaries(Recognizer.standard().recognize(thick), 10))
                .containsOnly("hole circular through diameter=30 depth=6", "fillet radius=12")
                .hasSize(5);
    }

    @ParameterizedTest
    @CsvSource({
        "steps, BLOCK",
        "rounded-plate, PLATE",
        "drilled-bar, BAR",
        "bush, TURNED",
        "angle, L_SECTION",
        "wide-slot, BLOCK",
        "clevis, SECTION"
    })
    void theBaseShapeIsNamed(String part, BaseShape.Kind kind) {
        assertThat(recognize(part).baseShape().kind()).isEqualTo(kind);
    }

    @Test
    void aFreeShapeIsAGeneralBaseWithNoFeatures() {
        Recognition found =
                Recognizer.standard().recognize(Solids.pyramid(Contour.regularPolygon(5, 20), new Vec3(3, 2, 30)));
        assertThat(found.baseShape().kind()).isEqualTo(BaseShape.Kind.GENERAL);
        assertThat(found.baseFaces()).hasSize(6);
    }

    @Test
    void gussetsAreRibsAndNotChamfers() {
        assertThat(features("angle"))
                .containsExactly(
                        "rib length=25 width=4 height=25",
                        "rib length=20 width=3 height=20",
                        "hole circular through diameter=8 depth=5");
    }

    @Test
    void theDecompositionFindsHandlesRibsAndVoids() {
        assertThat(features("handle-rib-void"))
                .containsExactly(
                        "rib rectangular length=50 width=3 height=10",
                        "handle length=34 height=15",
                        "void length=20 width=15 height=8");
    }

    @Test
    void aHollowAcrossAnEdgeHangsOnASeparationPairAndIsNotHiddenInTheBase() {
        Recognition found = recognize("scoop");

        assertThat(found.baseFaces()).hasSize(6);
        assertThat(found.features())
                .singleElement()
                .satisfies(scoop -> assertThat(scoop.faces())
                        .singleElement()
                        .satisfies(face -> assertThat(face.surface()).isInstanceOf(Sphere.class)));
    }

    @Test
    void aHollowOfNoKnownShapeAsksForReview() {
        assertThat(recognize("elbow").review())
                .singleElement()
                .satisfies(item -> assertThat(item.faces()).hasSize(3));
    }

    @Test
    void aPartSavedAsSplinesHasTheSameFeatures() {
        assertThat(features("spline-plate")).isEqualTo(features("plain-plate")).hasSize(2);
    }
}
