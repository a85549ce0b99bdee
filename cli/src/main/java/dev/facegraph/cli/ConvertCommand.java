package dev.facegraph.cli;

import dev.facegraph.io.Body;
import dev.facegraph.io.FaceStyle;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.io.Scripts;
import dev.facegraph.io.WriteOptions;
import dev.facegraph.io.internal.FileNames;
import dev.facegraph.recognition.FeatureHierarchy;
import dev.facegraph.recognition.Recognizer;
import dev.facegraph.report.FeatureStyles;
import dev.facegraph.topology.Face;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Writes a model in another format: STEP, JSON, STL, OBJ, OFF or GLB.",
        footer = {
            "",
            "The output's extension chooses the format: .step, .stp, .p21, .stpz, .json, .stl, .obj, .off or .glb.",
            "If only part of the input can be read, that part is written and the exit status is 1.",
            "",
            "Examples:",
            "  facegraph convert part.step -o part.stl --tolerance 0.01",
            "  facegraph convert part.step -o colored.step --color-features",
            "  facegraph convert part.step -o part.script.json --script"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ConvertCommand extends BaseCommand {
    @Parameters(paramLabel = "INPUT", description = "The model to convert, or - for standard input.")
    private String input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The file to write.")
    private Path output;

    @Option(
            names = "--tolerance",
            paramLabel = "MM",
            description = "How far a mesh may lie from the exact faces. By default it follows the part's size.")
    private @Nullable Double tolerance;

    @Option(
            names = {"--color-features", "--colour-features"},
            description = "Recognize the features, then color each face by its feature's type and name it by its id.")
    private boolean colorFeatures;

    @Option(
            names = "--script",
            description = "Write, as .json, a script of Euler operators from which 'build' makes the model again.")
    private boolean script;

    @Option(
            names = "--hierarchy",
            description = "Store in the .json model the tree of features, which is recognized if the input has none.")
    private boolean hierarchy;

    @Option(
            names = "--body",
            paramLabel = "BODY",
            description = "Write only this body, in its own coordinates: its id, its name, or its number from 1.")
    private @Nullable String choice;

    @Override
    int run() throws IOException {
        WriteOptions options = checkedOptions();
        Model model = readModel(input);
        if (choice != null) {
            Body body = BodyOption.choose(input, model.bodies(), choice);
            Body alone = Body.of(body.id(), body.name(), body.solid()).withDeviations(body.deviations());
            model = Model.of(List.of(body.hierarchy().map(alone::withHierarchy).orElse(alone)));
        }
        if (hierarchy) {
            model = Model.of(model.bodies().stream()
                            .map(body -> body.withHierarchy(FeatureHierarchy.of(body)))
                            .toList())
                    .withProblems(model.problems());
        }
        if (script) {
            Scripts.writeInversion(model, output);
        } else {
            ModelFiles.write(model, output, colorFeatures ? options.withFaceStyles(styles(model)) : options);
        }
        return OK;
    }

    /** Wrong usage is told before a large file is read. */
    private WriteOptions checkedOptions() {
        String extension = FileNames.extension(output.toString());
        if (!ModelFiles.writableExtensions().contains(extension)) {
            throw wrongUsage(
                    "the output's name must end in one of ." + String.join(", .", ModelFiles.writableExtensions()));
        }
        if (script && !extension.equals("json")) throw wrongUsage("--script writes a .json file");
        if (hierarchy && (script || !extension.equals("json"))) {
            throw wrongUsage("--hierarchy needs a .json model as output");
        }
        if (colorFeatures
                && !List.of("step", "stp", "p21", "stpz", "obj", "glb").contains(extension)) {
            throw wrongUsage("--color-features needs a format that has face colors or names: STEP, OBJ or GLB");
        }
        if (tolerance == null) return WriteOptions.DEFAULT;
        if (!(tolerance > 0 && Double.isFinite(tolerance))) {
            throw wrongUsage("--tolerance must be a positive number of millimeters");
        }
        return WriteOptions.DEFAULT.withMeshTolerance(tolerance);
    }

    private static Map<Face, FaceStyle> styles(Model model) {
        Map<Face, FaceStyle> styles = new HashMap<>();
        for (Body body : model.bodies()) {
            styles.putAll(FeatureStyles.of(Recognizer.standard().recognize(body.solid())));
        }
        return styles;
    }
}
