package dev.facegraph.modeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.measure.Validity;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.List;

/** Small contours and one assertion that the modeling tests share. */
public final class Shapes {
    public static final Line Y_AXIS = new Line(Vec3.ZERO, Vec3.Y);

    private Shapes() {}

    /** The polygon through (u, v) pairs. */
    public static Contour polygon(double... coordinates) {
        List<Uv> corners = new ArrayList<>();
        for (int i = 0; i < coordinates.length; i += 2) corners.add(new Uv(coordinates[i], coordinates[i + 1]));
        return Contour.polygon(corners);
    }

    public static Solid moved(Solid solid, double x, double y, double z) {
        return solid.transformed(Transform.translating(new Vec3(x, y, z)));
    }

    /** Asserts that the solid is sound, exact to its tolerance, and of this volume. */
    public static void assertVolume(Solid solid, double volume) {
        Solids.requireSound(solid);
        assertThat(Validity.of(solid).largestGap()).isLessThan(solid.tolerance().linear());
        assertThat(MassProperties.of(solid).volume()).isCloseTo(volume, within(1e-7 * volume));
    }
}
