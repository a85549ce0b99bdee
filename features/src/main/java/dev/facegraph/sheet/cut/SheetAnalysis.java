package dev.facegraph.sheet.cut;

import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.sheet.panel.Creases;
import dev.facegraph.sheet.panel.Facing;
import dev.facegraph.sheet.panel.FlatPanel;
import dev.facegraph.sheet.panel.Gauge;
import dev.facegraph.sheet.panel.NotSheetException;
import dev.facegraph.sheet.panel.PanelBend;
import dev.facegraph.sheet.panel.PanelGraph;
import dev.facegraph.sheet.panel.Seeds;
import dev.facegraph.sheet.panel.SheetPanel;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Loop;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Everything that is known about a sheet before it is laid flat. Not changed once it is made. */
public final class SheetAnalysis {
    private final Gauge gauge;
    private final PanelGraph graph;
    private final SkinMap skins;
    private final List<PanelBend> bends;
    private final List<List<Face>> forms = new ArrayList<>();
    private final List<Opening> cutouts = new ArrayList<>();
    private final List<Opening> oneSided = new ArrayList<>();
    private final List<Opening> fasteners = new ArrayList<>();
    private final List<List<Face>> lugs = new ArrayList<>();
    private final Opening outline;

    private SheetAnalysis(Gauge gauge, PanelGraph graph) throws NotSheetException {
        this.gauge = gauge;
        this.graph = graph;
        skins = new SkinMap(graph);
        Stampings.addTo(skins, gauge).forEach(form -> forms.add(new ArrayList<>(form)));
        List<Opening> openings = Openings.between(skins, gauge, graph.middleLayout());
        outline = openings.stream()
                .filter(opening -> opening.area() > 0)
                .max(Comparator.comparingDouble(Opening::area))
                .orElseThrow(() -> SheetCriteria.refusal(graph, "it has no cut edge"));
        for (Opening opening : openings) {
            if (!opening.isThrough()) {
                oneSided.add(opening);
            } else if (!opening.equals(outline) && !joinsForm(opening)) {
                cutouts.add(opening);
            }
        }
        bends = PanelBend.in(graph);
        for (Opening opening : openings) sortProudFaces(opening);
    }

    /** Analyzes a solid, or says why it is no sheet. */
    public static SheetAnalysis of(Solid solid) throws NotSheetException {
        if (solid.shells().size() != 1) throw new NotSheetException("it is not one piece without voids");
        NotSheetException first = null;
        Gauge gauge = null;
        Set<Face> formed = new HashSet<>();
        for (Seeds.Seed seed : Seeds.of(solid)) {
            if (gauge == null || Math.abs(gauge.thickness() - seed.thickness()) > gauge.slack()) {
                gauge = new Gauge(solid, seed.thickness());
            } else if (!formed.contains(seed.face())) {
                continue;
            }
            try {
                SheetAnalysis sheet = new SheetAnalysis(gauge, PanelGraph.grow(gauge, seed.face()));
                // If the seed was the top of an embossing, the real flange is among what now looks like a form.
                formed.clear();
                if (sheet.bends.isEmpty()) sheet.forms.forEach(formed::addAll);
                SheetCriteria.check(sheet);
                return sheet;
            } catch (NotSheetException refusal) {
                if (first == null) first = refusal;
            }
        }
        throw first != null ? first : new NotSheetException("it is not a thin wall of one thickness with round bends");
    }

    /** The slit of a louver or a bridge is sheared by the form's own tool, and is no opening in the blank. */
    private boolean joinsForm(Opening opening) {
        if (-2 * opening.area() > gauge.thickness() * opening.length()) return false;
        List<Face> edge = opening.edges().map(stretch -> stretch.side().face()).toList();
        if (edge.stream().allMatch(this::isFormed)) return false;
        Optional<List<Face>> form = forms.stream()
                .filter(faces -> !Collections.disjoint(faces, edge))
                .findFirst();
        form.ifPresent(faces -> faces.addAll(opening.faces()));
        return form.isPresent();
    }

    /** What stands out of the sheet within one flange is a nut, a stud or raised text. Anything else is a lug. */
    private void sortProudFaces(Opening opening) {
        List<Face> proud = opening.others().stream().filter(this::standsProud).toList();
        if (proud.isEmpty()) return;
        boolean withinFlange = !opening.equals(outline)
                && opening.edges().allMatch(edge -> edge.panel().equals(opening.panel()));
        if (!withinFlange || (opening.isThrough() && opening.bore().isEmpty())) {
            lugs.add(proud);
        } else if (opening.isThrough() || isTall(opening)) {
            fasteners.add(opening);
        }
    }

    private boolean standsProud(Face face) {
        Vec3 point = FaceRegion.of(gauge.solid(), face).interiorPoint();
        Set<Face> near = new LinkedHashSet<>(face.faces());
        face.faces().stream().filter(beside -> !skins.has(beside)).forEach(beside -> near.addAll(beside.faces()));
        List<Face> skin = near.stream().filter(skins::has).toList();
        return !skin.isEmpty()
                && skin.stream()
                        .noneMatch(beside ->
                                isFormed(beside) || skins.panel(beside).holds(point, gauge.thickness() / 4));
    }

    /** Taller than raised lettering. */
    private boolean isTall(Opening opening) {
        return opening.others().stream()
                .flatMap(face -> face.vertices().stream())
                .anyMatch(vertex -> !opening.panel().holds(vertex.point(), gauge.thickness()));
    }

    /** The outline, then the cut-outs. */
    public Stream<Opening> cuts() {
        return Stream.concat(Stream.of(outline), cutouts.stream());
    }

    /** Whether an edge joins a flange to a wall that runs through it and leans by more than an angle. */
    public boolean leans(SkinBoundary.Stretch edge, double radians) {
        return graph.owner(edge.side().face()) instanceof FlatPanel
                && skins.spans(edge.beyond())
                && Math.abs(Creases.angle(edge.side().edge()) - Math.PI / 2) > radians;
    }

    /** The stretches of the outline that lie on stamped forms. */
    public Stream<SkinBoundary.Stretch> formedOutline() {
        return outline.mouths().stream()
                .filter(loop -> loop.facing() == Facing.TOP)
                .flatMap(loop -> loop.stretches().stream())
                .filter(stretch -> isFormed(stretch.side().face()));
    }

    /** Whether a face is on the skin of a stamped form. */
    public boolean isFormed(Face face) {
        return skins.has(face) && graph.owner(face) == null;
    }

    /** The panel out of which a form is stamped. */
    public SheetPanel panelOf(List<Face> form) {
        return skins.panel(form.get(0));
    }

    public Solid solid() {
        return gauge.solid();
    }

    public PanelGraph graph() {
        return graph;
    }

    public List<PanelBend> bends() {
        return bends;
    }

    /** The faces of each stamped form, its skins first. */
    public List<List<Face>> forms() {
        return forms;
    }

    public Opening outline() {
        return outline;
    }

    public List<Opening> cutouts() {
        return cutouts;
    }

    /** The lines along which forms leave the top skin. */
    public List<List<SkinBoundary.Stretch>> formFeet() {
        List<List<SkinBoundary.Stretch>> feet = new ArrayList<>();
        for (SkinBoundary loop : new SkinMap(graph).loops(Facing.TOP)) {
            feet.addAll(loop.runs(stretch -> isFormed(stretch.beyond())));
        }
        return feet;
    }

    /** The faces of a one-sided opening that are level with a flange's skin, such as the middle of an O. */
    public List<Face> islands(Opening mark, Facing facing) {
        double level = facing == Facing.TOP ? 0 : gauge.thickness();
        return mark.others().stream()
                .filter(face -> mark.panel() instanceof FlatPanel && face.surface() instanceof Plane)
                .filter(face -> face.vertices().stream()
                        .allMatch(vertex -> Math.abs(mark.panel().depth(vertex.point()) - level)
                                <= 2 * solid().tolerance().linear()))
                .toList();
    }

    /** The lines that a one-sided opening draws on the skin, those round its islands included. */
    public List<SkinBoundary> outlinesOf(Opening mark) {
        List<SkinBoundary> loops = new ArrayList<>(mark.mouths());
        for (Facing facing : Facing.values()) {
            for (Face island : islands(mark, facing)) {
                for (Loop loop : island.loops()) {
                    loops.add(new SkinBoundary(
                            facing,
                            loop.halfEdges().stream()
                                    .map(side -> new SkinBoundary.Stretch(side, mark.panel()))
                                    .toList()));
                }
            }
        }
        return loops;
    }

    /** The nuts and studs that are modeled as part of the sheet. */
    public List<Opening> fasteners() {
        return fasteners;
    }

    /** The faces of whatever stands out at a cut edge without a bend. */
    public List<List<Face>> lugs() {
        return lugs;
    }

    /** Lettering, studs and whatever else touches one skin only. */
    public List<Opening> oneSided() {
        return oneSided;
    }
}
