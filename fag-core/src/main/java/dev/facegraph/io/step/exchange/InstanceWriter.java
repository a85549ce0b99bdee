package dev.facegraph.io.step.exchange;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Writes the instances of an exchange file, and hands out their labels. An element that was read from STEP keeps its
 * label, so what a report says of the original holds for the copy too.
 */
public final class InstanceWriter {
    /** Labels of more digits overflow the integers of some readers. */
    private static final int MOST_DIGITS = 9;

    private static final int LINE = 100;

    /** A written instance. */
    public record Ref(int label) {}

    /** Syntax to be written as it stands, such as an enumeration. */
    public record Token(String text) {
        public static final Token UNSET = new Token("$");
        public static final Token DERIVED = new Token("*");
    }

    /** One part of a complex instance, or a value wrapped in its type. */
    public record Part(String type, List<Object> values) {
        public static Part of(String type, Object... values) {
            return new Part(type, List.of(values));
        }
    }

    private final Writer out;
    private final Set<Integer> reserved = new HashSet<>();
    private final Set<Integer> taken = new HashSet<>();
    private final StringBuilder text = new StringBuilder();
    private int lineStart;
    private int last;

    public InstanceWriter(Writer out) {
        this.out = out;
    }

    /** Keeps an element's label free for it, if its id is one. */
    public void reserve(String id) {
        reserved.add(labelOf(id));
    }

    private static int labelOf(String id) {
        boolean label = id.startsWith("#")
                && id.length() > 1
                && id.length() <= MOST_DIGITS + 1
                && id.chars().skip(1).allMatch(Syntax::isDigit);
        return label ? Integer.parseInt(id.substring(1)) : 0;
    }

    /** Values are strings, numbers, booleans, lists, and the records of this class. */
    public Ref add(String type, Object... values) {
        return write(fresh(), List.of(Part.of(type, values)));
    }

    /** Adds the instance for an element, under its {@link #reserve}d label unless that has been used. */
    public Ref addFor(String id, String type, Object... values) {
        return write(labelFor(id), List.of(Part.of(type, values)));
    }

    private int labelFor(String id) {
        int label = labelOf(id);
        return label > 0 && taken.add(label) ? label : fresh();
    }

    /** Adds a complex instance; the standard wants its parts in alphabetical order. */
    public Ref addComplex(Part... parts) {
        return addComplexFor("", List.of(parts));
    }

    /** As {@link #addFor}, for a complex instance. */
    public Ref addComplexFor(String id, List<Part> parts) {
        return write(
                labelFor(id),
                parts.stream().sorted(Comparator.comparing(Part::type)).toList());
    }

    private int fresh() {
        do {
            last++;
        } while (reserved.contains(last));
        return last;
    }

    private Ref write(int label, List<Part> parts) {
        text.setLength(0);
        lineStart = 0;
        text.append('#').append(label).append(parts.size() > 1 ? "=(" : "=");
        for (Part part : parts) append(part);
        text.append(parts.size() > 1 ? ");\n" : ";\n");
        try {
            out.append(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Ref(label);
    }

    private void append(Object value) {
        if (text.length() - lineStart > LINE) lineStart = text.append("\n  ").length();
        if (value instanceof Ref ref) {
            text.append('#').append(ref.label());
        } else if (value instanceof Double real) {
            // Adding zero turns -0 into 0. Java's own form has the point and the capital E that the standard asks for.
            text.append(real + 0.0);
        } else if (value instanceof String string) {
            text.append(string.isEmpty() ? "''" : Strings.quote(string));
        } else if (value instanceof Boolean flag) {
            text.append(flag ? ".T." : ".F.");
        } else if (value instanceof Token token) {
            text.append(token.text());
        } else if (value instanceof Part part) {
            text.append(part.type());
            appendList(part.values());
        } else if (value instanceof List<?> list) {
            appendList(list);
        } else {
            text.append((int) (Integer) value);
        }
    }

    private void appendList(List<?> values) {
        text.append('(');
        for (int i = 0; i < values.size(); i++) {
            if (i > 0) text.append(',');
            append(values.get(i));
        }
        text.append(')');
    }
}
