package dev.facegraph.hierarchy.internal;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.NurbsCurve;
import dev.facegraph.geometry.internal.BezierChain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes edges of links. Links and the edges that they continue become one edge, as long as they share a curve. */
final class Wiring {
    private final Gap gap;
    private final Names names;
    private final Map<End, Link> linkOf = new HashMap<>();
    private final Set<Link> done = new HashSet<>();

    /** Leads from a joint to the one that stands for it. */
    private final Map<Joint, Joint> welds = new HashMap<>();

    private Wiring(Gap gap, Names names) {
        this.gap = gap;
        this.names = names;
    }

    static List<Wire> of(List<Link> links, Gap gap, Names names) {
        Wiring wiring = new Wiring(gap, names);
        for (Link link : links) {
            wiring.linkOf.put(link.from(), link);
            wiring.linkOf.put(link.to(), link);
            if (link.leg().length() == 0) wiring.weld(link.from().joint, link.to().joint);
        }
        List<Wire> wires = new ArrayList<>();
        for (Link link : links) {
            if (wiring.done.add(link)) wiring.wire(link).ifPresent(wires::add);
        }
        return wires;
    }

    private void weld(Joint first, Joint second) {
        Joint a = root(first);
        Joint b = root(second);
        if (a == b) return;
        if (a.name.order() <= b.name.order()) welds.put(b, a);
        else welds.put(a, b);
    }

    private Joint root(Joint joint) {
        Joint next = welds.get(joint);
        return next == null ? joint : root(next);
    }

    private Joint named(Joint joint) {
        Joint root = root(joint);
        if (root.name.equals(Joint.UNNAMED)) welds.put(root, new Joint(names.next('v'), root.point));
        return root(root);
    }

    private Optional<Wire> wire(Link link) {
        List<Link> links = new ArrayList<>(List.of(link));
        List<Side> before = new ArrayList<>();
        List<Side> after = new ArrayList<>();
        Joint start = follow(link.from(), before, links);
        Joint end = start == null ? null : follow(link.to(), after, links);
        Collections.reverse(before);
        List<Side> parts = new ArrayList<>(before);
        after.forEach(side -> parts.add(side.twin()));
        if (parts.size() <= 1 && links.stream().allMatch(own -> own.leg().length() == 0)) return Optional.empty();
        Arc arc = start == null || end == null ? closed(parts) : open(link, parts, named(start), named(end));
        List<CurveSpan> fresh = links.stream()
                .filter(own -> own.leg().length() > 0)
                .map(own -> own.leg().span())
                .toList();
        return Optional.of(new Wire(arc, link.from().left, link.from().right, parts, fresh));
    }

    /** Walks away from a link over stretchable edges and their links. Returns where that ends, or null if nowhere. */
    private @Nullable Joint follow(End from, List<Side> parts, List<Link> links) {
        End end = from;
        for (Side side = end.stretchable(); side != null; side = end.stretchable()) {
            parts.add(side);
            End far = gap.ends.get(side.twin());
            if (far == null) return side.start();
            Link next = Objects.requireNonNull(linkOf.get(far));
            if (!done.add(next)) return null;
            links.add(next);
            end = next.other(far);
        }
        return end.joint;
    }

    private Arc closed(List<Side> parts) {
        Side eldest = eldest(parts);
        CurveSpan span = eldest.span();
        if (!span.curve().closed()) {
            throw new Refusal("edge " + eldest.arc().name.id() + " would double back");
        }
        double turn = Math.copySign(span.curve().domain().length(), span.to() - span.from());
        Joint joint = eldest.start();
        return new Arc(eldest.arc().name, joint, joint, new CurveSpan(span.curve(), span.from(), span.from() + turn));
    }

    private Arc open(Link link, List<Side> parts, Joint start, Joint end) {
        if (parts.isEmpty()) {
            return new Arc(names.next('e'), start, end, trimmed(link.leg().span()));
        }
        Side eldest = eldest(parts);
        CurveSpan old = eldest.span();
        boolean forward = old.to() > old.from();
        CurveSpan span = CurveSpan.between(old.curve(), start.point, end.point, forward);
        if ((span.to() > span.from()) != forward || (start != end && start.point.distance(end.point) <= gap.slack)) {
            throw new Refusal("edge " + eldest.arc().name.id() + " would shrink to nothing");
        }
        return new Arc(eldest.arc().name, start, end, span);
    }

    /** A marched curve runs far beyond its edge, and files need not carry the rest. */
    private static CurveSpan trimmed(CurveSpan span) {
        if (!(span.curve() instanceof NurbsCurve)) return span;
        NurbsCurve piece = BezierChain.join(List.of(span));
        return new CurveSpan(piece, piece.domain().min(), piece.domain().max());
    }

    private static Side eldest(List<Side> parts) {
        return Collections.min(
                parts, Comparator.comparingInt(side -> side.arc().name.order()));
    }
}
