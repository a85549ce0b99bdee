package dev.facegraph.sheet;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.io.Body;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.io.internal.AtomicFile;
import dev.facegraph.io.internal.FileNames;
import dev.facegraph.sheet.cut.SheetAnalysis;
import dev.facegraph.sheet.flat.Decimals;
import dev.facegraph.sheet.flat.DxfDrawing;
import dev.facegraph.sheet.flat.FlatLines;
import dev.facegraph.sheet.flat.FlatNotes;
import dev.facegraph.sheet.flat.FlatSolid;
import dev.facegraph.sheet.flat.Obstacles;
import dev.facegraph.sheet.flat.Overlaps;
import dev.facegraph.sheet.flat.Stroke;
import dev.facegraph.sheet.flat.SvgDrawing;
import dev.facegraph.sheet.panel.PanelBend;
import dev.facegraph.sheet.panel.PanelLayout;
import dev.facegraph.sheet.panel.SheetPanel;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A sheet part laid flat and seen from its top. It lies against the x and y axes, with its long side along x and its
 * longest bend square to them. Its curves are lines and circular arcs. Immutable.
 */
public final class FlatPattern {
    private final SheetPart part;
    private final BendAllowance allowance;
    private final FlatLines lines;
    private final @Nullable String overlap;

    FlatPattern(SheetPart part, SheetAnalysis analysis, BendAllowance allowance) {
        this.part = part;
        this.allowance = allowance;
        Map<SheetPanel, Double> kFactors = new HashMap<>();
        for (PanelBend bend : analysis.bends()) {
            double kFactor = allowance.kFactor(bend);
            bend.pieces().forEach(piece -> kFactors.put(piece, kFactor));
        }
        PanelLayout layout = analysis.graph().layout(panel -> kFactors.getOrDefault(panel, PanelLayout.MIDDLE));
        Optional<String> obstacle = Obstacles.to(analysis, layout);
        if (obstacle.isPresent()) throw new UnfoldingException("the part cannot be unfolded: " + obstacle.get());
        lines = new FlatLines(analysis, layout);
        overlap = Overlaps.in(lines).orElse(null);
    }

    /** Returns the folded part. */
    public SheetPart part() {
        return part;
    }

    /** Returns the allowance with which the bends were laid flat. */
    public BendAllowance allowance() {
        return allowance;
    }

    /** Returns the K-factor of one of the part's bends, which with a table differs from bend to bend. */
    public double kFactor(SheetBend bend) {
        return allowance.kFactor(own(bend));
    }

    /** Returns the long side of the smallest rectangle that holds the pattern, turned any way. */
    public double length() {
        return lines.smallestRectangle().u();
    }

    /** Returns the short side of that rectangle. */
    public double width() {
        return lines.smallestRectangle().v();
    }

    /** Returns the area, net of cut-outs. */
    public double area() {
        return lines.area();
    }

    /** Returns the length of all the contours. */
    public double cutLength() {
        return lines.cutLength();
    }

    /** Returns the number of contours, the outer one included. */
    public int pierces() {
        return 1 + lines.inner().size();
    }

    /** Returns the outer contour, counter-clockwise. */
    public List<CurveSpan> outerContour() {
        return lines.outer().spans();
    }

    /** Returns the inner contours, each clockwise. */
    public List<List<CurveSpan>> innerContours() {
        return lines.inner().stream().map(inner -> inner.path().spans()).toList();
    }

    /** Returns the line along the middle of one of the part's bends, in one piece for each stretch of material. */
    public List<CurveSpan> bendLines(SheetBend bend) {
        return lines.bendLines(own(bend)).stream().map(Stroke::span).toList();
    }

    private PanelBend own(SheetBend bend) {
        if (!part.bends().contains(bend)) throw new IllegalArgumentException("the bend is of another part");
        return bend.panels();
    }

    /** Returns where the pattern overlaps itself, in words. Such a pattern has figures, but is not written. */
    public Optional<String> overlap() {
        return Optional.ofNullable(overlap);
    }

    /** Returns what the pattern leaves out or assumes, for whoever cuts it. */
    public List<String> notes() {
        return FlatNotes.of(lines.sheet());
    }

    /**
     * Returns the blank as a solid.
     *
     * @throws UnfoldingException if the pattern overlaps or touches itself
     */
    public Solid solid() {
        requireNoOverlap();
        try {
            return FlatSolid.of(lines);
        } catch (ModelingException touching) {
            throw new UnfoldingException("the flat pattern makes no solid, though it can be written as DXF or SVG: "
                    + touching.getMessage());
        }
    }

    /**
     * Returns the pattern as DXF for a laser, with the title, the thickness and the allowance in a note.
     *
     * @throws UnfoldingException if the pattern overlaps itself
     */
    public String dxf(String title) {
        requireNoOverlap();
        return DxfDrawing.of(lines, captions(title));
    }

    /** As {@link #dxf}, as an SVG element that is also a whole file. */
    public String svg(String title) {
        requireNoOverlap();
        return SvgDrawing.of(lines, captions(title));
    }

    /**
     * Writes a .dxf, .svg, .step or .stp file, whole or not at all.
     *
     * @throws IllegalArgumentException for any other extension
     * @throws UnfoldingException if the pattern overlaps itself
     */
    public void write(Path file, String title) throws IOException {
        switch (FileNames.extension(file.toString())) {
            case "dxf" -> writeText(file, dxf(title));
            case "svg" -> writeText(file, svg(title));
            case "step", "stp" -> {
                String name = (title.isBlank() ? "" : title + ", ") + "flat, " + allowance;
                ModelFiles.write(Model.of(List.of(Body.of("b1", name, solid()))), file);
            }
            default -> throw new IllegalArgumentException(file + ": the name must end in .dxf, .svg, .step or .stp");
        }
    }

    private static void writeText(Path file, String text) throws IOException {
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    private void requireNoOverlap() {
        if (overlap != null) throw new UnfoldingException("the part cannot be cut from one sheet: " + overlap);
    }

    private List<String> captions(String title) {
        List<String> captions = new ArrayList<>();
        if (!title.isBlank()) captions.add(title);
        captions.add(toString());
        captions.addAll(notes());
        return captions;
    }

    /** Returns the size, the thickness and the allowance in words. */
    @Override
    public String toString() {
        return Decimals.of(length(), 2) + " x " + Decimals.of(width(), 2) + " mm, " + Decimals.of(part.thickness(), 3)
                + " mm thick, " + allowance;
    }

    FlatLines lines() {
        return lines;
    }
}
