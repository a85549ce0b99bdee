package dev.facegraph.planning;

import dev.facegraph.planning.route.WorkOrder;
import dev.facegraph.planning.sequence.Machining;
import dev.facegraph.planning.sheetwork.Fabrication;
import dev.facegraph.planning.stock.StockRequest;
import dev.facegraph.planning.table.Phrases;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.recognition.Recognizer;
import dev.facegraph.sheet.BendAllowance;
import dev.facegraph.tolerancing.Tolerancing;
import dev.facegraph.topology.Solid;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Plans and prices the making of parts in a shop. Immutable, and safe to share between threads. */
public final class Planner {
    private final Shop shop;
    private final @Nullable Material material;
    private final StockRequest stock;
    private final int quantity;

    private final BendAllowance bending;

    private Planner(Shop shop, @Nullable Material material, StockRequest stock, int quantity, BendAllowance bending) {
        this.bending = Objects.requireNonNull(bending, "allowance");
        this.shop = Objects.requireNonNull(shop, "shop");
        this.material = material;
        this.stock = stock;
        this.quantity = quantity;
    }

    /** Returns a planner for one part in aluminum, from stock of a standard size, in the built-in shop. */
    public static Planner standard() {
        return new Planner(Shop.standard(), null, StockRequest.ANY, 1, BendAllowance.DEFAULT);
    }

    /** Sets the machines, rates, stock sizes and tools. Unless a material is set, the shop's first is used. */
    public Planner withShop(Shop other) {
        return new Planner(other, material, stock, quantity, bending);
    }

    /** Sets the tools that plans may use, in place of the shop's. */
    public Planner withTools(ToolLibrary library) {
        return withShop(shop.withTools(library));
    }

    /** Sets the material, which decides the times and the price of the stock. */
    public Planner withMaterial(Material other) {
        return new Planner(shop, Objects.requireNonNull(other, "material"), stock, quantity, bending);
    }

    /** Sets how many parts are made, which share the programming and the setting up. */
    public Planner withQuantity(int parts) {
        if (parts < 1) throw new IllegalArgumentException("the quantity must be 1 or more, not " + parts);
        return new Planner(shop, material, stock, parts, bending);
    }

    /** Sets how the bends of sheet parts are laid flat. */
    public Planner withBendAllowance(BendAllowance allowance) {
        return new Planner(shop, material, stock, quantity, allowance);
    }

    /** Returns how many parts are made. */
    public int quantity() {
        return quantity;
    }

    /**
     * Uses the smallest block or bar with this many millimeters to spare on each side, in place of a standard size
     * with something to hold it by. It does not apply to stock of a given size.
     */
    public Planner withAllowance(double millimeters) {
        OptionalDouble allowance = OptionalDouble.of(Phrases.notNegative("allowance", millimeters));
        return new Planner(shop, material, new StockRequest(stock.shape(), stock.size(), allowance), quantity, bending);
    }

    /** Uses the smallest stock of a shape. By default the part's process and outline decide. */
    public Planner withStock(Stock.Shape smallest) {
        return new Planner(
                shop,
                material,
                new StockRequest(Objects.requireNonNull(smallest, "shape"), null, stock.allowance()),
                quantity,
                bending);
    }

    /** Uses stock of a given size. */
    public Planner withStock(StockSize own) {
        return new Planner(
                shop, material, new StockRequest(own.shape(), own.size(), stock.allowance()), quantity, bending);
    }

    /** Recognizes a solid with the standard recognizer, and plans it. */
    public Plan plan(Solid solid) {
        return plan(Recognizer.standard().recognize(solid));
    }

    /** As {@link #plan(Recognition, Tolerancing)}, with only the threads that the part's own shape shows. */
    public Plan plan(Recognition recognition) {
        return plan(recognition, Tolerancing.of(recognition));
    }

    /**
     * Plans a part with its threads and fits. What cannot be made is listed in the plan, and is no failure.
     *
     * @throws dev.facegraph.topology.ModelingException if the part cannot be made from the stock that was asked for
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public Plan plan(Recognition recognition, Tolerancing tolerancing) {
        Material chosen = material == null ? shop.materials().materials().get(0) : material;
        WorkOrder order = new WorkOrder(
                recognition,
                tolerancing,
                chosen,
                quantity,
                shop.plant(),
                shop.tools().crib(),
                stock,
                bending);
        return new Plan(order, Fabrication.route(order).orElseGet(() -> Machining.route(order)));
    }
}
