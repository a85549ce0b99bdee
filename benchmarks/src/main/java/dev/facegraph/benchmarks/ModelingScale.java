package dev.facegraph.benchmarks;

import dev.facegraph.euler.Corner;
import dev.facegraph.euler.Inversion;
import dev.facegraph.euler.SolidEditor;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.Lamina;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.HalfEdge;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/**
 * Times modeling at sizes a factor of ten apart. The time for each face, or for each edit, should not grow with them.
 * The argument is the number of faces of the largest solid, a million by default, for which the heap needs 2 GB.
 */
public final class ModelingScale {
    private static final int EDITS = 100_000;
    private static final int RUNS = 3;

    private ModelingScale() {}

    public static void main(String[] args) {
        int largest = args.length > 0 ? Integer.parseInt(args[0]) : 1_000_000;
        System.out.println("| Work | Faces | Seconds | Microseconds each |\n|---|--:|--:|--:|");
        for (int faces = largest / 100; faces <= largest; faces *= 10) {
            time("Build a prism", faces, faces, size -> () -> prism(size));
            time("Invert a prism", faces, faces, size -> inverting(prism(size)));
            time("Invert a perforated plate", faces, faces, size -> inverting(plate(size)));
            time("Cut a corner off a prism's top, and undo it", faces, EDITS, size -> editing(prism(size)));
        }
    }

    private static Solid prism(int faces) {
        return Solids.prism(Contour.regularPolygon(faces - 2, 1000), 10);
    }

    /** A plate with a square through hole for every four faces. */
    private static Solid plate(int faces) {
        int holes = (faces - 6) / 4;
        int row = (int) Math.ceil(Math.sqrt(holes));
        List<Contour> squares = new ArrayList<>();
        for (int i = 0; i < holes; i++) {
            int column = i / row;
            squares.add(Contour.rectangle(1, 1).moved(2 * (i % row) - row, 2 * column - row));
        }
        return Solids.sweep(Lamina.of(Contour.rectangle(2 * row + 4, 2 * row + 4), squares), Vec3.Z);
    }

    private static Runnable inverting(Solid solid) {
        return () -> Inversion.of(solid);
    }

    private static Runnable editing(Solid solid) {
        SolidEditor editor = SolidEditor.of(solid);
        List<HalfEdge> rim = editor.face(solid.faces().get(1)).halfEdges();
        return () -> {
            for (int i = 0; i < EDITS; i++) {
                HalfEdge side = rim.get(i % rim.size());
                editor.makeEdgeFace(
                        Corner.before(side), Corner.before(side.next().next()));
                editor.undo();
            }
        };
    }

    /** Prints the best of a few runs, without the time that preparing them takes. */
    private static void time(String what, int faces, int units, IntFunction<Runnable> prepare) {
        Runnable work = prepare.apply(faces);
        long best = Long.MAX_VALUE;
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            work.run();
            best = Math.min(best, System.nanoTime() - start);
        }
        System.out.printf(Locale.ROOT, "| %s | %d | %.2f | %.2f |%n", what, faces, best / 1e9, best / 1e3 / units);
    }
}
