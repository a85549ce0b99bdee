package dev.facegraph.planning;

import dev.facegraph.features.Hole;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the ends from which holes can be made. */
final class Drilling {
    private final Skin skin;
    private final ToolLibrary library;
    private final Directions directions;
    private final Findings findings;

    Drilling(Skin skin, ToolLibrary library, Directions directions, Findings findings) {
        this.skin = skin;
        this.library = library;
        this.directions = directions;
        this.findings = findings;
    }

    /** Plans what hole-making tools can do on a machine, and returns the faces that they leave to others. */
    List<Face> add(Hole hole, Setup.Machine machine) {
        if (hole.segments().isEmpty()) return hole.faces();
        Bore front = Bore.of(hole, skin, directions.of(hole.direction()));
        List<Bore> ends = hole.through()
                ? List.of(front, front.reversed(directions.of(hole.direction().negate())))
                : List.of(front);
        List<HoleCuts> tries =
                ends.stream().map(end -> cuts(end, machine, Set.of())).toList();
        HoleCuts best = Collections.max(
                tries, Comparator.comparingInt(each -> each.made().size()));
        Set<Integer> made = new HashSet<>(best.made());
        boolean bored = front.stretches().stream()
                .filter(Bore.Stretch::isStraight)
                .min(Comparator.comparingDouble(Bore.Stretch::widest))
                .map(narrowest -> made.contains(narrowest.number()))
                .orElse(true);
        if (!bored) return addFromBothEnds(ends, machine);
        if (!made.isEmpty()) {
            List<Task.Option> options = tries.stream()
                    .filter(each -> each.made().equals(made))
                    .map(HoleCuts::option)
                    .toList();
            findings.reachable(hole, options);
            findings.add(new Task(hole, options));
        }
        for (Bore end : ends) {
            if (made.size() == front.stretches().size()) break;
            HoleCuts more = cuts(end, machine, made);
            if (!made.addAll(more.made())) continue;
            findings.needsSeveralSetups(hole);
            findings.add(new Task(hole, List.of(more.option())));
        }
        return left(front, made);
    }

    /** A through hole that is too deep for any drill may be met from both ends. */
    private List<Face> addFromBothEnds(List<Bore> ends, Setup.Machine machine) {
        Bore front = ends.get(0);
        List<HoleCuts> halves = new ArrayList<>();
        for (Bore end : ends) {
            Bore half = end.downTo(end.length() / 2);
            if (half.stretches().isEmpty()) continue;
            Bore.Stretch last = half.stretches().get(half.stretches().size() - 1);
            HoleCuts cuts = cuts(half, machine, Set.of());
            if (last.isStraight() && cuts.made().contains(last.number())) halves.add(cuts);
        }
        if (halves.size() < 2) return front.hole().faces();
        Set<Integer> made = new HashSet<>();
        findings.needsSeveralSetups(front.hole());
        for (HoleCuts half : halves) {
            findings.add(new Task(front.hole(), List.of(half.option())));
            made.addAll(half.made());
        }
        return left(front, made);
    }

    private HoleCuts cuts(Bore bore, Setup.Machine machine, Set<Integer> done) {
        return new HoleCuts(
                bore,
                new Station(machine, bore.direction()),
                new HoleTools(library, skin.from(bore.direction()), bore),
                done);
    }

    private static List<Face> left(Bore bore, Set<Integer> made) {
        return bore.stretches().stream()
                .filter(stretch -> !made.contains(stretch.number()))
                .flatMap(stretch -> stretch.faces().stream())
                .toList();
    }
}
