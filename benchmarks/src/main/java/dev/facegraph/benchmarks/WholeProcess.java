package dev.facegraph.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Compares the wall time of {@code facegraph features} with that of another program on the same STEP files. Facegraph
 * reads, recognizes and writes JSON Lines in one process; the baseline gets the files as arguments, dealt out to one
 * process for each processor. The two take turns, after a round that warms the file cache and is not counted.
 *
 * <p>It needs only the JDK: {@code java WholeProcess.java ROUNDS FACEGRAPH INPUT... -- BASELINE [ARGUMENT...]}.
 */
public final class WholeProcess {
    private WholeProcess() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> words = List.of(args);
        int divider = words.indexOf("--");
        if (divider < 3 || divider == args.length - 1 || !args[0].matches("[1-9][0-9]{0,3}")) {
            System.err.println("usage: WholeProcess ROUNDS FACEGRAPH INPUT... -- BASELINE [ARGUMENT...]");
            System.exit(2);
        }
        System.out.println("| Input | Files | Facegraph, s | Baseline, s | Times faster |\n|---|--:|--:|--:|--:|");
        for (String input : words.subList(2, divider)) {
            compare(Integer.parseInt(args[0]), args[1], Path.of(input), words.subList(divider + 1, args.length));
        }
    }

    private static void compare(int rounds, String facegraph, Path input, List<String> baseline)
            throws IOException, InterruptedException {
        List<String> files = stepFiles(input);
        Path reports = Files.createTempFile("facegraph", ".jsonl");
        ProcessBuilder ours = new ProcessBuilder(facegraph, "features", input.toString(), "--format", "jsonl")
                .redirectOutput(reports.toFile());
        double[] ourTimes = new double[rounds];
        double[] theirTimes = new double[rounds];
        try {
            for (int round = 0; round <= rounds; round++) {
                int slot = Math.max(0, round - 1);
                ourTimes[slot] = seconds(List.of(ours));
                try (Stream<String> lines = Files.lines(reports)) {
                    if (lines.count() != files.size()) {
                        throw new IOException(input + ": the reports are not one for each STEP file");
                    }
                }
                theirTimes[slot] = seconds(dealOut(baseline, files));
            }
        } finally {
            Files.delete(reports);
        }
        Arrays.sort(ourTimes);
        Arrays.sort(theirTimes);
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %s | %s | %.2f |%n",
                input.getFileName(),
                files.size(),
                spread(ourTimes),
                spread(theirTimes),
                median(theirTimes) / median(ourTimes));
    }

    private static List<String> stepFiles(Path input) throws IOException {
        try (Stream<Path> paths = Files.walk(input)) {
            return paths.filter(Files::isRegularFile)
                    .map(Path::toString)
                    .filter(name -> name.matches("(?i).*\\.ste?p"))
                    .sorted()
                    .toList();
        }
    }

    private static List<ProcessBuilder> dealOut(List<String> command, List<String> files) {
        int count = Math.min(files.size(), Runtime.getRuntime().availableProcessors());
        List<ProcessBuilder> processes = new ArrayList<>();
        for (int first = 0; first < count; first++) {
            List<String> words = new ArrayList<>(command);
            for (int i = first; i < files.size(); i += count) words.add(files.get(i));
            processes.add(new ProcessBuilder(words).redirectOutput(ProcessBuilder.Redirect.DISCARD));
        }
        return processes;
    }

    /** Runs processes side by side. Status 1 only says that some file was bad; a higher one spoils the measurement. */
    private static double seconds(List<ProcessBuilder> builders) throws IOException, InterruptedException {
        long start = System.nanoTime();
        List<Process> processes = new ArrayList<>();
        for (ProcessBuilder builder : builders) {
            processes.add(builder.redirectError(ProcessBuilder.Redirect.DISCARD).start());
        }
        int worst = 0;
        for (Process process : processes) worst = Math.max(worst, process.waitFor());
        if (worst > 1) throw new IOException(builders.get(0).command().get(0) + " ended with status " + worst);
        return (System.nanoTime() - start) / 1e9;
    }

    private static double median(double[] sorted) {
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    private static String spread(double[] sorted) {
        return String.format(Locale.ROOT, "%.3f (%.3f to %.3f)", median(sorted), sorted[0], sorted[sorted.length - 1]);
    }
}
