package dev.facegraph.recognition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.io.ModelFiles;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The test parts, which the scripts in {@code parts/scripts} make, and one-line summaries of their features. */
final class Parts {
    private static final Path FOLDER = Path.of("src/test/resources/parts");
    private static final Map<String, Solid> READ = new ConcurrentHashMap<>();

    private Parts() {}

    static List<String> names() {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".step.gz"))
                    .map(name -> name.replace(".step.gz", ""))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Solid solid(String name) {
        return READ.computeIfAbsent(name, key -> {
            try {
                return ModelFiles.read(FOLDER.resolve(name + ".step.gz")).solid();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    static Recognition recognize(String name) {
        return Recognizer.standard().recognize(solid(name));
    }

    /** The summaries of a part's features, which must explain all of it. */
    static List<String> features(String name) {
        Recognition found = recognize(name);
        assertThat(found.unexplainedFaces()).isEmpty();
        return summaries(found, 1);
    }

    /** As {@code hole circular through diameter=8 depth=20 in pocket}, with lengths divided by a scale. */
    static List<String> summaries(Recognition found, double scale) {
        return found.features().stream()
                .map(feature -> {
                    StringJoiner words = new StringJoiner(" ").add(feature.type());
                    feature.profile().ifPresent(profile -> words.add(profile.key()));
                    if (feature.through()) words.add("through");
                    feature.dimensions()
                            .forEach((name, size) ->
                                    words.add(name.key() + "=" + rounded(name.isLength() ? size / scale : size)));
                    feature.parent().flatMap(found::feature).ifPresent(parent -> words.add("in " + parent.type()));
                    return words.toString();
                })
                .toList();
    }

    static String rounded(double value) {
        return BigDecimal.valueOf(value + 1e-7)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
