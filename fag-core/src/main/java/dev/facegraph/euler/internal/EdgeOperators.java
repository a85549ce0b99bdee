package dev.facegraph.euler.internal;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.internal.Store;

/** The Euler operators that make and kill edges. They take the corners of {@link Loops}, and return new edges. */
public final class EdgeOperators {
    private final Store store;
    private final Loops loops;
    private final FaceOperators faces;

    public EdgeOperators(Store store) {
        this.store = store;
        loops = new Loops(store);
        faces = new FaceOperators(store);
    }

    /** MEV. The edges counter-clockwise from one corner to the other move to the new vertex. */
    public int makeEdgeVertex(int from, int to, Vec3 point) {
        int old = loops.vertexAt(from);
        if (loops.vertexAt(to) != old) throw refusal(from, to, "are not at one vertex");
        int vertex = faces.newVertex(point);
        for (int side = from; side != to; side = store.turn(side)) store.origin.set(store.turn(side), vertex);
        int out = newEdge(old, vertex, loops.loopAt(to), loops.loopAt(from));
        if (from < 0) {
            store.loopFirst.set(store.loop.get(out), out);
            store.link(out, out ^ 1);
            store.link(out ^ 1, out);
        } else {
            insertBefore(to, out);
            insertBefore(from, out ^ 1);
        }
        store.vertexOut.set(old, out);
        store.vertexOut.set(vertex, out ^ 1);
        return out >> 1;
    }

    /** KEV. Kills the vertex at the half-edge's end; its other edges move to the start. */
    public void killEdgeVertex(int out) {
        int kept = store.origin.get(out);
        int killed = store.origin.get(out ^ 1);
        if (kept == killed) throw refusal(out, "starts and ends at one vertex, so it cannot be killed with a vertex");
        store.forEachLeaving(killed, side -> store.origin.set(side, kept));
        int staying = store.next.get(out ^ 1) != out ? store.next.get(out ^ 1) : store.next.get(out);
        if (staying == (out ^ 1)) {
            loops.anchor(store.loop.get(out), Store.lone(kept));
        } else {
            store.vertexOut.set(kept, staying);
            unlink(out);
            unlink(out ^ 1);
        }
        faces.killVertex(killed);
        killEdge(out);
    }

    /** SEMV. The old edge ends at the new vertex, and the new edge runs on from there. */
    public int splitEdge(int edge, Vec3 point) {
        int along = 2 * edge;
        int end = store.origin.get(along ^ 1);
        int vertex = faces.newVertex(point);
        int onward = newEdge(vertex, end, store.loop.get(along), store.loop.get(along ^ 1));
        insertBefore(store.next.get(along), onward);
        insertBefore(along ^ 1, onward ^ 1);
        store.origin.set(along ^ 1, vertex);
        store.vertexOut.set(vertex, onward);
        store.vertexOut.set(end, onward ^ 1);
        return onward >> 1;
    }

    /** MEF. The new face lies on the left of the new edge, and on the old face's surface. */
    public int makeEdgeFace(int from, int to) {
        int loop = loops.loopAt(from);
        if (loops.loopAt(to) != loop) throw refusal(from, to, "are not in one loop");
        int face = store.loopFace.get(loop);
        int side = newEdge(loops.vertexAt(from), loops.vertexAt(to), loop, loop);
        if (from != to) {
            bridge(from, to, side);
        } else {
            store.link(side, side);
            if (from < 0) store.link(side ^ 1, side ^ 1);
            else insertBefore(from, side ^ 1);
            store.vertexOut.set(store.origin.get(side), side);
        }
        faces.newFace(loops.split(loop, side ^ 1, side), store.faceShell.get(face), store.sheets.get(face));
        return side >> 1;
    }

    /** KEF. Kills the half-edge's own face; the face across takes over its loops. */
    public void killEdgeFace(int side) {
        int killed = store.faceOf(side);
        int kept = store.faceOf(side ^ 1);
        if (killed == kept) throw refusal(side, "has one face on both sides, so it cannot be killed with a face");
        boolean fillsHole = !loops.isOuter(store.loop.get(side)) && loops.isOuter(store.loop.get(side ^ 1));
        int outer = store.faceLoop.get(killed);
        int loop = loops.merge(side ^ 1, side);
        faces.absorb(kept, killed);
        if (fillsHole) store.faceLoop.set(kept, outer);
        int after = store.next.get(side);
        int afterTwin = store.next.get(side ^ 1);
        if (after != side && afterTwin != (side ^ 1)) {
            reconnect(side);
            loops.anchor(loop, reconnect(side ^ 1));
        } else if (after == side && afterTwin == (side ^ 1)) {
            loops.anchor(loop, Store.lone(store.origin.get(side)));
        } else {
            int staying = after == side ? afterTwin : after;
            unlink(after == side ? side ^ 1 : side);
            loops.anchor(loop, staying);
            store.vertexOut.set(store.origin.get(side), staying);
        }
        killEdge(side);
    }

    /** GWB's kemr. Returns the new hole loop: the part of the old loop at the half-edge's end. */
    public int killEdgeMakeHole(int side) {
        int loop = store.loop.get(side);
        if (store.loop.get(side ^ 1) != loop) throw refusal(side, "does not have both its sides in one loop");
        int face = store.loopFace.get(loop);
        int hole = loops.split(loop, reconnect(side), reconnect(side ^ 1));
        store.attachLoop(hole, face);
        killEdge(side);
        return hole;
    }

    /** GWB's mekr. */
    public int makeEdgeKillHole(int from, int to) {
        if (loops.faceAt(from) != loops.faceAt(to) || loops.loopAt(from) == loops.loopAt(to)) {
            throw refusal(from, to, "are not in two different loops of one face");
        }
        int loop = loops.isOuter(loops.loopAt(to)) ? loops.merge(to, from) : loops.merge(from, to);
        int side = newEdge(loops.vertexAt(from), loops.vertexAt(to), loop, loop);
        bridge(from, to, side);
        loops.anchor(loop, side);
        return side >> 1;
    }

    /** Links a new edge in between two different corners. */
    private void bridge(int from, int to, int side) {
        enter(from, side);
        enter(to, side ^ 1);
    }

    private void enter(int corner, int leaving) {
        if (corner < 0) {
            store.link(leaving ^ 1, leaving);
            store.vertexOut.set(Store.lone(corner), leaving);
        } else {
            store.link(store.previous.get(corner), leaving);
            store.link(leaving ^ 1, corner);
        }
    }

    /** Takes a half-edge from the vertex that it leaves, and returns the corner that remains there. */
    private int reconnect(int leaving) {
        int vertex = store.origin.get(leaving);
        int following = store.next.get(leaving ^ 1);
        if (following == leaving) return Store.lone(vertex);
        store.link(store.previous.get(leaving), following);
        store.vertexOut.set(vertex, following);
        return following;
    }

    private void insertBefore(int following, int side) {
        store.link(store.previous.get(following), side);
        store.link(side, following);
    }

    private void unlink(int side) {
        int loop = store.loop.get(side);
        if (store.loopFirst.get(loop) == side) store.loopFirst.set(loop, store.next.get(side));
        store.link(store.previous.get(side), store.next.get(side));
    }

    /** Returns the forward side of an edge that is not yet linked in. */
    private int newEdge(int start, int end, int leftLoop, int rightLoop) {
        int edge = store.edges.allocate();
        store.edges.setFreshId(edge);
        store.origin.set(2 * edge, start);
        store.origin.set(2 * edge + 1, end);
        store.loop.set(2 * edge, leftLoop);
        store.loop.set(2 * edge + 1, rightLoop);
        return 2 * edge;
    }

    private void killEdge(int side) {
        store.origin.set(side, Store.NONE);
        store.origin.set(side ^ 1, Store.NONE);
        store.edges.release();
    }

    private ModelingException refusal(int side, String cause) {
        String id = store.edges.id(side >> 1);
        return new ModelingException("edge " + id + " " + cause, id);
    }

    private ModelingException refusal(int from, int to, String cause) {
        return new ModelingException(
                "the corners of " + describe(from) + " and of " + describe(to) + " " + cause,
                store.faces.id(loops.faceAt(from)));
    }

    private String describe(int corner) {
        return "face " + store.faces.id(loops.faceAt(corner)) + " at " + store.vertices.id(loops.vertexAt(corner));
    }
}
