package dev.facegraph.planning.stock;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.Stock;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked of the stock.
 *
 * @param size a block's sides, or a bar's diameter twice and its length; null to let the planner choose
 * @param allowance what the smallest stock has to spare on each side; without it, stock has a standard size
 */
public record StockRequest(
        Stock.@Nullable Shape shape, @Nullable Vec3 size, OptionalDouble allowance) {
    public static final StockRequest ANY = new StockRequest(null, null, OptionalDouble.empty());

    /** Whether the planner takes a size from the rack, and adds something to hold it by. */
    public boolean isStandard() {
        return size == null && allowance.isEmpty();
    }
}
