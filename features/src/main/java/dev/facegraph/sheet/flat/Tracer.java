package dev.facegraph.sheet.flat;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Uv;
import dev.facegraph.measure.internal.Spans;
import dev.facegraph.sheet.cut.SkinBoundary;
import dev.facegraph.sheet.panel.PanelLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns edges of the folded part into as few lines and arcs as follow their flat images. */
final class Tracer {
    /** How far a line or an arc may stray from the curve that it stands for. */
    private static final double FIT = 0.002;

    /** Ends this near are one point, and a stroke this short is none. */
    private static final double SNAP = 0.005;

    private static final int SAMPLES = 12;
    private static final int MOST_HALVINGS = 10;

    private final List<Stroke> strokes = new ArrayList<>();

    private Tracer() {}

    /** The chain as seen from the top. The image of a sharp bend's inside is a gap, which a line bridges. */
    static Polyarc trace(List<SkinBoundary.Stretch> stretches, boolean closed, PanelLayout layout) {
        Tracer tracer = new Tracer();
        for (SkinBoundary.Stretch stretch : stretches) {
            CurveSpan span = stretch.side().span();
            int samples = Math.max(SAMPLES, 2 * Spans.shares(span).length);
            tracer.fit(share -> layout.place(stretch.panel(), span.point(share)), 0, 1, samples, 0);
        }
        return closed ? tracer.closed() : new Polyarc(List.copyOf(tracer.strokes));
    }

    private void fit(DoubleFunction<Uv> curve, double from, double to, int samples, int halvings) {
        List<Uv> points = IntStream.rangeClosed(0, samples)
                .mapToObj(i -> curve.apply(from + (to - from) * i / samples))
                .toList();
        Uv start = points.get(0);
        Uv end = points.get(samples);
        Stroke line = Stroke.line(start, end);
        if (follows(line, points) || halvings == MOST_HALVINGS) {
            add(line);
            return;
        }
        Stroke arc = Stroke.through(start, points.get(samples / 2), end);
        if (arc.chord() > SNAP && Math.abs(arc.bulge()) < 2 && follows(arc, points)) {
            add(arc);
            return;
        }
        int fewer = Math.max(SAMPLES, samples / 2);
        fit(curve, from, (from + to) / 2, fewer, halvings + 1);
        fit(curve, (from + to) / 2, to, fewer, halvings + 1);
    }

    private static boolean follows(Stroke stroke, List<Uv> points) {
        return points.stream().allMatch(point -> stroke.offset(point) <= FIT);
    }

    private void add(Stroke stroke) {
        if (strokes.isEmpty()) {
            if (stroke.chord() > SNAP) strokes.add(stroke);
            return;
        }
        Uv pen = last().end();
        if (Stroke.distance(pen, stroke.start()) > SNAP) {
            append(Stroke.line(pen, stroke.start()));
            pen = stroke.start();
        }
        if (Stroke.distance(pen, stroke.end()) > SNAP) append(new Stroke(pen, stroke.end(), stroke.bulge()));
    }

    private Stroke last() {
        return strokes.get(strokes.size() - 1);
    }

    private void append(Stroke stroke) {
        Optional<Stroke> both = joined(last(), stroke);
        if (both.isPresent()) strokes.set(strokes.size() - 1, both.get());
        else strokes.add(stroke);
    }

    /** One stroke for two, where it is truer than the fit, so that joining many does not add up to an error. */
    private static Optional<Stroke> joined(Stroke a, Stroke b) {
        if (Math.signum(a.bulge()) != Math.signum(b.bulge())) return Optional.empty();
        if (Stroke.distance(a.start(), b.end()) <= SNAP || Math.abs(a.sweep() + b.sweep()) > 1.5 * Math.PI) {
            return Optional.empty();
        }
        Stroke both = a.isLine() ? Stroke.line(a.start(), b.end()) : Stroke.through(a.start(), a.end(), b.end());
        boolean same = Stream.of(a.point(0.5), a.end(), b.point(0.5)).allMatch(point -> both.offset(point) <= FIT / 4)
                && Math.abs(both.length() - a.length() - b.length()) <= FIT;
        return same ? Optional.of(both) : Optional.empty();
    }

    private Polyarc closed() {
        if (strokes.size() < 2) return new Polyarc(List.of());
        Stroke first = strokes.get(0);
        Uv pen = last().end();
        Uv home = first.start();
        if (Stroke.distance(pen, home) > SNAP) append(Stroke.line(pen, home));
        strokes.set(strokes.size() - 1, new Stroke(last().start(), first.start(), last().bulge()));
        if (!first.isLine() && strokes.stream().allMatch(other -> isOnCircleOf(first, other))) {
            Polyarc circle = Polyarc.circle(first.center(), first.radius());
            return first.bulge() < 0 ? circle : circle.reversed();
        }
        joined(last(), first).ifPresent(both -> {
            strokes.set(0, both);
            strokes.remove(strokes.size() - 1);
        });
        return new Polyarc(List.copyOf(strokes));
    }

    private static boolean isOnCircleOf(Stroke arc, Stroke other) {
        return other.bulge() * arc.bulge() > 0 && follows(arc, List.of(other.start(), other.point(0.5), other.end()));
    }
}
