package dev.facegraph.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeaturesJobTest {
    @TempDir
    static Path folder;

    private static Path parts;
    private static List<String> fromCommandLine;

    @BeforeAll
    static void makeAnArchiveWithOneBrokenPart() throws Exception {
        System.setProperty("spark.master", "local[2]");
        System.setProperty("spark.ui.enabled", "false");
        System.setProperty("spark.driver.host", "127.0.0.1");
        parts = Files.createDirectories(folder.resolve("parts/turned parts")).getParent();
        Files.copy(Path.of("../samples/bracket.step"), parts.resolve("bracket.step"));
        Files.copy(Path.of("../samples/shaft.step"), parts.resolve("turned parts/shaft [2].STP"));
        Files.writeString(parts.resolve("broken.step"), "ISO-10303-21;\nHEADER;");
        Files.writeString(parts.resolve("notes.txt"), "not a part");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        "dev.facegraph.cli.Main",
                        "features",
                        parts.toString(),
                        "--format",
                        "jsonl")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        fromCommandLine = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .replace(parts.toString(), "file:" + parts)
                .lines()
                .toList();
    }

    @Test
    void jsonLinesAreThoseOfTheCommandLine() throws IOException {
        Path output = folder.resolve("jsonl");
        assertThat(FeaturesJob.run(parts.toString(), "-o", output.toString())).isZero();

        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(output)) {
            for (Path file : files.filter(file -> file.getFileName().toString().startsWith("part-"))
                    .sorted()
                    .toList()) {
                lines.addAll(Files.readAllLines(file));
            }
        }
        assertThat(lines).hasSize(3).isEqualTo(fromCommandLine);
    }

    @Test
    void parquetHasARowForAFailedPartToo() throws IOException {
        String output = folder.resolve("parquet").toString();
        assertThat(FeaturesJob.run(parts + "/br*.step", "-o", output, "--format", "parquet"))
                .isZero();

        try (SparkSession spark = SparkSession.builder().getOrCreate()) {
            List<Row> rows = spark.read().parquet(output).orderBy("file").collectAsList();
            assertThat(rows)
                    .map(row -> row.<String>getAs("status") + " " + row.<Integer>getAs("bodies"))
                    .containsExactly("ok 1", "error 0");
            assertThat(rows.get(0).schema().fieldNames())
                    .contains("schema", "file", "status", "bodies", "features", "unexplainedFaces", "report");
            assertThat(rows).map(row -> row.<String>getAs("schema")).containsOnly("facegraph.features/1");
            assertThat(rows).map(row -> row.<String>getAs("report")).isEqualTo(fromCommandLine.subList(0, 2));
        }
    }

    @Test
    void wrongUsageHasStatusTwo() {
        assertThat(FeaturesJob.run(parts.toString())).isEqualTo(2);
        assertThat(FeaturesJob.run(parts.toString(), "-o", "unused", "--timeout", "-1"))
                .isEqualTo(2);
    }

    @Test
    void neverOverwritesItsOwnInput() {
        assertThat(FeaturesJob.run(parts.toString(), "-o", folder.toString(), "--overwrite"))
                .isEqualTo(1);
        assertThat(parts.resolve("bracket.step")).exists();
    }
}
