package dev.facegraph.modeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.Convexity;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.measure.Validity;
import dev.facegraph.topology.Solid;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SetOperationPropertiesTest {
    private static final List<SetOperation> MIX = List.of(
            SetOperation.UNION,
            SetOperation.UNION,
            SetOperation.UNION,
            SetOperation.DIFFERENCE,
            SetOperation.DIFFERENCE);

    private static double volume(SetResult result) {
        return result.solids().stream()
                .mapToDouble(solid -> MassProperties.of(solid).volume())
                .sum();
    }

    private static Vec3 vector(Random random) {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }

    private static Transform motion(Random random) {
        return Transform.rotating(vector(random), vector(random), random.nextDouble(Math.PI));
    }

    @Property(tries = 80, seed = "8")
    void chainsOnGridBoxesAgreeWithCountingCellsInAnyPose(@ForAll long seed, @ForAll boolean turned) {
        Random random = new Random(seed);
        Transform pose = turned ? motion(random) : Transform.IDENTITY;
        Voxels cells = new Voxels();
        List<Solid> solids = List.of();
        for (int step = 0; step < 12; step++) {
            SetOperation operation = step == 11 ? SetOperation.INTERSECTION : MIX.get(random.nextInt(MIX.size()));
            int[] box = Voxels.randomBox(random);
            SetResult result = SetOperations.apply(
                    operation, solids, List.of(Voxels.solid(box).transformed(pose)), SetOptions.DEFAULT);
            cells.apply(operation, box);
            solids = result.solids();
            assertThat(volume(result)).isCloseTo(cells.volume(), within(1e-9));
            assertThat(solids.stream()
                            .mapToDouble(solid -> MassProperties.of(solid).area())
                            .sum())
                    .isCloseTo(cells.area(), within(1e-9));
            assertThat(solids).hasSize(cells.pieces());
            assertThat(result.isManifold()).isEqualTo(cells.isManifold());
            solids.forEach(SetOperationPropertiesTest::assertValidAndMaximal);
        }
    }

    private static void assertValidAndMaximal(Solid solid) {
        assertThat(Validity.of(solid).faults()).isEmpty();
        assertThat(solid.edges()).noneMatch(edge -> Convexity.of(edge) == Convexity.SMOOTH);
        assertThat(solid.vertices()).allMatch(vertex -> vertex.edges().size() >= 3);
    }

    /** Tetrahedra on a coarse grid meet in every degenerate way: vertices on edges and faces, edges across edges. */
    @Property(tries = 80, seed = "8")
    void volumesAddUpAlongChainsOfGridTetrahedra(@ForAll long seed, @ForAll boolean turned) {
        Random random = new Random(seed);
        Transform pose = turned ? motion(random) : Transform.IDENTITY;
        List<Solid> solids = List.of(Voxels.box(0, 0, 0, 2, 2, 1).transformed(pose));
        double volume = 4;
        for (int step = 0; step < 4; step++) {
            Solid tool = tetrahedron(random).transformed(pose);
            Map<SetOperation, SetResult> results = new EnumMap<>(SetOperation.class);
            for (SetOperation operation : SetOperation.values()) {
                results.put(operation, SetOperations.apply(operation, solids, List.of(tool), SetOptions.DEFAULT));
            }
            double common = volume(results.get(SetOperation.INTERSECTION));
            assertThat(volume(results.get(SetOperation.UNION)) + common)
                    .isCloseTo(volume + MassProperties.of(tool).volume(), within(1e-9));
            assertThat(volume(results.get(SetOperation.DIFFERENCE)) + common).isCloseTo(volume, within(1e-9));
            SetResult next = results.get(MIX.get(random.nextInt(MIX.size())));
            solids = next.solids();
            volume = volume(next);
            Split split =
                    SetOperations.split(solids, (Plane) tool.faces().get(0).surface(), SetOptions.DEFAULT);
            assertThat(volume(split.above()) + volume(split.below())).isCloseTo(volume, within(1e-9));
            solids.forEach(solid -> assertThat(Validity.of(solid).faults()).isEmpty());
        }
    }

    private static Solid tetrahedron(Random random) {
        while (true) {
            List<Vec3> corners = Stream.generate(
                            () -> new Vec3(random.nextInt(3), random.nextInt(3), random.nextInt(3)))
                    .limit(4)
                    .toList();
            Vec3 base =
                    corners.get(1).minus(corners.get(0)).cross(corners.get(2).minus(corners.get(0)));
            if (base.dot(corners.get(3).minus(corners.get(0))) > 0) {
                return Solids.polyhedron(
                        corners, List.of(List.of(0, 2, 1), List.of(0, 1, 3), List.of(1, 2, 3), List.of(2, 0, 3)));
            }
        }
    }
}
