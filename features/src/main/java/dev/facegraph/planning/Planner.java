package dev.facegraph.planning;

import dev.facegraph.recognition.Recognition;
import dev.facegraph.recognition.Recognizer;
import dev.facegraph.topology.Solid;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Plans the machining of parts on a lathe and a three-axis mill. Immutable, and safe to share between threads. */
public final class Planner {
    private static final double USUAL_ALLOWANCE = 2;

    private final ToolLibrary tools;
    private final Material material;
    private final double allowance;
    private final Stock.@Nullable Shape shape;
    private final @Nullable StockSize size;

    private Planner(
            ToolLibrary tools,
            Material material,
            double allowance,
            Stock.@Nullable Shape shape,
            @Nullable StockSize size) {
        this.tools = Objects.requireNonNull(tools, "tools");
        this.material = Objects.requireNonNull(material, "material");
        this.allowance = allowance;
        this.shape = shape;
        this.size = size;
    }

    /** Returns a planner with the standard tools, aluminum, and the smallest stock with 2 mm to spare on each side. */
    public static Planner standard() {
        return new Planner(
                ToolLibrary.standard(), MaterialTable.standard().materials().get(0), USUAL_ALLOWANCE, null, null);
    }

    /** Sets the tools that plans may use. */
    public Planner withTools(ToolLibrary library) {
        return new Planner(library, material, allowance, shape, size);
    }

    /** Sets the material, which decides the times. */
    public Planner withMaterial(Material other) {
        return new Planner(tools, other, allowance, shape, size);
    }

    /** Sets what the stock has to spare on each side, in millimeters. It does not apply to stock of a given size. */
    public Planner withAllowance(double millimeters) {
        if (!(millimeters >= 0 && Double.isFinite(millimeters))) {
            throw new IllegalArgumentException("the allowance must be 0 or more, not " + Words.number(millimeters));
        }
        return new Planner(tools, material, millimeters, shape, size);
    }

    /** Uses the smallest stock of a shape. By default a turned part gets a bar, and any other a block. */
    public Planner withStock(Stock.Shape smallest) {
        return new Planner(tools, material, allowance, Objects.requireNonNull(smallest, "shape"), null);
    }

    /** Uses stock of a given size. */
    public Planner withStock(StockSize own) {
        return new Planner(tools, material, allowance, own.shape(), own);
    }

    /** Recognizes a solid with the standard recognizer, and plans it. */
    public Plan plan(Solid solid) {
        return plan(Recognizer.standard().recognize(solid));
    }

    /**
     * Plans a part. What cannot be made is listed in the plan, and is no failure.
     *
     * @throws dev.facegraph.topology.ModelingException if the part does not fit in stock of the given size
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public Plan plan(Recognition recognition) {
        Skin skin = new Skin(recognition.solid());
        StockFit fit = new StockFit(recognition, skin.points());
        Stock stock = size == null ? fit.smallest(shape, allowance) : fit.place(size);
        return new Job(recognition, skin, stock, tools, material).plan();
    }
}
