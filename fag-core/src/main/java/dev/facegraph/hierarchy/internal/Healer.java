package dev.facegraph.hierarchy.internal;

import dev.facegraph.topology.ModelingException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out how to take some faces out of a skin and close the gap with the surfaces around it. */
final class Healer {
    private static final int MOST_ASSEMBLIES = 100;

    private final Skin skin;
    private final List<Integer> owners;
    private final Gap gap;
    private final Moves moves;
    private final Rims rims;
    private int assemblies;

    /** The first carrier that was left without bounds. */
    private @Nullable Carrier unbounded;

    private Healer(Skin skin, List<Integer> owners, List<Node> nodes) {
        this.skin = skin;
        this.owners = owners;
        this.gap = new Gap(skin, nodes);
        Intersections intersections = new Intersections(gap);
        this.moves = new Moves(gap, intersections);
        this.rims = new Rims(gap, intersections);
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
        try {
            return close(List.of());
        } catch (Refusal refusal) {
            // A face with blends all round it may be reached by no edge. Then the search starts from one of its
            // corners.
            List<End> corner = unbounded == null ? List.of() : rims.cornerOf(unbounded, moves);
            if (corner.isEmpty()) throw refusal;
            assemblies = 0;
            return close(corner);
        }
    }

    private Healing close(List<End> seeds) {
        List<End> ends =
                Stream.concat(gap.ends.values().stream(), seeds.stream()).toList();
        return new Closing<>(
                        gap,
                        moves,
                        links -> refusing(() -> {
                            Names names = skin.freshNames();
                            return assemble(Wiring.of(links, gap, names), names, 0);
                        }))
                .find(ends);
    }

    private Healing assemble(List<Wire> wires, Names names, int newRims) {
        if (++assemblies > MOST_ASSEMBLIES + gap.carriers.size()) {
            throw new Refusal("no way was found to close the gap");
        }
        Repair repair = new Repair(gap, wires);
        List<Refacing> faces = new ArrayList<>();
        for (Carrier carrier : gap.carriers) {
            Refacing refacing = new Refacing(carrier, gap);
            if (!refacing.arrange(Chaining.on(carrier, gap, wires), repair.zone)) {
                return withNewRim(carrier, wires, names, newRims);
            }
            faces.add(refacing);
        }
        faces.forEach(refacing -> refacing.write(repair, names));
        verify(repair);
        return new Healing(owners, repair, Seat.of(gap, repair), -Volumes.gained(gap, repair), names.last());
    }

    /** No end leads to the edge that a blend all round a shaft or a bore has replaced, so it is looked for. */
    private Healing withNewRim(Carrier carrier, List<Wire> wires, Names names, int newRims) {
        Refusal refusal = new Refusal("nothing would end " + carrier.label() + " if it were extended");
        if (unbounded == null) unbounded = carrier;
        if (newRims >= gap.carriers.size()) throw refusal;
        List<Rims.Rim> options = rims.closedOn(carrier, wires);
        for (Rims.Rim rim : options) {
            Names more = new Names(names.last());
            Joint joint = new Joint(more.next('v'), rim.span().point(0));
            List<Wire> all = new ArrayList<>(wires);
            all.add(new Wire(
                    new Arc(more.next('e'), joint, joint, rim.span()),
                    carrier,
                    rim.other(),
                    List.of(),
                    List.of(rim.span())));
            try {
                return assemble(all, more, newRims + 1);
            } catch (Refusal next) {
                if (rim.equals(options.get(0))) refusal = next;
            }
        }
        throw refusal;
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
