package dev.facegraph.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.internal.SolidBuilder;
import dev.facegraph.topology.internal.Store;
import dev.facegraph.topology.internal.StoredSolid;
import dev.facegraph.topology.internal.Validation;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ValidationTest {
    private static final int[][] TETRAHEDRON = {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {2, 0, 3}};

    private final SolidBuilder builder = new SolidBuilder();

    ValidationTest() {
        List.of(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z).forEach(builder::vertex);
    }

    @Test
    void refusesAnOpenShellAndNamesTheEdge() {
        add(Arrays.copyOf(TETRAHEDRON, 3));
        assertThatThrownBy(this::build)
                .isInstanceOfSatisfying(
                        ModelingException.class, e -> assertThat(e.elementId()).contains("e1"))
                .hasMessageContaining("open");
    }

    @Test
    void refusesALoopThatDoesNotClose() {
        int first = builder.edge(0, 1, null);
        int second = builder.edge(1, 2, null);
        assertThatThrownBy(() -> builder.loop(builder.planarFace(), 2 * first, 2 * second))
                .hasMessageContaining("does not close");
    }

    @Test
    void refusesTwoFacesThatRunOneWayAlongAnEdge() {
        int ring = builder.edge(0, 0, null);
        builder.loop(builder.planarFace(), 2 * ring);
        assertThatThrownBy(() -> builder.loop(builder.planarFace(), 2 * ring)).hasMessageContaining("one is flipped");
    }

    @Test
    void refusesAVertexOnNoFace() {
        add(TETRAHEDRON);
        builder.vertex(Vec3.ZERO);
        assertThatThrownBy(this::build).hasMessage("vertex v5 is on no face");
    }

    @Test
    void refusesAFaceWithoutABoundary() {
        add(TETRAHEDRON);
        builder.planarFace();
        assertThatThrownBy(this::build).hasMessage("face f5 has no boundary");
    }

    @Test
    void vertexWhereTwoShellsTouchBecomesOneForEach() {
        add(TETRAHEDRON);
        List.of(Vec3.X, Vec3.Y, Vec3.Z).forEach(axis -> builder.vertex(axis.negate()));
        add(new int[][] {{0, 4, 5}, {0, 6, 4}, {4, 6, 5}, {5, 6, 0}});
        assertThat(build().counts()).isEqualTo(new EulerCounts(8, 12, 8, 2, 0, 0));
    }

    @Test
    void findsLinksThatWereBrokenBehindItsBack() {
        add(TETRAHEDRON);
        Store sound = StoredSolid.storeOf(build());
        Store crossed = sound.copy();
        crossed.next.set(0, 1);
        assertThatThrownBy(() -> Validation.requireValid(crossed)).hasMessageContaining("does not close");
        Store parted = sound.copy();
        parted.faceShell.set(0, parted.shells.allocate());
        assertThatThrownBy(() -> Validation.requireValid(parted)).hasMessageContaining("between two shells");
        Store lost = sound.copy();
        lost.vertexOut.set(0, lost.vertexOut.get(1));
        assertThatThrownBy(() -> Validation.requireValid(lost)).hasMessageContaining("not on its loop");
    }

    private void add(int[][] faces) {
        for (int[] face : faces) builder.polygon(builder.planarFace(), face);
    }

    private Solid build() {
        return builder.build(Tolerance.DEFAULT);
    }
}
