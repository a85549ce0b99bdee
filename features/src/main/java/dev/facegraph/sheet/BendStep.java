package dev.facegraph.sheet;

import java.util.List;

/** One positioning of the part in the press brake. */
public final class BendStep {
    private final List<SheetBend> bends;
    private final boolean turnsOver;
    private final boolean needsSpecialTool;

    BendStep(List<SheetBend> bends, boolean turnsOver, boolean needsSpecialTool) {
        this.bends = List.copyOf(bends);
        this.turnsOver = turnsOver;
        this.needsSpecialTool = needsSpecialTool;
    }

    /** Returns the bends that are made together: one, or several tabs in line with the same angle and radius. */
    public List<SheetBend> bends() {
        return bends;
    }

    /** Returns the length of material that is folded. */
    public double length() {
        return bends.stream().mapToDouble(SheetBend::length).sum();
    }

    /** Tells whether the part must be turned over after the step before. */
    public boolean turnsOver() {
        return turnsOver;
    }

    /** Tells whether an ordinary punch and die have no room. Hems, jogs and rolls are not tested. */
    public boolean needsSpecialTool() {
        return needsSpecialTool;
    }
}
