package dev.facegraph.annotation;

/** A datum, anchored on its datum feature, or else on what its targets lie on. Immutable. */
public final class Datum implements Annotation {
    private final String id;
    private final String letter;
    private final Anchor anchor;

    private Datum(String id, String letter, Anchor anchor) {
        this.id = id;
        this.letter = letter;
        this.anchor = anchor;
    }

    /** Returns the datum that tolerances refer to by this letter. */
    public static Datum of(String id, String letter, Anchor anchor) {
        return new Datum(id, letter, anchor);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String kind() {
        return "datum";
    }

    @Override
    public String name() {
        return letter;
    }

    @Override
    public Anchor anchor() {
        return anchor;
    }
}
