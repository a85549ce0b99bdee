package dev.facegraph.hierarchy;

import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Rebuilds a hierarchy with one attribute more or fewer. */
final class Restructuring {
    private Restructuring() {}

    static Hierarchy merging(Hierarchy hierarchy, Attribute merged) {
        HierarchyBuilder builder = builderLike(hierarchy);
        for (Attribute attribute : hierarchy.attributes()) {
            if (attribute == merged) continue;
            List<Face> faces = new ArrayList<>(attribute.faces());
            if (merged.parent().equals(Optional.of(attribute))) faces.addAll(merged.faces());
            Optional<Attribute> parent =
                    attribute.parent().flatMap(own -> own == merged ? merged.parent() : Optional.of(own));
            builder.attribute(attribute.id(), attribute.type(), idOf(parent), faces);
        }
        return builder.build();
    }

    static Hierarchy adding(Hierarchy hierarchy, String id, String type, Collection<Face> faces) {
        Set<Face> taken = new LinkedHashSet<>(faces);
        Set<Optional<Attribute>> donors = new LinkedHashSet<>();
        for (Face face : taken) donors.add(hierarchy.attributeOf(face));
        Predicate<Attribute> emptied = attribute -> taken.containsAll(attribute.faces());
        Optional<Attribute> seat =
                donors.stream().reduce(Restructuring::commonAncestor).flatMap(common -> common);
        while (seat.filter(emptied).isPresent()) seat = seat.get().parent();
        HierarchyBuilder builder = builderLike(hierarchy);
        for (Attribute attribute : hierarchy.attributes()) {
            if (emptied.test(attribute)) continue;
            boolean moves = attribute.parent().filter(emptied).isPresent()
                    || (attribute.parent().equals(seat) && pierces(attribute, taken))
                    || (!commonAncestor(seat, Optional.of(attribute)).equals(Optional.of(attribute))
                            && touchesOnly(attribute, taken));
            builder.attribute(
                    attribute.id(),
                    attribute.type(),
                    moves ? id : idOf(attribute.parent()),
                    attribute.faces().stream()
                            .filter(face -> !taken.contains(face))
                            .toList());
        }
        return builder.attribute(id, type, idOf(seat), taken).build();
    }

    private static boolean pierces(Attribute attribute, Set<Face> faces) {
        return attribute.faces().stream()
                .filter(face -> !faces.contains(face))
                .flatMap(face -> face.halfEdges().stream().map(HalfEdge::twin))
                .anyMatch(side -> faces.contains(side.face()) && !side.loop().isOuter());
    }

    /** Whether an attribute, with all that sits on it, meets the rest of the solid at some faces alone. */
    private static boolean touchesOnly(Attribute attribute, Set<Face> faces) {
        Hierarchy hierarchy = attribute.hierarchy;
        Set<Face> own = new HashSet<>();
        hierarchy
                .numbered(hierarchy.tree.withDescendants(List.of(attribute.number)))
                .forEach(part -> own.addAll(part.faces()));
        List<Face> touched = own.stream()
                .flatMap(face -> face.faces().stream())
                .filter(face -> !own.contains(face))
                .toList();
        return !touched.isEmpty() && faces.containsAll(touched);
    }

    /** Nothing stands for the main shape. */
    private static Optional<Attribute> commonAncestor(Optional<Attribute> first, Optional<Attribute> second) {
        Optional<Attribute> a = first;
        Optional<Attribute> b = second;
        while (a.isPresent() && b.isPresent() && !a.equals(b)) {
            if (a.get().level() > b.get().level()) a = a.get().parent();
            else b = b.get().parent();
        }
        return a.equals(b) ? a : Optional.empty();
    }

    private static HierarchyBuilder builderLike(Hierarchy hierarchy) {
        HierarchyBuilder builder = Hierarchy.builder(hierarchy.solid());
        hierarchy.lostSides().forEach(builder::lostSide);
        return builder;
    }

    private static @Nullable String idOf(Optional<Attribute> attribute) {
        return attribute.map(Attribute::id).orElse(null);
    }
}
