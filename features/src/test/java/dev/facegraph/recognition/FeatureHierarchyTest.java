package dev.facegraph.recognition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.hierarchy.Attachment;
import dev.facegraph.hierarchy.Attribute;
import dev.facegraph.hierarchy.Hierarchy;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.topology.EulerCounts;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeatureHierarchyTest {
    private static Solid part(String name) throws IOException {
        try (InputStream in = FeatureHierarchyTest.class.getResourceAsStream("/healing/" + name + ".step")) {
            return ModelFiles.read(name, Objects.requireNonNull(in)).solid();
        }
    }

    private static Hierarchy recognized(Solid solid) {
        return FeatureHierarchy.of(Recognizer.standard().recognize(solid));
    }

    private static double volume(Solid solid) {
        return MassProperties.of(solid).volume();
    }

    @Test
    void aBlockRoundedAllOverGetsItsEdgesBackHoweverItIsPlaced() throws IOException {
        Solid rounded = part("rounded");
        for (Solid solid : List.of(
                rounded, rounded.transformed(Transform.rotating(new Vec3(5, -70, 9), new Vec3(1, 2, 3).unit(), 0.7)))) {
            Solid base = recognized(solid).mainShape();
            assertThat(base.counts()).isEqualTo(new EulerCounts(8, 12, 6, 1, 0, 0));
            assertThat(volume(base)).isCloseTo(24_000, within(1e-4));
        }
    }

    @ParameterizedTest
    @CsvSource({"holes under 7 mm, 6, 20", "holes over 7 mm, 3, 40"})
    void eitherOfTwoCrossingHolesGoesAndTheOtherIsWhole(String choice, double radius, double length)
            throws IOException {
        Hierarchy hierarchy = recognized(part("drilled"));
        Solid left =
                hierarchy.without(FeatureChoice.of(choice).select(hierarchy)).solid();
        assertThat(left.faces()).hasSize(7);
        assertThat(volume(left)).isCloseTo(24_000 - Math.PI * radius * radius * length, within(1e-3));
    }

    @Test
    void aShaftBecomesItsBar() throws IOException {
        Hierarchy hierarchy = recognized(part("shaft"));
        assertThat(hierarchy.mainShape().counts())
                .as("a bar with one seam")
                .isEqualTo(new EulerCounts(2, 3, 3, 1, 0, 0));
        assertThat(volume(hierarchy.mainShape())).isCloseTo(5000 * Math.PI, within(1e-3));
        assertThat(hierarchy.attribute("groove-1").orElseThrow().volume().orElseThrow())
                .isCloseTo(-144 * Math.PI, within(1e-3));
        assertThat(hierarchy.attribute("fillet-1").orElseThrow().attachment().kind())
                .isEqualTo(Attachment.Kind.ARC);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "holes under 5 mm and all fillets | hole-1 fillet-1",
                "holes under 4 mm | ''",
                "hole<=4 | hole-1",
                "Through holes, groove-1 | groove-1 hole-1",
                "blind holes | ''",
                "blends | chamfer-1 fillet-1",
                "blends over 0.1 in | fillet-1",
                "grooves with depth at least 2 | groove-1",
                "groove:width>4 | ''",
                "bosses | ''"
            })
    void featuresAreChosenByIdTypeOrSize(String choice, String ids) throws IOException {
        assertThat(String.join(
                        " ",
                        FeatureChoice.of(choice).select(recognized(part("shaft"))).stream()
                                .map(Attribute::id)
                                .toList()))
                .isEqualTo(ids);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"hole-9", "hoels", "holes under", "holes with girth under 3", "holes under 3 cubits", " , "})
    void aChoiceThatMeansNothingIsRefused(String choice) throws IOException {
        Hierarchy hierarchy = recognized(part("shaft"));
        assertThatThrownBy(() -> FeatureChoice.of(choice).select(hierarchy))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
