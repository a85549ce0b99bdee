package dev.facegraph.hierarchy;

import static dev.facegraph.hierarchy.Design.box;
import static dev.facegraph.hierarchy.Design.contents;
import static dev.facegraph.hierarchy.Design.volume;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.DesignFeatures;
import dev.facegraph.modeling.MacroOperators;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.Vertex;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HierarchyTest {
    private static Attribute named(Hierarchy hierarchy, String id) {
        return hierarchy.attribute(id).orElseThrow();
    }

    /** A pocket with a boss on its floor and a hole in the boss. */
    private static Hierarchy nested() {
        Design design = new Design(Solids.block(60, 40, 20));
        design.add(
                "pocket",
                null,
                DesignFeatures.pocket(
                        design.editor, design.faceAt(30, 20, 20), design.rectangle(30, 20, 20, 30, 20), 10));
        design.add(
                "boss",
                "pocket",
                DesignFeatures.boss(design.editor, design.faceAt(30, 20, 10), design.rectangle(30, 20, 10, 10, 10), 5));
        design.add(
                "hole",
                "boss",
                DesignFeatures.hole(design.editor, design.faceAt(30, 20, 15), new Vec3(30, 20, 15), 4, 8));
        return design.hierarchy();
    }

    @Test
    void theObjectOfFigureFourGivesThePapersTree() {
        Design design = new Design(Solids.block(30, 30, 30));
        Face top = design.faceAt(15, 15, 30);
        String e = top.id();
        String f = design.faceAt(15, 15, 0).id();
        design.add("protrusion", null, DesignFeatures.boss(design.editor, top, design.rectangle(8, 15, 30, 8, 12), 6));
        design.add("hole", null, DesignFeatures.passage(design.editor, top, design.rectangle(21, 15, 30, 8, 8)));
        Hierarchy hierarchy = design.hierarchy();

        assertThat(contents(hierarchy.mainShape())).isEqualTo(contents(Solids.block(30, 30, 30)));
        assertThat(hierarchy.roots()).hasSize(2);
        assertThat(named(hierarchy, "protrusion").attachment())
                .isEqualTo(new Attachment(Attachment.Kind.NODE, List.of(e), List.of(e)));
        assertThat(named(hierarchy, "protrusion").graph().vertexSet()).hasSize(6);
        assertThat(named(hierarchy, "protrusion").graph().edgeSet()).hasSize(12);
        assertThat(named(hierarchy, "hole").attachment().kind()).isEqualTo(Attachment.Kind.SUBGRAPH);
        assertThat(named(hierarchy, "hole").attachment().boundaryNodes()).containsExactlyInAnyOrder(e, f);
    }

    @Test
    void aChamferExpandsAnArcAndACutCornerAHyperarc() {
        Design design = new Design(Solids.block(30, 20, 10));
        Edge edge = design.editor.edges().get(0);
        List<String> sides = edge.faces().stream().map(Face::id).toList();
        Vertex corner = design.editor.vertices().stream()
                .filter(vertex -> !edge.vertices().contains(vertex))
                .findFirst()
                .orElseThrow();
        Vec3 tip = corner.point();
        design.add("corner", null, List.of(MacroOperators.replaceVertexWithFace(design.editor, corner, 3)));
        design.add("chamfer", null, MacroOperators.replaceEdgeWithFace(design.editor, edge, 2));
        Hierarchy hierarchy = design.hierarchy();

        Attachment arc = named(hierarchy, "chamfer").attachment();
        assertThat(arc.kind()).isEqualTo(Attachment.Kind.ARC);
        assertThat(arc.boundaryNodes()).containsExactlyInAnyOrderElementsOf(sides);
        Attachment hyperarc = named(hierarchy, "corner").attachment();
        assertThat(hyperarc.kind()).isEqualTo(Attachment.Kind.HYPERARC);
        assertThat(hyperarc.boundaryNodes()).hasSize(3);
        assertThat(hierarchy
                        .mainShape()
                        .vertex(hyperarc.elements().get(0))
                        .orElseThrow()
                        .point()
                        .distance(tip))
                .isLessThan(1e-9);
        assertThat(named(hierarchy, "corner").volume().orElseThrow()).isCloseTo(-4.5, within(1e-9));
    }

    @Test
    void eachLevelAddsTheAttributesThatSitOnTheOneBefore() {
        Hierarchy hierarchy = nested();
        assertThat(hierarchy.depth()).isEqualTo(3);
        assertThat(IntStream.rangeClosed(0, 4)
                        .mapToObj(level -> hierarchy.atLevel(level).faces().size()))
                .containsExactly(6, 11, 16, 18, 18);
        assertThat(named(hierarchy, "pocket").volume().orElseThrow()).isCloseTo(-6000, within(1e-6));
        assertThat(named(hierarchy, "boss").volume().orElseThrow()).isCloseTo(500, within(1e-6));
        assertThat(named(hierarchy, "hole").volume().orElseThrow()).isCloseTo(-32 * Math.PI, within(1e-6));
        assertThat(named(hierarchy, "boss").isPresentAt(1)).isFalse();
        assertThat(named(hierarchy, "boss").isPresentAt(2)).isTrue();
    }

    @Test
    void whatSitsOnAnAttributeGoesWithIt() {
        Hierarchy hierarchy = nested();
        Simplification result = hierarchy.without(List.of(named(hierarchy, "boss")));
        assertThat(contents(result.solid())).isEqualTo(contents(hierarchy.atLevel(1)));
        assertThat(result.hierarchy().attributes()).extracting(Attribute::id).containsExactly("pocket");
    }

    @Test
    void refinementNeedsTheParentAndARefusalChangesNothing() {
        Hierarchy hierarchy = nested();
        DetailEditor editor = hierarchy.edit(0);
        assertThatThrownBy(() -> editor.refine(named(hierarchy, "boss")))
                .isInstanceOf(ModelingException.class)
                .hasMessageContaining("before pocket");
        assertThat(contents(editor.snapshot())).isEqualTo(contents(hierarchy.mainShape()));
        hierarchy.attributes().forEach(editor::refine);
        assertThat(contents(editor.snapshot())).isEqualTo(contents(hierarchy.solid()));
    }

    @Test
    void anyFacesCanBeMadeAnAttributeAndMergedBack() {
        Hierarchy whole = nested();
        Hierarchy merged = whole.withMerged(named(whole, "boss"));
        assertThat(named(merged, "pocket").faces()).hasSize(10);
        assertThat(named(merged, "hole").parent()).contains(named(merged, "pocket"));
        assertThat(named(merged, "pocket").volume().orElseThrow()).isCloseTo(-5500, within(1e-6));

        Hierarchy again =
                merged.withAttribute("island", "boss", named(whole, "boss").faces());
        assertThat(named(again, "island").parent()).contains(named(again, "pocket"));
        assertThat(named(again, "hole").parent()).contains(named(again, "island"));
        assertThat(contents(again.atLevel(1))).isEqualTo(contents(whole.atLevel(1)));
    }

    @Test
    void aHoleThroughTheFloorOfANewAttributeComesToSitOnIt() {
        Design design = new Design(Solids.block(60, 40, 20));
        design.add(
                "pocket",
                null,
                DesignFeatures.pocket(
                        design.editor, design.faceAt(30, 20, 20), design.rectangle(30, 20, 20, 30, 20), 10));
        design.add(
                "hole",
                "pocket",
                DesignFeatures.throughHole(design.editor, design.faceAt(30, 20, 10), new Vec3(30, 20, 10), 4));
        Hierarchy whole = design.hierarchy();
        Attribute pocket = named(whole, "pocket");
        Hierarchy again = whole.withMerged(pocket).withAttribute("seat", "pocket", pocket.faces());
        assertThat(named(again, "hole").parent()).contains(named(again, "seat"));
    }

    @Test
    void anAttributeThatCannotBeHealedStaysInItsParentAndSaysWhy() {
        Hierarchy whole = nested();
        Face wall = named(whole, "pocket").faces().stream()
                .filter(face -> face.normal(Vec3.ZERO).x() > 0.5)
                .findFirst()
                .orElseThrow();
        Hierarchy hierarchy = whole.withAttribute("wall", "wall", List.of(wall));
        Attribute stuck = named(hierarchy, "wall");
        assertThat(stuck.obstacle())
                .hasValueSatisfying(reason -> assertThat(reason).contains("do not meet"));
        assertThat(stuck.volume()).isEmpty();
        assertThat(hierarchy.atLevel(1).face(wall.id())).isPresent();
        assertThat(hierarchy.mainShape().faces()).hasSize(6);
        assertThat(hierarchy.without(List.of(stuck)).kept()).containsOnlyKeys(stuck);
    }

    @Test
    void aVoidIsAttachedToNothing() {
        Hierarchy hierarchy = Design.cut(box(0, 0, 0, 10, 10, 10), List.of(box(2, 2, 2, 4, 4, 4)))
                .build();
        assertThat(named(hierarchy, "cut-1").attachment().kind()).isEqualTo(Attachment.Kind.NONE);
        assertThat(volume(hierarchy.mainShape())).isCloseTo(1000, within(1e-9));
    }

    @Test
    void theBuilderRefusesWhatIsNotATree() {
        Solid block = Solids.block(1, 1, 1);
        List<Face> one = block.faces().subList(0, 1);
        List<Face> two = block.faces().subList(1, 2);
        assertThatThrownBy(() ->
                        Hierarchy.builder(block).attribute("a", "", null, one).attribute("b", "", null, one))
                .hasMessageContaining("in both a and b");
        assertThatThrownBy(() -> Hierarchy.builder(block)
                        .attribute("a", "", "b", one)
                        .attribute("b", "", "a", two)
                        .build())
                .hasMessageContaining("sits on itself");
        assertThatThrownBy(() ->
                        Hierarchy.builder(block).attribute("a", "", "c", one).build())
                .hasMessageContaining("unknown");
        assertThatThrownBy(() -> Hierarchy.builder(Solids.block(1, 1, 1)).attribute("a", "", null, one))
                .hasMessageContaining("another solid");
    }
}
