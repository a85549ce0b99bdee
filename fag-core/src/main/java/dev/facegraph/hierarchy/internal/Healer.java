package dev.facegraph.hierarchy.internal;

import dev.facegraph.geometry.Curve;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.NurbsCurve;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.internal.Spans;
import dev.facegraph.topology.ModelingException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Works out how to take some faces out of a skin and close the gap with the surfaces around it. */
final class Healer {
    /** A face that has lost a whole rim tries this many of the nearest surfaces for a new one. */
    private static final int RIMS_TRIED = 3;

    private static final int MOST_ASSEMBLIES = 100;

    private final Skin skin;
    private final List<Integer> owners;
    private final Gap gap;
    private final Intersections intersections;
    private int assemblies;

    private Healer(Skin skin, List<Integer> owners, List<Node> nodes) {
        this.skin = skin;
        this.owners = owners;
        this.gap = new Gap(skin, nodes);
        this.intersections = new Intersections(gap);
    }

    /** Returns a verified step that takes out the nodes, or throws a {@link Refusal}. The skin stays as it is. */
    static Healing heal(Skin skin, List<Integer> owners, List<Node> nodes) {
        return refusing(() -> new Healer(skin, owners, nodes).heal());
    }

    /** Geometry that cannot be made, or loops that make no face, only rule out the attempt that led to them. */
    private static Healing refusing(Supplier<Healing> attempt) {
        try {
            return attempt.get();
        } catch (ModelingException | IllegalArgumentException e) {
            throw new Refusal("the faces around it would be degenerate");
        }
    }

    private Healing heal() {
        return new Closing<>(
                        gap,
                        new Moves(gap, intersections),
                        links -> refusing(() -> {
                            Names names = skin.freshNames();
                            return assemble(Wiring.of(links, gap, names), names, 0);
                        }))
                .find();
    }

    private Healing assemble(List<Wire> wires, Names names, int newRims) {
        if (++assemblies > MOST_ASSEMBLIES + gap.carriers.size()) {
            throw new Refusal("no way was found to close the gap");
        }
        Repair repair = new Repair(gap, wires);
        List<Refacing> faces = new ArrayList<>();
        for (Carrier carrier : gap.carriers) {
            Refacing refacing = new Refacing(carrier, gap);
            Optional<Ring> lost = refacing.arrange(Chaining.on(carrier, gap, wires), repair.zone);
            if (lost.isPresent()) return withNewRim(carrier, wires, names, newRims);
            faces.add(refacing);
        }
        faces.forEach(refacing -> refacing.write(repair, names));
        verify(repair);
        return new Healing(owners, repair, Seat.of(gap, repair), -Volumes.gained(gap, repair), names.last());
    }

    /** No end leads to the edge that a blend all round a shaft or a bore has replaced, so it is looked for. */
    private Healing withNewRim(Carrier carrier, List<Wire> wires, Names names, int newRims) {
        Refusal refusal = new Refusal("nothing would end " + carrier.label() + " if it were extended");
        if (newRims >= gap.carriers.size()) throw refusal;
        List<Rim> rims = rims(carrier, wires);
        for (Rim rim : rims) {
            Names more = new Names(names.last());
            Joint joint = new Joint(more.next('v'), rim.span.point(0));
            List<Wire> all = new ArrayList<>(wires);
            all.add(new Wire(
                    new Arc(more.next('e'), joint, joint, rim.span), carrier, rim.other, List.of(), List.of(rim.span)));
            try {
                return assemble(all, more, newRims + 1);
            } catch (Refusal next) {
                if (rim.equals(rims.get(0))) refusal = next;
            }
        }
        throw refusal;
    }

    private record Rim(Carrier other, CurveSpan span, double distance) {}

    /** The closed curves that could stand in for a loop that the carrier has lost, running as that loop did. */
    private List<Rim> rims(Carrier carrier, List<Wire> wires) {
        List<Rim> rims = new ArrayList<>();
        for (Ring ring : carrier.rings) {
            lostSide(ring).ifPresent(side -> {
                for (Carrier other : gap.carriers) {
                    if (other != carrier) rimNear(side.span(), carrier, other).ifPresent(rims::add);
                }
            });
        }
        rims.sort(Comparator.comparingDouble(Rim::distance));
        List<CurveSpan> known =
                new ArrayList<>(wires.stream().map(wire -> wire.arc().span).toList());
        List<Rim> distinct = new ArrayList<>();
        for (Rim rim : rims) {
            if (distinct.size() == RIMS_TRIED) break;
            if (known.stream().anyMatch(span -> Spans.distance(span, rim.span.point(0)) <= gap.slack)) continue;
            known.add(rim.span);
            distinct.add(rim);
        }
        return distinct;
    }

    private Optional<Side> lostSide(Ring ring) {
        Set<Node> removed = gap.removed;
        return ring.sides.stream()
                .filter(side -> removed.contains(skin.ringOf(side.twin()).node))
                .filter(side -> gap.ends.values().stream().noneMatch(end -> end.joint == side.start()))
                .findFirst();
    }

    private Optional<Rim> rimNear(CurveSpan lost, Carrier carrier, Carrier other) {
        Vec3 seed = lost.point(0);
        return new Marching(carrier.sheet, other.sheet, gap)
                .pointNear(seed)
                .filter(gap.reach::contains)
                .flatMap(point -> intersections
                        .through(carrier, other, point)
                        .filter(Curve::closed)
                        .map(curve -> {
                            double at = curve.project(point);
                            double from =
                                    curve instanceof NurbsCurve ? curve.domain().min() : at;
                            CurveSpan span = new CurveSpan(
                                    curve, from, from + curve.domain().length());
                            boolean agrees = curve.derivative(at).dot(lost.tangent(0)) > 0;
                            return new Rim(other, agrees ? span : span.reversed(), point.distance(seed));
                        }));
    }

    private void verify(Repair repair) {
        Change change = repair.change();
        skin.apply(change);
        try {
            for (Carrier carrier : gap.carriers) {
                for (Node node : carrier.nodes) {
                    if (!skin.has(repair.heirs.getOrDefault(node, node))) {
                        throw new Refusal("face " + node.name.id() + " would be left without edges");
                    }
                }
            }
            Clashes.requireNone(skin, repair);
        } finally {
            skin.apply(change.inverse());
        }
    }
}
