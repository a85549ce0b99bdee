package dev.facegraph.cli;

import dev.facegraph.io.Problem;
import dev.facegraph.planning.Planner;
import dev.facegraph.report.LengthUnit;
import dev.facegraph.report.PartPage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "view",
        description = "Writes one HTML page with the part in 3D, its features, its graph and its plan.",
        footer = {
            "",
            "The page needs no other file and no network, so it can be sent as it is.",
            "",
            "Examples:",
            "  facegraph view samples/bracket.step -o bracket.html",
            "  facegraph view assembly.step --body housing --inch --no-plan -o housing.html"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ViewCommand extends BaseCommand {
    @Mixin
    private final ModelInput input = new ModelInput();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE.html",
            description = "The page to write, or - for standard output.")
    private Path output;

    @Option(
            names = "--title",
            paramLabel = "TEXT",
            description = "The page's title. Default: the input's name, without its folder.")
    private @Nullable String title;

    @Option(names = "--inch", description = "Open the page in inches. Its reader can switch.")
    private boolean inch;

    @Option(names = "--no-plan", description = "Leave the process plan and its times out of the page.")
    private boolean noPlan;

    @Mixin
    private final PlanOptions planning = new PlanOptions();

    @Override
    int run() throws IOException {
        requirePageName();
        if (!Output.isStandard(output)) OutputFiles.checkPlace(output);
        Planner planner = planning.planner(this);
        PartPage page =
                PartPage.of(title(), input.model(this)).withDisplayUnit(inch ? LengthUnit.INCH : LengthUnit.MILLIMETER);
        List<Problem> omissions = new ArrayList<>();
        writeText(output, (noPlan ? page.withoutPlan() : page.withPlanner(planner)).toHtml(omissions::add));
        terminal().problems(input.name(), omissions);
        return omissions.isEmpty() ? OK : FAILED;
    }

    /** A browser would not open another name as a page, and it may well be a model that must not be overwritten. */
    private void requirePageName() {
        String name = output.toString().toLowerCase(Locale.ROOT);
        if (!Output.isStandard(output) && !name.endsWith(".html") && !name.endsWith(".htm")) {
            throw wrongUsage(output + ": the name must end in .html or .htm");
        }
    }

    /** The folder stays out of a page that will be sent to others. */
    private String title() {
        if (title != null) return title;
        if (input.name().equals(Input.STANDARD)) return "Standard input";
        return Objects.toString(Path.of(input.name()).getFileName(), input.name());
    }
}
