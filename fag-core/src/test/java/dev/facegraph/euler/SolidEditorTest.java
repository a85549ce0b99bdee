package dev.facegraph.euler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.Lamina;
import dev.facegraph.modeling.Shapes;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.EulerCounts;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.Vertex;
import java.util.List;
import org.junit.jupiter.api.Test;

class SolidEditorTest {
    private final Solid block = Solids.block(2, 2, 2);
    private final SolidEditor editor = SolidEditor.of(block);
    private final Face top = editor.face("top");

    @Test
    void papersOperatorsStartWithAClosedEdgeAndGrowItBetweenTwoFaces() {
        SolidEditor lamina = SolidEditor.empty();
        Edge ring = lamina.makeEdgeFace(Corner.at(lamina.makeFaceVertexShell(Vec3.ZERO)));
        assertThat(ring.start()).isEqualTo(ring.end());
        Edge second = lamina.makeEdgeVertex(
                Corner.of(ring.left(), ring.start()), Corner.of(ring.right(), ring.start()), Vec3.X);
        assertThat(second.faces()).containsExactlyInAnyOrderElementsOf(ring.faces());
        assertThat(lamina.counts()).isEqualTo(new EulerCounts(2, 2, 2, 1, 0, 0));
    }

    @Test
    void cutFaceLiesLeftOfItsEdgeAndKillingItRestoresTheOld() {
        HalfEdge side = top.halfEdges().get(0);
        Edge diagonal = editor.makeEdgeFace(
                Corner.before(side), Corner.before(side.next().next()));
        assertThat(diagonal.right()).isEqualTo(top);
        assertThat(diagonal.left().surface()).isEqualTo(top.surface());
        editor.killEdgeFace(diagonal, diagonal.left());
        assertThat(Descriptions.canonical(editor.snapshot())).isEqualTo(Descriptions.canonical(block));
    }

    @Test
    void killingAFaceThroughItsHoleLeavesItsOuterLoopOutside() {
        Face inner = editor.makeFaceKillHole(editor.killEdgeMakeHole(
                editor.makeEdgeVertex(Corner.before(top.halfEdges().get(0)), new Vec3(1, 1, 2))
                        .halfEdge()));
        Vertex center = inner.vertices().get(0);
        editor.killFaceShellMakeHole(top, inner);
        Edge ring = editor.makeEdgeFace(Corner.at(center));
        Face disc = ring.left();
        editor.killEdgeFace(ring, top);
        assertThat(disc.outerLoop().vertices()).hasSize(4);
        assertThat(disc.loops().get(1).vertices()).containsExactly(center);
    }

    @Test
    void flatFacesAndStraightEdgesFollowTheirVertices() {
        for (Vertex vertex : top.vertices()) {
            editor.moveVertex(vertex, vertex.point().plus(Vec3.Z));
        }
        Shapes.assertVolume(editor.snapshot(), 12);
    }

    @Test
    void splitsACircleOnlyOnItAndJoinsItAgain() {
        SolidEditor pin = SolidEditor.of(Solids.cylinder(2, 1));
        Edge rim = pin.face("top").edges().get(0);
        assertThatThrownBy(() -> pin.splitEdge(rim, new Vec3(0, 2, 1))).hasMessageContaining("is not on curved edge");
        Edge rest = pin.splitEdge(rim, new Vec3(0, 1, 1));
        Shapes.assertVolume(pin.snapshot(), Math.PI);
        assertThat(pin.joinEdges(rest.start())).isEqualTo(rim);
        Shapes.assertVolume(pin.snapshot(), Math.PI);
    }

    @Test
    void refusesDeadUndoneAndForeignHandles() {
        Edge undone = editor.makeEdgeVertex(Corner.before(top.halfEdges().get(0)), Vec3.Z);
        editor.undo();
        Edge later = editor.makeEdgeVertex(Corner.before(top.halfEdges().get(1)), Vec3.Z);
        assertThatThrownBy(() -> editor.splitEdge(undone, Vec3.X)).hasMessageContaining("killed or undone");
        editor.killEdgeVertex(later, later.end());
        assertThat(editor.contains(later)).isFalse();
        assertThatThrownBy(() -> editor.setName(Solids.block(2, 2, 2).faces().get(0), "x"))
                .hasMessageContaining("another solid");
    }

    @Test
    void editingLeavesTheSourceAndEarlierSnapshotsAlone() {
        Solid before = editor.snapshot();
        editor.splitEdge(block.edges().get(0), block.edges().get(0).span().point(0.5));
        assertThat(editor.counts().edges()).isEqualTo(13);
        assertThat(List.of(block, before))
                .allSatisfy(solid -> assertThat(solid.edges()).hasSize(12));
    }

    @Test
    void innerTransactionRollsBackAloneAndARefusalKeepsTheRedo() {
        editor.transaction(() -> {
            editor.setName(top, "lid");
            assertThatThrownBy(() -> editor.transaction(() -> {
                        editor.setName(top, "roof");
                        editor.killFaceVertexShell(top);
                    }))
                    .isInstanceOf(ModelingException.class);
        });
        assertThat(editor.face("lid")).isEqualTo(top);
        editor.undo();
        assertThat(editor.face("top")).isEqualTo(top);
        assertThatThrownBy(() -> editor.makeFaceVertexShell(new Vec3(Double.NaN, 0, 0)))
                .isInstanceOf(ModelingException.class);
        assertThat(editor.redo()).isTrue();
        assertThat(top.name()).isEqualTo("lid");
    }

    @Test
    void withoutHistoryTransactionsStillRollBack() {
        editor.keepHistory(false);
        editor.setName(top, "lid");
        assertThatThrownBy(() -> editor.transaction(() -> {
                    editor.setName(top, "roof");
                    editor.setId(top, editor.face("bottom").id());
                }))
                .hasMessageContaining("another face has the id");
        assertThat(editor.undo()).isFalse();
        assertThat(top.name()).isEqualTo("lid");
    }

    @Test
    void addedSolidGetsIdsOfItsOwnAndSharedNamesBecomeAmbiguous() {
        editor.add(block);
        assertThat(editor.faces()).extracting(Face::id).doesNotHaveDuplicates();
        assertThatThrownBy(() -> editor.face("top")).hasMessageContaining("more than one face");
    }

    @Test
    void cubeInvertsToThePapersThirteenOperatorsAndCurvedSolidsKeepTheirShape() {
        assertThat(Inversion.of(block).operators()).hasSize(13).startsWith(Inversion.Operator.MFVS);
        Solid torus = Solids.revolve(Lamina.of(Contour.circle(2).moved(3, 0)), Shapes.Y_AXIS, 2 * Math.PI);
        assertThat(Inversion.of(torus).operators())
                .containsExactly(
                        Inversion.Operator.MFVS,
                        Inversion.Operator.MEF,
                        Inversion.Operator.KFMHG,
                        Inversion.Operator.MEKR);
        Shapes.assertVolume(Inversion.of(torus).replay().snapshot(), 6 * Math.PI * Math.PI);
    }
}
