package dev.facegraph.nonmanifold;

import static dev.facegraph.modeling.Voxels.box;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.SetOperations;
import dev.facegraph.modeling.Shapes;
import dev.facegraph.modeling.Solids;
import dev.facegraph.modeling.Voxels;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NonManifoldModelTest {
    @Test
    void thePapersThousandCubesHaveItsCounts() {
        List<Solid> cubes = new ArrayList<>();
        for (int i = 0; i < 1000; i++) cubes.add(Shapes.moved(Solids.block(1, 1, 1), i % 10, i / 10 % 10, i / 100));
        NonManifoldModel model = NonManifoldModel.join(cubes);
        assertThat(model.counts()).isEqualTo(new CellCounts(1331, 3630, 3300, 0, 1, 0, 1000));
        assertThat(model.shells().stream()
                        .mapToInt(shell -> shell.partialFaces().size())
                        .sum())
                .isEqualTo(6600);
        assertThat(model.edges().stream()
                        .mapToInt(edge -> edge.partialEdges().size())
                        .sum())
                .isEqualTo(13_200);
        assertThat(model.vertices().stream()
                        .mapToInt(vertex -> vertex.partialVertices().size())
                        .sum())
                .isEqualTo(1331);
    }

    @Test
    void aPartAndItsRemovalVolumesTellWhichFacesTheyShare() {
        Solid stock = box(0, 0, 0, 30, 20, 10);
        Solid slotted = SetOperations.difference(stock, box(4, 0, 6, 8, 20, 10)).solid();
        Solid part = SetOperations.difference(slotted, Shapes.moved(Solids.cylinder(4, 10), 20, 10, 0))
                .solid();
        List<Solid> solids = new ArrayList<>(List.of(part));
        solids.addAll(SetOperations.difference(stock, part).solids());
        NonManifoldModel model = NonManifoldModel.join(solids);
        Invariants.check(model);
        List<Region> regions = model.regions().stream()
                .filter(Region::isSolid)
                .sorted(Comparator.comparingDouble(Region::volume))
                .toList();
        Region plug = regions.get(0);
        Region slot = regions.get(1);
        Region body = regions.get(2);
        assertThat(body.sources()).containsExactly(0);
        assertThat(body.facesSharedWith(slot)).hasSize(3);
        assertThat(body.facesSharedWith(plug))
                .singleElement()
                .satisfies(wall -> assertThat(wall.area()).isCloseTo(40 * Math.PI, within(1e-9)));
        assertThat(slot.regions()).containsExactlyInAnyOrder(body, model.outside());
        assertThat(body.toSolid().counts()).isEqualTo(part.counts());
        assertThat(body.toSolid().faces())
                .extracting(Face::id)
                .containsExactlyInAnyOrderElementsOf(
                        part.faces().stream().map(Face::id).toList());
    }

    @Test
    void facesAndRegionsComeInRadialOrder() {
        NonManifoldModel model =
                NonManifoldModel.join(List.of(box(0, 0, 0, 1, 1, 1), box(-1, -1, 0, 0, 0, 1), box(-1, 0, 0, 0, 1, 1)));
        CellEdge axis = model.edges().stream()
                .filter(edge -> edge.faces().size() == 4)
                .findFirst()
                .orElseThrow();
        List<List<Integer>> around =
                new ArrayList<>(axis.regions().stream().map(Region::sources).toList());
        if (axis.span().tangent(0).z() < 0) Collections.reverse(around);
        Collections.rotate(around, -around.indexOf(List.of(0)));
        assertThat(around).containsExactly(List.of(0), List.of(2), List.of(1), List.of());
        for (int i = 0; i < 4; i++) {
            assertThat(axis.faces().get(i).regions()).contains(axis.regions().get(i));
            assertThat(axis.faces().get((i + 1) % 4).regions())
                    .contains(axis.regions().get(i));
        }
    }

    @Test
    void cubesThatMeetAtACornerGiveItTwoPartialVertices() {
        NonManifoldModel model = NonManifoldModel.join(List.of(box(0, 0, 0, 1, 1, 1), box(1, 1, 1, 2, 2, 2)));
        assertThat(model.counts()).isEqualTo(new CellCounts(15, 24, 12, 0, 1, 0, 2));
        assertThat(model.vertices())
                .filteredOn(vertex -> vertex.partialVertices().size() == 2)
                .singleElement()
                .satisfies(vertex -> assertThat(vertex.partialVertices())
                        .allMatch(fan -> fan.faces().size() == 3));
    }

    @Test
    void aCavityIsARegionWithoutMaterial() {
        Solid hollow = SetOperations.difference(box(0, 0, 0, 3, 3, 3), box(1, 1, 1, 2, 2, 2))
                .solid();
        NonManifoldModel model = NonManifoldModel.join(List.of(hollow));
        assertThat(model.regionAt(new Vec3(1.5, 1.5, 1.5)).isSolid()).isFalse();
        assertThat(model.regionAt(new Vec3(0.5, 1.5, 1.5)).shells())
                .extracting(RegionShell::isOuter)
                .containsExactly(true, false);
        assertThat(model.regionAt(new Vec3(9, 9, 9)).isOutside()).isTrue();
        Shapes.assertVolume(model.solids().get(0), 26);
        assertThatThrownBy(model.outside()::toSolid).isInstanceOf(ModelingException.class);
    }

    @Test
    void aHollowRingHasTwoCycles() {
        Solid ring = SetOperations.difference(box(0, 0, 0, 3, 3, 1), box(1, 1, 0, 2, 2, 1))
                .solid();
        assertThat(NonManifoldModel.join(List.of(ring)).counts()).isEqualTo(new CellCounts(16, 24, 10, 2, 1, 2, 1));
    }

    @Test
    void sheetsWiresAndPointsShareTheOutside() {
        NonManifoldBuilder builder = NonManifoldModel.builder();
        int foot = builder.vertex(Vec3.ZERO);
        int head = builder.vertex(Vec3.Z);
        for (Vec3 tip : List.of(Vec3.X, Vec3.Y, new Vec3(-1, -1, 0))) builder.polygon(foot, head, builder.vertex(tip));
        builder.segment(head, builder.vertex(new Vec3(0, 0, 2)));
        builder.vertex(new Vec3(5, 5, 5));
        NonManifoldModel model = builder.build(Tolerance.DEFAULT);
        assertThat(model.counts()).isEqualTo(new CellCounts(7, 8, 3, 0, 2, 0, 0));
        assertThat(model.faces()).allMatch(CellFace::isSheet);
        assertThat(model.outside().shells())
                .extracting(shell -> shell.partialFaces().size())
                .containsExactlyInAnyOrder(7, 1);
        Invariants.check(model);
    }

    @Test
    void aFacetThatHasShrunkToASlantedLineLiesOnItsPlane() {
        NonManifoldBuilder builder = NonManifoldModel.builder();
        Vec3 along = new Vec3(0.1, 0.7, 1.3);
        for (int i = 1; i <= 20; i++) {
            Vec3 start = new Vec3(3.3 * i, 0.1, 0.2);
            builder.polygon(
                    builder.vertex(start),
                    builder.vertex(start.plus(0.03 * i, along)),
                    builder.vertex(start.plus(along)));
        }
        assertThat(builder.build(Tolerance.DEFAULT).faces())
                .hasSize(20)
                .allSatisfy(face -> assertThat(face.vertices())
                        .allMatch(vertex -> face.surface().distance(vertex.point()) < 1e-9));
    }

    @Test
    void theBuilderRefusesALoopThatDoesNotClose() {
        NonManifoldBuilder builder = NonManifoldModel.builder();
        NonManifoldBuilder.Step step = builder.segment(builder.vertex(Vec3.ZERO), builder.vertex(Vec3.X));
        int face = builder.face(Plane.of(Vec3.ZERO, Vec3.Z), true);
        assertThatThrownBy(() -> builder.loop(face, List.of(step))).hasMessageContaining("does not close");
    }

    @Property(tries = 30, seed = "8")
    void joinedGridBoxesHaveRegionsThatAgreeWithCountingCells(@ForAll long seed) {
        Random random = new Random(seed);
        List<int[]> boxes =
                Stream.generate(() -> Voxels.randomBox(random)).limit(5).toList();
        NonManifoldModel model =
                NonManifoldModel.join(boxes.stream().map(Voxels::solid).toList());
        Map<Region, Integer> cells = new HashMap<>();
        for (int cell = 0; cell < 64; cell++) {
            int x = cell % 4;
            int y = cell / 4 % 4;
            int z = cell / 16;
            Region region = model.regionAt(new Vec3(x + 0.5, y + 0.5, z + 0.5));
            assertThat(region.sources())
                    .isEqualTo(IntStream.range(0, 5)
                            .filter(i -> Voxels.holds(boxes.get(i), x, y, z))
                            .boxed()
                            .toList());
            cells.merge(region, 1, Integer::sum);
        }
        for (Region region : model.regions().subList(1, model.regions().size())) {
            Shapes.assertVolume(region.toSolid(), cells.get(region));
        }
        Invariants.check(model);
    }
}
