package dev.facegraph.benchmarks;

import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.Solids;
import dev.facegraph.nonmanifold.NonManifoldModel;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.openjdk.jol.info.GraphLayout;

/** Measures the memory of the 10 × 10 × 10 cell model, which Lee and Lee store in 644,192 bytes of topology. */
public final class CellModelSize {
    private static final int SIDE = 10;
    private static final long PAPER_BYTES = 644_192;
    private static final long RADIAL_EDGE_BYTES = 1_457_303;

    private CellModelSize() {}

    public static void main(String[] args) {
        Solid cube = Solids.block(1, 1, 1);
        List<Solid> cubes = new ArrayList<>();
        for (int x = 0; x < SIDE; x++) {
            for (int y = 0; y < SIDE; y++) {
                for (int z = 0; z < SIDE; z++) cubes.add(cube.transformed(Transform.translating(new Vec3(x, y, z))));
            }
        }
        NonManifoldModel model = NonManifoldModel.join(cubes);
        GraphLayout layout = GraphLayout.parseInstance(model);
        // Every link between entities is in an int array, and nothing else is. The paper too leaves out the geometry.
        long topology = layout.getClassSizes().count(int[].class);
        System.out.println(model.counts());
        System.out.printf(
                Locale.ROOT,
                "topology: %,d bytes, %.0f%% of the paper's %,d and %.0f%% of the radial edge structure's %,d%n",
                topology,
                100.0 * topology / PAPER_BYTES,
                PAPER_BYTES,
                100.0 * topology / RADIAL_EDGE_BYTES,
                RADIAL_EDGE_BYTES);
        System.out.printf(Locale.ROOT, "with geometry, ids and names: %,d bytes%n", layout.totalSize());
    }
}
