package dev.facegraph.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TransformTest {
    private static final Vec3 POINT = new Vec3(1, -4, 2.5);

    @Property(seed = "1", tries = 100)
    void inverseUndoesATransform(@ForAll long seed) {
        Transform motion = Shapes.motion(seed);
        assertThat(motion.then(motion.inverse()).point(POINT).distance(POINT)).isLessThan(1e-11);
    }

    @Property(seed = "2", tries = 100)
    void compositionAppliesTheFirstTransformFirst(@ForAll long first, @ForAll long second) {
        Transform a = Shapes.motion(first);
        Transform b = Shapes.motion(second);
        assertThat(a.then(b).point(POINT).distance(b.point(a.point(POINT)))).isLessThan(1e-11);
        assertThat(a.then(b).mirrors()).isEqualTo(a.mirrors() != b.mirrors());
    }

    @Test
    void rotationIsCounterClockwiseAboutItsLine() {
        Transform quarter = Transform.rotating(Vec3.X, Vec3.Z, Math.PI / 2);
        assertThat(quarter.point(new Vec3(2, 0, 7)).distance(new Vec3(1, 1, 7))).isLessThan(1e-12);
    }

    @Test
    void placingAFrameIsTheInverseOfItsLocalCoordinates() {
        assertThat(Transform.placing(Shapes.TILTED)
                        .point(Shapes.TILTED.local(POINT))
                        .distance(POINT))
                .isLessThan(1e-12);
    }

    @Test
    void aFrameWhoseReferenceIsAlongItsAxisPicksAnother() {
        assertThat(Frame.of(Vec3.ZERO, Vec3.X, Vec3.X).x().dot(Vec3.X)).isZero();
    }

    @Test
    void shearsAndUnevenScalingsAreRefused() {
        assertThatThrownBy(() -> new Transform(Vec3.X, new Vec3(0.6, 0.8, 0), Vec3.Z, Vec3.ZERO))
                .hasMessageContaining("perpendicular");
        assertThatThrownBy(() -> new Transform(Vec3.X, Vec3.Y, Vec3.Z.times(2), Vec3.ZERO))
                .hasMessageContaining("length");
    }

    @Test
    void boxesGrowFromEmptyAndOverlapWhenTheyTouch() {
        Box box = Box.around(List.of(Vec3.ZERO, new Vec3(1, 2, 2)));
        assertThat(Box.EMPTY.union(box)).isEqualTo(box);
        assertThat(box.diagonal()).isEqualTo(3);
        assertThat(box.contains(Vec3.X)).isTrue();
        assertThat(box.overlaps(Box.EMPTY)).isFalse();
    }

    @Test
    void wrappingShiftsByWholeLengths() {
        assertThat(new Interval(1, 3).wrap(-2.5)).isEqualTo(1.5);
        assertThat(new Interval(1, 3).wrap(3)).isEqualTo(3);
    }
}
