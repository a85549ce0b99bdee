package dev.facegraph.euler;

import dev.facegraph.euler.internal.Recipe;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Element;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.Vertex;
import dev.facegraph.topology.internal.StoredSolid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A solid as a sequence of Euler operators that builds it again: the inversion of Mäntylä and Sulonen. The sequence
 * has at most v + f + h + 3g - s operators, which is within the bound of their improved algorithm. To save one as a
 * script, use {@code Scripts.writeInversion}. Immutable.
 */
public final class Inversion {
    /** The operators that an inversion uses. {@link SolidEditor} describes them. */
    public enum Operator {
        /** {@link SolidEditor#makeFaceVertexShell}. */
        MFVS,
        /** {@link SolidEditor#makeEdgeVertex(Corner, Vec3)}. */
        MEV,
        /** {@link SolidEditor#makeEdgeFace(Corner, Corner)}. */
        MEF,
        /** {@link SolidEditor#makeEdgeKillHole}. */
        MEKR,
        /** {@link SolidEditor#killFaceShellMakeHole}. */
        KFSMH,
        /** {@link SolidEditor#killFaceMakeHoleGenus}. */
        KFMHG
    }

    private final Solid solid;
    private final Recipe recipe;

    private Inversion(Solid solid) {
        this.solid = solid;
        recipe = new Recipe(solid);
    }

    /** Works out the sequence, in time near to linear in the solid's size. */
    public static Inversion of(Solid solid) {
        return new Inversion(solid);
    }

    /** Returns the operators in the order in which they are applied. */
    public List<Operator> operators() {
        return recipe.steps().stream().map(Inversion::operatorOf).toList();
    }

    private static Operator operatorOf(Recipe.Step step) {
        if (step instanceof Recipe.Start) return Operator.MFVS;
        if (step instanceof Recipe.Spur) return Operator.MEV;
        if (step instanceof Recipe.Cut) return Operator.MEF;
        if (step instanceof Recipe.Join join) return join.makesHandle() ? Operator.KFMHG : Operator.KFSMH;
        return Operator.MEKR;
    }

    /**
     * Applies the sequence in a new editor, where each operator can be undone on its own. The result has the solid's
     * ids, names, adjacency and geometry; its elements are listed in another order, and edges may run the other way.
     */
    public SolidEditor replay() {
        Replay replay = new Replay();
        List<Recipe.Step> steps = recipe.steps();
        for (int i = 0; i < steps.size(); i++) replay.apply(steps.get(i), i == steps.size() - 1);
        return replay.editor;
    }

    private final class Replay {
        private final SolidEditor editor = SolidEditor.empty(solid.tolerance());
        private final List<Face> faces = new ArrayList<>();
        private final Map<Vertex, Vertex> vertices = new HashMap<>();
        private final Map<HalfEdge, HalfEdge> sides = new HashMap<>();

        void apply(Recipe.Step step, boolean last) {
            Cancellation.check();
            editor.transaction(() -> {
                if (step instanceof Recipe.Start start) {
                    Vertex vertex = editor.makeFaceVertexShell(start.vertex().point());
                    vertices.put(start.vertex(), vertex);
                    identify(vertex, start.vertex());
                    made(vertex.faces().get(0));
                } else if (step instanceof Recipe.Spur spur) {
                    Edge edge = editor.makeEdgeVertex(
                            corner(spur.at()), spur.side().end().point());
                    identify(edge.end(), spur.side().end());
                    made(edge, spur.side());
                } else if (step instanceof Recipe.Cut cut) {
                    Edge edge = editor.makeEdgeFace(corner(cut.from()), corner(cut.to()));
                    made(edge, cut.side());
                    made(edge.left());
                } else if (step instanceof Recipe.Bridge bridge) {
                    made(editor.makeEdgeKillHole(corner(bridge.from()), corner(bridge.to())), bridge.side());
                } else if (step instanceof Recipe.Join join) {
                    editor.killFaceMakeHole(faces.get(join.face()), faces.get(join.killed()));
                }
                if (last) setSurfaces();
            });
        }

        /** Comes last, since until then a face may reach far beyond its surface. */
        private void setSurfaces() {
            for (int number = 0; number < faces.size(); number++) {
                Face face = faces.get(number);
                recipe.fateOf(number).ifPresent(fate -> editor.setSurface(face, fate.surface(), fate.sameSense()));
            }
        }

        private Corner corner(Recipe.Place place) {
            HalfEdge leaving = place.leaving();
            return leaving == null
                    ? Corner.at(Objects.requireNonNull(vertices.get(place.vertex())))
                    : Corner.before(Objects.requireNonNull(sides.get(leaving)));
        }

        private void made(Face face) {
            Optional<Face> fate = recipe.fateOf(faces.size());
            if (fate.isPresent()) identify(face, fate.get());
            else editor.setId(face, recipe.faceId(faces.size()));
            faces.add(face);
        }

        private void made(Edge edge, HalfEdge original) {
            identify(edge, original.edge());
            sides.put(original, edge.halfEdge());
            sides.put(original.twin(), edge.halfEdge().twin());
            if (StoredSolid.storeOf(solid).spans.get(original.edge().index()) != null) {
                editor.setSpan(edge.halfEdge(), original.span());
            }
        }

        private void identify(Element element, Element original) {
            editor.setId(element, original.id());
            editor.setName(element, original.name());
            editor.setAttributes(element, original.attributes());
        }
    }
}
