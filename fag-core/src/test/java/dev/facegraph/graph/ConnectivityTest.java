package dev.facegraph.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.facegraph.euler.RandomOperators;
import dev.facegraph.euler.SolidEditor;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.DesignFeatures;
import dev.facegraph.modeling.Lamina;
import dev.facegraph.modeling.MacroOperators;
import dev.facegraph.modeling.SetOperations;
import dev.facegraph.modeling.Shapes;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Shell;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;

class ConnectivityTest {
    @Test
    void viewIsAReadOnlyPseudographOfFacesAndEdges() {
        Solid cylinder = Solids.cylinder(2, 2);
        Graph<Face, Edge> graph = FaceGraphs.view(cylinder);
        Face side = cylinder.faces().get(2);
        assertThat(graph.getAllEdges(side, side)).hasSize(1);
        assertThat(graph.degreeOf(side)).isEqualTo(4);
        assertThat(graph.edgesOf(side)).hasSize(3);
        assertThat(graph.containsEdge(cylinder.faces().get(0), cylinder.faces().get(1)))
                .isFalse();
        assertThat(graph.containsVertex(Solids.cylinder(2, 2).faces().get(0))).isFalse();
        assertThatThrownBy(() -> graph.removeVertex(side)).isInstanceOf(UnsupportedOperationException.class);
    }

    @Property(tries = 60, seed = "31")
    void blocksAndPairsAreThoseThatJGraphTFindsByBruteForce(@ForAll long seed) {
        assertAgreesWithBruteForce(RandomOperators.solid(seed, 150));
    }

    @Test
    void ringsOfHolesAndChamfersAgreeWithBruteForceToo() {
        SolidEditor editor = SolidEditor.of(Solids.sweep(
                Lamina.of(
                        Contour.rectangle(20, 20),
                        Contour.circle(4),
                        Contour.rectangle(2, 2).moved(6, 0)),
                Vec3.Z.times(9)));
        MacroOperators.replaceVertexWithFace(editor, editor.vertices().get(0), 1);
        assertAgreesWithBruteForce(editor.snapshot());
        assertAgreesWithBruteForce(Solids.pyramid(Contour.regularPolygon(5, 1), Vec3.Z));
    }

    private static void assertAgreesWithBruteForce(Solid solid) {
        Graph<Face, Edge> graph = FaceGraphs.view(solid);
        assertThat(Connectivity.components(solid))
                .containsExactlyInAnyOrderElementsOf(
                        solid.shells().stream().map(Shell::faces).toList());
        assertThat(solid.shells().stream().mapToInt(Connectivity::genus).sum())
                .isEqualTo(solid.counts().genus());
        assertThat(Connectivity.cutFaces(solid))
                .containsExactlyInAnyOrderElementsOf(new BiconnectivityInspector<>(graph).getCutpoints());
        List<Connectivity.SeparationPair> pairs = new ArrayList<>();
        for (List<Face> block : Connectivity.biconnectedComponents(solid)) {
            for (int i = 0; i < block.size(); i++) {
                assertThat(piecesWithout(graph, block, List.of(block.get(i)))).isLessThanOrEqualTo(1);
                for (Face other : block.subList(i + 1, block.size())) {
                    if (piecesWithout(graph, block, List.of(block.get(i), other)) > 1) {
                        pairs.add(new Connectivity.SeparationPair(block.get(i), other));
                    }
                }
            }
        }
        assertThat(Connectivity.separationPairs(solid)).containsExactlyInAnyOrderElementsOf(pairs);
    }

    private static int piecesWithout(Graph<Face, Edge> graph, List<Face> block, List<Face> removed) {
        Set<Face> rest = new HashSet<>(block);
        removed.forEach(rest::remove);
        return new ConnectivityInspector<>(new AsSubgraph<>(graph, rest))
                .connectedSets()
                .size();
    }

    @Test
    void holesBetweenTheSameTwoFacesPairOnlyWithinThemselves() {
        SolidEditor editor = SolidEditor.of(Solids.block(50, 10, 10));
        for (int x = 5; x < 50; x += 10) {
            Face floor = DesignFeatures.hole(editor, editor.face("top"), new Vec3(x, 5, 10), 6, 2)
                    .get(0);
            for (int y = 3; y <= 3 + x % 3 * 2; y += 2) DesignFeatures.throughHole(editor, floor, new Vec3(x, y, 8), 1);
        }
        assertAgreesWithBruteForce(editor.snapshot());
    }

    @Test
    void longChainOfFacesDoesNotOverflowTheStack() {
        Solid prism = Solids.prism(Contour.regularPolygon(20_000, 100), 1);
        assertThat(Connectivity.biconnectedComponents(prism)).hasSize(1);
        assertThat(Connectivity.separationPairs(prism)).isEmpty();
    }

    @Test
    void sameTopologyIgnoresShapeAndOrderButNotWhereAPocketSits() {
        assertThat(Connectivity.sameTopology(
                        Solids.block(1, 2, 3), Solids.prism(Shapes.polygon(0, 0, 5, 1, 4, 4, 0, 9), 1)))
                .isTrue();
        assertThat(Connectivity.sameTopology(pocketed("top", "bottom"), pocketed("right", "left")))
                .isTrue();
        assertThat(Connectivity.sameTopology(pocketed("top", "bottom"), pocketed("top", "left")))
                .isFalse();
    }

    @Property(tries = 20, seed = "32")
    void mirrorImageHasTheSameTopology(@ForAll long seed) {
        Solid solid = RandomOperators.solid(seed, 200);
        assertThat(Connectivity.sameTopology(solid, solid.transformed(Transform.mirroring(Vec3.ZERO, Vec3.X))))
                .isTrue();
    }

    private static Solid pocketed(String... names) {
        Solid block = Solids.block(10, 10, 10);
        SolidEditor editor = SolidEditor.of(block);
        for (String name : names) {
            Face face = editor.face(name);
            DesignFeatures.hole(editor, face, new Vec3(5, 5, 5).plus(5, face.normal(Vec3.ZERO)), 2, 1);
        }
        return editor.snapshot();
    }

    @Test
    void shellTreeNestsAPieceInsideAVoidBesideAnotherPiece() {
        SolidEditor editor = SolidEditor.of(Shapes.moved(Solids.block(1, 1, 1), 4.5, 4.5, 4.5));
        editor.add(SetOperations.difference(Solids.block(10, 10, 10), Shapes.moved(Solids.block(4, 4, 4), 3, 3, 3))
                .solid());
        editor.add(Shapes.moved(Solids.cylinder(2, 2), 20, 0, 0));
        Solid solid = Solids.requireSound(editor.snapshot());
        List<ShellTree.Node> roots = ShellTree.of(solid).roots();
        assertThat(roots).extracting(ShellTree.Node::isVoid).containsExactly(false, false);
        assertThat(roots.get(1).children()).isEmpty();
        ShellTree.Node cavity = roots.get(0).children().get(0);
        assertThat(cavity.isVoid()).isTrue();
        assertThat(cavity.children()).singleElement().satisfies(core -> {
            assertThat(core.shell()).isEqualTo(solid.shells().get(0));
            assertThat(core.isVoid()).isFalse();
        });
    }

    @Test
    void anyGraphHasItsCutNodesAndThePairsOfItsSuspects() {
        Graph<String, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        for (String arc : List.of("ab", "bc", "cd", "da", "de")) {
            Graphs.addEdgeWithVertices(graph, arc.substring(0, 1), arc.substring(1));
        }

        assertThat(Connectivity.cutNodes(graph)).containsExactly("d");
        assertThat(Connectivity.separationPairs(graph, Set.of("a"))).containsExactly(List.of("a", "c"));
    }
}
