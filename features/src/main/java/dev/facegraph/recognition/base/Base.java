package dev.facegraph.recognition.base;

import dev.facegraph.recognition.BaseShape;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Spindle;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the main shape before features are looked for.
 *
 * @param sure the patches that belong to it whatever else is found
 * @param likely the patches that belong to it unless a feature explains them better
 * @param lathe the axis of a turned part
 */
public record Base(
        BaseShape.Kind kind,
        Stock stock,
        Set<Patch> sure,
        Set<Patch> likely,
        @Nullable Spindle lathe) {
    /** A block is a plate when it is at least this many times as wide as thick. */
    private static final double PLATE_RATIO = 8;
    /** With more of the skin than this unexplained, the part was not simply cut from a block. */
    private static final double MOST_UNEXPLAINED = 0.15;

    /** Whether the part was cut from a full box, so that anything inside the box is the work of a tool. */
    public boolean isBlock() {
        return kind == BaseShape.Kind.BLOCK;
    }

    /** Names the shape, now that the features have taken their patches. */
    public BaseShape describe(Part part, List<Patch> kept, List<Patch> unexplained) {
        return new BaseShape(finalKind(part, kept, unexplained), stock.frame(), stock.size());
    }

    private BaseShape.Kind finalKind(Part part, List<Patch> kept, List<Patch> unexplained) {
        if (lathe != null) {
            List<Patch> round = kept.stream().filter(patch -> !patch.isPlane()).toList();
            return !round.isEmpty()
                            && round.stream()
                                    .allMatch(patch -> patch.isCylinder() && part.sameSurface(round.get(0), patch))
                    ? BaseShape.Kind.BAR
                    : kind;
        }
        if (!isBlock()) return kind;
        if (area(unexplained) > MOST_UNEXPLAINED * stock.area()) return BaseShape.Kind.GENERAL;
        if (isThin(stock)) return BaseShape.Kind.PLATE;
        return kept.stream().allMatch(patch -> stock.bears(patch, part)) ? kind : BaseShape.Kind.SECTION;
    }

    static boolean isThin(Stock stock) {
        double[] sizes = {stock.size().x(), stock.size().y(), stock.size().z()};
        Arrays.sort(sizes);
        return sizes[1] >= PLATE_RATIO * sizes[0];
    }

    static double area(Collection<Patch> patches) {
        double area = 0;
        for (Patch patch : patches) area += patch.roughArea();
        return area;
    }
}
