package dev.facegraph.report.picture;

import dev.facegraph.geometry.Uv;
import dev.facegraph.report.internal.Palette;
import java.util.Arrays;
import java.util.List;

/** Pixels as 0xRRGGBB, with y running down. What is drawn outside them is dropped. */
public final class Canvas {
    static final int PAPER = 0xFFFFFF;
    static final int RULE = 0xD5DAE1;

    private final int width;
    private final int height;
    private final int[] pixels;

    Canvas(int width, int height) {
        this.width = width;
        this.height = height;
        this.pixels = new int[width * height];
        Arrays.fill(pixels, PAPER);
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    int get(int x, int y) {
        return pixels[y * width + x];
    }

    void set(int x, int y, int color) {
        if (holds(x, y)) pixels[y * width + x] = color;
    }

    void fill(int left, int top, int across, int down, int color) {
        for (int y = top; y < top + down; y++) {
            for (int x = left; x < left + across; x++) set(x, y, color);
        }
    }

    void paste(Canvas other, int left, int top) {
        for (int y = 0; y < other.height; y++) {
            for (int x = 0; x < other.width; x++) set(left + x, top + y, other.get(x, y));
        }
    }

    void disc(Uv center, double radius, int color) {
        line(center, center, 2 * radius, color);
    }

    void line(Uv from, Uv to, double weight, int color) {
        stroke(List.of(List.of(from, to)), weight, color);
    }

    /** Draws polylines with round ends and smooth sides. Where they overlap, the ink is not laid twice. */
    void stroke(List<List<Uv>> polylines, double weight, int color) {
        double reach = weight / 2 + 0.5;
        double left = width;
        double right = 0;
        double top = height;
        double bottom = 0;
        for (List<Uv> polyline : polylines) {
            for (Uv point : polyline) {
                left = Math.min(left, point.u() - reach);
                right = Math.max(right, point.u() + reach);
                top = Math.min(top, point.v() - reach);
                bottom = Math.max(bottom, point.v() + reach);
            }
        }
        for (int y = (int) top; y <= bottom; y++) {
            for (int x = (int) left; x <= right; x++) {
                double cover = Math.min(1, reach - distance(polylines, x + 0.5, y + 0.5));
                if (cover > 0 && holds(x, y)) set(x, y, Palette.mix(get(x, y), color, cover));
            }
        }
    }

    /** Returns the bytes of a PNG file. */
    public byte[] toPng() {
        return Png.encode(this);
    }

    private boolean holds(int x, int y) {
        return x >= 0 && y >= 0 && x < width && y < height;
    }

    private static double distance(List<List<Uv>> polylines, double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        for (List<Uv> polyline : polylines) {
            for (int i = 1; i < polyline.size(); i++) {
                Uv start = polyline.get(i - 1);
                double alongX = polyline.get(i).u() - start.u();
                double alongY = polyline.get(i).v() - start.v();
                double squared = alongX * alongX + alongY * alongY;
                double share = squared == 0 ? 0 : ((x - start.u()) * alongX + (y - start.v()) * alongY) / squared;
                share = share < 0 ? 0 : share > 1 ? 1 : share;
                double offX = x - start.u() - share * alongX;
                double offY = y - start.v() - share * alongY;
                double gap = offX * offX + offY * offY;
                if (gap < least) least = gap;
            }
        }
        return Math.sqrt(least);
    }
}
