package dev.facegraph.benchmarks;

import dev.facegraph.euler.SolidEditor;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.Lamina;
import dev.facegraph.modeling.Solids;
import dev.facegraph.recognition.Recognizer;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Loop;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/**
 * Times the recognition of a plate with more and more holes and pockets, half of each. Prints the best of three
 * rounds, each on a fresh copy of the plate, after one that warms the JVM.
 */
public final class RecognitionScaling {
    private static final double PITCH = 10;

    private RecognitionScaling() {}

    public static void main(String[] args) {
        System.out.println("| Features | Faces | Recognition, s | µs a feature |\n|--:|--:|--:|--:|");
        seconds(plate(10_000), 10_000);
        for (int count : new int[] {1_000, 3_000, 10_000}) {
            Solid plate = plate(count);
            double best = DoubleStream.generate(() -> seconds(plate, count))
                    .limit(3)
                    .min()
                    .orElseThrow();
            System.out.printf(
                    Locale.ROOT,
                    "| %,d | %,d | %.3f | %.0f |%n",
                    count,
                    plate.faces().size(),
                    best,
                    best / count * 1e6);
        }
    }

    private static double seconds(Solid plate, int expected) {
        Solid fresh = plate.transformed(Transform.IDENTITY);
        long start = System.nanoTime();
        int found = Recognizer.standard().recognize(fresh).features().size();
        if (found != expected) throw new IllegalStateException("found " + found + " of " + expected + " features");
        return (System.nanoTime() - start) / 1e9;
    }

    /** Sweeps a plate with round and rectangular openings, then closes the rectangular ones from below. */
    private static Solid plate(int count) {
        int side = (int) Math.ceil(Math.sqrt(count));
        List<Contour> openings = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Contour opening = i % 2 == 0 ? Contour.circle(4) : Contour.rectangle(6, 4);
            int row = i / side;
            openings.add(opening.moved(PITCH * (i % side - (side - 1) / 2.0), PITCH * (row - (side - 1) / 2.0)));
        }
        Contour outline = Contour.rectangle(PITCH * side, PITCH * side);
        SolidEditor editor = SolidEditor.of(Solids.sweep(Lamina.of(outline, openings), new Vec3(0, 0, 8)));
        editor.keepHistory(false);
        Face bottom = editor.faces().stream()
                .filter(face -> face.normal(Vec3.ZERO).z() < -0.5)
                .findFirst()
                .orElseThrow();
        for (Loop loop : bottom.loops()) {
            if (loop.isOuter() || loop.halfEdges().size() != 4) continue;
            List<Vertex> corners = loop.vertices();
            Face floor = editor.makeFaceKillHole(loop);
            corners.forEach(corner -> editor.moveVertex(corner, corner.point().plus(3, Vec3.Z)));
            editor.setSurface(floor, Plane.of(corners.get(0).point(), Vec3.Z), true);
        }
        return editor.snapshot();
    }
}
