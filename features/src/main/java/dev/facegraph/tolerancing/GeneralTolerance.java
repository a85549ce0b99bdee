package dev.facegraph.tolerancing;

import dev.facegraph.annotation.Deviations;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The classes of ISO 2768-1, which hold for sizes that have no tolerance of their own. */
public enum GeneralTolerance {
    FINE('f', "0.05 0.05 0.1 0.15 0.2 0.3 0.5 NaN"),
    MEDIUM('m', "0.1 0.1 0.2 0.3 0.5 0.8 1.2 2"),
    COARSE('c', "0.2 0.3 0.5 0.8 1.2 2 3 4"),
    VERY_COARSE('v', "NaN 0.5 1 1.5 2.5 4 6 8");

    private static final double SMALLEST = 0.5;
    private static final double[] RANGE_TOPS = {3, 6, 30, 120, 400, 1000, 2000, 4000};
    private static final double ROUNDING = 1e-4;
    private static final Pattern NAME =
            Pattern.compile("(?i)(?:(?:DIN\\s*)?(?:ISO\\s*)?2768(?:-1)?[\\s-]*)?([fmcv])[hkl]?");
    private static final Pattern IN_NOTE = Pattern.compile("(?i)ISO\\s*2768(?:-1)?[\\s-]*[fmcv][hkl]?\\b");

    private final char letter;
    private final String figures;

    GeneralTolerance(char letter, String figures) {
        this.letter = letter;
        this.figures = figures;
    }

    /**
     * Returns the class named as {@code m}, {@code medium} or {@code ISO 2768-mK}. The letter of part 2, for form and
     * position, is passed over.
     *
     * @throws IllegalArgumentException if the text names none
     */
    public static GeneralTolerance parse(String text) {
        Matcher name = NAME.matcher(text.strip());
        for (GeneralTolerance each : values()) {
            boolean byLetter = name.matches() && name.group(1).equalsIgnoreCase(String.valueOf(each.letter));
            if (byLetter || each.name().equalsIgnoreCase(text.strip().replaceAll("[ -]", "_"))) return each;
        }
        throw new IllegalArgumentException("'" + text + "' is not a class of ISO 2768: f, m, c or v");
    }

    static Optional<GeneralTolerance> in(String note) {
        Matcher mention = IN_NOTE.matcher(note);
        return mention.find() ? Optional.of(parse(mention.group())) : Optional.empty();
    }

    /** Returns the name on a drawing, such as {@code ISO 2768-m}. */
    public String designation() {
        return "ISO 2768-" + letter;
    }

    /** Returns the deviations of a linear size, if the class covers it. */
    public Optional<Deviations> deviations(double size) {
        for (int i = 0; i < RANGE_TOPS.length && size >= SMALLEST - ROUNDING; i++) {
            if (size > RANGE_TOPS[i] + ROUNDING) continue;
            double half = Double.parseDouble(figures.split(" ", -1)[i]);
            return Double.isNaN(half) ? Optional.empty() : Optional.of(new Deviations(-half, half));
        }
        return Optional.empty();
    }
}
