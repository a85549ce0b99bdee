package dev.facegraph.sheet.cut;

import dev.facegraph.sheet.panel.Facing;
import dev.facegraph.sheet.panel.PanelGraph;
import dev.facegraph.sheet.panel.SheetPanel;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Says on which skin a face lies and with which panel it is laid flat. It starts with the panels' own faces. */
public final class SkinMap {
    private final Map<Face, Place> places;

    private record Place(SheetPanel panel, Facing facing) {}

    SkinMap(PanelGraph graph) {
        places = new LinkedHashMap<>();
        for (SheetPanel panel : graph.panels()) {
            for (Facing facing : Facing.values()) panel.faces(facing).forEach(face -> put(face, panel, facing));
        }
    }

    SkinMap(SkinMap other) {
        places = new LinkedHashMap<>(other.places);
    }

    void put(Face face, SheetPanel panel, Facing facing) {
        places.put(face, new Place(panel, facing));
    }

    void remove(Face face) {
        places.remove(face);
    }

    boolean has(Face face) {
        return places.containsKey(face);
    }

    public boolean isOn(Face face, Facing facing) {
        return has(face) && facing(face) == facing;
    }

    Facing facing(Face face) {
        return Objects.requireNonNull(places.get(face)).facing;
    }

    SheetPanel panel(Face face) {
        return Objects.requireNonNull(places.get(face)).panel;
    }

    List<Face> faces() {
        return List.copyOf(places.keySet());
    }

    /** Whether a face has edges on both skins, as the wall of a plain cut does. */
    boolean spans(Face face) {
        return touches(face, Facing.TOP) && touches(face, Facing.BOTTOM);
    }

    boolean touches(Face face, Facing facing) {
        return face.faces().stream().anyMatch(beside -> isOn(beside, facing));
    }

    /** The closed boundaries of one skin. */
    List<SkinBoundary> loops(Facing facing) {
        List<SkinBoundary> loops = new ArrayList<>();
        Set<HalfEdge> seen = new HashSet<>();
        for (Face face : places.keySet()) {
            if (facing(face) != facing) continue;
            for (HalfEdge start : face.halfEdges()) {
                if (isOn(start.twin().face(), facing) || seen.contains(start)) continue;
                List<SkinBoundary.Stretch> stretches = new ArrayList<>();
                for (HalfEdge side = start; seen.add(side); side = following(side, facing)) {
                    stretches.add(new SkinBoundary.Stretch(side, panel(side.face())));
                }
                loops.add(new SkinBoundary(facing, List.copyOf(stretches)));
            }
        }
        return loops;
    }

    private HalfEdge following(HalfEdge side, Facing facing) {
        HalfEdge next = side.next();
        while (isOn(next.twin().face(), facing)) next = next.twin().next();
        return next;
    }
}
