package dev.facegraph.cli;

import dev.facegraph.io.Model;
import dev.facegraph.io.Problem;
import dev.facegraph.io.ReadOptions;
import dev.facegraph.planning.Planner;
import dev.facegraph.report.Batch;
import dev.facegraph.report.ContactSheet;
import dev.facegraph.report.FeatureReport;
import dev.facegraph.report.LengthUnit;
import dev.facegraph.report.PartPage;
import dev.facegraph.report.PartPicture;
import dev.facegraph.report.Report;
import dev.facegraph.sheet.BendAllowance;
import dev.facegraph.tolerancing.Requirements;
import java.io.File;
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
        description = "Writes a page with the part in 3D, its features and its plan, or a picture of it.",
        footer = {
            "",
            "The page needs no other file and no network, so it can be sent as it is.",
            "A picture shows the part from five sides, labeled by feature. A folder as INPUT,",
            "or a file of several bodies, makes a contact sheet, twelve parts to a picture.",
            "",
            "Examples:",
            "  facegraph view samples/bracket.step -o bracket.html",
            "  facegraph view samples/bracket.step -o bracket.png",
            "  facegraph view samples -o samples.png",
            "  facegraph view assembly.step --body housing --inch --no-plan -o housing.html"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ViewCommand extends BaseCommand {
    @Mixin
    private final ModelInput input = new ModelInput();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The page (.html, or - for standard output) or the picture (.png) to write.")
    private Path output;

    @Option(
            names = "--title",
            paramLabel = "TEXT",
            description = "The title. Default: the input's name, without its folder.")
    private @Nullable String title;

    @Option(names = "--inch", description = "Give sizes in inches. A page's reader can switch.")
    private boolean inch;

    @Option(names = "--no-plan", description = "Leave the process plan and its times out of the page.")
    private boolean noPlan;

    @Mixin
    private final PlanOptions planning = new PlanOptions();

    @Mixin
    private final ToleranceOptions tolerances = new ToleranceOptions();

    @Mixin
    private final AllowanceOptions bending = new AllowanceOptions();

    private Requirements requirements = Requirements.NONE;
    private BendAllowance allowance = BendAllowance.DEFAULT;

    @Override
    int run() throws IOException {
        boolean picture = isPicture();
        if (!Output.isStandard(output)) OutputFiles.checkPlace(output);
        requirements = tolerances.requirements();
        allowance = bending.allowance();
        if (new File(input.name()).isDirectory()) {
            if (!picture) throw wrongUsage(input.name() + ": a folder makes a contact sheet; name a .png file");
            return folderSheet();
        }
        return picture ? picture() : page();
    }

    private int picture() throws IOException {
        Model model = input.model(this);
        FeatureReport report = report(title(), model);
        List<Problem> omissions = new ArrayList<>(report.problems());
        omissions.removeAll(model.problems());
        if (report.parts().size() > 1) {
            ContactSheet sheet = ContactSheet.in(unit());
            omissions.addAll(sheet.add(report));
            write(sheet);
        } else if (report.parts().size() == 1) {
            FeatureReport.Part part = report.parts().get(0);
            String name = title == null && input.choice() != null ? title() + ": " + input.choice() : title();
            PartPicture.of(name, part).withDisplayUnit(unit()).write(output);
        }
        return tell(omissions);
    }

    private int folderSheet() throws IOException {
        if (input.choice() != null || title != null) throw wrongUsage("--body and --title do not apply to a folder");
        Path folder = Path.of(input.name());
        ReadOptions options = readOptions();
        ContactSheet sheet = ContactSheet.in(unit());
        try (Progress progress = new Progress(terminal(), true, false)) {
            List<Input> files = FolderSearch.under(folder, progress::skipped);
            if (files.isEmpty()) progress.emptyFolder(input.name());
            progress.start(files.size());
            Batch.standard()
                    .run(
                            files,
                            file -> report(nameIn(folder, file), file.read(options)),
                            (file, problems) -> FeatureReport.failed(nameIn(folder, file), problems),
                            report -> {
                                List<Problem> problems = new ArrayList<>(report.problems());
                                boolean drawn = !problems.addAll(sheet.add(report));
                                progress.done(report.file(), drawn ? report.status() : Report.Status.PARTIAL, problems);
                            });
            write(sheet);
            return progress.finish();
        }
    }

    private static String nameIn(Path folder, Input file) {
        return file instanceof Input.Found found
                ? folder.relativize(found.path()).toString()
                : file.name();
    }

    private FeatureReport report(String name, Model model) {
        return FeatureReport.of(name, model).withRequirements(requirements).withBendAllowance(allowance);
    }

    private void write(ContactSheet sheet) throws IOException {
        List<Path> pages = sheet.write(output);
        if (pages.size() > 1) {
            terminal().message(pages.size() + " pages: " + output + " to " + pages.get(pages.size() - 1));
        }
    }

    private int tell(List<Problem> problems) {
        terminal().problems(input.name(), problems);
        return problems.stream().anyMatch(problem -> problem.severity() == Problem.Severity.ERROR) ? FAILED : OK;
    }

    private LengthUnit unit() {
        return inch ? LengthUnit.INCH : LengthUnit.MILLIMETER;
    }

    private int page() throws IOException {
        Planner planner = planning.planner(this).withBendAllowance(allowance);
        PartPage page = PartPage.of(title(), input.model(this))
                .withDisplayUnit(unit())
                .withRequirements(requirements)
                .withBendAllowance(allowance);
        List<Problem> omissions = new ArrayList<>();
        if (terminal().isInteractive()) {
            page = page.withProgress(stage -> terminal().status(stage + "…"));
        }
        try {
            writeText(output, (noPlan ? page.withoutPlan() : page.withPlanner(planner)).toHtml(omissions::add));
        } finally {
            terminal().status("");
        }
        return tell(omissions);
    }

    /** A name of another kind is refused: it may well be a model that must not be overwritten. */
    private boolean isPicture() {
        String name = output.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".png")) return true;
        if (!Output.isStandard(output) && !name.endsWith(".html") && !name.endsWith(".htm")) {
            throw wrongUsage(output + ": the name must end in .html, .htm or .png");
        }
        return false;
    }

    /** The folder stays out of a page that will be sent to others. */
    private String title() {
        if (title != null) return title;
        if (input.name().equals(Input.STANDARD)) return "Standard input";
        return Objects.toString(Path.of(input.name()).getFileName(), input.name());
    }
}
