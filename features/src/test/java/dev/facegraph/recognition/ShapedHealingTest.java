package dev.facegraph.recognition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.hierarchy.Hierarchy;
import dev.facegraph.hierarchy.Simplification;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.topology.Solid;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Healing on outlines with radii, and of edge breaks that run in chains. */
class ShapedHealingTest {
    private static Hierarchy hierarchyOf(Solid solid) {
        return FeatureHierarchy.of(Recognizer.standard().recognize(solid));
    }

    private static Solid without(String choice, Solid solid) {
        Hierarchy hierarchy = hierarchyOf(solid);
        Simplification result = hierarchy.without(FeatureChoice.of(choice).select(hierarchy));
        assertThat(result.kept()).isEmpty();
        return result.solid();
    }

    private static void assertHas(Solid solid, int faces, double volume) {
        assertThat(solid.faces()).hasSize(faces);
        assertThat(MassProperties.of(solid).volume()).isCloseTo(volume, within(1e-3));
    }

    /** The area of a disc of radius 40 between its center line and a parallel to it. */
    private static double discUpTo(double x) {
        return x * Math.sqrt(1600 - x * x) + 1600 * Math.asin(x / 40);
    }

    @Test
    void chainsThatRunRoundRadiiGo() {
        double plate = (80 * 50 - 64 * (4 - Math.PI)) * 16;
        double pocket = (20 * 14 + 49 * Math.PI) * 6;
        assertHas(
                without("chamfers and fillets up to 2 mm", Parts.solid("healing/chains-round-radii")),
                15,
                plate - pocket);
    }

    @Property(tries = 5, seed = "1")
    void aRimFilletThatSlotsHavePartedGoesAndLeavesThemOpen(@ForAll long seed) {
        Random random = new Random(seed);
        Vec3 axis = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        Solid disc = Parts.solid("healing/rim-parted-by-slots")
                .transformed(Transform.rotating(Vec3.X, axis, random.nextDouble(6)));
        double slots = 2 * discUpTo(3) * 6 + (discUpTo(17) - discUpTo(12) - 30) * 4;
        assertHas(without("fillets", disc), 15, 1600 * Math.PI * 20 - slots);
    }

    @Test
    void breaksOnAllTwelveEdgesGoWithTheirCornerPatches() {
        assertHas(without("chamfers", Parts.solid("chamfered-block")), 6, 30_000);
        assertHas(without("fillets", Parts.solid("rounded-block")), 6, 30_000);
    }

    @Test
    void aStepThatTookARoundEndWithItGoes() {
        assertHas(without("features", Parts.solid("healing/step-off-a-round-end")), 6, (1500 + 225 * Math.PI) * 15);
    }

    @Test
    void letteringGoesWhetherSunkOrRaised() {
        assertHas(without("engravings", Parts.solid("lettering")), 7, (70 * 44 - 9 * Math.PI) * 8);
    }

    @Test
    void aKnurlThatLeftNothingOfItsBarStaysAndSaysSo() {
        assertThat(hierarchyOf(Parts.solid("straight-knurl"))
                        .simplified(0)
                        .kept()
                        .values())
                .singleElement()
                .asString()
                .startsWith("no face is left that could close the gap");
    }

    @Test
    void healingStopsWhenItsThreadIsInterrupted() {
        Hierarchy hierarchy = hierarchyOf(Parts.solid("healing/chains-round-radii"));
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(hierarchy::mainShape).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
