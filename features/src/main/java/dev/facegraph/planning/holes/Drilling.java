package dev.facegraph.planning.holes;

import dev.facegraph.features.Dimension;
import dev.facegraph.features.Hole;
import dev.facegraph.geometry.Cone;
import dev.facegraph.planning.Setup;
import dev.facegraph.planning.Warning;
import dev.facegraph.planning.access.Approach;
import dev.facegraph.planning.route.Caution;
import dev.facegraph.planning.route.Method;
import dev.facegraph.planning.route.Setting;
import dev.facegraph.planning.route.Station;
import dev.facegraph.tolerancing.ScrewThread;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the ends from which holes can be made. */
public final class Drilling {
    /** Meeting in the middle leaves a step in the bore, so it counts as this many minutes more. */
    private static final double MEETING_MINUTES = 5;

    private final Setting setting;

    public Drilling(Setting setting) {
        this.setting = setting;
    }

    /** A method, and the numbers of the stretches that it makes. */
    private record Attempt(Method method, Set<Integer> made, boolean threaded) {}

    /** Plans what hole-making tools can do on a machine, and returns the faces that they leave to others. */
    public List<Face> add(Hole hole, Setup.Machine machine) {
        if (hole.segments().isEmpty()) return hole.faces();
        HoleCallout callout = HoleCallout.of(hole, setting.order().tolerancing());
        boolean modeled = hole.dimension(Dimension.PITCH).isPresent();
        List<Face> own = hole.faces().stream()
                .filter(face ->
                        modeled || face.surface() instanceof Cone || Bore.isOnSegments(hole, setting.mesh(), face))
                .toList();
        Bore front = Bore.of(hole, own, setting.mesh(), setting.directions().of(hole.direction()));
        List<Bore> ends = hole.through()
                ? List.of(
                        front,
                        front.reversed(setting.directions().of(hole.direction().negate())))
                : List.of(front);
        List<Attempt> attempts = new ArrayList<>();
        for (int first = 0; first < ends.size(); first++) {
            attempt(ends.get(first), ends.get(ends.size() - 1 - first), machine, callout)
                    .ifPresent(attempts::add);
        }
        if (attempts.isEmpty() && hole.through()) {
            meeting(ends, machine, callout).ifPresent(attempts::add);
        }
        if (attempts.isEmpty()) return hole.faces();
        Attempt best = Collections.max(
                attempts, Comparator.comparing(Attempt::threaded).thenComparingInt(each -> each.made.size()));
        setting.routing()
                .add(
                        hole,
                        attempts.stream()
                                .filter(each -> each.made.equals(best.made) && each.threaded == best.threaded)
                                .map(Attempt::method)
                                .toList());
        reportThread(hole, callout, best.threaded);
        Set<Face> made = front.stretches().stream()
                .filter(stretch -> best.made.contains(stretch.number()))
                .flatMap(stretch -> stretch.faces().stream())
                .collect(Collectors.toSet());
        return hole.faces().stream().filter(face -> !made.contains(face)).toList();
    }

    /** Goes through from one end, and does from the other what that leaves. */
    private Optional<Attempt> attempt(Bore start, Bore other, Setup.Machine machine, HoleCallout callout) {
        boolean tube = machine == Setup.Machine.LATHE;
        HoleCuts first =
                cuts(start, machine, callout, Set.of(), tube ? setting.billet().bore() : 0);
        Optional<Bore.Stretch> narrowest = start.stretches().stream()
                .filter(Bore.Stretch::isStraight)
                .min(Comparator.comparingDouble(Bore.Stretch::widest));
        if (first.made().isEmpty()
                || narrowest
                        .filter(stretch -> !first.made().contains(stretch.number()))
                        .isPresent()) {
            return Optional.empty();
        }
        Set<Integer> made = new HashSet<>(first.made());
        Method method = first.method(setting.timing());
        if (!start.hole().through() || made.size() == start.stretches().size()) {
            return Optional.of(new Attempt(method, made, first.isThreaded()));
        }
        HoleCuts second = cuts(
                other,
                machine,
                callout,
                first.made(),
                narrowest.map(Bore.Stretch::widest).orElse(0.0));
        if (made.addAll(second.made())) method = method.then(second.method(setting.timing()));
        return Optional.of(new Attempt(method, made, first.isThreaded() || second.isThreaded()));
    }

    /** A through hole that is too deep for any drill may be met from both ends. */
    private Optional<Attempt> meeting(List<Bore> ends, Setup.Machine machine, HoleCallout callout) {
        List<HoleCuts> halves = new ArrayList<>();
        for (Bore end : ends) {
            Bore half = end.downTo(end.length() / 2);
            if (half.stretches().isEmpty()) return Optional.empty();
            Bore.Stretch last = half.stretches().get(half.stretches().size() - 1);
            HoleCuts cuts = cuts(
                    half,
                    machine,
                    callout,
                    Set.of(),
                    machine == Setup.Machine.LATHE ? setting.billet().bore() : 0);
            if (!last.isStraight() || !cuts.made().contains(last.number())) return Optional.empty();
            halves.add(cuts);
        }
        Set<Integer> made = new HashSet<>(halves.get(0).made());
        made.addAll(halves.get(1).made());
        Method method =
                halves.get(0).method(setting.timing()).then(halves.get(1).method(setting.timing()));
        return Optional.of(
                new Attempt(method.costing(MEETING_MINUTES), made, halves.get(0).isThreaded()));
    }

    private HoleCuts cuts(Bore bore, Setup.Machine machine, HoleCallout callout, Set<Integer> done, double through) {
        Approach approach = setting.mesh().from(bore.direction());
        double stock = Math.min(
                approach.top() + setting.billet().bottom(bore.direction().negate()), Approach.HOLDER_MARGIN);
        HoleTools tools = new HoleTools(setting.crib(), approach, bore, stock);
        return new HoleCuts(bore, new Station(machine, bore.direction()), tools, callout, done, through);
    }

    private void reportThread(Hole hole, HoleCallout callout, boolean threaded) {
        Optional<ScrewThread> guessed =
                setting.order().tolerancing().thread(hole).filter(ScrewThread::isGuess);
        if (callout.thread().isPresent() && !threaded && guessed.isEmpty()) {
            setting.routing()
                    .refuse(
                            hole,
                            hole.faces(),
                            Warning.Kind.UNREACHABLE,
                            "no tap or thread mill in the library cuts "
                                    + callout.thread().get().name() + " there");
            return;
        }
        guessed.ifPresent(guess -> setting.routing()
                .warn(Caution.of(
                        Warning.Kind.THREAD,
                        hole,
                        hole.faces(),
                        threaded
                                ? "tapped " + guess.designation()
                                        + ", since it has that thread's minor diameter; check the drawing"
                                : "not tapped, though it has the size for " + guess.designation()
                                        + "; check the drawing")));
    }
}
