package dev.facegraph.cli;

import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.io.NonManifoldBody;
import dev.facegraph.io.Problem;
import dev.facegraph.io.Scripts;
import dev.facegraph.io.WriteOptions;
import dev.facegraph.io.internal.FileNames;
import dev.facegraph.nonmanifold.Singularities;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The {@code --output} option of commands that write one model. */
@SuppressWarnings("NullAway.Init") // picocli fills the field.
final class ModelOutput {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The model to write, in the format that its extension names.")
    private Path file;

    /** Returns the file, unless it plainly cannot be written. */
    Path checked() throws IOException {
        OutputFiles.checkModel(file);
        return file;
    }

    /** Writes the model, and says what the format could not hold. */
    void write(Model model, WriteOptions options, Terminal terminal) throws IOException {
        ModelFiles.write(model, file, options);
        if (!FileNames.extension(file.toString()).equals("json")) warnOfSheets(model, terminal);
    }

    /** Writes the model's solids as a script of Euler operators. */
    void writeScript(Model model, Terminal terminal) throws IOException {
        Scripts.writeInversion(model, file);
        warnOfSheets(model, terminal);
    }

    private void warnOfSheets(Model model, Terminal terminal) {
        List<Problem> omissions = new ArrayList<>();
        for (NonManifoldBody body : model.nonManifoldBodies()) {
            Singularities loose = Singularities.of(body.model());
            if (loose.sheetFaces().isEmpty() && loose.wireEdges().isEmpty()) continue;
            omissions.add(Problem.warning(
                    "the sheets and wires of body " + body.id() + " are left out; only a .json model can hold them"));
        }
        terminal.problems(file.toString(), omissions);
    }
}
