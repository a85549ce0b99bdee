package dev.facegraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.facegraph.euler.Corner;
import dev.facegraph.euler.SolidEditor;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.hierarchy.Hierarchy;
import dev.facegraph.io.Body;
import dev.facegraph.io.FaceStyle;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFileException;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.io.NonManifoldBody;
import dev.facegraph.io.Problem;
import dev.facegraph.io.Scripts;
import dev.facegraph.io.WriteOptions;
import dev.facegraph.measure.Extents;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.measure.Tessellation;
import dev.facegraph.measure.Validity;
import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.DesignFeatures;
import dev.facegraph.modeling.SetOperations;
import dev.facegraph.modeling.Solids;
import dev.facegraph.modeling.Split;
import dev.facegraph.nonmanifold.NonManifoldBuilder;
import dev.facegraph.nonmanifold.NonManifoldModel;
import dev.facegraph.nonmanifold.Region;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.Vertex;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a caller who gets the public API wrong is told. */
class MisuseTest {
    private static final Vec3 NOWHERE = new Vec3(Double.NaN, 0, 0);

    private final Solid block = Solids.block(10, 10, 10);
    private final Solid other = Solids.block(1, 2, 3);

    @Test
    void aHandleOfAnotherSolidIsRefusedRatherThanTakenByItsIndex() {
        Face face = other.faces().get(0);
        Edge edge = other.edges().get(0);
        refused(() -> MassProperties.of(block).area(face), "face f1 belongs to another solid");
        refused(() -> Validity.of(block).gap(edge), "edge e1 belongs to another solid");
        refused(() -> Tessellation.of(block).triangles(face), "belongs to another solid");
        refused(() -> Tessellation.of(block).polyline(edge), "belongs to another solid");
        refused(() -> Hierarchy.of(block).attributeOf(face), "belongs to another solid");
        refused(() -> SetOperations.union(block, other).origins(face), "belongs to another solid");
        Region foreign = NonManifoldModel.join(List.of(other)).regions().get(1);
        refused(() -> NonManifoldModel.join(List.of(block)).outside().facesSharedWith(foreign), "another model");
    }

    @Test
    void aHandleThatWasUndoneSaysSoAndLivesAgainAfterRedo() {
        SolidEditor editor = SolidEditor.of(block);
        List<HalfEdge> sides = editor.face("top").halfEdges();
        Edge cut = editor.makeEdgeFace(Corner.before(sides.get(0)), Corner.before(sides.get(2)));
        Face half = cut.left();
        Vertex lone = editor.makeFaceVertexShell(Vec3.X);
        editor.undo();
        editor.undo();

        List<ThrowingCallable> queries = List.of(
                cut::start,
                cut::faces,
                cut::span,
                cut.halfEdge()::next,
                half::edges,
                half::surface,
                lone::point,
                lone::faces);
        queries.forEach(query -> refused(query, "killed or undone"));
        editor.redo();
        assertThat(half.edges()).hasSize(3).contains(cut);
    }

    @Test
    void numbersThatMakeNoShapeAreRefused() {
        refused(() -> Solids.block(1e200, 1, 1), "the length cannot be over 1e12 mm");
        refused(() -> Solids.cylinder(1e-9, 1), "smaller than the tolerance");
        refused(() -> Contour.circle(1).rotated(Double.NaN), "cannot be turned by NaN");
        refused(() -> DesignFeatures.hole(SolidEditor.of(block), block.faces().get(1), NOWHERE, 1, 1), "cannot be at");
    }

    @Test
    void queriesAndOptionsRefuseValuesOutOfRange() {
        List<ThrowingCallable> calls = List.of(
                () -> Extents.along(block, Vec3.ZERO),
                () -> Extents.along(block, NOWHERE),
                () -> MassProperties.of(block).inertia().about(Vec3.ZERO),
                () -> NonManifoldModel.join(List.of(block)).regionAt(NOWHERE),
                () -> WriteOptions.DEFAULT.withMeshTolerance(Double.POSITIVE_INFINITY),
                () -> FaceStyle.of("red", 0xFFFF0000),
                () -> Body.of("b1", "", block).withPlacements(List.of()));
        calls.forEach(call -> assertThatThrownBy(call).isInstanceOf(IllegalArgumentException.class));
    }

    @Test
    void anEmptySolidSplitsIntoNothing() {
        Split halves = SetOperations.split(SolidEditor.empty().snapshot(), Plane.of(Vec3.ZERO, Vec3.Z));
        assertThat(halves.above().solids()).isEmpty();
        assertThat(halves.below().solids()).isEmpty();
    }

    @Test
    void freshIdsAvoidLargeNumbersThatAreTaken() {
        SolidEditor editor = SolidEditor.of(block);
        editor.setId(editor.face("left"), "f999999999");
        editor.setId(editor.face("right"), "f1000000001");
        DesignFeatures.hole(editor, editor.face("top"), new Vec3(5, 5, 10), 1, 1);
        assertThat(editor.faces()).extracting(Face::id).doesNotHaveDuplicates();
    }

    @Test
    void theBulkBuilderRefusesABentPolygonAndKeepsNothingOfABadOne() {
        NonManifoldBuilder builder = NonManifoldModel.builder();
        List.of(Vec3.ZERO, Vec3.X, new Vec3(1, 1, 5), Vec3.Y).forEach(builder::vertex);
        refused(() -> builder.polygon(0, 1, 7), "no vertex number 7");
        assertThat(builder.build(Tolerance.DEFAULT).edges()).isEmpty();
        builder.polygon(0, 1, 2, 3);
        refused(() -> builder.build(Tolerance.DEFAULT), "face number 0 is not flat");
    }

    @Test
    void aFileThatCouldNotBeReadBackIsNotWritten(@TempDir Path folder) {
        Path file = folder.resolve("out.json");
        Model twins = Model.of(List.of(Body.of("a", "", block), Body.of("a", "", other)));
        NonManifoldBuilder builder = NonManifoldModel.builder();
        builder.polygon(builder.vertex(Vec3.ZERO), builder.vertex(Vec3.X), builder.vertex(Vec3.Y));
        Model sheet = Model.of(NonManifoldBody.of("n1", "", builder.build(Tolerance.DEFAULT)));

        assertThatThrownBy(() -> ModelFiles.write(twins, file))
                .isInstanceOf(ModelFileException.class)
                .hasMessageContaining("two bodies have the id a");
        assertThatThrownBy(() -> Scripts.writeInversion(twins, file))
                .isInstanceOf(ModelFileException.class)
                .hasMessageContaining("two bodies have the id a");
        assertThatThrownBy(() -> Scripts.writeInversion(sheet, file))
                .isInstanceOf(ModelFileException.class)
                .hasMessageContaining("the model has no solid");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aRefusalStillListsAProblemAfterSerialization() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(new ModelFileException("a.step", List.of(Problem.error("it is empty"))));
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(((ModelFileException) in.readObject()).problems())
                    .containsExactly(Problem.error("a.step: it is empty"));
        }
    }

    private static void refused(ThrowingCallable call, String words) {
        assertThatThrownBy(call).isInstanceOf(ModelingException.class).hasMessageContaining(words);
    }
}
