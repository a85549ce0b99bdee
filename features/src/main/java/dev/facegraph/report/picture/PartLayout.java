package dev.facegraph.report.picture;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Uv;
import dev.facegraph.report.internal.Numbers;
import dev.facegraph.report.internal.Palette;
import dev.facegraph.report.wording.PartWords;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Lays out the picture of one part: a heading, two corner views, three see-through views and a legend. */
public final class PartLayout {
    private static final int WIDTH = 1800;
    private static final int HEIGHT = 1080;
    private static final int MARGIN = 20;
    private static final int HEADING = 78;
    private static final int LEGEND_LEFT = 1320;
    private static final int CORNER_VIEW_HEIGHT = 600;
    private static final int LEGEND_INDENT = 56;
    private static final int ENTRY_GAP = 7;

    private static final Lettering TITLE = new Lettering(18, 2.3, Lettering.INK);
    private static final Lettering TEXT = new Lettering(11, 1.3, Lettering.INK);
    private static final Lettering CAPTION = new Lettering(10, 1.2, Lettering.FAINT);

    private final Canvas canvas = new Canvas(WIDTH, HEIGHT);
    private final Scene scene;
    private final BitSet listed = new BitSet();

    private PartLayout(Scene scene) {
        this.scene = scene;
    }

    public static Canvas draw(String title, PartWords words) {
        PartLayout layout = new PartLayout(new Scene(words));
        layout.heading(title, words);
        layout.legend();
        layout.seeThroughViews(layout.cornerViews());
        return layout.canvas;
    }

    private void heading(String title, PartWords words) {
        TITLE.write(canvas, TITLE.fit(title, WIDTH - 2 * MARGIN), MARGIN, 29);
        StringJoiner facts = new StringJoiner("   ·   ");
        words.titleBlock().forEach(entry -> facts.add(entry.label() + ": " + entry.text()));
        List<String> lines = TEXT.wrap(facts.toString(), WIDTH - 2 * MARGIN);
        TEXT.write(canvas, lines.get(0), MARGIN, 51.5);
        String rest = String.join(" ", lines.subList(1, lines.size()));
        TEXT.write(canvas, TEXT.fit(rest, WIDTH - 2 * MARGIN), MARGIN, 51.5 + TEXT.lineHeight());
        canvas.fill(0, HEADING - 1, WIDTH, 1, Canvas.RULE);
        canvas.fill(LEGEND_LEFT, HEADING, 1, HEIGHT, Canvas.RULE);
    }

    /** Lists what is under review, then the features, as far as there is room. */
    private void legend() {
        List<Scene.Label> labels = scene.labels();
        int[] order = IntStream.concat(
                        IntStream.range(0, labels.size())
                                .filter(i -> labels.get(i).warns()),
                        IntStream.range(0, labels.size())
                                .filter(i -> !labels.get(i).warns()))
                .toArray();
        int left = LEGEND_LEFT + MARGIN;
        int top = HEADING + MARGIN;
        for (int index : order) {
            Scene.Label label = labels.get(index);
            List<String> lines = TEXT.wrap(label.text(), WIDTH - MARGIN - left - LEGEND_INDENT);
            if (top + (lines.size() + 3) * TEXT.lineHeight() > HEIGHT - MARGIN) {
                String rest = Numbers.count(labels.size() - listed.cardinality(), "more line");
                CAPTION.write(canvas, "The feature table has " + rest + ".", left, top + CAPTION.lineHeight());
                break;
            }
            Balloons.balloon(canvas, label, new Uv(left + Balloons.RADIUS, top + 9));
            label.paint().swatch(canvas, left + 28, top, 18, 18);
            for (String line : lines) {
                TEXT.colored(label.warns() ? Palette.UNEXPLAINED : Lettering.INK)
                        .write(canvas, line, left + LEGEND_INDENT, top + 14.5);
                top += TEXT.lineHeight();
            }
            top += ENTRY_GAP;
            listed.set(index);
        }
        key(left, Paint.BASE, "base shape");
        key(left + 140, Paint.BASE.underReview(), "to review");
        key(left + 270, Paint.UNEXPLAINED, "unexplained");
    }

    private void key(int left, Paint paint, String meaning) {
        paint.swatch(canvas, left, HEIGHT - MARGIN - 16, 24, 18);
        CAPTION.write(canvas, meaning, left + 32, HEIGHT - MARGIN - 2.5);
    }

    /** Returns the labels that are still without a balloon. */
    private BitSet cornerViews() {
        int width = LEGEND_LEFT / 2;
        double scale = View.scaleToFit(scene, scene.fromAbove(), width - 2 * MARGIN, CORNER_VIEW_HEIGHT - 3 * MARGIN);
        BitSet missing = (BitSet) listed.clone();
        List<Frame> cameras = List.of(scene.fromAbove(), scene.fromBelow());
        for (int i = 0; i < cameras.size(); i++) {
            View view = new View(scene, cameras.get(i), width, CORNER_VIEW_HEIGHT, scale, false);
            missing.andNot(Balloons.draw(scene, view, listed));
            canvas.paste(view.canvas(), i * width, HEADING);
            CAPTION.write(canvas, i == 0 ? "From above" : "Turned over", i * width + MARGIN, HEADING + MARGIN + 0.5);
        }
        return missing;
    }

    /** The three views share a scale, and each is as wide as it needs to be. */
    private void seeThroughViews(BitSet missing) {
        List<Frame> cameras = List.of(scene.top(), scene.front(), scene.side());
        List<String> names = List.of("Top", "Front", "Side");
        int top = HEADING + CORNER_VIEW_HEIGHT;
        int height = HEIGHT - top - 2 * MARGIN;
        double[] widths = cameras.stream()
                .mapToDouble(
                        camera -> Raster.extent(camera, scene.points()).size().x())
                .toArray();
        double across = widths[0] + widths[1] + widths[2];
        double scale = (LEGEND_LEFT - 4 * MARGIN * cameras.size()) / across;
        for (Frame camera : cameras) {
            scale = Math.min(scale, View.scaleToFit(scene, camera, LEGEND_LEFT, height - MARGIN));
        }
        double spare = (LEGEND_LEFT - scale * across) / cameras.size();
        int left = 0;
        for (int i = 0; i < cameras.size(); i++) {
            int width = (int) (scale * widths[i] + spare);
            View view = new View(scene, cameras.get(i), width, height, scale, true);
            missing.andNot(Balloons.draw(scene, view, missing));
            canvas.paste(view.canvas(), left, top);
            CAPTION.writeCentered(canvas, names.get(i) + ", see-through", left + width / 2.0, HEIGHT - MARGIN - 2.5);
            left += width;
        }
    }
}
