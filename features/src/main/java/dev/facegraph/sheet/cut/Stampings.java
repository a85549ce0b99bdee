package dev.facegraph.sheet.cut;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.sheet.panel.Creases;
import dev.facegraph.sheet.panel.Gauge;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;

/** Finds the stamped forms: stretches of sheet of about one thickness that leave their panel and cannot lie flat. */
final class Stampings {
    /** A convex edge that is sharper than this is the edge of a cut, where a skin ends. */
    private static final double CUT_EDGE = Math.toRadians(75);

    /** The least cosine between the normals of a skin and of a face that slopes toward its side. */
    private static final double SEEN = 0.2;

    private final Gauge gauge;
    private final SkinMap skins;
    private final SkinMap panels;
    private final Deque<Face> waiting = new ArrayDeque<>();
    private final Map<Face, Face> mates = new LinkedHashMap<>();

    private Stampings(Gauge gauge, SkinMap skins) {
        this.gauge = gauge;
        this.skins = skins;
        panels = new SkinMap(skins);
    }

    /** Returns the faces of each form, and adds them to the skins. */
    static List<List<Face>> addTo(SkinMap skins, Gauge gauge) {
        Stampings stampings = new Stampings(gauge, skins);
        stampings.spread();
        List<List<Face>> forms = new ArrayList<>();
        List<Face> rejected = new ArrayList<>();
        for (List<Face> group : stampings.groups()) {
            if (stampings.isForm(group)) forms.add(group);
            else rejected.addAll(group);
        }
        rejected.forEach(skins::remove);
        return forms;
    }

    private void spread() {
        waiting.addAll(skins.faces());
        while (!waiting.isEmpty()) {
            Cancellation.check();
            Face face = waiting.remove();
            for (HalfEdge side : face.halfEdges()) {
                Face next = side.twin().face();
                if (skins.has(next) || (panels.spans(next) && !Creases.isSmooth(side.edge()))) continue;
                // The sloping hollow of a gusset may start at a sharp edge. Any other is the edge of a cut.
                boolean hollow = panels.has(face) && !panels.spans(next);
                boolean goesOn = !isCutEdge(side.edge()) || (hollow && isSeenWith(next, face));
                Optional<Face> mate = goesOn ? gauge.formedMate(next) : Optional.empty();
                if (mate.isPresent()) {
                    add(next, mate.get(), face);
                } else if (hollow) {
                    crossShearedWall(next, face);
                }
            }
        }
    }

    private void add(Face face, Face mate, Face from) {
        mates.put(face, mate);
        skins.put(face, skins.panel(from), skins.facing(from));
        waiting.add(face);
    }

    /** A half shear has walls with nothing behind them, but they lead to a floor that is one thickness thick. */
    private void crossShearedWall(Face wall, Face from) {
        for (Face floor : wall.faces()) {
            if (panels.has(floor) || panels.spans(floor) || !isSeenWith(floor, from)) continue;
            Face mate =
                    gauge.formedMate(floor).filter(found -> !panels.has(found)).orElse(null);
            if (mate == null || panels.touches(floor, skins.facing(from).opposite())) continue;
            if (!skins.has(floor)) add(floor, mate, from);
            add(wall, floor, from);
            return;
        }
    }

    /** Whether a face can be seen from the side of a skin. */
    private boolean isSeenWith(Face face, Face skin) {
        Vec3 point = FaceRegion.of(gauge.solid(), face).interiorPoint();
        return face.normal(point).dot(skin.normal(point)) > SEEN;
    }

    private static boolean isCutEdge(Edge edge) {
        return Creases.angle(edge) > CUT_EDGE && !Creases.isConcave(edge);
    }

    private Collection<List<Face>> groups() {
        UnionFind<Face> sets = new UnionFind<>(mates.keySet());
        mates.forEach((face, mate) -> Stream.concat(Stream.of(mate), face.faces().stream())
                .filter(mates::containsKey)
                .forEach(other -> sets.union(face, other)));
        return mates.keySet().stream()
                .collect(Collectors.groupingBy(sets::find, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** A form moves both skins, and stands out of the sheet. A rib or a stud of one thickness has only one skin. */
    private boolean isForm(List<Face> group) {
        return group.stream().map(skins::facing).distinct().count() == 2
                && group.stream()
                        .anyMatch(face -> !skins.panel(face)
                                .holds(FaceRegion.of(gauge.solid(), face).interiorPoint(), gauge.slack()));
    }
}
