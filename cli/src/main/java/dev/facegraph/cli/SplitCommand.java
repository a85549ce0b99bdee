package dev.facegraph.cli;

import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.Body;
import dev.facegraph.modeling.SetOperations;
import dev.facegraph.modeling.Split;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "split",
        description = "Cuts a model with a plane.",
        footer = {
            "",
            "Curved faces pass through exactly unless the plane cuts them, which takes --facet.",
            "",
            "Example:",
            "  facegraph split part.step --plane 0,0,1,12.5 --above top.step --below bottom.step"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class SplitCommand extends BaseCommand {
    @Parameters(paramLabel = "INPUT", description = "The model to cut.")
    private String input;

    @Option(names = "--plane", required = true, paramLabel = "a,b,c,d", description = "The plane ax + by + cz = d.")
    private String plane;

    @Option(names = "--above", paramLabel = "FILE", description = "Where to write the part with ax + by + cz > d.")
    private @Nullable Path above;

    @Option(names = "--below", paramLabel = "FILE", description = "Where to write the rest.")
    private @Nullable Path below;

    @Mixin
    private final BodyOption body = new BodyOption();

    @Mixin
    private final CuttingOptions cutting = new CuttingOptions();

    @Mixin
    private final ResultOutput results = new ResultOutput();

    @Override
    int run() throws IOException {
        Path[] outputs = Stream.of(above, below).filter(Objects::nonNull).toArray(Path[]::new);
        if (outputs.length == 0) throw wrongUsage("give --above, --below or both");
        if (outputs.length == 2
                && outputs[0]
                        .toAbsolutePath()
                        .normalize()
                        .equals(outputs[1].toAbsolutePath().normalize())) {
            throw wrongUsage("--above and --below name the same file");
        }
        Plane knife = plane();
        cutting.check(this, outputs);
        List<String> files = List.of(input);
        List<Body> bodies = CuttingOptions.operand(this, input, body.choice());
        Split split =
                cutting.attempt(files, options -> SetOperations.split(CuttingOptions.solids(bodies), knife, options));
        String name = bodies.size() == 1 ? bodies.get(0).name() : "";
        if (above != null) results.save(split.above(), name, above, files, terminal());
        if (below != null) results.save(split.below(), name, below, files, terminal());
        return OK;
    }

    private Plane plane() {
        double[] terms;
        try {
            terms = Arrays.stream(plane.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException e) {
            terms = new double[0];
        }
        if (terms.length != 4 || !Arrays.stream(terms).allMatch(Double::isFinite)) {
            throw wrongUsage("--plane takes four numbers a,b,c,d, not '" + plane + "'");
        }
        Vec3 normal = new Vec3(terms[0], terms[1], terms[2]);
        Vec3 foot = normal.unit().times(terms[3] / normal.length());
        if (!foot.isFinite() || normal.unit().length() == 0) {
            throw wrongUsage("--plane needs a direction: a, b and c cannot all be zero");
        }
        return Plane.of(foot, normal);
    }
}
