package dev.facegraph.io.step;

import static dev.facegraph.io.step.StepText.assertClean;
import static dev.facegraph.io.step.StepText.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.io.Model;
import dev.facegraph.io.step.exchange.Reals;
import dev.facegraph.io.step.exchange.Strings;
import dev.facegraph.io.step.exchange.Syntax;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SyntaxTest {
    private static String brickNamed(String name) {
        StepText step = new StepText();
        step.product(name, step.shape(step.brick()));
        return step.text();
    }

    private static String nameOf(String written) {
        Model model = read(brickNamed(written));
        assertClean(model, 6);
        return model.bodies().get(0).name();
    }

    private static double parse(String number) {
        return Reals.parse((number + ")").getBytes(StandardCharsets.US_ASCII), 0);
    }

    @Test
    void numbersInEveryFormAreRead() {
        for (String number : List.of(
                "2E-11", "1.", "-.5", "+3.25e+2", "0.1E-012", "-0.", "12", "9007199254740993", "1.E400", "4.9E-324")) {
            assertThat(parse(number)).as(number).isEqualTo(Double.parseDouble(number));
        }
    }

    @Test
    void malformedNumbersAreRejected() {
        for (String number : List.of("1.2.3", "", "-", ".", "1E", "1 2", "NaN", "1.#INF", "0x10", "1E+-2")) {
            assertThat(parse(number)).as(number).isNaN();
        }
    }

    @Test
    void roundingIsCorrectEvenHalfwayBetweenDoubles() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 30);
            BigDecimal exact = new BigDecimal(value);
            BigDecimal halfway = exact.add(new BigDecimal(Math.ulp(value) / 2));
            String number = (i % 2 == 0 ? exact : halfway)
                    .round(new MathContext(1 + random.nextInt(26)))
                    .toString();
            assertThat(parse(number)).as(number).isEqualTo(Double.parseDouble(number));
        }
    }

    @Test
    void escapesInStringsAreDecoded() {
        assertThat(nameOf("\\X2\\00E400DF\\X0\\ \\X4\\0001F529\\X0\\ \\X\\E9")).isEqualTo("äß \uD83D\uDD29 é");
        assertThat(nameOf("a\\S\\' \\S\\d \\PE\\\\S\\0")).isEqualTo("a§ ä А");
        assertThat(nameOf("it''s C:\\\\parts\\new")).isEqualTo("it's C:\\parts\\new");
        assertThat(nameOf("Träger 支架")).isEqualTo("Träger 支架");
    }

    @Test
    void syntaxInsideAStringIsText() {
        assertThat(nameOf("a;#1=B(/*,")).isEqualTo("a;#1=B(/*,");
    }

    @Test
    void anApostropheThatWasNotDoubledIsKept() {
        assertThat(nameOf("Ann's bracket")).isEqualTo("Ann's bracket");
    }

    @Property(tries = 200, seed = "1")
    void anyTextSurvivesQuoting(@ForAll String text) {
        byte[] token = (Strings.quote(text) + ",").getBytes(StandardCharsets.US_ASCII);
        assertThat(Syntax.skipString(token, 0)).isEqualTo(token.length - 1);
        assertThat(Strings.decode(token, 1, token.length - 2)).isEqualTo(text);
    }

    @Test
    void commentsMayStandAnywhereAndHoldQuotes() {
        String comment = " /* it's; #5=( */ ";
        assertClean(
                read(comment
                        + brickNamed("a").replace(",", comment + "," + comment).replace(";\n", ";" + comment)),
                6);
    }

    @Test
    void lowerCaseAndSpacesChangeNothing() {
        assertClean(
                read(brickNamed("a")
                        .toLowerCase(Locale.ROOT)
                        .replace("(", " ( ")
                        .replace("=", "\t= ")),
                6);
    }

    @Test
    void linesMayBeWrappedInsideTokens() {
        String text = brickNamed("a long name that is wrapped");
        for (int width = 20; width < 40; width++) {
            Model model = read(text.replace("\n", "").replaceAll("(.{" + width + "})", "$1\r\n"));
            assertClean(model, 6);
            assertThat(model.bodies().get(0).name()).isEqualTo("a long name that is wrapped");
        }
    }

    @Test
    void labelsMayBeHugeAndInAnyOrder() {
        List<String> lines = new ArrayList<>(
                brickNamed("a").replace("#", "#90000000000").lines().toList());
        Collections.shuffle(lines.subList(5, lines.size() - 2), new Random(1));
        Model model = read(String.join("\n", lines));
        assertClean(model, 6);
        assertThat(model.bodies().get(0).id()).startsWith("#90000000000");
    }
}
