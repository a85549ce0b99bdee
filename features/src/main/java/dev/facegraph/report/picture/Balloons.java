package dev.facegraph.report.picture;

import dev.facegraph.geometry.Uv;
import dev.facegraph.report.internal.Palette;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Puts numbered balloons on a view, each with a leader to the place where its faces show best. */
final class Balloons {
    static final double RADIUS = 11;

    private static final Lettering MARK = new Lettering(10, 1.4, Lettering.INK);
    private static final int DIRECTIONS = 16;
    private static final double SHORTEST_LEADER = 28;
    private static final double LONGEST_LEADER = 150;
    private static final double LEADER_STEP = 14;

    /** What it costs, in pixels of leader, to cover some of the base shape and some of a feature. */
    private static final double ON_BASE = 6;

    private static final double ON_FEATURE = 30;

    private final Scene scene;
    private final View view;
    private final int width;
    private final int height;
    private final List<Uv> taken = new ArrayList<>();

    private record Anchor(int label, Uv point) {}

    private Balloons(Scene scene, View view) {
        this.scene = scene;
        this.view = view;
        this.width = view.canvas().width();
        this.height = view.canvas().height();
    }

    /** Draws the balloons of those wanted labels that show in the view and find room, and returns which they are. */
    static BitSet draw(Scene scene, View view, BitSet wanted) {
        return new Balloons(scene, view).draw(wanted);
    }

    static void balloon(Canvas canvas, Scene.Label label, Uv center) {
        canvas.disc(center, RADIUS, label.warns() ? Palette.UNEXPLAINED : Lettering.INK);
        if (!label.warns()) canvas.disc(center, RADIUS - 1.2, Canvas.PAPER);
        MARK.colored(label.warns() ? Canvas.PAPER : Lettering.INK)
                .writeCentered(canvas, label.mark(), center.u(), center.v() + MARK.height() / 2);
    }

    private BitSet draw(BitSet wanted) {
        List<Anchor> anchors = anchors(wanted);
        anchors.forEach(anchor -> taken.add(anchor.point()));
        List<Anchor> balloons = new ArrayList<>();
        for (Anchor anchor : anchors) {
            place(anchor.point()).ifPresent(center -> {
                taken.add(center);
                balloons.add(new Anchor(anchor.label(), center));
                view.canvas().line(anchor.point(), center, 1.1, Lettering.INK);
                view.canvas().disc(anchor.point(), 2, Lettering.INK);
            });
        }
        BitSet drawn = new BitSet();
        for (Anchor placed : balloons) {
            balloon(view.canvas(), scene.labels().get(placed.label()), placed.point());
            drawn.set(placed.label());
        }
        return drawn;
    }

    /** Finds for each label the middle of the largest square of its pixels. */
    private List<Anchor> anchors(BitSet wanted) {
        int[] squares = new int[width * height];
        int[] largest = new int[scene.labels().size()];
        int[] corners = new int[largest.length];
        for (int y = 1; y < height; y++) {
            for (int x = 1; x < width; x++) {
                int label = view.label(x, y);
                if (label == Scene.UNLABELED) continue;
                int at = y * width + x;
                boolean inside = view.label(x - 1, y) == label
                        && view.label(x, y - 1) == label
                        && view.label(x - 1, y - 1) == label;
                int before = Math.min(squares[at - 1], Math.min(squares[at - width], squares[at - width - 1]));
                squares[at] = inside ? before + 1 : 1;
                if (squares[at] > largest[label]) {
                    largest[label] = squares[at];
                    corners[label] = at;
                }
            }
        }
        List<Anchor> anchors = new ArrayList<>();
        wanted.stream().filter(label -> largest[label] > 0).forEach(label -> {
            int row = corners[label] / width;
            double back = largest[label] / 2.0 - 1;
            anchors.add(new Anchor(label, new Uv(corners[label] % width - back, row - back)));
        });
        return anchors;
    }

    private Optional<Uv> place(Uv anchor) {
        Uv best = null;
        double least = Double.POSITIVE_INFINITY;
        for (double leader = SHORTEST_LEADER; leader <= LONGEST_LEADER && leader < least; leader += LEADER_STEP) {
            for (int i = 0; i < DIRECTIONS; i++) {
                double angle = 2 * Math.PI * (i + 0.5) / DIRECTIONS;
                Uv center = new Uv(anchor.u() + leader * Math.cos(angle), anchor.v() - leader * Math.sin(angle));
                double cost = isFree(center) ? leader + cover(center) : Double.POSITIVE_INFINITY;
                if (cost < least) {
                    least = cost;
                    best = center;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private boolean isFree(Uv center) {
        double margin = RADIUS + 1;
        if (Math.min(center.u(), width - center.u()) < margin) return false;
        if (Math.min(center.v(), height - center.v()) < margin) return false;
        for (Uv other : taken) {
            double across = other.u() - center.u();
            double down = other.v() - center.v();
            if (across * across + down * down < 4 * margin * margin) return false;
        }
        return true;
    }

    private double cover(Uv center) {
        double cost = 0;
        for (int across = -1; across <= 1; across++) {
            for (int down = -1; down <= 1; down++) {
                int x = (int) (center.u() + across * RADIUS);
                int y = (int) (center.v() + down * RADIUS);
                if (!view.isBackground(x, y)) cost += view.label(x, y) == Scene.UNLABELED ? ON_BASE : ON_FEATURE;
            }
        }
        return cost;
    }
}
