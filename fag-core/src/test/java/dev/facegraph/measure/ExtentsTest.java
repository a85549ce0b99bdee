package dev.facegraph.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Solid;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ExtentsTest {
    @Test
    void theBoxHoldsTheTrimmedFacesAndNotTheirWholeSurfaces() {
        assertBox("cap between the poles", new Vec3(-4, -4, -5), new Vec3(4, 4, -3));
        assertBox("cone with only a rim", new Vec3(-3, -3, -4), new Vec3(3, 3, 0));
        assertBox("torus with a vertex loop", new Vec3(-7, -7, -2), new Vec3(7, 7, 2));
        assertBox("spline hemisphere", new Vec3(-3, -3, -3), new Vec3(3, 3, 0));
    }

    private static void assertBox(String specimen, Vec3 min, Vec3 max) {
        Box box = Extents.box(Specimen.named(specimen).solid());
        assertThat(box.min().distance(min) + box.max().distance(max))
                .as(specimen)
                .isLessThan(1e-6);
    }

    @Property(seed = "1", tries = 30)
    void aSplineSphereReachesItsRadiusInEveryDirection(@ForAll long seed) {
        Interval reach = Extents.along(Specimen.named("spline sphere").solid(), Specimen.direction(new Random(seed)));
        assertThat(reach.min()).isCloseTo(-3, within(1e-5));
        assertThat(reach.max()).isCloseTo(3, within(1e-5));
    }

    @Property(seed = "2", tries = 10)
    void theStockBoxTurnsWithThePart(@ForAll long seed) {
        Transform motion = Specimen.motion(seed);
        StockBox plate =
                StockBox.of(Solids.prism(Contour.roundedRectangle(30, 20, 5), 4).transformed(motion));
        assertThat(plate.size().distance(new Vec3(30, 20, 4))).isLessThan(1e-9);
        assertThat(plate.frame().x().cross(motion.x()).length()).isLessThan(1e-9);
        StockBox bar = StockBox.of(Solids.cylinder(4, 9).transformed(motion));
        assertThat(bar.size().distance(new Vec3(9, 4, 4))).isLessThan(1e-9);
        assertThat(bar.frame().origin().distance(motion.point(new Vec3(0, 0, 4.5))))
                .isLessThan(1e-9);
    }

    @Test
    void aRegularTetrahedronFitsACubeThatLiesOnNoneOfItsFaces() {
        Solid tetrahedron = Solids.polyhedron(
                List.of(Vec3.ZERO, new Vec3(1, 1, 0), new Vec3(1, 0, 1), new Vec3(0, 1, 1)),
                List.of(List.of(0, 1, 2), List.of(0, 3, 1), List.of(0, 2, 3), List.of(1, 3, 2)));
        assertThat(StockBox.of(tetrahedron.transformed(Specimen.motion(2))).volume())
                .isCloseTo(1, within(0.02));
    }
}
