package dev.facegraph.report.internal;

import java.util.ArrayList;
import java.util.List;

/** Rows of text in aligned columns. */
public final class TextTable {
    private static final int GAP = 2;

    private final List<Row> rows = new ArrayList<>();
    private final int[] widths;
    private final boolean[] alignedRight;

    public TextTable(String... headings) {
        widths = new int[headings.length];
        alignedRight = new boolean[headings.length];
        row(headings);
    }

    private record Row(List<String> cells, boolean aligned) {}

    /** Aligns columns, counted from 0, to the right, as suits numbers. */
    public TextTable alignRight(int... columns) {
        for (int column : columns) alignedRight[column] = true;
        return this;
    }

    public void row(String... cells) {
        List<String> shown = new ArrayList<>();
        for (int i = 0; i < cells.length; i++) {
            shown.add(printable(cells[i]));
            widths[i] = Math.max(widths[i], width(shown.get(i)));
        }
        rows.add(new Row(shown, true));
    }

    /** Adds a line that runs across the columns without widening them. */
    public void note(String text) {
        rows.add(new Row(List.of(printable(text)), false));
    }

    /** Replaces control characters, so that a name from a file cannot break a line or command the terminal. */
    public static String printable(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (Character.isISOControl(characters[i])) characters[i] = ' ';
        }
        return new String(characters);
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (Row row : rows) {
            text.append(row.aligned() ? align(row.cells()) : row.cells().get(0)).append('\n');
        }
        return text.toString();
    }

    private String align(List<String> cells) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < cells.size(); i++) {
            int spare = widths[i] - width(cells.get(i));
            int before = alignedRight[i] ? spare : 0;
            line.append(" ".repeat(before)).append(cells.get(i)).append(" ".repeat(spare - before + GAP));
        }
        return line.toString().stripTrailing();
    }
}
