package dev.facegraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoLostFileTest {
    private static final Path FAULTS = Path.of("../fag-core/src/test/resources/faults");
    private static final String BLOCK = "{\"steps\": [{\"op\": \"block\", \"size\": [30, 20, 10]}]}";

    @TempDir
    Path folder;

    private Path block(String name) throws IOException {
        Path file = folder.resolve(name);
        assertThat(Run.withInput(BLOCK.getBytes(StandardCharsets.UTF_8), "convert", "-", "-o", file)
                        .status())
                .isZero();
        return file;
    }

    private static void assertRefused(Path file, String cause, Object... arguments) throws IOException {
        byte[] before = Files.readAllBytes(file);
        Run run = Run.of(arguments);
        assertThat(run.status()).isNotZero();
        assertThat(run.err()).contains(cause);
        assertThat(file).hasBinaryContent(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.step", "a.stl", "a.obj", "a.json"})
    void aReportReplacesNoModelWhateverItsName(String name) throws IOException {
        Path model = block(name);
        Path input = block("b.step");
        assertRefused(model, "this is a model", "features", "-o", model, input);
        Path unnamed = Files.move(model, folder.resolve("part"));
        assertRefused(unnamed, "this is a model", "inspect", "-o", unnamed, input, input, "-f", "jsonl");
        assertRefused(unnamed, "this is a model", "graph", "-o", unnamed, input, "-f", "dot");
    }

    @Test
    void aReportReplacesNoScriptButAnEarlierReport() throws IOException {
        Path script = Files.writeString(folder.resolve("script.json"), BLOCK);
        Path input = block("b.step");
        assertRefused(script, "this is a model", "features", input, "-o", script);
        for (String command : List.of("features", "graph", "inspect", "plan", "features")) {
            assertThat(Run.of(command, input, "-o", folder.resolve("report.json"))
                            .status())
                    .isZero();
        }
    }

    @Test
    void aPlanDoesNotReplaceItsTools() throws IOException {
        Path tools = Files.writeString(
                folder.resolve("tools.csv"), Run.of("plan", "--list-tools").out());
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), tools);
        assertRefused(tools, "also an input", "plan", block("b.step"), "--tools", tools, "-o", link);
    }

    @Test
    void aModelReplacesItsSourceOnlyIfThatWasReadWhole() throws IOException {
        Path partial = Files.copy(FAULTS.resolve("partial.step"), folder.resolve("x.step"));
        assertRefused(partial, "read only in part", "convert", partial, "-o", partial);
        assertRefused(partial, "read only in part", "simplify", partial, "-o", partial);
        Path script = Files.writeString(
                folder.resolve("load.json"), "{\"steps\": [{\"op\": \"load\", \"file\": \"x.step\"}]}");
        assertRefused(partial, "read only in part", "build", script, "-o", partial);
        Path whole = block("whole.step");
        assertThat(Run.of("convert", whole, "-o", whole).status()).isZero();
    }

    @Test
    void resumingNeedsTheSameOptions() throws IOException {
        Path part = block("a.step");
        Path reports = folder.resolve("plans.jsonl");
        assertThat(Run.of("plan", part, part, "--material", "steel", "-o", reports)
                        .status())
                .isZero();
        assertRefused(
                reports,
                "made with --material steel and this run has --material titanium",
                "plan",
                part,
                "--material",
                "titanium",
                "-o",
                reports,
                "--resume");
        assertRefused(reports, "this run has no options", "plan", part, "-o", reports, "--resume");
        assertThat(Run.of("plan", part, part, part, "-j1", "--material=steel", "-o", reports, "--resume")
                        .status())
                .isZero();
        assertThat(Files.readAllLines(reports)).hasSize(3);
    }

    @Test
    void resumingNeedsTheSameTables() throws IOException {
        Path fits = Files.writeString(folder.resolve("fits.json"), "{\"general\": \"m\"}");
        Object[] arguments = {
            "features", block("a.step"), "--tolerances", fits, "-o", folder.resolve("r.csv"), "--resume"
        };
        assertThat(Run.of(arguments).status()).isZero();
        Files.writeString(fits, "{\"general\": \"f\"}");
        assertRefused(folder.resolve("r.csv"), "cannot be resumed", arguments);
    }

    /** The last input is a pipe that nobody writes to, so the run is sure to be under way when the signal comes. */
    @ParameterizedTest
    @ValueSource(strings = {"TERM", "KILL"})
    @DisabledOnOs(OS.WINDOWS)
    @Timeout(120)
    void aRunResumesAfterARealSignal(String signal) throws IOException, InterruptedException {
        Path part = block("a.step");
        Path last = folder.resolve("last.step");
        Path reports = folder.resolve("r.jsonl");
        Path partial = folder.resolve("r.jsonl.partial");
        assertThat(new ProcessBuilder("mkfifo", last.toString()).start().waitFor())
                .isZero();
        List<String> arguments = List.of(
                "inspect", part.toString(), last.toString(), "--all", "-j1", "-o", reports.toString(), "--resume");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            while (process.isAlive()
                    && (!Files.exists(partial) || !Files.readString(partial).endsWith("\n"))) {
                Thread.sleep(20);
            }
            if (signal.equals("TERM")) process.destroy();
            else process.destroyForcibly();
            assertThat(process.waitFor()).isEqualTo(signal.equals("TERM") ? 143 : 137);
        } finally {
            process.destroyForcibly();
        }
        assertThat(reports).doesNotExist();
        Files.copy(part, last, StandardCopyOption.REPLACE_EXISTING);
        assertThat(Run.of(arguments.toArray()).err()).contains("1 kept from the earlier run");
        assertThat(reports)
                .hasContent(Run.of("inspect", part, last, "-f", "jsonl").out());
        assertThat(partial).doesNotExist();
    }

    @Test
    @Timeout(60)
    void everyCommandTakesATimeout() throws IOException {
        for (String command : Commands.NAMES) {
            assertThat(Run.of(command, "--help").out()).contains("--timeout");
        }
        try (PipedInputStream silent = new PipedInputStream(new PipedOutputStream())) {
            Run run = Run.run(silent, false, "convert", "-", "-o", folder.resolve("a.step"), "--timeout", "0.05");
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err()).contains("stopped at the time limit of 0.05 s");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFolderRunCountsTheCadFilesThatItSkips() throws IOException {
        block("a.step");
        for (String name : List.of("b.igs", "c.SLDPRT", "d.prt.2", "notes.txt")) {
            Files.writeString(folder.resolve(name), "x");
        }
        Run run = Run.of("features", folder, "-f", "csv");
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("skipped 3 CAD files in formats that are not read (1 .igs, 1 .prt, 1 .sldprt)");
    }

    @Test
    void aDamagedSolidGetsNoPlanButCanBeConverted() {
        Path damaged = FAULTS.resolve("edge-far-off.json");
        assertThat(Run.of("plan", damaged, "-f", "jsonl").out()).contains("\"status\":\"error\"");
        assertThat(Run.of("convert", damaged, "-o", folder.resolve("a.json")).status())
                .isZero();
    }

    @Test
    void validIdsMakeGraphMlThatItsSchemaAccepts() throws IOException {
        Run run = Run.of("graph", FAULTS.resolve("scope.step"), "-f", "graphml", "--valid-ids");
        Graph<String, DefaultEdge> graph =
                new Pseudograph<>(SupplierUtil.createStringSupplier(), SupplierUtil.DEFAULT_EDGE_SUPPLIER, false);
        GraphMLImporter<String, DefaultEdge> importer = new GraphMLImporter<>();
        List<String> ids = new ArrayList<>();
        importer.addVertexAttributeConsumer((key, value) -> {
            if (key.getSecond().equals("element")) ids.add(value.getValue());
        });
        importer.importGraph(graph, new StringReader(run.out()));
        assertThat(ids).containsExactlyInAnyOrder("#52", "#84", "#106", "#128", "#140", "#152");
        assertThat(graph.edgeSet()).hasSize(12);
    }
}
