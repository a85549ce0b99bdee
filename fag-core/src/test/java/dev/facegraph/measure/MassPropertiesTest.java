package dev.facegraph.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Sphere;
import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.SolidBuilder;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class MassPropertiesTest {
    @Provide
    Arbitrary<Specimen> specimens() {
        return Arbitraries.of(Specimen.all());
    }

    @Property(seed = "1")
    void volumeAndAreaMatchTheirFormulas(@ForAll("specimens") Specimen specimen) {
        MassProperties mass = MassProperties.of(specimen.solid());
        assertThat(mass.volume() / specimen.volume()).isCloseTo(1, within(1e-7));
        assertThat(mass.area() / specimen.area()).isCloseTo(1, within(1e-7));
        assertThat(Validity.of(specimen.solid()).faults()).isEmpty();
    }

    @Property(seed = "2", tries = 80)
    void movingASolidMovesItsCentroidAndKeepsItsMoments(@ForAll("specimens") Specimen specimen, @ForAll long seed) {
        Transform motion = Specimen.motion(seed);
        MassProperties before = MassProperties.of(specimen.solid());
        MassProperties after = MassProperties.of(specimen.solid().transformed(motion));
        Vec3 axis = new Vec3(1, 2, -3);
        assertThat(after.volume() / before.volume()).isCloseTo(1, within(1e-6));
        assertThat(after.centroid().distance(motion.point(before.centroid()))).isLessThan(1e-5);
        assertThat(after.inertia().about(motion.vector(axis)) / before.inertia().about(axis))
                .isCloseTo(1, within(1e-5));
    }

    @Test
    void aConesCentroidIsAQuarterOfTheWayToItsApex() {
        MassProperties mass =
                MassProperties.of(Specimen.named("cone with only a rim").solid());
        assertThat(mass.centroid().distance(new Vec3(0, 0, -1))).isLessThan(1e-10);
        assertThat(mass.inertia().zz()).isCloseTo(0.3 * mass.volume() * 9, within(1e-9));
    }

    @Test
    void aTurnedBlocksPrincipalAxesRunAlongItsSides() {
        Transform motion = Specimen.motion(4);
        Inertia inertia =
                MassProperties.of(Solids.block(2, 3, 4).transformed(motion)).inertia();
        List<Vec3> axes = inertia.principalAxes();
        assertThat(axes.get(0).cross(motion.z()).length()).isLessThan(1e-9);
        assertThat(inertia.about(axes.get(0))).isCloseTo(26, within(1e-9));
        assertThat(inertia.about(axes.get(2))).isCloseTo(50, within(1e-9));
    }

    @Test
    void anInsideOutSolidHasANegativeVolumeAndIsInvalid() {
        SolidBuilder builder = new SolidBuilder();
        builder.vertexLoop(builder.face(new Sphere(Frame.WORLD, 3), false), builder.vertex(new Vec3(0, 0, 3)));
        Solid hollow = builder.build(Tolerance.DEFAULT);
        assertThat(MassProperties.of(hollow).volume()).isCloseTo(-36 * Math.PI, within(1e-8));
        assertThat(Validity.of(hollow).faults()).containsExactly("the solid is inside out, or has no volume");
    }

    @Test
    void aFaceOffItsEdgesAndTurnedRoundIsReportedWithItsGap() {
        SolidBuilder builder = new SolidBuilder();
        for (Vec3 point : List.of(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z)) builder.vertex(point);
        builder.polygon(builder.face(Plane.of(new Vec3(0, 0, 0.25), Vec3.Z), true), 0, 2, 1);
        builder.polygon(builder.planarFace(), 0, 1, 3);
        builder.polygon(builder.planarFace(), 1, 2, 3);
        builder.polygon(builder.planarFace(), 2, 0, 3);
        Solid solid = builder.build(Tolerance.DEFAULT);
        Validity validity = Validity.of(solid);
        assertThat(validity.gap(solid.edges().get(0))).isCloseTo(0.25, within(1e-12));
        assertThat(validity.faults())
                .hasSize(4)
                .anyMatch(fault -> fault.contains("face " + solid.faces().get(0).id()));
    }
}
