package dev.facegraph.euler.internal;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.internal.Store;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The Euler operators that make and kill shells, hole loops and handles. */
public final class FaceOperators {
    private final Store store;
    private final Loops loops;

    public FaceOperators(Store store) {
        this.store = store;
        loops = new Loops(store);
    }

    /** MFVS. Returns the vertex. */
    public int makeFaceVertexShell(Vec3 point) {
        int vertex = newVertex(point);
        int loop = store.loops.allocate();
        int shell = store.shells.allocate();
        loops.anchor(loop, Store.lone(vertex));
        store.shellFace.set(shell, newFace(loop, shell, null));
        return vertex;
    }

    /** KFVS. */
    public void killFaceVertexShell(int face) {
        int loop = store.faceLoop.get(face);
        if (store.loopFirst.get(loop) >= 0 || store.loopNext.get(loop) != loop) {
            throw refusal(
                    face, "still has edges or hole loops; only a face with one bare vertex can go with its shell");
        }
        killVertex(Store.lone(store.loopFirst.get(loop)));
        store.detachLoop(loop);
        store.loops.release();
        store.faces.release();
        killShell(store.faceShell.get(face));
    }

    /** KFSMH if the faces are in two shells, else KFMHG. Returns the hole loop. */
    public int killFaceMakeHole(int face, int killed) {
        int loop = store.faceLoop.get(killed);
        if (face == killed) throw refusal(face, "cannot become a hole in itself");
        if (store.loopNext.get(loop) != loop) throw refusal(killed, "has hole loops, so it cannot become one");
        int shell = store.faceShell.get(face);
        int other = store.faceShell.get(killed);
        if (shell != other) {
            Set<Integer> smaller = Flood.smallerComponent(store, killed, face);
            boolean joinsFace = smaller.contains(killed);
            smaller.forEach(member -> store.faceShell.set(member, joinsFace ? shell : other));
            killShell(joinsFace ? other : shell);
        }
        absorb(face, killed);
        return loop;
    }

    /** MFSKH if nothing else joins the loop to its face, else MFKHG. Returns the face, which looks the other way. */
    public int makeFaceKillHole(int loop) {
        int face = store.loopFace.get(loop);
        requireHole(loop);
        int shell = store.faceShell.get(face);
        Store.Sheet sheet = store.sheets.get(face);
        store.detachLoop(loop);
        int made = newFace(loop, shell, sheet == null ? null : new Store.Sheet(sheet.surface(), !sheet.sameSense()));
        Set<Integer> smaller = Flood.smallerComponent(store, made, face);
        if (!smaller.isEmpty()) {
            int fresh = store.shells.allocate();
            smaller.forEach(member -> store.faceShell.set(member, fresh));
            store.shellFace.set(store.faceShell.get(face), face);
            store.shellFace.set(store.faceShell.get(made), made);
        }
        return made;
    }

    /** GWB's ringmv. */
    public void moveLoop(int loop, int face) {
        requireHole(loop);
        if (store.loopFace.get(loop) == face) return;
        int shells = store.shells.live();
        killFaceMakeHole(face, makeFaceKillHole(loop));
        if (store.shells.live() != shells) throw refusal(face, "is not in a shell that can take the loop over");
    }

    private void requireHole(int loop) {
        if (loops.isOuter(loop)) {
            throw refusal(store.loopFace.get(loop), "has that loop as its outer one, not as a hole");
        }
    }

    int newVertex(Vec3 point) {
        if (!point.isFinite()) throw new ModelingException("a vertex cannot be at " + point);
        int vertex = store.vertices.allocate();
        store.vertices.setFreshId(vertex);
        store.points.set(vertex, point);
        return vertex;
    }

    void killVertex(int vertex) {
        store.vertexOut.set(vertex, Store.NONE);
        store.vertices.release();
    }

    int newFace(int loop, int shell, Store.@Nullable Sheet sheet) {
        int face = store.faces.allocate();
        store.faces.setFreshId(face);
        store.attachLoop(loop, face);
        store.faceShell.set(face, shell);
        if (sheet != null) store.sheets.set(face, sheet);
        return face;
    }

    /** Kills a face, and hands the loops that it still has to another of its shell. */
    void absorb(int face, int killed) {
        for (int loop = store.faceLoop.get(killed); loop != Store.NONE; loop = store.faceLoop.get(killed)) {
            store.detachLoop(loop);
            store.attachLoop(loop, face);
        }
        store.faces.release();
        store.shellFace.set(store.faceShell.get(face), face);
    }

    private void killShell(int shell) {
        store.shellFace.set(shell, Store.NONE);
        store.shells.release();
    }

    private ModelingException refusal(int face, String cause) {
        return new ModelingException("face " + store.faces.id(face) + " " + cause, store.faces.id(face));
    }
}
