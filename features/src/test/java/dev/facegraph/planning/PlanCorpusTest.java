package dev.facegraph.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.features.Feature;
import dev.facegraph.features.Hole;
import dev.facegraph.io.Body;
import dev.facegraph.io.ModelFileException;
import dev.facegraph.io.ModelFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Audits and simulates the plans of a folder of parts, given as {@code -Dfacegraph.parts=FOLDER}, and prints what it counted. */
@EnabledIfSystemProperty(named = "facegraph.parts", matches = ".+")
class PlanCorpusTest {
    private final Map<String, Integer> counts = new TreeMap<>();
    private final List<String> faults = new ArrayList<>();

    @Test
    void everyPartGetsASoundPlan() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("facegraph.parts")))) {
            for (Path file : files.sorted().toList()) {
                try {
                    for (Body body : ModelFiles.read(file).bodies()) {
                        audit(file, Planner.standard().plan(body.solid()));
                    }
                } catch (ModelFileException unread) {
                    count("unread files", 1);
                }
            }
        }
        System.out.println(counts);
        assertThat(counts).containsKey("bodies");
        assertThat(faults).isEmpty();
    }

    private void audit(Path file, Plan plan) {
        Stream.concat(
                        PlanAudit.faults(plan).stream(),
                        plan.simulate().stream().flatMap(found -> found.faults().stream()))
                .forEach(fault -> faults.add(file.getFileName() + ": " + fault));
        Set<String> unplanned = new HashSet<>();
        plan.unplanned().forEach(each -> each.feature().ifPresent(unplanned::add));
        count("bodies", 1);
        count("set-ups", plan.setups().size());
        for (Feature feature : plan.recognition().features()) {
            int planned = unplanned.contains(feature.id()) ? 0 : 1;
            count("features", 1);
            count("features planned", planned);
            if (!(feature instanceof Hole)) continue;
            count("holes", 1);
            count("holes planned", planned);
        }
    }

    private void count(String name, int more) {
        counts.merge(name, more, Integer::sum);
    }
}
