package dev.facegraph.recognition.family;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.base.Bounds;
import dev.facegraph.recognition.base.Envelope;
import dev.facegraph.recognition.part.Cell;
import dev.facegraph.recognition.part.ConvexPolygon;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.survey.Survey;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** A part in one of the bases that it may have been made from. */
public final class Workpiece {
    private final Survey survey;
    private final Envelope base;
    private final Map<Vec3, ConvexPolygon> shadows = new HashMap<>();

    public Workpiece(Survey survey, Envelope base) {
        this.survey = survey;
        this.base = base;
    }

    public Survey survey() {
        return survey;
    }

    public Envelope base() {
        return base;
    }

    /** Whether a cut may have made a patch: it is not on the outside of the stock. */
    public boolean isCuttable(Patch patch) {
        return base.standing(patch) != Envelope.Standing.SKIN;
    }

    /** The frame in which to see a cut along a direction. */
    public Frame view(Vec3 up) {
        return base.bounds().frameAlong(up);
    }

    /** The stock around a cut, grown where the cut is in something that stands out of it. */
    public Cell stockAt(Collection<Patch> cut) {
        Bounds grown = base.bounds().including(cut);
        return grown.size().distance(base.bounds().size()) <= survey.drawn().margin() ? base.hull() : grown.cell();
    }

    /** Some stock in the {@link #view} along a direction. */
    public ConvexPolygon shadow(Cell stock, Vec3 up) {
        Supplier<ConvexPolygon> shadow = () ->
                Cell.around(view(up), stock.corners(), survey.drawn().margin()).outline();
        return stock.equals(base.hull()) ? shadows.computeIfAbsent(up, key -> shadow.get()) : shadow.get();
    }
}
