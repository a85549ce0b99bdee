package dev.facegraph.sheet;

import dev.facegraph.sheet.cut.Opening;
import dev.facegraph.sheet.cut.SheetAnalysis;
import dev.facegraph.sheet.panel.Facing;
import dev.facegraph.sheet.panel.FlatPanel;
import dev.facegraph.sheet.panel.NotSheetException;
import dev.facegraph.sheet.panel.PanelGraph;
import dev.facegraph.sheet.panel.SheetPanel;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A solid seen as sheet metal: one thickness, cut and perhaps bent. Every face belongs to exactly one of a flange, a
 * bend, the outline, a cut-out, a form and {@link #otherFaces}. Immutable.
 *
 * <pre>{@code
 * SheetPart sheet = SheetPart.of(solid).orElseThrow();
 * for (SheetBend bend : sheet.bends()) System.out.println(bend.angle() + " R" + bend.radius());
 * sheet.unfold(BendAllowance.DEFAULT).write(Path.of("flat.dxf"), "bracket");
 * }</pre>
 */
public final class SheetPart {
    /** Unbent plate up to this thickness is cut from sheet as a matter of course. */
    private static final double THICKEST_SHEET = 6;

    private final SheetAnalysis analysis;
    private final List<Flange> flanges;
    private final List<SheetBend> bends;
    private final List<Cutout> cutouts;
    private final List<StampedForm> forms;
    private final List<Face> otherFaces;

    private SheetPart(SheetAnalysis analysis) {
        this.analysis = analysis;
        List<Face> others = new ArrayList<>(analysis.outline().others());
        analysis.cutouts().forEach(cutout -> others.addAll(cutout.others()));
        analysis.oneSided().forEach(mark -> others.addAll(mark.others()));
        Map<SheetPanel, Flange> byPanel = new LinkedHashMap<>();
        PanelGraph graph = analysis.graph();
        for (SheetPanel panel : graph.panels()) {
            if (panel instanceof FlatPanel flat
                    && analysis.bends().stream().noneMatch(bend -> flat.equals(bend.web()))) {
                Flange flange = new Flange(flat.plane(), skin(flat, Facing.TOP), skin(flat, Facing.BOTTOM));
                byPanel.put(panel, flange);
                others.removeAll(new HashSet<>(flange.topFaces()));
                others.removeAll(new HashSet<>(flange.bottomFaces()));
            }
        }
        flanges = List.copyOf(byPanel.values());
        bends = analysis.bends().stream()
                .map(bend -> new SheetBend(
                        bend,
                        bend.neighbors(graph).stream()
                                .flatMap(panel -> Stream.ofNullable(byPanel.get(panel)))
                                .toList(),
                        analysis.bends().stream().anyMatch(other -> bend.formsJogWith(other, graph))))
                .toList();
        cutouts = analysis.cutouts().stream().map(Cutout::new).toList();
        forms = analysis.forms().stream()
                .map(faces -> new StampedForm(analysis.solid(), faces, analysis.panelOf(faces)))
                .toList();
        otherFaces = List.copyOf(others);
    }

    /** Returns the solid as a sheet, or nothing if it is none. Most parts that are none are turned away at a glance. */
    public static Optional<SheetPart> of(Solid solid) {
        try {
            return Optional.of(new SheetPart(SheetAnalysis.of(solid)));
        } catch (NotSheetException none) {
            return Optional.empty();
        }
    }

    /**
     * As {@link #of}, for a solid that should be a sheet.
     *
     * @throws UnfoldingException with the reason, if it is none
     */
    public static SheetPart require(Solid solid) {
        try {
            return new SheetPart(SheetAnalysis.of(solid));
        } catch (NotSheetException none) {
            throw new UnfoldingException("the part is not sheet metal: " + none.getMessage());
        }
    }

    /** A flange's faces on one skin, with the islands that lettering leaves, as in an O. */
    private List<Face> skin(FlatPanel panel, Facing facing) {
        List<Face> faces = new ArrayList<>(panel.faces(facing));
        for (Opening mark : analysis.oneSided()) {
            if (mark.panel().equals(panel)) faces.addAll(analysis.islands(mark, facing));
        }
        return faces;
    }

    /** Returns the solid. */
    public Solid solid() {
        return analysis.solid();
    }

    /** Returns the thickness. */
    public double thickness() {
        return analysis.graph().thickness();
    }

    /**
     * Tells whether a shop would surely make the part from sheet: it is bent or stamped, or it has square edges
     * and is at most 6 mm thick (3 mm if it is countersunk or tapped). Other flat plate can be cut too, but is as
     * likely to be milled.
     */
    public boolean isSheetWork() {
        if (!bends.isEmpty() || !forms.isEmpty()) return true;
        double limit = otherFaces.isEmpty() ? THICKEST_SHEET : THICKEST_SHEET / 2;
        return analysis.outline().others().isEmpty()
                && thickness() <= limit + solid().tolerance().linear();
    }

    /** Returns the flanges from the base flange outward. A part that is only rolled has none. */
    public List<Flange> flanges() {
        return flanges;
    }

    /** Returns the bends from the base flange outward. */
    public List<SheetBend> bends() {
        return bends;
    }

    /** Returns the walls of the outer contour, with its notches, reliefs and corner rounds. */
    public List<Face> outlineFaces() {
        return analysis.outline().rim();
    }

    /** Returns the inner contours. */
    public List<Cutout> cutouts() {
        return cutouts;
    }

    /** Returns the stamped forms. */
    public List<StampedForm> forms() {
        return forms;
    }

    /** Returns the faces that are made after cutting and not by bending: countersinks, chamfers, lettering, nuts. */
    public List<Face> otherFaces() {
        return otherFaces;
    }

    /** Returns the faces among {@link #otherFaces} that stand out at a cut edge without a bend. A person should look. */
    public List<Face> doubtfulFaces() {
        return analysis.lugs().stream().flatMap(List::stream).toList();
    }

    /**
     * Lays the part flat.
     *
     * @throws UnfoldingException if it cannot lie flat, or a table lacks one of its bends
     */
    public FlatPattern unfold(BendAllowance allowance) {
        return new FlatPattern(this, analysis, allowance);
    }
}
