package dev.facegraph.report.picture;

import dev.facegraph.recognition.Recognition;
import dev.facegraph.report.Callouts;
import dev.facegraph.report.internal.Numbers;
import dev.facegraph.report.internal.Palette;
import dev.facegraph.report.wording.FeatureGroup;
import dev.facegraph.report.wording.PartWords;
import java.util.List;

/** Draws the tiles of a contact sheet, and lays them out. */
public final class Tiles {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 340;
    private static final int COLUMNS = 3;
    private static final int MARGIN = 10;
    private static final int VIEW_TOP = 48;
    private static final int VIEW_HEIGHT = 250;

    private static final Lettering TITLE = new Lettering(12, 1.7, Lettering.INK);
    private static final Lettering TEXT = new Lettering(10, 1.2, Lettering.INK);

    private Tiles() {}

    public static Canvas part(String title, PartWords described) {
        Recognition found = described.found();
        Callouts words = described.callouts();
        Scene scene = new Scene(described);
        Canvas tile = titled(title);
        double scale = View.scaleToFit(scene, scene.fromAbove(), WIDTH / 2.0 - 2 * MARGIN, VIEW_HEIGHT - MARGIN);
        tile.paste(new View(scene, scene.fromAbove(), WIDTH / 2, VIEW_HEIGHT, scale, false).canvas(), 0, VIEW_TOP);
        tile.paste(
                new View(scene, scene.fromBelow(), WIDTH / 2, VIEW_HEIGHT, scale, false).canvas(), WIDTH / 2, VIEW_TOP);
        line(tile, TEXT, words.part(found) + "; " + words.base(found), 41);
        line(tile, TEXT, FeatureGroup.census(FeatureGroup.fold(described), words), HEIGHT - 28);
        if (!found.review().isEmpty()) {
            String first = found.review().get(0).reason();
            line(
                    tile,
                    TEXT.colored(Palette.UNEXPLAINED),
                    Numbers.count(found.review().size(), "point") + " to review: " + first,
                    HEIGHT - 11);
        }
        return tile;
    }

    public static Canvas failure(String title, String cause) {
        Canvas tile = titled(title);
        int baseline = 41;
        for (String line : TEXT.wrap(cause, WIDTH - 2 * MARGIN)) {
            line(tile, TEXT.colored(Palette.UNEXPLAINED), line, baseline);
            baseline += TEXT.lineHeight();
        }
        return tile;
    }

    public static Canvas sheet(List<Canvas> tiles) {
        int columns = Math.min(COLUMNS, tiles.size());
        Canvas sheet = new Canvas(columns * WIDTH, (tiles.size() + columns - 1) / columns * HEIGHT);
        for (int i = 0; i < tiles.size(); i++) {
            int left = i % columns * WIDTH;
            int top = i / columns * HEIGHT;
            sheet.paste(tiles.get(i), left, top);
            sheet.fill(left, top + HEIGHT - 1, WIDTH, 1, Canvas.RULE);
            sheet.fill(left + WIDTH - 1, top, 1, HEIGHT, Canvas.RULE);
        }
        return sheet;
    }

    private static Canvas titled(String title) {
        Canvas tile = new Canvas(WIDTH, HEIGHT);
        line(tile, TITLE, title, 22);
        return tile;
    }

    private static void line(Canvas tile, Lettering lettering, String text, int baseline) {
        lettering.write(tile, lettering.fit(text, WIDTH - 2 * MARGIN), MARGIN, baseline + 0.5);
    }
}
