package dev.facegraph.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a file in a few random ways, most of which leave its syntax whole so that they reach the code behind it. */
final class Mutator {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w#.])-?\\d+\\.?\\d*(?:[eE][-+]?\\d+)?");
    private static final Pattern REFERENCE = Pattern.compile("#\\d+(?!\\d|\\s*=)");
    private static final Pattern WORD = Pattern.compile("[A-Za-z][\\w-]+");
    private static final Pattern FLAG = Pattern.compile("\\.[TF]\\.|true|false");
    private static final Pattern GROUP = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]|\\{[^{}]*}|'[^']*'|\"[^\"]*\"");
    private static final Pattern LINE = Pattern.compile(".*\\n");
    private static final List<String> EXTREMES = List.of(
            "0",
            "-1",
            "1",
            "2",
            "3",
            "1e-300",
            "1e-9",
            "1e-4",
            "1e4",
            "1e9",
            "1e11",
            "1e300",
            "-1e9",
            "1e999",
            "NaN",
            "2147483647",
            "99999999999999999999");
    private static final List<String> NOTHINGS =
            List.of("", "$", "*", "()", "[]", "{}", "null", "''", "\"\"", "(())", "1/0");

    private final Random random;
    private String text;

    private Mutator(byte[] seed, Random random) {
        this.random = random;
        // Every byte is a character in this encoding, so binary files come through too.
        text = new String(seed, StandardCharsets.ISO_8859_1);
    }

    static byte[] mutate(byte[] seed, Random random) {
        Mutator mutator = new Mutator(seed, random);
        do {
            mutator.step();
        } while (random.nextInt(3) == 0);
        return mutator.text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private void step() {
        int at = random.nextInt(text.length() + 1);
        switch (random.nextInt(16)) {
            case 0, 1, 2 -> replace(NUMBER, any -> pick(EXTREMES));
            case 3 ->
                replace(
                        NUMBER,
                        old -> Double.toString(Double.parseDouble(old)
                                * (random.nextBoolean() ? -1 : 1 + random.nextGaussian() / 50)));
            case 4 -> swap(NUMBER);
            case 5, 6 -> swap(REFERENCE);
            case 7 -> swap(WORD);
            case 8 -> swap(FLAG);
            case 9 -> swap(GROUP);
            case 10 -> replace(pick(List.of(GROUP, REFERENCE, NUMBER)), any -> pick(NOTHINGS));
            case 11 -> replace(LINE, old -> old.repeat(pick(List.of(0, 0, 2, 50))));
            case 12 -> swap(LINE);
            case 13 ->
                replace(
                        GROUP,
                        old -> old.substring(0, 1).repeat(3000)
                                + old
                                + old.substring(old.length() - 1).repeat(3000));
            case 14 ->
                text = text.substring(0, at)
                        + (char) random.nextInt(256)
                        + text.substring(Math.min(text.length(), at + random.nextInt(2)));
            default -> text = text.substring(0, at);
        }
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void swap(Pattern kind) {
        replace(kind, any -> pick(kind.matcher(text).results().toList()).group());
    }

    private void replace(Pattern kind, UnaryOperator<String> change) {
        List<MatchResult> places = kind.matcher(text).results().toList();
        if (places.isEmpty()) return;
        MatchResult place = pick(places);
        text = text.substring(0, place.start()) + change.apply(place.group()) + text.substring(place.end());
    }
}
