package dev.facegraph.nonmanifold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.Shapes;
import dev.facegraph.modeling.Voxels;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NonManifoldEditorTest {
    private static final CellCounts BOX = new CellCounts(8, 12, 6, 0, 1, 0, 1);

    private static NonManifoldEditor box() {
        return NonManifoldEditor.of(NonManifoldModel.join(List.of(Voxels.box(0, 0, 0, 10, 10, 10))));
    }

    private static CellVertex at(NonManifoldTopology model, double x, double y, double z) {
        return model.vertices().stream()
                .filter(vertex -> vertex.point().distance(new Vec3(x, y, z)) < 1e-9)
                .findFirst()
                .orElseThrow();
    }

    private static CellEdge between(CellVertex a, CellVertex b) {
        return a.edges().stream()
                .filter(edge -> edge.vertices().contains(b))
                .findFirst()
                .orElseThrow();
    }

    private static CellFace top(NonManifoldTopology model) {
        return model.faces().stream()
                .filter(face -> face.vertices().stream()
                        .allMatch(vertex -> vertex.point().z() == 10))
                .findFirst()
                .orElseThrow();
    }

    private static void assertCounts(NonManifoldEditor editor, CellCounts counts) {
        assertThat(editor.counts()).isEqualTo(counts);
        Invariants.check(editor);
    }

    @Test
    void aTetrahedronIsBuiltFromNothingAndTakenApartAgain() {
        NonManifoldEditor editor = NonManifoldEditor.makeModelRegion(Tolerance.DEFAULT);
        CellVertex apex = editor.makeVertexShell(Vec3.ZERO);
        List<CellEdge> legs = Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
                .map(tip -> editor.makeEdgeVertex(apex, tip))
                .toList();
        List<CellEdge> rim = IntStream.range(0, 3)
                .mapToObj(i -> editor.makeEdgeCycle(
                        legs.get(i).end(), legs.get((i + 1) % 3).end()))
                .toList();
        assertCounts(editor, new CellCounts(4, 6, 0, 0, 1, 3, 0));
        List<CellFace> walls = IntStream.range(0, 3)
                .mapToObj(i -> editor.makeFaceKillCycle(List.of(legs.get(i), rim.get(i), legs.get((i + 1) % 3))))
                .toList();
        assertThatThrownBy(() -> editor.makeFaceKillCycle(rim)).hasMessageContaining("would close a region");
        assertCounts(editor, new CellCounts(4, 6, 3, 0, 1, 0, 0));
        CellFace lid = editor.makeFaceRegion(rim);
        assertCounts(editor, new CellCounts(4, 6, 4, 0, 1, 0, 1));
        Region inside = lid.back().region();
        editor.setSolid(inside, true);
        Shapes.assertVolume(editor.snapshot().solids().get(0), 1 / 6.0);

        assertThatThrownBy(editor::killModelRegion).hasMessage("the model is not empty");
        editor.killFaceRegion(lid, inside);
        walls.forEach(editor::killFaceMakeCycle);
        rim.forEach(editor::killEdgeCycle);
        legs.forEach(leg -> editor.killEdgeVertex(leg.end()));
        assertThat(apex.isIsolated()).isTrue();
        editor.killVertexShell(apex);
        assertCounts(editor, new CellCounts(0, 0, 0, 0, 0, 0, 0));
        editor.killModelRegion();
        assertThatThrownBy(editor::counts).hasMessage("the model has been killed");
    }

    @Test
    void aPartitionTakesWhatFloatsOnItsSideIntoTheNewRegion() {
        NonManifoldEditor editor = box();
        CellVertex low = editor.makeVertexShell(new Vec3(5, 5, 1));
        CellVertex high = editor.makeVertexShell(new Vec3(5, 5, 8));
        CellEdge whisker = editor.makeEdgeVertex(at(editor, 0, 0, 0), new Vec3(1, 1, 1));
        List<CellVertex> ring = new ArrayList<>();
        for (int[] corner : new int[][] {{0, 0}, {10, 0}, {10, 10}, {0, 10}}) {
            CellEdge upright = between(at(editor, corner[0], corner[1], 0), at(editor, corner[0], corner[1], 10));
            ring.add(
                    editor.splitEdge(upright, new Vec3(corner[0], corner[1], 3)).start());
        }
        List<CellEdge> belt = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            CellVertex next = ring.get((i + 1) % 4);
            CellLoop wall = ring.get(i).loops().stream()
                    .filter(next.loops()::contains)
                    .findFirst()
                    .orElseThrow();
            belt.add(editor.makeEdgeFace(wall, ring.get(i), next));
        }
        CellFace partition = editor.makeFaceRegion(belt);
        assertCounts(editor, new CellCounts(15, 21, 11, 0, 3, 0, 2));
        Region lower = editor.regions().get(2);
        assertThat(lower.volume()).isCloseTo(300, within(1e-9));
        assertThat(lower.isSolid()).isTrue();
        assertThat(low.regions()).containsExactly(lower);
        assertThat(whisker.regions()).containsExactly(lower);
        assertThat(lower.facesSharedWith(high.regions().get(0))).containsExactly(partition);

        editor.killFaceRegion(partition, lower);
        belt.forEach(editor::killEdgeFace);
        ring.forEach(editor::joinEdges);
        assertCounts(editor, new CellCounts(11, 13, 6, 0, 3, 0, 1));
    }

    @Test
    void loopsAreDrawnJoinedAndErasedInAFace() {
        NonManifoldEditor editor = box();
        CellFace top = top(editor);
        CellLoop hole = editor.makeVertexLoop(top, new Vec3(3, 3, 10));
        assertCounts(editor, new CellCounts(9, 12, 6, 1, 1, 0, 1));
        CellVertex first = hole.vertices().get(0);
        CellVertex second =
                editor.makeEdgeVertex(hole, first, new Vec3(7, 3, 10)).end();
        CellVertex third =
                editor.makeEdgeVertex(hole, second, new Vec3(7, 7, 10)).end();
        CellLoop speck = editor.makeVertexLoop(top, new Vec3(6, 4, 10));
        CellEdge closing = editor.makeEdgeFace(hole, first, third);
        assertCounts(editor, new CellCounts(12, 15, 7, 2, 1, 0, 1));
        assertThat(speck.face().area()).isCloseTo(8, within(1e-9));
        assertThat(top.area()).isCloseTo(92, within(1e-9));
        CellEdge bridge = editor.makeEdgeKillHole(hole, first, top.loops().get(0), at(editor, 0, 0, 10));
        assertCounts(editor, new CellCounts(12, 16, 7, 1, 1, 0, 1));

        CellLoop again = editor.killEdgeMakeHole(bridge);
        assertThat(again.isOuter()).isFalse();
        assertThat(editor.killEdgeFace(closing)).isEqualTo(top);
        editor.killEdgeVertex(third);
        editor.killEdgeVertex(second);
        editor.killVertexLoop(again);
        editor.killVertexLoop(speck);
        assertCounts(editor, BOX);
    }

    @Test
    void aWireJoinsAVoidShellToThePeripheralOne() {
        NonManifoldEditor editor = box();
        CellVertex speck = editor.makeVertexShell(new Vec3(5, 5, 5));
        assertThatThrownBy(() -> editor.makeEdgeCycle(speck, at(editor, 0, 0, 0)))
                .hasMessageContaining("is not in the shell of");
        CellEdge tether = editor.makeEdgeKillShell(speck, at(editor, 0, 0, 0));
        assertCounts(editor, new CellCounts(9, 13, 6, 0, 1, 0, 1));
        assertThat(tether.shells().get(0).isOuter()).isTrue();
        assertThatThrownBy(() -> editor.killEdgeCycle(tether)).hasMessageContaining("is on no cycle");
        assertThat(editor.killEdgeMakeShell(tether).vertices()).containsExactly(speck);
        assertCounts(editor, new CellCounts(9, 12, 6, 0, 2, 0, 1));
    }

    @Test
    void refusalsNameTheCauseAndChangeNothing() {
        NonManifoldEditor editor = box();
        CellFace top = top(editor);
        CellVertex corner = at(editor, 0, 0, 10);
        assertThatThrownBy(() -> editor.makeVertexLoop(top, new Vec3(11, 5, 10)))
                .hasMessageContaining("in its inside");
        assertThatThrownBy(() -> editor.makeFaceRegion(top.edges())).hasMessageContaining("already lies there");
        assertThatThrownBy(() -> editor.killFaceMakeCycle(top)).hasMessageContaining("parts two regions");
        assertThatThrownBy(() -> editor.killFaceRegion(top, editor.outside())).hasMessageContaining("periphery");
        assertThatThrownBy(() -> editor.killEdgeFace(top.edges().get(0))).hasMessageContaining("one plane");
        assertThatThrownBy(() -> editor.killEdgeVertex(corner)).hasMessageContaining("free end");
        assertThatThrownBy(() -> editor.splitEdge(top.edges().get(0), new Vec3(5, 5, 5)))
                .hasMessageContaining("does not pass through");
        assertThatThrownBy(() -> editor.killVertexShell(box().vertices().get(0)))
                .hasMessageContaining("another model");
        assertCounts(editor, BOX);
    }

    @Test
    void aModelIsUnchangedByEditingIt() {
        NonManifoldModel model = box().snapshot();
        NonManifoldEditor editor = NonManifoldEditor.of(model);
        CellFace top = top(editor);
        editor.killFaceRegion(top(model), model.regions().get(1));
        assertThat(model.counts()).isEqualTo(BOX);
        assertThatThrownBy(top::edges).hasMessageContaining("has been killed");
    }
}
