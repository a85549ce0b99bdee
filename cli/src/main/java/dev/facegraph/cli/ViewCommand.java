package dev.facegraph.cli;

import dev.facegraph.io.Model;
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
import picocli.CommandLine.Parameters;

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
    @Parameters(paramLabel = "INPUT", description = "A model file, or - for standard input.")
    private String input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE.html",
            description = "The page to write, or - for standard output.")
    private Path output;

    @Option(
            names = "--body",
            paramLabel = "BODY",
            description = "Put in only this body: its id, its name, or its number from 1. Default: all.")
    private @Nullable String body;

    @Option(names = "--title", description = "The page's title. Default: the input's name, without its folder.")
    private @Nullable String title;

    @Option(
            names = {"--inch", "--inches"},
            description = "Open the page in inches. Its reader can switch.")
    private boolean inch;

    @Option(names = "--no-plan", description = "Leave the process plan and its times out of the page.")
    private boolean noPlan;

    @Mixin
    private final PlanOptions planning = new PlanOptions();

    @Override
    int run() throws IOException {
        requirePageName();
        Planner planner = planning.planner(this);
        PartPage page = PartPage.of(title(), model()).withDisplayUnit(inch ? LengthUnit.INCH : LengthUnit.MILLIMETER);
        List<Problem> omissions = new ArrayList<>();
        writeText(output, (noPlan ? page.withoutPlan() : page.withPlanner(planner)).toHtml(omissions::add));
        terminal().problems(input, omissions);
        return omissions.isEmpty() ? OK : FAILED;
    }

    /** A browser would not open another name as a page, and it may well be a model that must not be overwritten. */
    private void requirePageName() {
        String name = output.toString().toLowerCase(Locale.ROOT);
        if (!Output.isStandard(output) && !name.endsWith(".html") && !name.endsWith(".htm")) {
            throw wrongUsage("the page's name must end in .html, unlike " + output);
        }
    }

    /** The folder stays out of a page that will be sent to others. */
    private String title() {
        if (title != null) return title;
        if (input.equals(Input.STANDARD)) return "Standard input";
        return Objects.toString(Path.of(input).getFileName(), input);
    }

    private Model model() throws IOException {
        Model model = readModel(input);
        if (body == null) return model;
        return Model.of(List.of(BodyOption.choose(input, model.bodies(), body))).withProblems(model.problems());
    }
}
