package dev.facegraph.measure.internal;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Cone;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.ModelingException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Triangulates one face: its boundary first, then points inside wherever a triangle strays from the surface. */
final class FaceMesher {
    /** Boundary points go in by passes of ever shorter stride, which keeps both the walks and the flips few. */
    private static final int STRIDE_RATIO = 8;

    private static final int MOST_SPLITTING_ROUNDS = 4;

    private final FaceRegion region;
    private final Chart chart;
    private final Polygons polygons;
    private final Lattice lattice;
    private final Triangulation mesh;
    private final Constraints constraints;
    private final Arc.Node[] starts;

    FaceMesher(FaceRegion region, EdgeDivision division) {
        this.region = region;
        chart = region.outline().chart;
        polygons = new Polygons(region.outline(), division);
        lattice = new Lattice(region, polygons);
        mesh = lattice.emptyTriangulation();
        constraints = new Constraints(mesh, region.face());
        starts = new Arc.Node[polygons.sides.size()];
        insertCorners();
        for (int i = 0; i < starts.length; i++) {
            Polygons.Side side = polygons.sides.get(i);
            Uv next = polygons.sides.get(side.following()).from();
            long dx = lattice.x(next) - lattice.x(side.from()) + periods(lattice.x(side.to()) - lattice.x(next));
            long dy = lattice.y(next) - lattice.y(side.from()) + periods(lattice.y(side.to()) - lattice.y(next));
            constraints.add(i, starts[i], starts[side.following()], dx, dy);
        }
    }

    private long periods(long distance) {
        return Math.round((double) distance / Triangulation.SIZE) * Triangulation.SIZE;
    }

    private void insertCorners() {
        int stride = 1;
        while (stride * STRIDE_RATIO < starts.length) stride *= STRIDE_RATIO;
        for (; stride > 0; stride /= STRIDE_RATIO) {
            for (int i = 0; i < starts.length; i += stride) {
                Cancellation.check();
                Uv at = polygons.sides.get(i).from();
                if (starts[i] == null) starts[i] = mesh.insert(lattice.x(at), lattice.y(at));
            }
        }
    }

    /** The sides of the boundary that cross others, as chords of curves close together do. */
    List<Polygons.Side> crossedSides() {
        return constraints.crossed.stream().mapToObj(polygons.sides::get).toList();
    }

    /** A face that reaches beyond the {@code surroundings} of its solid is damaged, and would be refined without end. */
    FaceMesh finish(MeshPoints points, Fineness fineness, Box surroundings) {
        int[] corners = numberCorners(points);
        mesh.restore(mesh.arcs);
        wind();
        if (!(chart.surface instanceof Plane)) refine(fineness, surroundings);
        splitSharedDiagonals(points);
        FaceMesh.Builder triangles = new FaceMesh.Builder();
        Set<Arc> done = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Arc arc : mesh.arcs) {
            for (Arc side : List.of(arc, arc.twin)) {
                if (side.winding == 0 || !done.add(side)) continue;
                done.add(side.next);
                done.add(side.next.next);
                addTriangle(side, points, triangles);
            }
        }
        for (List<Arc.Node> sliver : constraints.slivers) {
            triangles.addSliver(
                    number(sliver.get(0), points),
                    number(sliver.get(1), points),
                    number(sliver.get(2), points),
                    normal(sliver.get(0)));
        }
        for (int i = 0; i < corners.length; i++) {
            // Where two points of the boundary fell on one node, these join the one that lost to the mesh.
            int next = polygons.sides.get(i).following();
            triangles.addSliver(corners[i], corners[next], starts[next].point, normal(starts[i]));
            triangles.addSliver(corners[i], starts[next].point, starts[i].point, normal(starts[i]));
        }
        return triangles.build();
    }

    /** The mesh's point at the start of each side of the boundary. */
    private int[] numberCorners(MeshPoints points) {
        int[] corners = new int[starts.length];
        Map<Chart.Pole, Integer> innerPoles = new HashMap<>();
        for (int i = 0; i < corners.length; i++) {
            Polygons.Side side = polygons.sides.get(i);
            Edge edge = side.edge();
            corners[i] = edge != null
                    ? points.polylines[edge.index()][side.index()]
                    : innerPoles.computeIfAbsent(
                            chart.nearestTwin(Objects.requireNonNull(side.pole()), side.from()),
                            pole -> points.add(pole.point()));
            if (starts[i].onBoundary) continue;
            starts[i].onBoundary = true;
            starts[i].point = corners[i];
            starts[i].pole = side.pole();
        }
        return corners;
    }

    /** Starts from the frame's rim, which is outside the face; or, if there is none, from the largest triangle. */
    private void wind() {
        Arc known = mesh.arcs.get(0);
        for (Arc arc : mesh.arcs) {
            if (arc.isOutside() || arc.twin.isOutside()) {
                constraints.wind(arc.isOutside() ? arc.twin : arc, 0);
                return;
            }
            if (arc.area() > known.area()) known = arc;
        }
        constraints.wind(known, region.contains(center(known)) ? region.outline().sense : 0);
    }

    private Uv center(Arc side) {
        return lattice.at(
                (double) side.from.x + (double) (2 * side.dx + side.next.dx) / 3,
                (double) side.from.y + (double) (2 * side.dy + side.next.dy) / 3);
    }

    private void refine(Fineness fineness, Box surroundings) {
        Deque<Arc> open = new ArrayDeque<>(mesh.arcs);
        Set<Arc> queued = Collections.newSetFromMap(new IdentityHashMap<>());
        queued.addAll(open);
        while (!open.isEmpty()) {
            Cancellation.check();
            Arc arc = open.removeFirst();
            queued.remove(arc);
            if (arc.fixed || arc.winding == 0 || fits(arc, fineness)) continue;
            Arc.Node added = halve(arc);
            if (added == null) continue;
            MeshPoints.requireRoom(mesh.arcs.size() / 3);
            if (!chart.analytic && !surroundings.contains(position(added))) {
                String id = region.face().id();
                throw new ModelingException(
                        "the surface of face " + id + " is damaged: it strays far from the solid", id);
            }
            Arc first = Objects.requireNonNull(added.leaving);
            Arc spoke = first;
            do {
                for (Arc changed : List.of(spoke, spoke.next)) {
                    if (!queued.contains(changed.twin) && queued.add(changed)) open.add(changed);
                }
                spoke = spoke.turned();
            } while (spoke != first);
        }
    }

    private Arc.@Nullable Node halve(Arc arc) {
        return Triangulation.canSplit(arc, arc.dx / 2, arc.dy / 2) ? mesh.split(arc, arc.dx / 2, arc.dy / 2) : null;
    }

    private boolean fits(Arc arc, Fineness fineness) {
        Uv from = lattice.at((double) arc.from.x, (double) arc.from.y);
        Uv to = lattice.at((double) (arc.from.x + arc.dx), (double) (arc.from.y + arc.dy));
        if (!fineness.fitsSurface(chart, facing(arc.from, from, to), facing(arc.to(), to, from), false)) return false;
        return chart.analytic || (!hidesBump(arc, fineness) && !hidesBump(arc.twin, fineness));
    }

    /** A pole has a place for every direction: the one from which a chord leaves straight for another place. */
    private static Uv facing(Arc.Node node, Uv place, Uv other) {
        Chart.Pole pole = node.pole;
        return pole == null
                ? place
                : pole.fixed().at(pole.fixed().of(place), pole.fixed().other().of(other));
    }

    /** Whether a free-form surface rises inside a triangle of which this is the longest side that may be split. */
    private boolean hidesBump(Arc side, Fineness fineness) {
        for (Arc other : List.of(side.next, side.next.next)) {
            if (other.from.pole != null || (!other.fixed && mesh.length(other) > mesh.length(side))) return false;
        }
        Vec3 sum = position(side.from).plus(position(side.to())).plus(position(side.next.to()));
        return side.from.pole == null && fineness.isOff(chart, center(side), sum.times(1 / 3.0));
    }

    /** Two faces may cut the same corner; one of the two diagonals then gets a point of its own. */
    private void splitSharedDiagonals(MeshPoints points) {
        Set<Long> own = new HashSet<>();
        boolean split = true;
        // A split flips the arcs around it, which may make new diagonals.
        for (int round = 0; split && round < MOST_SPLITTING_ROUNDS; round++) {
            own.clear();
            split = false;
            for (Arc arc : mesh.arcs) {
                if (arc.fixed && touchesPole(arc)) own.add(ends(arc));
            }
            for (Arc arc : List.copyOf(mesh.arcs)) {
                if (isSharedDiagonal(arc, own, points.joined)) split |= halve(arc) != null;
            }
        }
        points.joined.addAll(own);
    }

    /** Notes the diagonal as the face's own. One from a pole is several arcs, from several nodes of the pole's line. */
    private static boolean isSharedDiagonal(Arc arc, Set<Long> own, Set<Long> others) {
        if (arc.fixed || arc.winding == 0 || !arc.from.onBoundary || !arc.to().onBoundary) return false;
        if (own.contains(ends(arc))) return !touchesPole(arc);
        if (arc.from.point == arc.to().point || others.contains(ends(arc))) return true;
        own.add(ends(arc));
        return false;
    }

    private static boolean touchesPole(Arc arc) {
        return arc.from.pole != null || arc.to().pole != null;
    }

    private static long ends(Arc arc) {
        return MeshPoints.pair(arc.from.point, arc.to().point);
    }

    private void addTriangle(Arc side, MeshPoints points, FaceMesh.Builder triangles) {
        List<Arc.Node> nodes = side.winding > 0
                ? List.of(side.from, side.to(), side.next.to())
                : List.of(side.to(), side.from, side.next.to());
        int[] corners = new int[3];
        Vec3[] normals = new Vec3[3];
        for (int i = 0; i < 3; i++) {
            corners[i] = number(nodes.get(i), points);
            normals[i] = normal(nodes.get(i));
        }
        for (int i = 0; i < 3; i++) {
            // The tip of a cone has no normal of its own, and takes that of the triangle's far side.
            if (nodes.get(i).pole != null && chart.surface instanceof Cone) {
                normals[i] = normals[(i + 1) % 3].plus(normals[(i + 2) % 3]).unit();
            }
        }
        for (int i = 0; i < Math.abs(side.winding); i++) triangles.add(corners, normals);
    }

    private int number(Arc.Node node, MeshPoints points) {
        if (node.point == Arc.Node.UNUSED) node.point = points.add(position(node));
        return node.point;
    }

    private Vec3 position(Arc.Node node) {
        if (node.position == null) node.position = chart.point(lattice.at((double) node.x, (double) node.y));
        return node.position;
    }

    private Vec3 normal(Arc.Node node) {
        if (node.normal == null) {
            Uv at = lattice.at((double) node.x, (double) node.y);
            node.normal = chart.surface.normal(at.u(), at.v()).times(region.outline().sense);
        }
        return node.normal;
    }
}
