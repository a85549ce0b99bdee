package dev.facegraph.cli;

import dev.facegraph.io.Body;
import dev.facegraph.modeling.SetOperation;
import dev.facegraph.modeling.SetOperations;
import dev.facegraph.modeling.SetResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "boolean",
        description = "Forms the union, intersection or difference of two models.",
        footer = {
            "",
            "A file with several bodies stands for all of them, where it places them.",
            "Curved faces pass through exactly unless they must be cut, which takes --facet.",
            "",
            "Examples:",
            "  facegraph boolean difference stock.step part.step -o removed.step",
            "  facegraph boolean union a.step b.step --facet 0.01 -o both.json --origins"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class BooleanCommand extends BaseCommand {
    @Parameters(index = "0", paramLabel = "OPERATION", description = "union, intersection or difference (A less B).")
    private SetOperation operation;

    @Parameters(index = "1", paramLabel = "A", description = "The first model.")
    private String first;

    @Parameters(index = "2", paramLabel = "B", description = "The second model.")
    private String second;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The model to write, with one body for each piece. Its extension names the format.")
    private Path output;

    @Option(names = "--body-a", paramLabel = "BODY", description = "Use only this body of A: an id, name or number.")
    private @Nullable String firstBody;

    @Option(names = "--body-b", paramLabel = "BODY", description = "Use only this body of B.")
    private @Nullable String secondBody;

    @Mixin
    private final CuttingOptions cutting = new CuttingOptions();

    @Mixin
    private final ResultOutput results = new ResultOutput();

    @Override
    int run() throws IOException {
        cutting.check(this, output);
        List<String> files = List.of(first, second);
        List<Body> a = CuttingOptions.operand(this, first, firstBody);
        List<Body> b = CuttingOptions.operand(this, second, secondBody);
        SetResult result = cutting.attempt(
                files,
                options -> SetOperations.apply(operation, CuttingOptions.solids(a), CuttingOptions.solids(b), options));
        results.save(result, a.size() == 1 ? a.get(0).name() : "", output, files, terminal());
        return OK;
    }
}
