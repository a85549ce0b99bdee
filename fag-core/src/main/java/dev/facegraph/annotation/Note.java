package dev.facegraph.annotation;

/** Text on some faces or on the whole part, such as {@code M12x1.75-6H}. Immutable. */
public final class Note implements Annotation {
    private final String id;
    private final String text;
    private final Anchor anchor;

    private Note(String id, String text, Anchor anchor) {
        this.id = id;
        this.text = text;
        this.anchor = anchor;
    }

    /** Returns a note, whose text may have several lines. */
    public static Note of(String id, String text, Anchor anchor) {
        return new Note(id, text, anchor);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String kind() {
        return "note";
    }

    @Override
    public String name() {
        return text;
    }

    @Override
    public Anchor anchor() {
        return anchor;
    }
}
