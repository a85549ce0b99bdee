package dev.facegraph.annotation;

import dev.facegraph.topology.Solid;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A body's product and manufacturing information: all that its file says of it besides its shape. Immutable. */
public final class Pmi {
    /** Says nothing. */
    public static final Pmi NONE = new Pmi(List.of(), Map.of(), "", "", "");

    private static final int WHITE = 0xFFFFFF;

    private final List<Annotation> annotations;
    private final Map<String, Integer> faceColors;
    private final String material;
    private final String partNumber;
    private final String revision;

    private Pmi(
            List<Annotation> annotations,
            Map<String, Integer> faceColors,
            String material,
            String partNumber,
            String revision) {
        this.annotations = annotations;
        this.faceColors = faceColors;
        this.material = material;
        this.partNumber = partNumber;
        this.revision = revision;
    }

    /**
     * Returns this with other {@link #annotations}.
     *
     * @throws IllegalArgumentException if two have one id
     */
    public Pmi withAnnotations(List<? extends Annotation> others) {
        Set<String> ids = new HashSet<>();
        for (Annotation each : others) {
            if (!ids.add(each.id())) throw new IllegalArgumentException("two annotations have the id " + each.id());
        }
        return new Pmi(List.copyOf(others), faceColors, material, partNumber, revision);
    }

    /** Returns this with other {@link #faceColors}. */
    public Pmi withFaceColors(Map<String, Integer> others) {
        for (int rgb : others.values()) {
            if (rgb < 0 || rgb > WHITE) throw new IllegalArgumentException("a color must be 0xRRGGBB");
        }
        return new Pmi(
                annotations, Collections.unmodifiableMap(new LinkedHashMap<>(others)), material, partNumber, revision);
    }

    /** Returns this with another {@link #material}; the empty string stands for none. */
    public Pmi withMaterial(String name) {
        return new Pmi(annotations, faceColors, name, partNumber, revision);
    }

    /** Returns this with another {@link #partNumber}; the empty string stands for none. */
    public Pmi withPartNumber(String number) {
        return new Pmi(annotations, faceColors, material, number, revision);
    }

    /** Returns this with another {@link #revision}; the empty string stands for none. */
    public Pmi withRevision(String letter) {
        return new Pmi(annotations, faceColors, material, partNumber, letter);
    }

    /** Returns the dimensions, tolerances, datums, datum targets and notes. */
    public List<Annotation> annotations() {
        return annotations;
    }

    /** Returns the colors as 0xRRGGBB, by the id of their face. */
    public Map<String, Integer> faceColors() {
        return faceColors;
    }

    /** Returns the material in the file's own words. */
    public Optional<String> material() {
        return stated(material);
    }

    /** Returns the part number. One that is all a file says, and only repeats the part's name, is not kept. */
    public Optional<String> partNumber() {
        return stated(partNumber);
    }

    public Optional<String> revision() {
        return stated(revision);
    }

    private static Optional<String> stated(String text) {
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }

    /** Tells whether it says nothing. */
    public boolean isEmpty() {
        return annotations.isEmpty()
                && faceColors.isEmpty()
                && material.isEmpty()
                && partNumber.isEmpty()
                && revision.isEmpty();
    }

    /**
     * Returns what still holds for a solid that has lost some faces and kept the ids of the others. An annotation stays
     * on those of its faces and edges that remain. It is dropped when none does, when a distance or a width loses one
     * side, and when a datum or an upper row that it depends on is dropped.
     */
    public Pmi keptOn(Solid solid) {
        Map<String, Integer> colors = new LinkedHashMap<>(faceColors);
        colors.keySet().removeIf(id -> solid.face(id).isEmpty());
        return withAnnotations(Survivors.of(annotations, solid)).withFaceColors(colors);
    }

    /** Returns the annotations that {@link #keptOn} drops. */
    public List<Annotation> droppedOn(Solid solid) {
        Set<String> kept =
                Survivors.of(annotations, solid).stream().map(Annotation::id).collect(Collectors.toSet());
        return annotations.stream().filter(each -> !kept.contains(each.id())).toList();
    }
}
