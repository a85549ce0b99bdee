package dev.facegraph.report.wording;

import java.util.ArrayList;
import java.util.List;

/** Breaks text into lines of a table. */
public final class LineBreaks {
    private LineBreaks() {}

    /** Breaks after a comma where it can, so that a size stays with its label; else between words; else anywhere. */
    public static List<String> atCommas(String text, int width) {
        return wrap(text, width, List.of(", ", " × ", " "));
    }

    public static List<String> atWords(String text, int width) {
        return wrap(text, width, List.of(" "));
    }

    /** Cuts a list short after a whole item, if it is too long. */
    public static String shortened(String list, int width) {
        return list.length() <= width ? list : atCommas(list, width - 2).get(0) + " …";
    }

    private static List<String> wrap(String text, int width, List<String> separators) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        while (rest.length() > width) {
            int end = breakBefore(rest, width, separators);
            lines.add(rest.substring(0, end).stripTrailing());
            rest = rest.substring(end);
        }
        lines.add(rest);
        return lines;
    }

    private static int breakBefore(String text, int width, List<String> separators) {
        for (String separator : separators) {
            int at = text.lastIndexOf(separator, width + 1 - separator.length());
            if (at > 0) return at + separator.length();
        }
        return Character.isLowSurrogate(text.charAt(width)) ? width - 1 : width;
    }
}
