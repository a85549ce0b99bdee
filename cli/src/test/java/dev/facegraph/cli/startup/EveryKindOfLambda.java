package dev.facegraph.cli.startup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** Gives the results of lambdas that need each kind of call and conversion. */
public final class EveryKindOfLambda implements Supplier<List<Object>> {
    private final String secret = "kept".repeat(2);

    private String withSecret(String text) {
        return text + secret;
    }

    private static long twice(long value) {
        return 2 * value;
    }

    private static int code(int character) {
        return character;
    }

    @Override
    public List<Object> get() {
        long wide = twice(21);
        double half = Math.sqrt(0.25);
        Function<Integer, String> capturing = number -> wide + secret + half + number;
        Function<String, String> bound = this::withSecret;
        BiFunction<String, Integer, Character> unbound = String::charAt;
        ToIntFunction<List<?>> ofInterface = List::size;
        IntToDoubleFunction widening = EveryKindOfLambda::twice;
        ToLongFunction<Integer> unboxing = EveryKindOfLambda::twice;
        ToIntFunction<Character> character = EveryKindOfLambda::code;
        ToDoubleFunction<Supplier<Double>> generic = Supplier::get;
        Function<String, StringBuilder> constructing = StringBuilder::new;
        IntFunction<int[]> array = int[]::new;
        Supplier<String> inherited = super::toString;
        List<Object> results = new ArrayList<>();
        Consumer<Object> dropsResult = results::add;
        dropsResult.accept(capturing.apply(7));
        results.addAll(List.of(
                bound.apply("well "),
                unbound.apply("abc", 1),
                ofInterface.applyAsInt(List.of(1, 2)),
                widening.applyAsDouble(4),
                unboxing.applyAsLong(5),
                character.applyAsInt('A'),
                generic.applyAsDouble(() -> half),
                constructing.apply("xy").reverse().toString(),
                array.apply(3).length,
                inherited.get().contains("@")));
        return results;
    }
}
