package dev.facegraph.cli;

import dev.facegraph.io.Body;
import dev.facegraph.io.GraphFormat;
import dev.facegraph.io.internal.FileNames;
import dev.facegraph.recognition.FeatureHierarchy;
import dev.facegraph.topology.Solid;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "graph",
        description = "Write the face adjacency graph as DOT, GraphML or JSON.",
        footer = {"", "To draw it:  facegraph graph part.step | neato -Tsvg -o part.svg"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class GraphCommand extends BaseCommand {
    @Parameters(paramLabel = "INPUT", description = "The model, or - for standard input.")
    private String input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "A .dot, .gv, .graphml or .json file to write, in place of standard output.")
    private @Nullable Path output;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "dot, graphml or json. The default follows the extension, and is dot on standard output.")
    private @Nullable GraphFormat format;

    @Option(names = "--hyperarcs", description = "Add a node for each vertex, joined to the faces that meet there.")
    private boolean hyperarcs;

    @Option(
            names = "--hierarchy",
            description = "Write the structured graph: the base shape and a graph for each feature. Draw it with dot.")
    private boolean hierarchy;

    @Mixin
    private final BodyOption body = new BodyOption();

    @Override
    int run() throws IOException {
        GraphFormat chosen = format != null ? format : formatOfOutput();
        if (hierarchy && hyperarcs) throw wrongUsage("--hierarchy and --hyperarcs cannot be combined");
        Body part = readBody(input, body.choice());
        Solid solid = part.solid();
        ByteArrayOutputStream graph = new ByteArrayOutputStream();
        if (hierarchy) {
            chosen.write(FeatureHierarchy.of(part), graph);
        } else if (hyperarcs) {
            chosen.writeWithHyperarcs(solid, graph);
        } else {
            chosen.write(solid, graph);
        }
        writeText(output, graph.toString(StandardCharsets.UTF_8));
        return OK;
    }

    private GraphFormat formatOfOutput() {
        if (output == null || Output.isStandard(output)) return GraphFormat.DOT;
        return switch (FileNames.extension(output.toString())) {
            case "dot", "gv" -> GraphFormat.DOT;
            case "graphml" -> GraphFormat.GRAPHML;
            case "json" -> GraphFormat.JSON;
            default ->
                throw wrongUsage(
                        "the output's name must end in .dot, .gv, .graphml or .json, unless --format is given");
        };
    }
}
