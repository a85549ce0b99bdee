package dev.facegraph.cli;

import dev.facegraph.hierarchy.Attribute;
import dev.facegraph.hierarchy.Hierarchy;
import dev.facegraph.hierarchy.Simplification;
import dev.facegraph.io.Body;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.recognition.FeatureChoice;
import dev.facegraph.recognition.FeatureHierarchy;
import dev.facegraph.report.SimplificationReport;
import dev.facegraph.report.internal.Numbers;
import dev.facegraph.topology.ModelingException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simplify",
        description = "Writes the part at a level of detail, or without some features.",
        footer = {
            "",
            "Whatever sits on a feature goes with it. A feature that cannot be healed away stays, and is",
            "listed with the reason. With neither --level nor --remove, the level is 0.",
            "",
            "Examples:",
            "  facegraph simplify samples/bracket.step --level 0 -o base.step",
            "  facegraph simplify samples/cover.step --remove \"holes under 6 mm and all fillets\" -o coarse.stl",
            "  facegraph simplify samples/bracket.step --remove pocket-1,hole-3 -o variant.step"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class SimplifyCommand extends BaseCommand {
    @Parameters(paramLabel = "INPUT", description = "The model, or - for standard input.")
    private String input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The model to write, in the format that its extension names.")
    private Path output;

    @Option(
            names = "--level",
            paramLabel = "N",
            description = "0 is the base shape, 1 adds the features on it, 2 the features on those, and so on.")
    private @Nullable Integer level;

    @Option(
            names = "--remove",
            paramLabel = "WHAT",
            description = "Features by id, type or size, such as 'slot-2', 'chamfers' or 'holes under 3 mm'. Join"
                    + " them with commas or 'and', or repeat the option.")
    private List<String> remove = new ArrayList<>();

    @Option(names = "--strict", description = "Fail, and write nothing, if a feature that should go has to stay.")
    private boolean strict;

    @Option(names = "--recognize", description = "Recognize the features even if the model has a hierarchy of its own.")
    private boolean recognize;

    @Option(names = "--format", paramLabel = "FORMAT", description = "Of the account of what went: table or json.")
    private Format format = Format.TABLE;

    @Mixin
    private final BodyOption body = new BodyOption();

    @Override
    int run() throws IOException {
        if (level != null && level < 0) throw wrongUsage("--level cannot be negative");
        if (format == Format.CSV) throw wrongUsage("--format must be table or json");
        Model model = readModel(input);
        if (body.choice() != null) {
            model = Model.of(List.of(BodyOption.choose(input, model.bodies(), body.choice())))
                    .withProblems(model.problems());
        }
        boolean several = model.bodies().size() > 1;
        SimplificationReport report = SimplificationReport.of(input, model, each -> simplify(each, several));
        ModelFiles.write(report.model(), output);
        terminal()
                .print(
                        format == Format.TABLE
                                ? report.toTable()
                                : format == Format.JSON ? report.toJson() : report.toJsonLine());
        int kept = report.parts().stream()
                .mapToInt(part -> part.simplification().kept().size())
                .sum();
        if (kept > 0) {
            terminal().message("warning: " + input + ": " + Numbers.count(kept, "feature") + " could not be taken out");
        }
        return OK;
    }

    private Simplification simplify(Body part, boolean several) {
        Hierarchy hierarchy = FeatureHierarchy.of(recognize ? part.withSolid(part.solid()) : part);
        int deepest = level != null ? level : remove.isEmpty() ? 0 : hierarchy.depth();
        List<Attribute> unwanted = new ArrayList<>(chosen(hierarchy, several));
        hierarchy.attributes().stream()
                .filter(attribute -> attribute.level() > deepest)
                .forEach(unwanted::add);
        Simplification result = hierarchy.without(unwanted);
        String place = input + (several ? ": " + part.id() : "");

        if (strict) {
            result.kept().forEach((attribute, reason) -> {
                throw new ModelingException(place + ": " + attribute.id() + " cannot be taken out: " + reason);
            });
        }
        return result;
    }

    private List<Attribute> chosen(Hierarchy hierarchy, boolean several) {
        if (remove.isEmpty()) return List.of();
        try {
            FeatureChoice choice = FeatureChoice.of(String.join(",", remove));
            if (several && choice.namesIdIn(hierarchy)) {
                throw new IllegalArgumentException("each body numbers its own features, so an id needs --body");
            }
            return choice.select(hierarchy);
        } catch (IllegalArgumentException e) {
            throw wrongUsage("--remove: " + e.getMessage());
        }
    }
}
