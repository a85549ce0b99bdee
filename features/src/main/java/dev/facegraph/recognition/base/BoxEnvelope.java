package dev.facegraph.recognition.base;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.BaseShape;
import dev.facegraph.recognition.choice.Prices;
import dev.facegraph.recognition.part.Cell;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Slants;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A rectangular block. */
record BoxEnvelope(Part part, Bounds bounds, Cell hull, Set<Patch> sides, int lostSides) implements Envelope {
    private static final int SIDES = 6;

    static BoxEnvelope of(Part part, Bounds bounds) {
        Set<Patch> sides = new HashSet<>();
        List<Vec3> normals = new ArrayList<>();
        for (Patch patch : part.patches()) {
            if (!bounds.bears(patch, part)) continue;
            sides.add(patch);
            if (normals.stream().noneMatch(known -> known.dot(patch.axis()) > Slants.FACING)) normals.add(patch.axis());
        }
        return new BoxEnvelope(part, bounds, bounds.cell(), sides, SIDES - normals.size());
    }

    @Override
    public boolean holds(Vec3 point) {
        return hull.holds(point, part.margin());
    }

    @Override
    public List<Vec3> axes() {
        return bounds.axes();
    }

    @Override
    public boolean isSquare(Vec3 direction) {
        return bounds.alignedWith(direction, part.tolerance());
    }

    @Override
    public Standing standing(Patch patch) {
        return sides.contains(patch) ? Standing.SKIN : Standing.OFF;
    }

    @Override
    public double price() {
        return Prices.LOST_SIDE * lostSides + Prices.LOST_SKIN * Math.max(0, Prices.USUAL_SKIN - skinLeft(part));
    }

    @Override
    public double priceOf(Patch patch) {
        return 0;
    }

    @Override
    public BaseShape.Kind kind(List<Patch> kept) {
        return bounds.isThin() ? BaseShape.Kind.PLATE : BaseShape.Kind.BLOCK;
    }
}
