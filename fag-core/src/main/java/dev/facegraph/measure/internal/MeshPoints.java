package dev.facegraph.measure.internal;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Heap;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.Vertex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The points of a mesh in the making: first the solid's vertices, then those along its edges, then the rest. */
final class MeshPoints {
    /** A point takes about 600 bytes while its face is triangulated, and the heap has other work too. */
    private static final long MOST_POINTS = Math.min(2_000_000, Heap.roomFor(1024));

    final List<Vec3> points = new ArrayList<>();

    /** The numbers of each edge's points, from its start to its end. */
    final int[][] polylines;

    /** The pairs of boundary points that some triangle's side joins, or will. */
    final Set<Long> joined = new HashSet<>();

    MeshPoints(Solid solid, EdgeDivision division) {
        for (Vertex vertex : solid.vertices()) points.add(vertex.point());
        polylines = new int[solid.edges().size()][];
        for (Edge edge : solid.edges()) {
            double[] shares = division.of(edge);
            int[] line = new int[shares.length];
            line[0] = edge.start().index();
            for (int i = 1; i < line.length; i++) {
                line[i] = i + 1 < line.length
                        ? add(edge.span().point(shares[i]))
                        : edge.end().index();
                joined.add(pair(line[i - 1], line[i]));
            }
            polylines[edge.index()] = line;
        }
    }

    static void requireRoom(long count) {
        if (count > MOST_POINTS) {
            throw new ModelingException(
                    "the mesh would have more than " + MOST_POINTS + " points; ask for a coarser tolerance");
        }
    }

    int add(Vec3 point) {
        requireRoom(points.size() + 1L);
        points.add(point);
        return points.size() - 1;
    }

    /** One number for two points, in either order. */
    static long pair(int a, int b) {
        return Math.min(a, b) * MOST_POINTS + Math.max(a, b);
    }
}
