package dev.facegraph.io.mesh;

import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.modeling.internal.facets.Facet;
import dev.facegraph.modeling.internal.facets.FacetMesh;
import dev.facegraph.modeling.internal.facets.FacetSolids;
import dev.facegraph.nonmanifold.CellFace;
import dev.facegraph.nonmanifold.CellVertex;
import dev.facegraph.nonmanifold.NonManifoldBuilder;
import dev.facegraph.nonmanifold.NonManifoldModel;
import dev.facegraph.nonmanifold.Region;
import dev.facegraph.topology.ModelingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a mesh that is open, or has more than two facets at an edge, as a non-manifold model. */
final class MeshCells {
    private MeshCells() {}

    /**
     * Closed pieces that touch are joined as solids, since their common walls may be cut into triangles differently.
     * Otherwise each facet becomes a face.
     */
    static NonManifoldModel of(FacetMesh mesh, FacetSolids solids) {
        if (!solids.rejects().isEmpty()) return ofFacets(mesh.welded());
        try {
            return NonManifoldModel.join(
                    solids.parts().stream().map(FacetSolids.Part::solid).toList());
        } catch (ModelingException crossesItself) {
            return ofFacets(mesh.welded());
        }
    }

    /** The solids of the mesh: its closed pieces, or its solid regions where inner walls kept pieces from closing. */
    static List<FacetSolids.Part> parts(NonManifoldModel cells, FacetSolids solids) {
        List<Region> regions = cells.regions().stream().filter(Region::isSolid).toList();
        if (solids.rejects().isEmpty() || regions.size() <= solids.parts().size()) return solids.parts();
        return regions.stream()
                .flatMap(region -> FacetSolids.of(skin(region, cells.tolerance().linear())).parts().stream())
                .toList();
    }

    /** Going back through a mesh merges the facets by fitted planes, which copes with coarsely rounded points. */
    private static FacetMesh skin(Region region, double tolerance) {
        Map<CellVertex, Integer> numbers = new LinkedHashMap<>();
        List<Facet> facets = new ArrayList<>();
        for (CellFace face : region.faces()) {
            if (face.isSheet()) continue;
            List<CellVertex> corners = new ArrayList<>(face.vertices());
            if (face.front().region().equals(region)) Collections.reverse(corners);
            facets.add(new Facet(
                    corners.stream()
                            .mapToInt(corner -> numbers.computeIfAbsent(corner, key -> numbers.size()))
                            .toArray(),
                    0,
                    ""));
        }
        return new FacetMesh(numbers.keySet().stream().map(CellVertex::point).toList(), facets, tolerance);
    }

    /** A facet given twice, as the wall between two cells often is, counts once. */
    private static NonManifoldModel ofFacets(FacetMesh mesh) {
        NonManifoldBuilder builder = NonManifoldModel.builder();
        Map<Integer, Integer> vertices = new HashMap<>();
        Set<List<Integer>> seen = new HashSet<>();
        for (Facet facet : mesh.facets()) {
            Cancellation.check();
            int[] corners = new int[facet.size()];
            Arrays.setAll(
                    corners,
                    i -> vertices.computeIfAbsent(
                            facet.corner(i),
                            point -> builder.vertex(mesh.points().get(point))));
            if (seen.add(Arrays.stream(corners).sorted().boxed().toList())) builder.polygon(corners);
        }
        return builder.build(
                new Tolerance(Math.max(mesh.tolerance(), Tolerance.DEFAULT.linear()), Tolerance.DEFAULT.angular()));
    }
}
