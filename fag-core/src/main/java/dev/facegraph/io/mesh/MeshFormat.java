package dev.facegraph.io.mesh;

import dev.facegraph.io.Body;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFileException;
import dev.facegraph.io.NonManifoldBody;
import dev.facegraph.io.Problem;
import dev.facegraph.io.WriteOptions;
import dev.facegraph.io.internal.ModelFormat;
import dev.facegraph.io.internal.NonManifoldNotice;
import dev.facegraph.io.internal.Source;
import dev.facegraph.modeling.internal.facets.FacetMesh;
import dev.facegraph.modeling.internal.facets.FacetSolids;
import dev.facegraph.topology.ModelingException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads STL, OBJ and OFF, and writes those and GLB. */
public final class MeshFormat implements ModelFormat {
    /** A scan in ten thousand open scraps should not get ten thousand messages. */
    private static final int MOST_REJECTS_LISTED = 20;

    private enum Dialect {
        BINARY_STL,
        TEXT_STL,
        OBJ,
        TEXT_OFF,
        BINARY_OFF
    }

    @Override
    public boolean recognizes(Source source) {
        return dialect(source) != null;
    }

    /** Its header is free text, which may look like any other format, so this has to be asked first. */
    public static boolean isBinaryStl(Source source) {
        return StlReader.hasBinarySize(source.bytes()) && source.head().indexOf('\0') >= 0;
    }

    private static @Nullable Dialect dialect(Source source) {
        if (StlReader.hasBinarySize(source.bytes())) return Dialect.BINARY_STL;
        String head = source.head();
        if (ObjReader.opens(head, source.name())) return Dialect.OBJ;
        if (OffReader.isBinary(head)) return Dialect.BINARY_OFF;
        if (head.indexOf('\0') >= 0) return StlReader.looksBinary(source) ? Dialect.BINARY_STL : null;
        String word = Words.first(head);
        if (word.equals("solid")) return Dialect.TEXT_STL;
        return OffReader.opens(head) ? Dialect.TEXT_OFF : null;
    }

    /** Collects the polygons of a mesh file as they stand, whether or not they bound solids. */
    private static MeshDraft parse(Source source) throws ModelFileException {
        MeshDraft draft = new MeshDraft(source.name());
        Dialect dialect = dialect(source);
        if (dialect == null) throw draft.refusal(0, "this is not an STL, OBJ or OFF mesh");
        switch (dialect) {
            case BINARY_STL -> new StlReader(draft).readBinary(source.bytes());
            case TEXT_STL -> new StlReader(draft).readText(new Words(source.text(), draft));
            case OBJ -> ObjReader.read(new Words(source.text(), draft), draft);
            case TEXT_OFF -> OffReader.readText(new Words(source.text(), draft), draft);
            case BINARY_OFF -> OffReader.readBinary(source.bytes(), draft);
        }
        return draft;
    }

    @Override
    public Model read(Source source) throws ModelFileException {
        MeshDraft draft = parse(source);
        FacetMesh mesh = draft.finish();
        FacetSolids solids = FacetSolids.of(mesh);
        List<Problem> problems = new ArrayList<>();
        if (draft.lacksEnd() && !solids.rejects().isEmpty()) {
            problems.add(Problem.error("the file ends without endsolid and its mesh is open: it is cut short"));
        }
        List<NonManifoldBody> whole = new ArrayList<>();
        List<FacetSolids.Part> parts = solids.parts();
        if (solids.wasNonManifold() || !solids.rejects().isEmpty()) {
            try {
                NonManifoldBody cells = NonManifoldBody.of("n1", "", MeshCells.of(mesh, solids));
                parts = MeshCells.parts(cells.model(), solids);
                problems.add(NonManifoldNotice.of(cells).at(cells.id()));
                whole.add(cells);
            } catch (ModelingException e) {
                problems.add(Problem.error("the mesh cannot be read as a non-manifold model: " + e.getMessage()));
            }
            problems.addAll(warnings(solids.rejects()));
        }
        List<Body> bodies = new ArrayList<>();
        int faces = 0;
        for (FacetSolids.Part part : parts) {
            bodies.add(Body.of("b" + (bodies.size() + 1), part.first().part(), part.solid()));
            faces += part.solid().faces().size();
        }
        if (bodies.isEmpty() && whole.isEmpty()) {
            if (problems.isEmpty()) {
                problems.add(Problem.error("every facet of the mesh has shrunk to a line or a point"));
            }
            throw new ModelFileException(source.name(), problems);
        }
        problems.add(
                Problem.warning(
                        "a mesh has no exact geometry or unit: its "
                                + (mesh.facets().size() == 1
                                        ? "one facet was"
                                        : mesh.facets().size() + " facets were") + " read as "
                                + (bodies.isEmpty() ? "" : faces + " ")
                                + "planar faces in millimeters. Curves stay faceted, so round holes and fillets are not recognized as such"));
        if (solids.turnedFacets() > 0) {
            problems.add(Problem.warning(solids.turnedFacets() + " of the facets faced inward, and were turned over"));
        }
        return Model.of(bodies).withNonManifoldBodies(whole).withProblems(problems);
    }

    private static List<Problem> warnings(List<FacetSolids.Reject> rejects) {
        List<Problem> warnings = new ArrayList<>();
        for (FacetSolids.Reject reject : rejects.subList(0, Math.min(MOST_REJECTS_LISTED, rejects.size()))) {
            Problem warning = Problem.warning(reject.reason());
            warnings.add(
                    reject.facet().line() > 0 ? warning.onLine(reject.facet().line()) : warning);
        }
        if (rejects.size() > warnings.size()) {
            warnings.add(Problem.warning(
                    rejects.size() - warnings.size() + " more pieces of the mesh are not solids either"));
        }
        return warnings;
    }

    @Override
    public List<String> extensions() {
        return List.of("stl", "obj", "off", "glb");
    }

    @Override
    public void write(Model model, String extension, WriteOptions options, OutputStream out) throws IOException {
        List<MeshedBody> bodies = MeshedBody.of(model, options);
        OutputStream buffered = new BufferedOutputStream(out);
        switch (extension) {
            case "stl" -> StlWriter.write(bodies, buffered);
            case "obj" -> TextWriters.writeObj(bodies, options.faceStyles(), buffered);
            case "off" -> TextWriters.writeOff(bodies, buffered);
            case "glb" -> GlbWriter.write(bodies, options.faceStyles(), buffered);
            default -> throw new IllegalArgumentException("." + extension + " is not a mesh format");
        }
        buffered.flush();
    }
}
