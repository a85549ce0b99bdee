package dev.facegraph.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * Reads the commonest command line, {@code features INPUT... [--format FORMAT] [-o FILE]}, without picocli, whose
 * start takes about as long as recognizing a part. Anything else, and anything doubtful, is left to {@link Commands}.
 */
final class PlainUsage {
    private PlainUsage() {}

    static Optional<FeaturesCommand> parse(String... args) {
        if (args.length == 0 || !args[0].equals("features")) return Optional.empty();
        List<String> inputs = new ArrayList<>();
        Format format = null;
        Path output = null;
        Iterator<String> words = Arrays.asList(args).listIterator(1);
        while (words.hasNext()) {
            String word = words.next();
            if (isValue(word)) {
                inputs.add(word);
                continue;
            }
            String value = words.hasNext() ? words.next() : "--";
            if (format == null && word.equals("--format") && Format.named(value).isPresent()) {
                format = Format.named(value).get();
            } else if (output == null && word.equals("-o") && isValue(value)) {
                output = Path.of(value);
            } else {
                return Optional.empty();
            }
        }
        return inputs.isEmpty()
                ? Optional.empty()
                : Optional.of(new FeaturesCommand(new BatchOptions(inputs, format, output)));
    }

    private static boolean isValue(String word) {
        return !word.startsWith("-") || word.equals(Input.STANDARD);
    }
}
