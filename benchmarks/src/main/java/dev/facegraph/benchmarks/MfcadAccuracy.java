package dev.facegraph.benchmarks;

import dev.facegraph.features.Feature;
import dev.facegraph.io.Body;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.recognition.Recognizer;
import dev.facegraph.topology.Face;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Measures the share of faces that get their published class in a folder of MFCAD++ parts, where each face's name is
 * its class number: {@code MfcadAccuracy FOLDER}. A file that cannot be read stops the run.
 */
public final class MfcadAccuracy {
    /** The data set's classes in the order of their numbers, as type, profile and whether the feature goes through. */
    private static final List<String> CLASSES = List.of(
            "chamfer",
            "hole circular through",
            "passage triangular through",
            "passage rectangular through",
            "passage hexagonal through",
            "slot triangular through",
            "slot rectangular through",
            "slot circular through",
            "step rectangular through",
            "step two-sided through",
            "step slanted through",
            "groove annular",
            "hole circular",
            "pocket triangular",
            "pocket rectangular",
            "pocket hexagonal",
            "pocket obround",
            "slot rectangular",
            "slot round-end",
            "slot round-bottom",
            "step triangular",
            "step circular",
            "step rectangular",
            "fillet",
            "stock");

    private final int[] labeled = new int[CLASSES.size()];
    private final int[] claimed = new int[CLASSES.size()];
    private final int[] right = new int[CLASSES.size()];

    private MfcadAccuracy() {}

    public static void main(String[] args) throws IOException {
        if (args.length != 1) {
            System.err.println("usage: MfcadAccuracy FOLDER");
            System.exit(2);
        }
        MfcadAccuracy tally = new MfcadAccuracy();
        try (Stream<Path> files = Files.walk(Path.of(args[0]))) {
            for (Path file : files.filter(
                            path -> path.toString().toLowerCase(Locale.ROOT).matches(".*\\.ste?p"))
                    .sorted()
                    .toList()) {
                for (Body body : ModelFiles.read(file).bodies()) {
                    tally.add(file, Recognizer.standard().recognize(body.solid()));
                }
            }
        } catch (IOException e) {
            System.err.println("error: " + e.getMessage());
            System.exit(1);
        }
        tally.print();
    }

    private void add(Path file, Recognition found) throws IOException {
        Set<Face> base = new HashSet<>(found.baseFaces());
        for (Face face : found.solid().faces()) {
            int label = face.name().matches("\\d{1,2}") ? Integer.parseInt(face.name()) : CLASSES.size();
            if (label >= CLASSES.size()) {
                throw new IOException(file + ": the name of face " + face.id() + " is not a class number");
            }
            int answer = CLASSES.indexOf(
                    base.contains(face)
                            ? "stock"
                            : found.featureOf(face)
                                    .map(MfcadAccuracy::className)
                                    .orElse("unexplained"));
            labeled[label]++;
            if (answer >= 0) claimed[answer]++;
            if (answer == label) right[label]++;
        }
    }

    private static String className(Feature feature) {
        return feature.type()
                + feature.profile().map(profile -> " " + profile.key()).orElse("")
                + (feature.through() ? " through" : "");
    }

    private void print() {
        System.out.println("| Class | Faces | Right | IoU |\n|---|--:|--:|--:|");
        for (int i = 0; i < CLASSES.size(); i++) {
            if (labeled[i] + claimed[i] > 0) {
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %d | %d | %.4f |%n",
                        CLASSES.get(i),
                        labeled[i],
                        right[i],
                        (double) right[i] / (labeled[i] + claimed[i] - right[i]));
            }
        }
        int faces = Arrays.stream(labeled).sum();
        System.out.printf(
                Locale.ROOT,
                "%nAccuracy on %d faces: %.4f%n",
                faces,
                (double) Arrays.stream(right).sum() / faces);
    }
}
