package dev.facegraph.annotation;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** One compartment of a feature control frame: a datum, or several that act as one. Immutable. */
public final class DatumReference {
    private final String name;
    private final List<DatumReference> members;
    private final List<Modifier> modifiers;

    private DatumReference(String name, List<DatumReference> members, List<Modifier> modifiers) {
        this.name = name;
        this.members = List.copyOf(members);
        this.modifiers = List.copyOf(modifiers);
    }

    /** Returns the reference to the datum with this letter. */
    public static DatumReference to(String letter, List<Modifier> modifiers) {
        return new DatumReference(letter, List.of(), modifiers);
    }

    /** Returns the reference to a common datum. */
    public static DatumReference common(List<DatumReference> members, List<Modifier> modifiers) {
        if (members.isEmpty()) throw new IllegalArgumentException("a common datum needs members");
        return new DatumReference(
                members.stream().map(DatumReference::name).collect(Collectors.joining("-")), members, modifiers);
    }

    /** Returns the letter, or the letters of a common datum, as in {@code A-B}. */
    public String name() {
        return name;
    }

    /** Returns the members of a common datum; none for a single one. */
    public List<DatumReference> members() {
        return members;
    }

    public List<Modifier> modifiers() {
        return modifiers;
    }

    boolean refersTo(Set<String> letters) {
        return letters.contains(name) || members.stream().anyMatch(member -> member.refersTo(letters));
    }
}
