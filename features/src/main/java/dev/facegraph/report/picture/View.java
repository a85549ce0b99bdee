package dev.facegraph.report.picture;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.measure.Tessellation.Triangle;
import dev.facegraph.report.internal.Palette;
import org.jspecify.annotations.Nullable;

/** A scene as one camera sees it: shaded, with its edges and silhouettes drawn. */
final class View {
    /** Samples along each side of a pixel. */
    private static final int SAMPLES = 2;

    private static final double EDGE_INK = 0.55;
    private static final double HIDDEN_STRENGTH = 0.55;

    private final Scene scene;
    private final Canvas canvas;
    private final Raster skin;
    private final @Nullable Raster hidden;

    /** The scale is in pixels a millimeter. If {@code seeThrough}, the features show through the base shape. */
    View(Scene scene, Frame camera, int width, int height, double scale, boolean seeThrough) {
        Cancellation.check();
        this.scene = scene;
        this.canvas = new Canvas(width, height);
        this.skin = raster(camera, scale);
        this.hidden = seeThrough ? raster(camera, scale) : null;
        for (Triangle triangle : scene.triangles()) {
            skin.draw(triangle, false);
            if (hidden != null && scene.label(triangle.face().index()) != Scene.UNLABELED) hidden.draw(triangle, true);
        }
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) canvas.set(x, y, pixel(x, y));
        }
    }

    /** Returns the scale at which the scene just fits a rectangle. */
    static double scaleToFit(Scene scene, Frame camera, double width, double height) {
        Vec3 size = Raster.extent(camera, scene.points()).size();
        return Math.min(width / size.x(), height / size.y());
    }

    Canvas canvas() {
        return canvas;
    }

    /** Returns the label of what a pixel shows. */
    int label(int x, int y) {
        int front = scene.label(skin.face(SAMPLES * x, SAMPLES * y));
        return front != Scene.UNLABELED || hidden == null ? front : scene.label(hidden.face(SAMPLES * x, SAMPLES * y));
    }

    boolean isBackground(int x, int y) {
        return skin.face(SAMPLES * x, SAMPLES * y) == Raster.NOTHING;
    }

    private Raster raster(Frame camera, double scale) {
        return new Raster(SAMPLES * canvas.width(), SAMPLES * canvas.height(), camera, SAMPLES * scale, scene.points());
    }

    private int pixel(int x, int y) {
        int red = 0;
        int green = 0;
        int blue = 0;
        for (int i = 0; i < SAMPLES * SAMPLES; i++) {
            int color = sample(SAMPLES * x + i % SAMPLES, SAMPLES * y + i / SAMPLES);
            red += color >> 16;
            green += (color >> 8) & 0xFF;
            blue += color & 0xFF;
        }
        int count = SAMPLES * SAMPLES;
        return (red / count) << 16 | (green / count) << 8 | blue / count;
    }

    private int sample(int x, int y) {
        int color = shade(skin, x, y);
        boolean behindBase = hidden != null
                && hidden.face(x, y) != Raster.NOTHING
                && scene.label(skin.face(x, y)) == Scene.UNLABELED;
        return hidden != null && behindBase ? Palette.mix(color, shade(hidden, x, y), HIDDEN_STRENGTH) : color;
    }

    private int shade(Raster raster, int x, int y) {
        int face = raster.face(x, y);
        int color = Canvas.PAPER;
        if (face != Raster.NOTHING) {
            double light = Math.max(0, Math.min(1, raster.light(x, y)));
            color = Palette.mix(0, scene.paint(face).at(x / SAMPLES, y / SAMPLES), light);
        }
        return raster.onEdge(x, y) ? Palette.mix(color, 0, EDGE_INK) : color;
    }
}
