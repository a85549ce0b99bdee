package dev.facegraph.planning;

import dev.facegraph.features.Cavity;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Hole;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The planning of one part, from the search for tools to the finished plan. For one thread. */
final class Job {
    private final Recognition recognition;
    private final Skin skin;
    private final Stock stock;
    private final Material material;
    private final Corners corners;
    private final Removal removal;
    private final Findings findings;
    private final Mills mills;
    private final Milling milling;
    private final Drilling drilling;
    private final @Nullable Turning turning;

    Job(Recognition recognition, Skin skin, Stock stock, ToolLibrary library, Material material) {
        this.recognition = recognition;
        this.skin = skin;
        this.stock = stock;
        this.material = material;
        Directions directions = new Directions(stock, recognition.baseShape());
        corners = new Corners(skin.solid());
        removal = new Removal(recognition, skin, stock);
        findings = new Findings(recognition);
        mills = new Mills(skin, corners, library);
        milling = new Milling(skin, corners, mills, directions, findings);
        drilling = new Drilling(skin, library, directions, findings);
        turning =
                stock.shape() == Stock.Shape.BAR && recognition.turnedProfile().isPresent()
                        ? new Turning(
                                skin,
                                stock,
                                library,
                                removal,
                                findings,
                                directions.bothWays(stock.frame().z()))
                        : null;
    }

    Recognition recognition() {
        return recognition;
    }

    Stock stock() {
        return stock;
    }

    Material material() {
        return material;
    }

    Plan plan() {
        List<Face> others = Stream.concat(recognition.baseFaces().stream(), recognition.unexplainedFaces().stream())
                .filter(face -> !removal.isSupplied(face))
                .toList();
        recognition.features().forEach(this::add);
        for (Face face : turning == null ? others : turning.add(null, others)) milling.add(null, List.of(face));

        List<Warning> warnings = new ArrayList<>(findings.warnings());
        List<Work> works = works(StationChoice.fewest(findings.tasks()), warnings);
        warnings.addAll(Review.of(recognition, skin, corners, works));
        warnings.sort(Comparator.comparing(Warning::kind));

        double planned = works.stream()
                .flatMap(work -> work.steps.stream())
                .mapToDouble(step -> step.cut.volume())
                .sum();
        double total = Removal.total(stock, skin.solid());
        // Features that cross count their common volume twice.
        double scale = planned > total ? total / planned : 1;
        Schedule schedule = new Schedule(new Precedence(recognition, skin, corners).of(works), material);
        return new Plan(this, schedule.setups(scale), findings.unplanned(), warnings, findings.access());
    }

    private void add(Feature feature) {
        Cancellation.check();
        List<Face> left = feature.faces();
        if (feature instanceof Cavity) {
            left.forEach(
                    face -> findings.refuse(feature, face, Warning.Kind.UNREACHABLE, "it is closed inside the part"));
            return;
        }
        if (feature instanceof Hole hole) {
            if (turning != null && turning.isOnAxis(hole)) {
                left = turning.add(hole, drilling.add(hole, Setup.Machine.LATHE));
            }
            if (left.size() == hole.faces().size()) left = drilling.add(hole, Setup.Machine.MILL);
        } else if (turning != null) {
            left = turning.add(feature, left);
        }
        List<Face> uncut =
                left.stream().filter(face -> !removal.isSupplied(face)).toList();
        if (left.size() == feature.faces().size() && uncut.isEmpty()) uncut = left;
        if (!uncut.isEmpty()) milling.add(feature, uncut);
    }

    /** Gives each task its best option among the stations, and joins the tasks of one feature and station. */
    private List<Work> works(Set<Station> chosen, List<Warning> warnings) {
        record Key(@Nullable String feature, Station station) {}

        Map<Key, List<Task.Option>> taken = new LinkedHashMap<>();
        for (Task task : findings.tasks()) {
            Task.Option option = task.options().stream()
                    .filter(each -> chosen.contains(each.station()))
                    .findFirst()
                    .orElseThrow();
            taken.computeIfAbsent(new Key(Findings.id(task.feature()), option.station()), key -> new ArrayList<>())
                    .add(option);
            warnings.addAll(option.warnings());
        }
        List<Work> works = new ArrayList<>();
        taken.forEach((key, options) -> {
            Work work = new Work(
                    Optional.ofNullable(key.feature())
                            .flatMap(recognition::feature)
                            .orElse(null),
                    key.station());
            cuts(work, options).forEach(cut -> work.steps.add(new Work.Step(work, cut)));
            works.add(work);
        });
        works.sort(Comparator.comparing(work -> work.feature != null));
        return works;
    }

    private List<Cut> cuts(Work work, List<Task.Option> options) {
        List<Cut> cuts = new ArrayList<>(
                options.stream().flatMap(option -> option.cuts().stream()).toList());
        if (work.station.isLathe() && !(work.feature instanceof Hole)) cuts.sort(Comparator.comparing(Cut::kind));
        List<Fit> fits =
                options.stream().flatMap(option -> option.fits().stream()).toList();
        cuts.addAll(new MillPasses(skin, mills, removal, work.feature, work.station.direction()).of(fits));
        return joined(cuts);
    }

    private static List<Cut> joined(List<Cut> cuts) {
        record Key(Operation.Kind kind, Tool tool) {}
        Map<Key, List<Cut>> alike = new LinkedHashMap<>();
        cuts.forEach(cut -> alike.computeIfAbsent(new Key(cut.kind(), cut.tool()), key -> new ArrayList<>())
                .add(cut));
        return alike.values().stream().map(Cut::joined).toList();
    }
}
