package dev.facegraph.report;

import dev.facegraph.planning.Stock;
import dev.facegraph.planning.Tool;
import dev.facegraph.report.internal.Numbers;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Words the things of a plan for people, such as {@code Ø8 end mill}. */
final class PlanWords {
    /** The planner's sentences give every length in this form. */
    private static final Pattern LENGTH = Pattern.compile("(\\d+(?:\\.\\d+)?) mm\\b");

    private static final double CUBIC_CENTIMETER = 1e3;
    private static final double CUBIC_INCH = 25.4 * 25.4 * 25.4;

    private final LengthUnit unit;

    private PlanWords(LengthUnit unit) {
        this.unit = unit;
    }

    /** Returns the wording that gives lengths in this unit. */
    static PlanWords in(LengthUnit unit) {
        return new PlanWords(unit);
    }

    /** Returns the stock's shape and size, such as {@code bar Ø38 × 144 mm}. */
    String stock(Stock stock) {
        String section = stock.shape() == Stock.Shape.BAR
                ? "Ø"
                : unit.format(stock.size().x()) + " × ";
        return stock.shape().key() + " " + section + unit.format(stock.size().y()) + " × "
                + unit.format(stock.size().z()) + " " + unit.symbol();
    }

    /** Returns a tool's size and kind, without its id. */
    String tool(Tool tool) {
        String kind = tool.kind().key().replace('-', ' ');
        return switch (tool.kind()) {
            case TURNING_TOOL -> "R" + unit.format(tool.diameter() / 2) + " " + kind;
            case GROOVING_TOOL -> unit.format(tool.diameter()) + " wide " + kind;
            default ->
                "Ø" + unit.format(tool.diameter())
                        + (tool.kind().isPointed() ? " " + Numbers.format(tool.angle(), 1) + "° " : " ") + kind;
        };
    }

    /** Returns a warning, a reason or an assumption with its lengths in this unit. */
    String sentence(String text) {
        if (unit == LengthUnit.MILLIMETER) return text;
        return LENGTH.matcher(text)
                .replaceAll(length -> Matcher.quoteReplacement(
                        unit.format(Double.parseDouble(length.group(1))) + " " + unit.symbol()));
    }

    String volume(double cubicMillimeters) {
        return unit == LengthUnit.INCH
                ? Numbers.format(cubicMillimeters / CUBIC_INCH, 3)
                : Numbers.format(cubicMillimeters / CUBIC_CENTIMETER, 2);
    }

    String volumeUnit() {
        return unit == LengthUnit.INCH ? "in³" : "cm³";
    }
}
