package dev.facegraph.benchmarks;

import dev.facegraph.io.ModelFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Compares the processor time of {@code simplify}, {@code view} and {@code plan} with that of {@code features}, on each
 * part of a folder. Each runs as a process of its own. One is over budget if it takes more than five times as long as
 * {@code features} and more than three seconds. The exit status is then 1, as it is if a run fails.
 *
 * <p>Arguments: the launcher, the folder, and optionally the commands to compare.
 */
public final class CommandCosts {
    private static final double MOST_TIMES = 5;
    private static final double ALWAYS_ALLOWED_SECONDS = 3;
    private static final Pattern MINUTES_AND_SECONDS = Pattern.compile("(\\d+)m\\s*([\\d.,]+)s");

    private CommandCosts() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> commands =
                args.length > 2 ? List.of(args).subList(2, args.length) : List.of("simplify", "view", "plan");
        List<Path> parts;
        try (Stream<Path> listed = Files.list(Path.of(args[1]))) {
            parts = listed.filter(ModelFiles::looksLikeModel).sorted().toList();
        }
        int over = 0;
        int failed = 0;
        for (Path part : parts) {
            double features = seconds(args[0], "features", part);
            System.out.printf(Locale.ROOT, "%-36.36s features %5.2f", part.getFileName(), features);
            for (String command : commands) {
                double seconds = seconds(args[0], command, part);
                if (Double.isNaN(seconds + features)) {
                    System.out.print("  " + command + " FAILED");
                    failed++;
                    continue;
                }
                boolean within = seconds <= Math.max(MOST_TIMES * features, ALWAYS_ALLOWED_SECONDS);
                System.out.printf(
                        Locale.ROOT,
                        "  %s %5.2f (%.1f×)%s",
                        command,
                        seconds,
                        seconds / features,
                        within ? "" : " OVER");
                if (!within) over++;
            }
            System.out.println();
        }
        System.out.println(
                over + " of " + parts.size() * commands.size() + " runs are over budget; " + failed + " failed");
        if (over + failed > 0) System.exit(1);
    }

    /** NaN if the run fails. Java cannot ask for the time of a process that has ended, but the shell can. */
    private static double seconds(String launcher, String command, Path part) throws IOException, InterruptedException {
        Path output = Files.createTempFile("costs", command.equals("view") ? ".html" : ".step");
        try {
            List<String> line = new ArrayList<>(
                    List.of("sh", "-c", "\"$@\" >/dev/null 2>&1 && times", "sh", launcher, command, part.toString()));
            if (command.equals("view") || command.equals("simplify")) line.addAll(List.of("-o", output.toString()));
            Process process = new ProcessBuilder(line).start();
            String times = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) return Double.NaN;
            return MINUTES_AND_SECONDS
                    .matcher(times)
                    .results()
                    .mapToDouble(time -> 60 * Double.parseDouble(time.group(1))
                            + Double.parseDouble(time.group(2).replace(',', '.')))
                    .sum();
        } finally {
            Files.deleteIfExists(output);
        }
    }
}
