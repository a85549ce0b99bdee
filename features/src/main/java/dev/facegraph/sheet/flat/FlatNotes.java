package dev.facegraph.sheet.flat;

import dev.facegraph.sheet.cut.Opening;
import dev.facegraph.sheet.cut.SheetAnalysis;
import dev.facegraph.sheet.panel.FlatPanel;
import dev.facegraph.sheet.panel.Hinge;
import dev.facegraph.sheet.panel.SheetPanel;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.List;

/** Says what a flat pattern leaves out or assumes. */
public final class FlatNotes {
    private static final double SLANT = Math.toRadians(5);

    private FlatNotes() {}

    public static List<String> of(SheetAnalysis sheet) {
        List<String> notes = new ArrayList<>();
        if (!sheet.forms().isEmpty()) notes.add("Stamped forms are outlined, not unfolded.");
        boolean cutsInForms = sheet.cuts()
                .flatMap(Opening::cutEdges)
                .anyMatch(stretch -> sheet.isFormed(stretch.side().face()));
        if (cutsInForms) notes.add("Cuts in forms are drawn at their finished size and place.");
        if (!sheet.fasteners().isEmpty()) notes.add("Nuts and studs need the mounting holes that their maker gives.");
        if (sheet.cutouts().stream().anyMatch(cutout -> cutout.bore().isPresent())) {
            notes.add("Countersunk, tapped and stepped holes are cut at their least diameter.");
        }
        if (sheet.cuts().flatMap(Opening::edges).anyMatch(edge -> sheet.leans(edge, SLANT))) {
            notes.add("Slanted edges are cut square, along the skin with more material.");
        }
        for (List<Face> faces : sheet.lugs()) {
            notes.add("Face " + faces.get(0).id() + " stands out of the sheet without a bend, and is left out.");
        }
        for (SheetPanel panel : sheet.graph().panels()) {
            for (Hinge hinge : sheet.graph().hinges(panel)) {
                if (hinge.first().equals(panel) && panel instanceof FlatPanel && hinge.second() instanceof FlatPanel) {
                    notes.add("The slight crease at edge " + hinge.edge().id() + " has no bend line.");
                }
            }
        }
        return notes;
    }
}
