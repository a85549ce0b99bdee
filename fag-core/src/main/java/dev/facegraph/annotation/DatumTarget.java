package dev.facegraph.annotation;

import dev.facegraph.geometry.Frame;
import java.util.List;
import java.util.Optional;

/** A point, line or area at which a fixture touches the part to set up a datum. Immutable. */
public final class DatumTarget implements Annotation {
    private final String id;
    private final String datum;
    private final String number;
    private final String shape;
    private final Anchor anchor;
    private final Optional<Frame> frame;
    private final List<Double> sizes;

    private DatumTarget(
            String id,
            String datum,
            String number,
            String shape,
            Anchor anchor,
            Optional<Frame> frame,
            List<Double> sizes) {
        this.id = id;
        this.datum = datum;
        this.number = number;
        this.shape = shape;
        this.anchor = anchor;
        this.frame = frame;
        this.sizes = List.copyOf(sizes);
    }

    /** Returns a target that is given by its anchor alone. */
    public static DatumTarget of(String id, String datum, String number, String shape, Anchor anchor) {
        return new DatumTarget(id, datum, number, shape, anchor, Optional.empty(), List.of());
    }

    /** Returns this target with a {@link #frame} and at most two {@link #sizes}. */
    public DatumTarget placed(Frame place, List<Double> lengths) {
        if (lengths.size() > 2) throw new IllegalArgumentException("a datum target has at most two sizes");
        return new DatumTarget(id, datum, number, shape, anchor, Optional.of(place), lengths);
    }

    DatumTarget withAnchor(Anchor other) {
        return new DatumTarget(id, datum, number, shape, other, frame, sizes);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String kind() {
        return "datum-target";
    }

    /** Returns the datum's letter and the number, as in {@code A1}. */
    @Override
    public String name() {
        return datum + number;
    }

    @Override
    public Anchor anchor() {
        return anchor;
    }

    /** Returns the letter of its datum. */
    public String datum() {
        return datum;
    }

    /** Returns its number among the datum's targets. */
    public String number() {
        return number;
    }

    /** Returns {@code point}, {@code line}, {@code rectangle}, {@code circle}, {@code circular curve} or {@code area}. */
    public String shape() {
        return shape;
    }

    /** Returns where it stands, in the body's coordinates. */
    public Optional<Frame> frame() {
        return frame;
    }

    /** Returns a circle's diameter, a line's length, or a rectangle's length and width. */
    public List<Double> sizes() {
        return sizes;
    }
}
