package dev.facegraph.recognition.survey;

import dev.facegraph.geometry.Cone;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Slants;
import dev.facegraph.recognition.part.Spindle;
import dev.facegraph.recognition.part.Turns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Finds the modeled threads about an axis. */
final class ThreadForms {
    /** The places along an edge, as shares of it, at which its lead is compared. */
    private static final double[] PROBES = {0.2, 0.35, 0.5, 0.65, 0.8};

    /** A helix that is saved as a spline keeps its lead, and a thread its depth, to within this share of the pitch. */
    private static final double EVEN = 0.15;

    /** The radius of a pipe thread changes by less than this share of the way along its helix. */
    private static final double TAPER = 0.005;

    /** A pitch is at most this many radii, and at least this share of one. */
    private static final double COARSEST = 3;

    private static final double FINEST = 0.005;

    /** This many equal rings are a thread drawn without its lead, if no land between them is wider than they are. */
    private static final int FEWEST_RINGS = 4;

    /** The flanks of an outside thread lean about this far from square; those of a pulley or a barb do otherwise. */
    private static final double FLANK_ANGLE = Math.toRadians(30);

    private static final double FLANK_SPREAD = Math.toRadians(3);

    private final Part part;
    private final Spindle spindle;

    private ThreadForms(Part part, Spindle spindle) {
        this.part = part;
        this.spindle = spindle;
    }

    static List<ThreadForm> on(Part part, Spindle spindle, List<Trough> troughs) {
        ThreadForms search = new ThreadForms(part, spindle);
        List<ThreadForm> threads = search.helical();
        for (boolean outside : new boolean[] {false, true}) {
            search.addRings(
                    troughs.stream()
                            .filter(trough -> trough.outside() == outside)
                            .toList(),
                    threads);
        }
        return threads;
    }

    private List<ThreadForm> helical() {
        Map<Patch, Double> pitches = new LinkedHashMap<>();
        for (Patch patch : spindle.patches()) {
            for (Border border : patch.borders()) {
                Patch flank = border.other();
                if (flank.kind() == Patch.Kind.FREE && !border.straight() && !pitches.containsKey(flank)) {
                    pitch(border).ifPresent(pitch -> pitches.put(flank, pitch));
                }
            }
        }
        List<ThreadForm> threads = new ArrayList<>();
        while (!pitches.isEmpty()) {
            Patch first = Collections.max(pitches.keySet(), Comparator.comparingDouble(Patch::perimeter));
            Interval radii = spindle.radii(first);
            double[] alike = pitches.entrySet().stream()
                    .filter(flank -> Ranges.overlap(spindle.radii(flank.getKey()), radii) >= radii.length() / 2)
                    .mapToDouble(Map.Entry::getValue)
                    .sorted()
                    .toArray();
            double pitch = alike[alike.length / 2];
            double slack = EVEN * pitch;
            Set<Patch> seeds = new LinkedHashSet<>(List.of(first));
            pitches.forEach((flank, own) -> {
                if (Math.abs(own - pitch) <= slack && Ranges.within(spindle.radii(flank), radii, slack)) {
                    seeds.add(flank);
                }
            });
            Set<Patch> patches = spread(seeds, radii, 2 * slack);
            pitches.keySet().removeAll(patches);
            Interval heights = longestRun(
                    patches.stream()
                            .filter(patch -> patch.kind() == Patch.Kind.FREE)
                            .map(spindle::heights)
                            .toList(),
                    pitch);
            if (heights.length() > pitch && Turns.covered(seeds, spindle.axis()) > Turns.OVER_HALF) {
                Interval whole =
                        seeds.stream().map(spindle::radii).reduce(Ranges::union).orElseThrow();
                threads.add(new ThreadForm(
                        List.copyOf(patches),
                        heights,
                        whole,
                        pitch,
                        spindle.facing(first).u() > 0));
            }
        }
        return threads;
    }

    /** The lead of an edge that winds evenly about the axis. */
    private OptionalDouble pitch(Border border) {
        CurveSpan span = border.side().span();
        double[] leads = new double[PROBES.length];
        double radius = spindle.axis().distance(span.point(0.5));
        for (int i = 0; i < leads.length; i++) {
            Vec3 at = span.point(PROBES[i]);
            Vec3 tangent = span.tangent(PROBES[i]);
            leads[i] = Turns.FULL
                    * spindle.axis().distance(at)
                    * tangent.dot(spindle.direction())
                    / tangent.dot(spindle.round(at));
        }
        Arrays.sort(leads);
        // The edge along which a thread runs out into a chamfer winds too, but not at one radius.
        if (Math.abs(spindle.axis().distance(border.start()) - spindle.axis().distance(border.end()))
                > TAPER * border.length()) {
            return OptionalDouble.empty();
        }
        double pitch = Math.abs(leads[leads.length / 2]);
        if (!(leads[leads.length - 1] - leads[0] <= 2 * EVEN * pitch
                && pitch > FINEST * radius
                && pitch < COARSEST * radius)) {
            return OptionalDouble.empty();
        }
        // The ends are exact where the tangents are not: they give the lead over whole and part turns.
        double rise = spindle.height(border.end()) - spindle.height(border.start());
        Vec3 origin = spindle.axis().origin();
        double fraction =
                Turns.between(border.start().minus(origin), border.end().minus(origin), spindle.direction())
                        / Turns.FULL;
        double turns = fraction + Math.rint(rise / leads[leads.length / 2] - fraction);
        return Math.abs(turns) > EVEN ? OptionalDouble.of(Math.abs(rise / turns)) : OptionalDouble.empty();
    }

    /** All that hangs together with the flanks between the two radii, but for the ends and their chamfers. */
    private Set<Patch> spread(Collection<Patch> flanks, Interval radii, double slack) {
        return Groups.flood(flanks, (patch, border) -> {
            Patch other = border.other();
            boolean end = part.isAcross(other, spindle.direction())
                    || (spindle.patches().contains(other)
                            && Math.abs(spindle.facing(other).v()) > Slants.STEEP_DRAFT);
            return !end
                    && (patch.kind() == Patch.Kind.FREE || other.kind() == Patch.Kind.FREE)
                    && Ranges.within(spindle.radii(other), radii, slack);
        });
    }

    private static Interval longestRun(List<Interval> pieces, double gap) {
        Interval longest = new Interval(0, 0);
        Interval run = null;
        for (Interval piece : pieces.stream()
                .sorted(Comparator.comparingDouble(Interval::min))
                .toList()) {
            run = run != null && piece.min() <= run.max() + gap ? Ranges.union(run, piece) : piece;
            if (run.length() > longest.length()) longest = run;
        }
        return longest;
    }

    private void addRings(List<Trough> troughs, List<ThreadForm> threads) {
        List<Trough> run = new ArrayList<>();
        for (Trough next : troughs.stream()
                .sorted(Comparator.comparingDouble(trough -> trough.heights().min()))
                .toList()) {
            if (!run.isEmpty() && !follows(run.get(run.size() - 1), next)) {
                rings(run).ifPresent(threads::add);
                run = new ArrayList<>();
            }
            run.add(next);
        }
        rings(run).ifPresent(threads::add);
    }

    private boolean follows(Trough last, Trough next) {
        boolean sameRoot = last.outside()
                ? part.same(last.radii().min(), next.radii().min())
                : part.same(last.radii().max(), next.radii().max());
        return sameRoot
                && next.heights().min() - last.heights().max()
                        <= Math.max(last.heights().length(), next.heights().length()) + part.margin();
    }

    private Optional<ThreadForm> rings(List<Trough> run) {
        if (run.size() < FEWEST_RINGS) return Optional.empty();
        Trough middle = run.get(run.size() / 2);
        if (middle.outside() && !hasThreadFlanks(middle)) return Optional.empty();
        double pitch =
                middle.heights().at(0.5) - run.get(run.size() / 2 - 1).heights().at(0.5);
        Interval heights = new Interval(
                run.get(0).heights().min(), run.get(run.size() - 1).heights().max());
        Interval reach = new Interval(heights.min() - pitch, heights.max() + pitch);
        Set<Patch> patches = Groups.flood(
                part.view(run.stream().flatMap(ring -> ring.patches().stream()).toList()),
                (patch, border) -> spindle.turns(border.other(), part)
                        && (!border.other().isPlane() || Ranges.within(spindle.heights(border.other()), heights, 0))
                        && Ranges.within(spindle.heights(border.other()), reach, part.margin())
                        && Ranges.within(spindle.radii(border.other()), middle.radii(), part.margin()));
        return Optional.of(new ThreadForm(List.copyOf(patches), heights, middle.radii(), pitch, middle.outside()));
    }

    private boolean hasThreadFlanks(Trough ring) {
        return ring.patches().stream()
                        .filter(patch -> patch.surface() instanceof Cone cone
                                && Math.abs(Math.PI / 2 - cone.halfAngle() - FLANK_ANGLE) <= FLANK_SPREAD)
                        .count()
                > 1;
    }
}
