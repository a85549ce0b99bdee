package example;

import dev.facegraph.io.Body;
import dev.facegraph.io.GraphFormat;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.recognition.Recognizer;
import dev.facegraph.report.FeatureReport;
import dev.facegraph.tolerancing.Tolerancing;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Prints a part's feature report, after some calls that need the library's other dependencies. */
public final class ListFeatures {
    private ListFeatures() {}

    public static void main(String[] args) throws IOException {
        Model model = ModelFiles.read(Path.of(args[0]));
        Body body = model.bodies().get(0);
        Tolerancing.of(body, Recognizer.standard().recognize(body.solid()));
        GraphFormat.GRAPHML.write(body.solid(), OutputStream.nullOutputStream());
        ModelFiles.write(model, "part.glb", OutputStream.nullOutputStream());
        System.out.write(FeatureReport.of(args[0], model).toJsonLine().getBytes(StandardCharsets.UTF_8));
        System.out.flush();
    }
}
