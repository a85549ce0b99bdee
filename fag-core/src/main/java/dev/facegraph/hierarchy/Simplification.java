package dev.facegraph.hierarchy;

import dev.facegraph.hierarchy.internal.Abstraction;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A solid with some attributes taken out, and an account of each that was meant to go. Immutable. */
public final class Simplification {
    private final Hierarchy source;
    private final Abstraction abstraction;
    private final Solid solid;
    private final List<Removal> removals;
    private final Map<Attribute, String> kept = new LinkedHashMap<>();

    /** One attribute that went, or several that could only go together. Immutable. */
    public static final class Removal {
        private final List<Attribute> attributes;
        private final double volume;

        private Removal(List<Attribute> attributes, double volume) {
            this.attributes = attributes;
            this.volume = volume;
        }

        /** Returns the attributes that went in this step. */
        public List<Attribute> attributes() {
            return attributes;
        }

        /** Returns what they had added to the solid, in cubic millimeters; negative if they had removed material. */
        public double volume() {
            return volume;
        }

        @Override
        public String toString() {
            return attributes.toString();
        }
    }

    Simplification(Hierarchy source, List<Integer> unwanted, Abstraction abstraction) {
        this.source = source;
        this.abstraction = abstraction;
        this.solid = abstraction.solid(0);
        this.removals = abstraction.steps().stream()
                .map(step -> new Removal(source.numbered(step.owners()), step.volume()))
                .toList();
        for (Attribute attribute : source.numbered(unwanted)) {
            if (abstraction.stepOf(attribute.number).isEmpty()) {
                kept.put(attribute, abstraction.obstacle(attribute.number).orElseThrow());
            }
        }
    }

    /** Returns the healed solid. Its faces, edges and vertices keep their ids; merged ones keep one of theirs. */
    public Solid solid() {
        return solid;
    }

    /** Returns what went, in the order in which it did. */
    public List<Removal> removals() {
        return removals;
    }

    /** Returns the attributes that had to stay, each with the reason. */
    public Map<Attribute, String> kept() {
        return Collections.unmodifiableMap(kept);
    }

    /** Returns the hierarchy of the healed solid, with the attributes that are still in it. */
    public Hierarchy hierarchy() {
        Set<Attribute> gone = new HashSet<>();
        removals.forEach(removal -> gone.addAll(removal.attributes()));
        HierarchyBuilder builder = Hierarchy.builder(solid);
        source.lostSides().forEach(builder::lostSide);
        for (Attribute attribute : source.attributes()) {
            List<Face> faces = abstraction.remainsOf(attribute.faces(), 0);
            if (faces.isEmpty()) gone.add(attribute);
            if (gone.contains(attribute)) continue;
            Optional<Attribute> parent = attribute.parent();
            while (parent.filter(gone::contains).isPresent()) {
                parent = parent.get().parent();
            }
            builder.attribute(
                    attribute.id(), attribute.type(), parent.map(Attribute::id).orElse(null), faces);
        }
        return builder.build();
    }
}
