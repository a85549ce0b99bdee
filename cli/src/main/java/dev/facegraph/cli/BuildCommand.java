package dev.facegraph.cli;

import dev.facegraph.io.ModelFiles;
import dev.facegraph.io.ScriptResult;
import dev.facegraph.io.Scripts;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "build",
        description = "Run a modeling script and save what it builds.",
        footer = {
            "",
            "A script is JSON, such as:",
            "  {\"steps\": [{\"op\": \"block\", \"size\": [60, 40, 20]},",
            "             {\"op\": \"hole\", \"at\": [30, 20, 20], \"diameter\": 8, \"through\": true}]}"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class BuildCommand extends BaseCommand {
    @Parameters(paramLabel = "SCRIPT", description = "The script, or - for standard input.")
    private String script;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The model to write, in the format that its extension names.")
    private Path output;

    @Override
    int run() throws IOException {
        ScriptResult result = script.equals(Input.STANDARD)
                ? Scripts.run(script, terminal().in(), readOptions())
                : Scripts.run(Path.of(script), readOptions());
        terminal().problems(script, result.model().problems());
        ModelFiles.write(result.model(), output);
        return result.model().isComplete() ? OK : FAILED;
    }
}
