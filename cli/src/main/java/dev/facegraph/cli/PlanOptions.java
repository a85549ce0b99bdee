package dev.facegraph.cli;

import dev.facegraph.planning.MaterialTable;
import dev.facegraph.planning.Planner;
import dev.facegraph.planning.Stock;
import dev.facegraph.planning.StockSize;
import dev.facegraph.planning.ToolLibrary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that plans: {@code options.planner(this)}. */
final class PlanOptions {
    private static final double INCH = 25.4;

    @Option(
            names = "--tools",
            paramLabel = "FILE",
            description = "A JSON or CSV tool library. Default: common metric sizes.")
    private @Nullable Path tools;

    @Option(
            names = "--material",
            paramLabel = "NAME",
            description =
                    "aluminum, brass, cast-iron, steel, stainless, titanium, plastic, or one of --materials. Default: the first.")
    private @Nullable String material;

    @Option(
            names = "--materials",
            paramLabel = "FILE",
            description = "A JSON or CSV table that replaces the built-in materials.")
    private @Nullable Path materials;

    @Option(
            names = "--stock",
            paramLabel = "STOCK",
            description =
                    "block or bar for the smallest, or a size: 130x90x75 for a block, 40x150 for a bar's diameter and length. In millimeters, or in inches as 5x4x3in.")
    private @Nullable String stock;

    @Option(
            names = "--allowance",
            paramLabel = "LENGTH",
            description =
                    "What the smallest stock has to spare on each side, in millimeters, or in inches as 1in. Default: 2.")
    private @Nullable String allowance;

    ToolLibrary tools() throws IOException {
        return tools == null ? ToolLibrary.standard() : ToolLibrary.read(tools);
    }

    MaterialTable materials() throws IOException {
        return materials == null ? MaterialTable.standard() : MaterialTable.read(materials);
    }

    Planner planner(BaseCommand command) throws IOException {
        MaterialTable table = materials();
        Planner planner = Planner.standard().withTools(tools());
        try {
            planner = planner.withMaterial(material == null ? table.materials().get(0) : table.get(material));
            if (allowance != null) planner = planner.withAllowance(allowance(allowance));
            return stock == null ? planner : withStock(planner, stock);
        } catch (IllegalArgumentException e) {
            throw command.wrongUsage(String.valueOf(e.getMessage()));
        }
    }

    private static double allowance(String text) {
        double[] lengths = lengths(text);
        if (lengths.length == 1) return lengths[0];
        throw new IllegalArgumentException("--allowance must be a length such as 1.5 or 0.125in, not '" + text + "'");
    }

    private Planner withStock(Planner planner, String text) {
        for (Stock.Shape shape : Stock.Shape.values()) {
            if (shape.key().equalsIgnoreCase(text)) return planner.withStock(shape);
        }
        double[] size = lengths(text);
        if (size.length != 2 && size.length != 3) {
            throw new IllegalArgumentException(
                    "--stock must be block, bar, or a size such as 130x90x75 or 40x150, not '" + text + "'");
        }
        if (allowance != null) {
            throw new IllegalArgumentException("--allowance does not apply to stock of a given size");
        }
        return planner.withStock(
                size.length == 2 ? StockSize.bar(size[0], size[1]) : StockSize.block(size[0], size[1], size[2]));
    }

    /** Numbers with an x between them and perhaps a unit after, in millimeters; none if the text is not that. */
    private static double[] lengths(String text) {
        String plain = text.toLowerCase(Locale.ROOT)
                .replaceAll("^ø|\\s*(mm|in|inch)$", "")
                .strip();
        double scale = text.toLowerCase(Locale.ROOT).contains("in") ? INCH : 1;
        String[] parts = plain.split("\\s*[x×]\\s*", -1);
        if (!Arrays.stream(parts).allMatch(part -> part.matches("-?(\\d+\\.?\\d*|\\.\\d+)"))) return new double[0];
        return Arrays.stream(parts)
                .mapToDouble(part -> scale * Double.parseDouble(part))
                .toArray();
    }
}
