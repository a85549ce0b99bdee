package dev.facegraph.report.wording;

import dev.facegraph.features.Bend;
import dev.facegraph.features.Feature;
import dev.facegraph.recognition.ManufacturingProcess;
import dev.facegraph.report.FeatureReport;
import dev.facegraph.report.LengthUnit;
import dev.facegraph.report.internal.Numbers;
import dev.facegraph.sheet.FlatPattern;
import dev.facegraph.sheet.SheetBend;
import dev.facegraph.sheet.SheetPart;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Words what is particular to a sheet part. */
public final class SheetWords {
    private SheetWords() {}

    /** Tells whether a part is made from sheet. Flat plate that would be milled has a pattern too, but is not. */
    public static boolean isSheetWork(FeatureReport.Part part) {
        return part.recognition().process() == ManufacturingProcess.SHEET
                || part.sheet().filter(sheet -> !sheet.bends().isEmpty()).isPresent();
    }

    /** Returns a pattern's size, area, cut and pierces, and the allowance if there is a bend for it to matter. */
    public static String figures(FlatPattern flat, LengthUnit unit) {
        return unit.format(flat.length()) + " × " + unit.format(flat.width()) + " " + unit.symbol() + ", "
                + unit.formatArea(flat.area()) + ", cut " + unit.format(flat.cutLength()) + " long, "
                + Numbers.count(flat.pierces(), "pierce")
                + (flat.part().bends().isEmpty() ? "" : ", " + flat.allowance());
    }

    static List<PartWords.Entry> titleBlock(FeatureReport.Part part, LengthUnit unit) {
        List<PartWords.Entry> entries = new ArrayList<>();
        if (!isSheetWork(part) || part.sheet().isEmpty()) return entries;
        SheetPart sheet = part.sheet().get();
        entries.add(new PartWords.Entry(
                "Sheet",
                unit.format(sheet.thickness()) + " " + unit.symbol() + " thick, "
                        + Numbers.count(sheet.bends().size(), "bend")
                        + (sheet.forms().isEmpty()
                                ? ""
                                : ", " + Numbers.count(sheet.forms().size(), "stamped form"))));
        part.flatPattern().ifPresent(flat -> entries.add(new PartWords.Entry("Flat", figures(flat, unit))));
        part.flatPatternRefusal().ifPresent(reason -> entries.add(new PartWords.Entry("No flat pattern", reason)));
        return entries;
    }

    static Optional<SheetBend> bendOf(Feature feature, FeatureReport.Part part) {
        if (!(feature instanceof Bend)) return Optional.empty();
        return part.sheet().stream()
                .flatMap(sheet -> sheet.bends().stream())
                .filter(bend -> !Collections.disjoint(bend.faces(), feature.faces()))
                .findFirst();
    }

    static String kind(SheetBend bend) {
        return switch (bend.kind()) {
            case PLAIN -> "bend";
            case HEM, JOG -> bend.kind().key();
            default -> bend.kind().key() + " bend";
        };
    }
}
