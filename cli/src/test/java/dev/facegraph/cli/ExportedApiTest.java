package dev.facegraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.features.Feature;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The library's exported signatures are a promise, so no change to them may pass unnoticed. */
class ExportedApiTest {
    private static final Path PINNED = Path.of("src", "test", "resources", "exported-api.txt");
    private static final Path CURRENT = Path.of("target", "exported-api.txt");

    private final ExportedApi api;

    ExportedApiTest() throws IOException, URISyntaxException, ClassNotFoundException {
        api = new ExportedApi(Solid.class, Feature.class);
    }

    @Test
    void theSignaturesAreThoseOfTheListing() throws IOException {
        List<String> pinned = Files.readAllLines(PINNED);
        List<String> current = api.signatures().stream()
                .map(line -> line.replaceAll("dev\\.facegraph\\.|java\\.(lang|util)\\.", ""))
                .flatMap(line -> withLaterConstantsApart(line, pinned))
                .toList();
        Files.createDirectories(CURRENT.getParent());
        Files.writeString(CURRENT, String.join("\n", current) + "\n");

        List<String> changes = Stream.concat(
                        pinned.stream().filter(line -> !current.contains(line)).map(line -> "- " + line),
                        current.stream().filter(line -> !pinned.contains(line)).map(line -> "+ " + line))
                .toList();
        assertThat(changes).withFailMessage("""
                The exported API has changed:
                %s
                A line that goes (-) breaks callers, and one that comes (+) is a new promise. If that is meant, run
                    cp cli/target/exported-api.txt cli/src/test/resources/exported-api.txt""", String.join("\n", changes)).isEmpty();
    }

    @Test
    void anEnumKeepsItsLineOnlyWhenItGrowsAtItsEnd() {
        List<String> pinned = List.of("Kind is enum [A, B]");

        assertThat(withLaterConstantsApart("Kind is enum [A, B, C, D]", pinned))
                .containsExactly(
                        "Kind is enum [A, B]", "Kind has the further constant C", "Kind has the further constant D");
        for (String broken : List.of("Kind is enum [A]", "Kind is enum [B, A, C]", "Kind is enum [A, BC]")) {
            assertThat(withLaterConstantsApart(broken, pinned)).containsExactly(broken);
        }
    }

    /** Constants appended to a pinned enum get lines of their own, so that a line that goes always means a break. */
    private static Stream<String> withLaterConstantsApart(String line, List<String> pinned) {
        int header = line.indexOf(" is enum [");
        if (header < 0) return Stream.of(line);
        for (String first : pinned) {
            String start = first.replace("]", ", ");
            if (!first.endsWith("]") || !line.startsWith(start)) continue;
            Stream<String> later = Stream.of(
                            line.substring(start.length(), line.indexOf(']')).split(", "))
                    .map(constant -> line.substring(0, header) + " has the further constant " + constant);
            return Stream.concat(Stream.of(first), later);
        }
        return Stream.of(line);
    }

    @Test
    void noSignatureNamesATypeThatIsHidden() {
        List<String> named = Pattern.compile("dev\\.facegraph\\.[a-z.]+[A-Z][\\w$]*")
                .matcher(String.join("\n", api.signatures()))
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
        assertThat(named).containsExactlyInAnyOrderElementsOf(api.typeNames());
    }
}
