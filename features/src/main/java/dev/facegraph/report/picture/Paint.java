package dev.facegraph.report.picture;

import dev.facegraph.report.internal.Palette;

/** How a face is filled. Doubt is shown by a pattern, which needs no color vision and survives a gray print. */
record Paint(int color, Hatching hatching) {
    static final Paint BASE = new Paint(Palette.BASE, Hatching.NONE);
    static final Paint UNEXPLAINED = new Paint(Palette.UNEXPLAINED, Hatching.CROSSED);

    /** In pixels. */
    private static final int PITCH = 8;

    private static final int CROSSING_LINES = 0x40000C;

    enum Hatching {
        NONE,
        /** Under review. */
        STRIPED,
        /** Unexplained. */
        CROSSED
    }

    Paint underReview() {
        return hatching == Hatching.NONE ? new Paint(color, Hatching.STRIPED) : this;
    }

    /** Returns the color at a pixel. */
    int at(int x, int y) {
        return switch (hatching) {
            case NONE -> color;
            case STRIPED -> (x + y) % PITCH < 3 ? Palette.UNEXPLAINED : (x + y) % PITCH == 3 ? Canvas.PAPER : color;
            case CROSSED -> (x + y) % PITCH == 0 || (x - y) % PITCH == 0 ? CROSSING_LINES : color;
        };
    }

    void swatch(Canvas canvas, int left, int top, int width, int height) {
        for (int y = top; y < top + height; y++) {
            for (int x = left; x < left + width; x++) canvas.set(x, y, at(x, y));
        }
    }
}
