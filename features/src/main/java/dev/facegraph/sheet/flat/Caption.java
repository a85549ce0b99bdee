package dev.facegraph.sheet.flat;

import dev.facegraph.geometry.Uv;
import dev.facegraph.sheet.panel.PanelBend;
import dev.facegraph.sheet.panel.Pose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A line of text in a drawing of the flat pattern.
 *
 * @param at the middle of its baseline if it is {@code centered}, else its start
 * @param angle in degrees, counter-clockwise
 */
record Caption(String text, Uv at, double height, double angle, boolean centered) {
    /** The width of a letter, in heights, with room to spare. */
    static final double LETTER = 0.8;

    static final double LINE_SPACING = 1.7;

    /** The height of the notes, which follows the size of the pattern. */
    static double height(FlatLines flat) {
        return flat.size().u() / 70;
    }

    /** The label of each bend, and the notes under the pattern. */
    static List<Caption> of(FlatLines flat, List<String> notes) {
        List<Caption> captions = new ArrayList<>();
        double height = height(flat);
        for (PanelBend bend : flat.sheet().bends()) {
            List<Uv> ends = flat.bendLines(bend).stream()
                    .flatMap(line -> Stream.of(line.start(), line.end()))
                    .toList();
            ends.stream()
                    .flatMap(start -> ends.stream().map(end -> Stroke.line(start, end)))
                    .max(Comparator.comparingDouble(Stroke::chord))
                    .ifPresent(line -> captions.add(label(bend, line, height)));
        }
        for (int i = 0; i < notes.size(); i++) {
            String text = notes.get(i).replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]", " ");
            captions.add(new Caption(text, new Uv(0, -LINE_SPACING * height * (i + 1.5)), height, 0, false));
        }
        return captions;
    }

    private static Caption label(PanelBend bend, Stroke line, double tallest) {
        String text = (bend.first().isUp() ? "UP " : "DOWN ") + Decimals.of(Math.toDegrees(bend.angle()), 1) + "° R"
                + Decimals.of(bend.radius(), 2);
        double angle = Math.toDegrees(line.direction());
        if (angle <= -89) angle += 180;
        if (angle > 91) angle -= 180;
        double height = Math.min(tallest, line.chord() / (LETTER * text.length()));
        Uv middle = line.point(0.5);
        Uv above = Pose.turning(Math.toRadians(angle))
                .shifted(middle.u(), middle.v())
                .apply(new Uv(0, height / 3));
        return new Caption(text, above, height, angle, true);
    }
}
