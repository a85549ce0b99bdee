package dev.facegraph.nonmanifold;

import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.Voxels;
import dev.facegraph.topology.ModelingException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class EulerOperatorPropertiesTest {
    /** The rows of the paper's table 6: what each operator adds to V, E, F, L, S, C and R. */
    private enum Row {
        MVS(1, 0, 0, 0, 1, 0, 0),
        MEV(1, 1, 0, 0, 0, 0, 0),
        MEC(0, 1, 0, 0, 0, 1, 0),
        MFKC(0, 0, 1, 0, 0, -1, 0),
        MFR(0, 0, 1, 0, 0, 0, 1),
        MVL(1, 0, 0, 1, 0, 0, 0),
        SEMV(1, 1, 0, 0, 0, 0, 0),
        MEF(0, 1, 1, 0, 0, 0, 0),
        MEKL(0, 1, 0, -1, 0, 0, 0),
        MEKS(0, 1, 0, 0, -1, 0, 0);

        final int[] change;

        Row(int... change) {
            this.change = change;
        }
    }

    private static int[] numbers(CellCounts c) {
        return new int[] {c.vertices(), c.edges(), c.faces(), c.holeLoops(), c.voidShells(), c.cycles(), c.regions()};
    }

    /** Runs an operator, or with a sign of -1 its inverse. Tells whether it was accepted; either way checks the counts. */
    private static boolean attempt(NonManifoldEditor editor, Row row, int sign, Runnable operator) {
        int[] expected = numbers(editor.counts());
        boolean accepted = true;
        try {
            operator.run();
            for (int i = 0; i < expected.length; i++) expected[i] += sign * row.change[i];
        } catch (ModelingException refusal) {
            accepted = false;
        }
        assertThat(numbers(editor.counts())).as("%s times %d", row, sign).isEqualTo(expected);
        return accepted;
    }

    private static <T> T pick(List<T> list, Random random) {
        return list.get(random.nextInt(list.size()));
    }

    private static NonManifoldEditor boxes(Random random) {
        return NonManifoldEditor.of(NonManifoldModel.join(Stream.generate(() -> Voxels.solid(Voxels.randomBox(random)))
                .limit(3)
                .toList()));
    }

    @Property(tries = 12, seed = "8")
    void anyModelCanBeKilledDownToNothing(@ForAll long seed) {
        Random random = new Random(seed);
        NonManifoldEditor editor = boxes(random);
        for (int i = 0; i < 30; i++) draw(editor, random);
        Invariants.check(editor);
        for (int step = 0; !editor.vertices().isEmpty(); step++) {
            assertThat(step).as("steps to empty the model").isLessThan(20_000);
            if (erase(editor, random) && step % 16 == 0) Invariants.check(editor);
        }
        assertThat(editor.counts()).isEqualTo(new CellCounts(0, 0, 0, 0, 0, 0, 0));
    }

    @Property(tries = 20, seed = "8")
    void facesPutBackInAnyOrderRestoreTheRegions(@ForAll long seed) {
        Random random = new Random(seed);
        NonManifoldEditor editor = boxes(random);
        editor.makeVertexShell(new Vec3(random.nextDouble(4), random.nextDouble(4), random.nextDouble(4)));
        CellCounts counts = editor.counts();
        List<Double> volumes = volumes(editor);
        List<List<CellEdge>> circuits = new ArrayList<>();
        for (CellFace face : editor.faces()) {
            List<CellEdge> circuit = face.edges();
            boolean simple = new HashSet<>(face.vertices()).size() == circuit.size();
            if (simple && killFace(editor, face)) circuits.add(circuit);
        }
        Collections.shuffle(circuits, random);
        for (List<CellEdge> circuit : circuits) {
            assertThat(attempt(editor, Row.MFKC, 1, () -> editor.makeFaceKillCycle(circuit))
                            || attempt(editor, Row.MFR, 1, () -> editor.makeFaceRegion(circuit)))
                    .isTrue();
        }
        assertThat(editor.counts()).isEqualTo(counts);
        assertThat(volumes(editor)).isEqualTo(volumes);
        Invariants.check(editor);
    }

    private static List<Double> volumes(NonManifoldEditor editor) {
        return editor.regions().stream()
                .map(region -> Math.rint(region.volume()))
                .sorted()
                .toList();
    }

    private static void draw(NonManifoldEditor editor, Random random) {
        CellFace face = pick(editor.faces(), random);
        CellLoop loop = pick(face.loops(), random);
        CellVertex start = pick(loop.vertices(), random);
        CellEdge edge = pick(editor.edges(), random);
        Vec3 point = start.point()
                .toward(pick(face.vertices(), random).point(), random.nextDouble())
                .toward(pick(face.vertices(), random).point(), random.nextDouble());
        switch (random.nextInt(5)) {
            case 0 -> attempt(editor, Row.MVL, 1, () -> editor.makeVertexLoop(face, point));
            case 1 -> attempt(editor, Row.MEV, 1, () -> editor.makeEdgeVertex(loop, start, point));
            case 2 ->
                attempt(
                        editor,
                        Row.SEMV,
                        1,
                        () -> editor.splitEdge(edge, edge.span().point(random.nextDouble())));
            case 3 ->
                attempt(editor, Row.MEF, 1, () -> editor.makeEdgeFace(loop, start, pick(loop.vertices(), random)));
            default -> bridge(editor, face, random);
        }
    }

    private static boolean bridge(NonManifoldEditor editor, CellFace face, Random random) {
        CellLoop one = pick(face.loops(), random);
        CellLoop other = pick(face.loops(), random);
        return attempt(
                editor,
                Row.MEKL,
                1,
                () -> editor.makeEdgeKillHole(
                        one, pick(one.vertices(), random), other, pick(other.vertices(), random)));
    }

    private static boolean killFace(NonManifoldEditor editor, CellFace face) {
        return attempt(editor, Row.MFKC, -1, () -> editor.killFaceMakeCycle(face))
                || attempt(
                        editor,
                        Row.MFR,
                        -1,
                        () -> editor.killFaceRegion(face, face.front().region()))
                || attempt(
                        editor,
                        Row.MFR,
                        -1,
                        () -> editor.killFaceRegion(face, face.back().region()));
    }

    private static boolean erase(NonManifoldEditor editor, Random random) {
        CellVertex vertex = pick(editor.vertices(), random);
        if (!vertex.faces().isEmpty() && random.nextInt(3) == 0) {
            CellLoop loop = pick(vertex.loops(), random);
            return attempt(editor, Row.MVL, -1, () -> editor.killVertexLoop(loop))
                    || killFace(editor, loop.face())
                    || bridge(editor, loop.face(), random);
        }
        if (vertex.edges().isEmpty() || random.nextBoolean()) {
            return attempt(editor, Row.MVS, -1, () -> editor.killVertexShell(vertex))
                    || attempt(editor, Row.MEV, -1, () -> editor.killEdgeVertex(vertex))
                    || attempt(editor, Row.SEMV, -1, () -> editor.joinEdges(vertex));
        }
        CellEdge edge = pick(vertex.edges(), random);
        return attempt(editor, Row.MEC, -1, () -> editor.killEdgeCycle(edge))
                || attempt(editor, Row.MEKS, -1, () -> editor.killEdgeMakeShell(edge))
                || attempt(editor, Row.MEF, -1, () -> editor.killEdgeFace(edge))
                || attempt(editor, Row.MEKL, -1, () -> editor.killEdgeMakeHole(edge));
    }
}
