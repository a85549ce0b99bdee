package dev.facegraph.euler.internal;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.Vertex;
import dev.facegraph.topology.internal.HalfEdgeHandle;
import dev.facegraph.topology.internal.Store;
import dev.facegraph.topology.internal.StoredSolid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The steps that rebuild a solid. GWB finds them by taking the solid apart; here they are found in building order.
 *
 * <p>Each loop is first built as a face of its own, loop after neighboring loop. An edge to a new vertex is an MEV. Any
 * other is an MEF, unless its ends are in two faces: then it starts a handle, and takes a KFMHG and a mekr. That
 * happens once for each handle that passes through no hole loop. Last, the faces of the hole loops are killed. A dry
 * run on a scratch store tells which face each step meets.
 */
public final class Recipe {
    /** Steps name the solid's own vertices and half-edges, and name faces by the order of their making, from 0. */
    public sealed interface Step {}

    /** MFVS. */
    public record Start(Vertex vertex) implements Step {}

    /** MEV along the side. */
    public record Spur(Place at, HalfEdge side) implements Step {}

    /** MEF along the side. */
    public record Cut(Place from, Place to, HalfEdge side) implements Step {}

    /** GWB's mekr along the side. */
    public record Bridge(Place from, Place to, HalfEdge side) implements Step {}

    /** KFMHG or KFSMH. */
    public record Join(int face, int killed, boolean makesHandle) implements Step {}

    /** The corner before a half-edge, or that of a vertex which has no edges yet. */
    public record Place(Vertex vertex, @Nullable HalfEdge leaving) {}

    private final Solid solid;
    private final Store source;
    private final List<Step> steps = new ArrayList<>();
    private final Map<Integer, Face> fates = new HashMap<>();

    private final Store scratch = new Store();
    private final EdgeOperators edges = new EdgeOperators(scratch);
    private final FaceOperators faces = new FaceOperators(scratch);
    private final Loops loops = new Loops(scratch);
    /** The scratch store's counterparts of the solid's vertices and half-edges. */
    private final int[] vertexCopies;

    private final int[] sideCopies;

    public Recipe(Solid solid) {
        this.solid = solid;
        source = StoredSolid.storeOf(solid);
        vertexCopies = new int[source.vertices.slots()];
        Arrays.fill(vertexCopies, Store.NONE);
        sideCopies = new int[2 * source.edges.slots()];
        int[] order = buildingOrder();
        int[] clockwise = neighborsWhenBuilt(order);
        for (int side : order) {
            Cancellation.check();
            addEdge(side, clockwise);
        }
        for (int vertex = 0; vertex < vertexCopies.length; vertex++) reach(vertex);
        solid.faces().forEach(this::joinLoops);
    }

    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    /** The solid's face that a numbered face becomes, unless it is killed on the way. */
    public Optional<Face> fateOf(int face) {
        return Optional.ofNullable(fates.get(face));
    }

    /** The id of a numbered face: that of its fate, or else one that no face of the solid has. */
    public String faceId(int face) {
        if (fates.containsKey(face)) return fates.get(face).id();
        String id = "passing" + face;
        while (solid.face(id).isPresent()) id += "'";
        return id;
    }

    /** One side of each edge, so ordered that each starts at an earlier one's vertex or opens a new component. */
    private int[] buildingOrder() {
        int[] order = new int[source.edges.slots()];
        int count = 0;
        int unplaced = 0;
        BitSet placed = new BitSet();
        BitSet walked = new BitSet();
        for (int waiting = 0; waiting < order.length; waiting++) {
            // The loop across each placed edge is walked in its turn; when none is left, a new component begins.
            if (waiting == count) {
                unplaced = placed.nextClearBit(unplaced);
                count = walk(2 * unplaced, order, count, placed, walked);
            }
            count = walk(order[waiting] ^ 1, order, count, placed, walked);
        }
        return order;
    }

    private int walk(int first, int[] order, int placedSoFar, BitSet placed, BitSet walked) {
        int count = placedSoFar;
        for (int side = first; !walked.get(side); side = source.next.get(side)) {
            walked.set(side);
            if (!placed.get(side >> 1)) order[count++] = side;
            placed.set(side >> 1);
        }
        return count;
    }

    /** Takes the edges out again, last first, which leaves each side with the clockwise neighbor that it is built beside. */
    private int[] neighborsWhenBuilt(int[] order) {
        int[] clockwise = new int[sideCopies.length];
        int[] counterClockwise = new int[sideCopies.length];
        Arrays.setAll(clockwise, side -> source.next.get(side ^ 1));
        Arrays.setAll(counterClockwise, source::turn);
        int[] neighbors = new int[sideCopies.length];
        for (int i = order.length - 1; i >= 0; i--) {
            int[] sides = {order[i], order[i] ^ 1};
            for (int side : sides) neighbors[side] = clockwise[side];
            for (int side : sides) {
                clockwise[counterClockwise[side]] = clockwise[side];
                counterClockwise[clockwise[side]] = counterClockwise[side];
            }
        }
        return neighbors;
    }

    private void addEdge(int given, int[] clockwise) {
        // A closed edge with nothing yet inside it must run so that the empty face is on its left.
        int side = clockwise[given] == (given ^ 1) ? given ^ 1 : given;
        int start = source.origin.get(side);
        int end = source.origin.get(side ^ 1);
        reach(start);
        int from = clockwise[side] >> 1 == side >> 1 ? Store.lone(start) : clockwise[side];
        int to = clockwise[side ^ 1] == side ? from : clockwise[side ^ 1];
        HalfEdge handle = new HalfEdgeHandle(source, side);
        int edge;
        if (vertexCopies[end] == Store.NONE) {
            steps.add(new Spur(place(from), handle));
            edge = edges.makeEdgeVertex(copy(from), copy(from), Vec3.ZERO);
            vertexCopies[end] = scratch.origin.get(2 * edge + 1);
        } else if (loops.loopAt(copy(from)) == loops.loopAt(copy(to))) {
            steps.add(new Cut(place(from), place(to), handle));
            edge = edges.makeEdgeFace(copy(from), copy(to));
        } else {
            join(loops.faceAt(copy(from)), loops.faceAt(copy(to)));
            steps.add(new Bridge(place(from), place(to), handle));
            edge = edges.makeEdgeKillHole(copy(from), copy(to));
        }
        sideCopies[side] = 2 * edge;
        sideCopies[side ^ 1] = 2 * edge + 1;
    }

    private void reach(int vertex) {
        if (vertexCopies[vertex] != Store.NONE) return;
        steps.add(new Start(solid.vertices().get(vertex)));
        vertexCopies[vertex] = faces.makeFaceVertexShell(Vec3.ZERO);
    }

    private void joinLoops(Face face) {
        int outer = source.faceLoop.get(face.index());
        int holder = loops.faceAt(copy(source.loopFirst.get(outer)));
        fates.put(holder, face);
        source.forEachLoop(face.index(), loop -> {
            if (loop != outer) join(holder, loops.faceAt(copy(source.loopFirst.get(loop))));
        });
    }

    private void join(int face, int killed) {
        steps.add(new Join(face, killed, scratch.faceShell.get(face) == scratch.faceShell.get(killed)));
        faces.killFaceMakeHole(face, killed);
    }

    private int copy(int corner) {
        return corner >= 0 ? sideCopies[corner] : Store.lone(vertexCopies[Store.lone(corner)]);
    }

    private Place place(int corner) {
        if (corner < 0) return new Place(solid.vertices().get(Store.lone(corner)), null);
        HalfEdge leaving = new HalfEdgeHandle(source, corner);
        return new Place(leaving.start(), leaving);
    }
}
