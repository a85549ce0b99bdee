package dev.facegraph.euler;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.EulerCounts;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Loop;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.Vertex;
import java.util.List;
import java.util.Random;

/** Applies Euler operators of every kind at random places, with no regard for geometry. */
public final class RandomOperators {
    /** One operator, and what it must do to (v, e, f, s, h, g). */
    enum Kind {
        MFVS(1, 0, 1, 1, 0, 0),
        KFVS(-1, 0, -1, -1, 0, 0),
        MEV(1, 1, 0, 0, 0, 0),
        KEV(-1, -1, 0, 0, 0, 0),
        MEF(0, 1, 1, 0, 0, 0),
        KEF(0, -1, -1, 0, 0, 0),
        KEMR(0, -1, 0, 0, 1, 0),
        MEKR(0, 1, 0, 0, -1, 0),
        SEMV(1, 1, 0, 0, 0, 0),
        JEKV(-1, -1, 0, 0, 0, 0),
        KFSMH(0, 0, -1, -1, 1, 0),
        MFSKH(0, 0, 1, 1, -1, 0),
        KFMHG(0, 0, -1, 0, 1, 1),
        MFKHG(0, 0, 1, 0, -1, -1),
        KFVMG(-1, 0, -1, 0, 0, 1),
        MFVKG(1, 0, 1, 0, 0, -1),
        RINGMV(0, 0, 0, 0, 0, 0);

        final EulerCounts change;

        Kind(int v, int e, int f, int s, int h, int g) {
            change = new EulerCounts(v, e, f, s, h, g);
        }
    }

    /** Drawn more often, so that the solid grows. */
    private static final List<Kind> GROWING = List.of(Kind.MEV, Kind.MEF, Kind.MEF);

    final SolidEditor editor = SolidEditor.empty();
    private final Random random;

    RandomOperators(long seed) {
        random = new Random(seed);
    }

    /** Returns the solid that this many attempts leave. */
    public static Solid solid(long seed, int attempts) {
        RandomOperators operators = new RandomOperators(seed);
        for (int i = 0; i < attempts; i++) operators.attempt(operators.draw());
        return operators.editor.snapshot();
    }

    Kind draw() {
        if (editor.counts().faces() == 0) return Kind.MFVS;
        if (editor.counts().edges() == 0) return any(List.of(Kind.MEV, Kind.MEF, Kind.KFVS));
        return any(random.nextInt(3) == 0 ? GROWING : List.of(Kind.values()));
    }

    /** Tells whether the operator was applied. The places are often unfit for it, and then it must be refused. */
    boolean attempt(Kind kind) {
        try {
            if (kind == Kind.MFVS) editor.makeFaceVertexShell(point());
            else apply(kind, any(editor.faces()), any(editor.faces()), any(editor.vertices()));
            return true;
        } catch (ModelingException refused) {
            return false;
        }
    }

    private void apply(Kind kind, Face face, Face other, Vertex vertex) {
        Loop loop = any(face.loops());
        switch (kind) {
            case KFVS -> editor.killFaceVertexShell(face);
            case MEV -> editor.makeEdgeVertex(corner(vertex), corner(vertex), point());
            case MEF -> editor.makeEdgeFace(corner(loop), corner(loop));
            case MEKR -> editor.makeEdgeKillHole(corner(loop), corner(any(face.loops())));
            case JEKV -> editor.joinEdges(vertex);
            case KFSMH -> editor.killFaceShellMakeHole(face, other);
            case KFMHG -> editor.killFaceMakeHoleGenus(face, other);
            case MFSKH -> editor.makeFaceShellKillHole(loop);
            case MFKHG -> editor.makeFaceKillHoleGenus(loop);
            case KFVMG -> editor.killFaceVertexMakeGenus(corner(loop), corner(other.outerLoop()));
            case MFVKG -> editor.makeFaceVertexKillGenus(corner(vertex), corner(vertex), point());
            case RINGMV -> editor.moveHole(loop, other);
            default -> applyToEdge(kind, any(editor.edges()));
        }
    }

    private void applyToEdge(Kind kind, Edge edge) {
        switch (kind) {
            case KEV -> editor.killEdgeVertex(edge, any(edge.vertices()));
            case KEF -> editor.killEdgeFace(edge, any(edge.faces()));
            case KEMR ->
                editor.killEdgeMakeHole(
                        any(List.of(edge.halfEdge(), edge.halfEdge().twin())));
            default -> editor.splitEdge(edge, point());
        }
    }

    private Corner corner(Vertex vertex) {
        return vertex.halfEdges().isEmpty() ? Corner.at(vertex) : Corner.before(any(vertex.halfEdges()));
    }

    private Corner corner(Loop loop) {
        return loop.halfEdges().isEmpty() ? Corner.at(loop.vertices().get(0)) : Corner.before(any(loop.halfEdges()));
    }

    private Vec3 point() {
        return new Vec3(random.nextInt(1000), random.nextInt(1000), random.nextInt(1000));
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
