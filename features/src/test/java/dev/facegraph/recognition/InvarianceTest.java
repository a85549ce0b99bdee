package dev.facegraph.recognition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Nothing but the shape decides the features. */
class InvarianceTest {
    private static final int TRIES = 2;

    /** The entry of a plain through feature, and so its parent, may be either end. */
    private static List<String> shape(Solid solid, double scale) {
        Recognition found = Recognizer.standard().recognize(solid);
        List<String> lines = new ArrayList<>(Parts.summaries(found, scale));
        lines.replaceAll(line -> line.contains(" through") ? line.replaceAll(" in \\w+$", "") : line);
        found.patterns()
                .forEach(pattern ->
                        lines.add(pattern.kind() + " " + pattern.members().size()));
        lines.add(found.baseShape().kind() + " " + found.unexplainedFaces().isEmpty());
        return lines.stream().sorted().toList();
    }

    private static void forEveryPart(double scale, UnaryOperator<Solid> change) {
        for (String name : Parts.names()) {
            assertThat(shape(change.apply(Parts.solid(name)), scale)).as(name).isEqualTo(shape(Parts.solid(name), 1));
        }
    }

    private static Vec3 vector(Random random) {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }

    @Property(tries = TRIES, seed = "1")
    void movingChangesNoFeature(@ForAll Random random) {
        forEveryPart(
                1,
                solid -> solid.transformed(
                        Transform.rotating(vector(random).times(200), vector(random), 7 * random.nextDouble())));
    }

    @Property(tries = TRIES, seed = "2")
    void mirroringChangesNoFeature(@ForAll Random random) {
        forEveryPart(1, solid -> solid.transformed(Transform.mirroring(vector(random), vector(random))));
    }

    @Property(tries = TRIES, seed = "3")
    void scalingChangesOnlyTheSizes(@ForAll Random random) {
        double scale = Math.pow(10, 4 * random.nextDouble() - 2);
        for (String name : Parts.names()) {
            // Whether a flat plate is cut from sheet goes by its thickness in millimeters.
            if (Parts.recognize(name)
                    .sheet()
                    .filter(sheet -> sheet.bends().isEmpty())
                    .isPresent()) {
                continue;
            }
            assertThat(shape(Parts.solid(name).transformed(Transform.scaling(Vec3.ZERO, scale)), scale))
                    .as(name)
                    .isEqualTo(shape(Parts.solid(name), 1));
        }
    }

    @Property(tries = TRIES, seed = "4")
    void reorderingFacesChangesNoFeature(@ForAll Random random) {
        forEveryPart(1, solid -> Disguises.shuffled(solid, random));
    }

    @Property(tries = TRIES, seed = "5")
    void splittingFacesChangesNoFeature(@ForAll Random random) {
        assertThat(Disguises.split(Parts.solid("hole-stacks"), random).faces())
                .hasSizeGreaterThan(Parts.solid("hole-stacks").faces().size());
        forEveryPart(1, solid -> Disguises.split(solid, random));
    }

    @Test
    void everyFaceHasExactlyOneOwnerAndEveryFeatureAReason() {
        for (String name : Parts.names()) {
            Recognition found = Parts.recognize(name);
            List<Face> listed = new ArrayList<>(found.baseFaces());
            listed.addAll(found.unexplainedFaces());
            found.features().forEach(feature -> listed.addAll(feature.faces()));
            assertThat(listed)
                    .as(name)
                    .containsExactlyInAnyOrderElementsOf(found.solid().faces());
            assertThat(found.features())
                    .as(name)
                    .allSatisfy(
                            feature -> assertThat(feature.details().evidence()).isNotEmpty());
        }
    }
}
