package dev.facegraph.report.picture;

import dev.facegraph.geometry.Uv;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Single-stroke lettering, as on a drawing. Java's own text needs the system's font configuration even for a bundled
 * font, and servers often have none. A letter loses its accents, and one of another script is drawn as a box.
 *
 * @param height of a capital, in pixels
 * @param weight the width of a stroke, in pixels
 */
record Lettering(double height, double weight, int color) {
    static final int INK = 0x1C2430;
    static final int FAINT = 0x5C6675;

    private static final double CAPITAL = 10;
    private static final double SPACING = 2.3;
    private static final int CURVE_STEPS = 6;
    private static final Map<Integer, Glyph> GLYPHS = load();
    private static final Glyph MISSING = Objects.requireNonNull(GLYPHS.get((int) '□'));

    private record Glyph(double width, List<List<Uv>> strokes) {}

    Lettering colored(int other) {
        return new Lettering(height, weight, other);
    }

    /** Returns the distance between baselines. */
    int lineHeight() {
        return (int) Math.round(1.75 * height);
    }

    double width(String text) {
        double units = -SPACING;
        for (Glyph glyph : glyphs(text)) units += glyph.width() + SPACING;
        return Math.max(0, units) * height / CAPITAL;
    }

    void write(Canvas canvas, String text, double left, double baseline) {
        double scale = height / CAPITAL;
        double x = left;
        for (Glyph glyph : glyphs(text)) {
            List<List<Uv>> strokes = new ArrayList<>();
            for (List<Uv> stroke : glyph.strokes()) {
                List<Uv> placed = new ArrayList<>();
                for (Uv point : stroke) placed.add(new Uv(x + scale * point.u(), baseline - scale * point.v()));
                strokes.add(placed);
            }
            canvas.stroke(strokes, weight, color);
            x += scale * (glyph.width() + SPACING);
        }
    }

    void writeCentered(Canvas canvas, String text, double middle, double baseline) {
        write(canvas, text, middle - width(text) / 2, baseline);
    }

    /** Returns the text, cut short with an ellipsis if it is too wide. */
    String fit(String text, double room) {
        if (width(text) <= room) return text;
        int end = 0;
        while (width(text.substring(0, end + 1) + "…") <= room) end++;
        return text.substring(0, end) + "…";
    }

    /** Breaks the text between words into lines that fit. */
    List<String> wrap(String text, double room) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ", -1)) {
            String longer = line.isEmpty() ? word : line + " " + word;
            if (line.isEmpty() || width(longer) <= room) {
                line = longer;
            } else {
                lines.add(fit(line, room));
                line = word;
            }
        }
        lines.add(fit(line, room));
        return lines;
    }

    private static List<Glyph> glyphs(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .codePoints()
                .filter(character -> Character.getType(character) != Character.NON_SPACING_MARK)
                .mapToObj(character -> GLYPHS.getOrDefault(character, MISSING))
                .toList();
    }

    private static Map<Integer, Glyph> load() {
        Map<Integer, Glyph> glyphs = new HashMap<>();
        glyphs.put((int) ' ', new Glyph(2, List.of()));
        try (InputStream in = Objects.requireNonNull(Lettering.class.getResourceAsStream("lettering.txt"))) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (line.startsWith("//")) continue;
                String[] fields = line.split(" ", 3);
                List<List<Uv>> strokes = new ArrayList<>();
                for (String stroke : fields[2].split(";", -1)) strokes.add(polyline(stroke.strip()));
                glyphs.put(fields[0].codePointAt(0), new Glyph(Double.parseDouble(fields[1]), strokes));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (int letter = 'A'; letter <= 'Z'; letter++) {
            glyphs.put('Ⓐ' + letter - 'A', encircled(glyphs, letter));
        }
        return glyphs;
    }

    /** For the modifiers of geometric tolerances. */
    private static Glyph encircled(Map<Integer, Glyph> glyphs, int letter) {
        Glyph circle = Objects.requireNonNull(glyphs.get((int) '○'));
        Glyph inner = Objects.requireNonNull(glyphs.get(letter));
        List<List<Uv>> strokes = new ArrayList<>(circle.strokes());
        for (List<Uv> stroke : inner.strokes()) {
            strokes.add(stroke.stream()
                    .map(point ->
                            new Uv((circle.width() - inner.width() / 2 + point.u()) / 2, CAPITAL / 4 + point.v() / 2))
                    .toList());
        }
        return new Glyph(circle.width(), strokes);
    }

    private static List<Uv> polyline(String stroke) {
        String[] words = stroke.split(" ", -1);
        List<Uv> points = new ArrayList<>();
        for (int i = 0; i < words.length; i++) {
            Uv point = point(words[i]);
            if (!words[i].startsWith("~")) {
                points.add(point);
                continue;
            }
            Uv start = points.get(points.size() - 1);
            Uv end = words[i + 1].startsWith("~") ? between(point, point(words[i + 1]), 0.5) : point(words[i + 1]);
            for (int step = 1; step <= CURVE_STEPS; step++) {
                double share = (double) step / CURVE_STEPS;
                points.add(between(between(start, point, share), between(point, end, share), share));
            }
        }
        return points;
    }

    private static Uv point(String word) {
        String[] numbers = word.replace("~", "").split(",", 2);
        return new Uv(Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1]));
    }

    private static Uv between(Uv a, Uv b, double share) {
        return new Uv(a.u() + share * (b.u() - a.u()), a.v() + share * (b.v() - a.v()));
    }
}
