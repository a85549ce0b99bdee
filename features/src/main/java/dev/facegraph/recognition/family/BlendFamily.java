package dev.facegraph.recognition.family;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.base.Stock;
import dev.facegraph.recognition.part.Cell;
import dev.facegraph.recognition.part.ConvexPolygon;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Fillets and chamfers, patch by patch; {@link BlendChains} joins the chosen ones. */
public final class BlendFamily implements Family {
    /** A blend is a little cheaper than other features: where both fit, it is the likelier. */
    private static final double BLEND = 0.95;

    private static final double UNEVEN_LEGS = 0.2;
    private static final double EACH_LINK = 0.02;

    @Override
    public void propose(Survey survey) {
        List<Patch> onStockEdges = new ArrayList<>();
        List<Patch> blends = new ArrayList<>();
        for (Patch patch : survey.part().patches()) {
            if (!survey.isFree(patch)) continue;
            if (survey.blend(patch).isPresent()) blends.add(patch);
            if (survey.base().isBlock() && stockEdge(survey, patch).isPresent()) onStockEdges.add(patch);
        }
        // The links of a chain share the cost of one feature, though any of them may go to another.
        for (List<Patch> chain : Groups.connected(
                blends,
                (patch, border) -> survey.blend(patch)
                        .orElseThrow()
                        .matches(survey.blend(border.other()).orElseThrow()))) {
            for (Patch link : chain) {
                Blend blend = survey.blend(link).orElseThrow();
                survey.offer(new Candidate(List.of(link), cost(blend) / chain.size() + EACH_LINK, blend));
            }
        }
        // On a block's own edge a blend is known by its place, even in pieces that touch neither of its two faces.
        while (!onStockEdges.isEmpty()) {
            Patch first = onStockEdges.get(0);
            List<Patch> pieces = onStockEdges.stream()
                    .filter(patch -> survey.part().sameSurface(first, patch))
                    .toList();
            onStockEdges.removeAll(pieces);
            offerWhole(survey, pieces);
        }
    }

    private static double cost(Blend blend) {
        return BLEND + (blend.size2() < 0.99 * blend.size() ? UNEVEN_LEGS : 0);
    }

    /** The direction of the stock edge that a patch would blend. */
    private static Optional<Vec3> stockEdge(Survey survey, Patch patch) {
        Stock stock = survey.base().stock();
        Tolerance tolerance = survey.part().tolerance();
        if (patch.isCylinder() && !patch.hollow() && stock.alignedWith(patch.axis(), tolerance)) {
            long touched = stock.axes().stream()
                    .flatMap(axis -> Stream.of(axis, axis.negate()))
                    .filter(side -> Math.abs(side.dot(patch.axis())) < 0.5)
                    .filter(side ->
                            Math.abs(stock.range(side).max() - patch.origin().dot(side) - patch.radius())
                                            <= survey.part().margin()
                                    && patch.range(side).min()
                                            >= patch.origin().dot(side)
                                                    - survey.part().margin())
                    .count();
            return touched == 2 ? Optional.of(patch.axis()) : Optional.empty();
        }
        if (!patch.isPlane() || stock.alignedWith(patch.axis(), tolerance)) return Optional.empty();
        double level = patch.points().get(0).dot(patch.axis()) + survey.part().margin();
        for (Vec3 axis : stock.axes()) {
            if (tolerance.perpendicular(axis, patch.axis())
                    && stock.corners().stream()
                                    .filter(corner -> corner.dot(patch.axis()) > level)
                                    .count()
                            == 2) {
                return Optional.of(axis);
            }
        }
        return Optional.empty();
    }

    private static void offerWhole(Survey survey, List<Patch> pieces) {
        Part part = survey.part();
        Patch first = pieces.get(0);
        Stock stock = survey.base().stock();
        Frame view = stock.frameAlong(stockEdge(survey, first).orElseThrow());
        Vec3 inside = first.isPlane() ? first.points().get(0) : part.interiorPoint(first);
        Vec3 normal = first.normal(inside);
        if (first.isCylinder()) {
            survey.offer(new Candidate(
                    pieces, BLEND, new Blend(true, true, first.radius(), first.radius(), 0, inside, normal)));
            return;
        }
        ConvexPolygon wedge = stock.shadow(view, part.margin())
                .clip(new Side(
                        normal.dot(view.x()),
                        normal.dot(view.y()),
                        inside.minus(view.origin()).dot(normal)));
        if (!part.isClear(new Cell(view, wedge, Ranges.from(view.origin(), view.z(), stock.range(view.z()))))) {
            return;
        }
        double longer = Math.max(wedge.range(1, 0).length(), wedge.range(0, 1).length());
        double shorter = Math.min(wedge.range(1, 0).length(), wedge.range(0, 1).length());
        Vec3 middle = view.point(
                wedge.range(1, 0).at(0.5),
                wedge.range(0, 1).at(0.5),
                Ranges.over(pieces, view.z()).at(0.5) - view.origin().dot(view.z()));
        Blend blend = new Blend(false, true, longer, shorter, Math.atan2(shorter, longer), middle, normal);
        survey.offer(new Candidate(pieces, cost(blend), blend));
    }
}
