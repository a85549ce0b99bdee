package dev.facegraph.modeling.internal.overlay;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.internal.BoxTree;
import dev.facegraph.measure.internal.Rays;
import dev.facegraph.modeling.internal.cells.Complex;
import dev.facegraph.modeling.internal.cells.Radial;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Works out which operands hold the space at each side of each face. Passing through a face enters or leaves exactly
 * the operands that own it, so one answer spreads over all that is connected. Every other way of reaching a side must
 * give the same answer; that checks the whole overlay.
 */
final class Membership {
    private final Complex complex;
    private final List<List<Overlay.Owner>> owners;
    private final List<Solid> operands;
    private final BoxTree bounds;
    private final BitSet seen = new BitSet();
    private final BitSet[] holders;

    private Membership(Complex complex, List<List<Overlay.Owner>> owners, List<Solid> operands) {
        this.complex = complex;
        this.owners = owners;
        this.operands = operands;
        bounds = new BoxTree(operands.stream().map(Operands::bounds).toList());
        holders = new BitSet[2 * complex.faceSlots()];
    }

    /** For each side, the operands that hold it. Sides of one skin share a set. */
    static BitSet[] of(Complex complex, List<List<Overlay.Owner>> owners, List<Solid> operands) {
        Membership membership = new Membership(complex, owners, operands);
        for (int side = 0; side < membership.holders.length; side++) {
            if (!membership.seen.get(side)) membership.settle(side);
        }
        return membership.holders;
    }

    private void settle(int first) {
        List<int[]> skins = new ArrayList<>(List.of(claim(first, new BitSet())));
        for (int i = 0; i < skins.size(); i++) {
            for (int side : skins.get(i)) {
                BitSet beyond = (BitSet) holders[side].clone();
                for (Overlay.Owner owner : owners.get(side >> 1)) beyond.flip(owner.operand());
                if (!seen.get(side ^ 1)) skins.add(claim(side ^ 1, beyond));
                if (!beyond.equals(holders[side ^ 1])) throw tangle(side);
            }
        }
        BitSet atFirst = heldAtFirst(skins);
        for (int[] skin : skins) holders[skin[0]].xor(atFirst);
    }

    private int[] claim(int side, BitSet relative) {
        int[] skin = Radial.skin(complex, side, seen);
        for (int member : skin) holders[member] = relative;
        return skin;
    }

    /** So far the sets tell how each skin differs from the first. The owners' outsides fix the rest, or else a ray. */
    private BitSet heldAtFirst(List<int[]> skins) {
        BitSet known = new BitSet();
        BitSet held = new BitSet();
        for (int[] skin : skins) {
            for (int side : skin) {
                for (Overlay.Owner owner : owners.get(side >> 1)) {
                    boolean inside = owner.facesFront() == ((side & 1) != 0);
                    boolean first = inside != holders[side].get(owner.operand());
                    if (known.get(owner.operand()) && held.get(owner.operand()) != first) throw tangle(side);
                    known.set(owner.operand());
                    held.set(owner.operand(), first);
                }
            }
        }
        Vec3 probe = probe(skins.get(0)[0]);
        for (int operand : bounds.overlapping(new Box(probe, probe))) {
            if (!known.get(operand)) {
                held.set(operand, Rays.of(operands.get(operand)).contains(probe));
            }
        }
        return held;
    }

    /** The middle of an edge. It is clear of every operand that is not connected to it, or they would share it. */
    private Vec3 probe(int side) {
        int use = complex.faceUses(side >> 1)[0];
        int course = complex.course(use);
        return course < 0
                ? complex.point(complex.start(use))
                : complex.span(course).point(0.5);
    }

    private Tangle tangle(int side) {
        return new Tangle(
                "inside and outside disagree at face "
                        + owners.get(side >> 1).get(0).face().id(),
                probe(side));
    }
}
