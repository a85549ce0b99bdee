package dev.facegraph.io.step;

import static dev.facegraph.io.step.StepText.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFileException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamageTest {
    private static final List<String> TOKENS = List.of(
            "$",
            "*",
            "()",
            "''",
            "'",
            "(",
            ")",
            ";",
            ",",
            "/*",
            "0.",
            "-1.",
            "1.E300",
            "1.E-300",
            "2147483647",
            ".F.",
            ".T.",
            "#0",
            "NaN",
            "=");

    private final StepText step = new StepText();

    /** Reads two bricks of which the first is damaged, and returns the one problem. */
    private String problemAfter(String pattern, String replacement) {
        step.product("pair", step.shape(step.brick(), step.brick()));
        Model model = StepText.read(step.text().replaceFirst(pattern, replacement));
        assertThat(model.bodies()).hasSize(1);
        assertThat(model.isComplete()).isFalse();
        return model.problems().get(0).toString();
    }

    private void assertCurveRefused(DoubleFunction<String> curve, String message) {
        assertThatThrownBy(() -> step.readSolid(step.arch(at(1, 0, 0), at(-1, 0, 0), curve)))
                .hasMessageContaining(message);
    }

    @Test
    void aDanglingReferenceIsLocated() {
        assertThat(problemAfter("#1=.*\n", "\n")).isEqualTo("line 9, #4: refers to #1, which is not in the file");
    }

    @Test
    void aWrongTypeIsNamed() {
        assertThat(problemAfter("#1=CARTESIAN_POINT", "#1=DIRECTION"))
                .isEqualTo("line 6, #1: found DIRECTION where CARTESIAN_POINT is needed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "1.2.3", "1.E999", "-1.#IND"})
    void aBadNumberIsQuoted(String number) {
        assertThat(problemAfter("0\\.0", number))
                .isEqualTo("line 6, #1: found " + number + " where a finite number is needed");
    }

    @Test
    void aDecimalCommaIsNotMisread() {
        assertThat(problemAfter("0\\.0", "0,5")).contains("found 4 coordinates");
    }

    @Test
    void anUnsupportedSurfaceLosesOnlyItsBody() {
        assertThat(problemAfter("=PLANE", "=DUPIN_CYCLIDE_SURFACE")).contains("#5: found DUPIN_CYCLIDE_SURFACE");
    }

    @Test
    void anEdgeWithoutACurveIsLocated() {
        assertThat(problemAfter("(EDGE_CURVE\\('',#\\d+,#\\d+,)#\\d+", "$1\\$")).contains("the edge has no curve");
    }

    @Test
    void aLabelDefinedTwiceIsNotGuessedAt() {
        assertThat(problemAfter("#2=", "#1=CARTESIAN_POINT('',(9.,9.,9.));\n#2="))
                .contains("#1: the label is defined twice");
    }

    @Test
    void anUnclosedStringDoesNotSwallowTheRest() {
        assertThat(problemAfter("POINT\\(''", "POINT('")).contains("#1: the instance breaks off");
    }

    @Test
    void deepBracketsDoNotOverflowTheStack() {
        assertThat(problemAfter("0\\.0", "(".repeat(100_000) + ")".repeat(100_000)))
                .contains("where a finite number is needed");
    }

    @Test
    void aTruncatedFileKeepsTheBodiesBeforeTheCut() {
        step.shape(step.brick());
        String second = step.brick();
        Model model = StepText.read(step.text().substring(0, step.text().indexOf(second + "=") + 20));
        assertThat(model.bodies()).hasSize(1);
        assertThat(model.problems().get(0).toString()).matches("line \\d+: the file is cut short.*");
    }

    @Test
    void aCurveDefinedByItselfIsRefused() {
        assertCurveRefused(z -> step.add("SURFACE_CURVE('',%,(),.CURVE_3D.)", step.ahead(0)), "circular");
    }

    @Test
    void aCurveThatDoublesAtEveryLevelIsRefused() {
        assertCurveRefused(
                z -> {
                    String curve = step.add("POLYLINE('',%)", step.points(Vec3.X, Vec3.Y));
                    for (int level = 0; level < 60; level++) {
                        String segment = step.add("COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,%)", curve);
                        curve = step.add("COMPOSITE_CURVE('',(%,%),.F.)", segment, segment);
                    }
                    return curve;
                },
                "reused beyond the limit");
    }

    @Test
    void splineDegreeHasALimit() {
        assertCurveRefused(
                z -> step.add("BEZIER_CURVE('',500,%,.UNSPECIFIED.,.F.,.F.)", step.points(Vec3.X, Vec3.Y)),
                "degree 500 is above the limit of 32");
    }

    @Test
    void hugeMultiplicitiesAllocateNothing() {
        assertCurveRefused(
                z -> step.add(
                        "B_SPLINE_CURVE_WITH_KNOTS('',1,%,.UNSPECIFIED.,.F.,.F.,(2000000000,2),(0.,1.),.UNSPECIFIED.)",
                        step.points(Vec3.X, Vec3.Y)),
                "must add up to 4");
    }

    @Test
    void aFileWithoutSolidsSaysSo() {
        assertThatThrownBy(step::read).hasMessageContaining("holds no solid");
    }

    @Test
    void interruptingTheThreadEndsReading() {
        step.shape(step.brick());
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(step::read).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    /** Set facegraph.mutations for a longer run. */
    @Test
    void mutatedFilesGiveAModelOrALocatedRefusal() {
        String cone = step.add("CONICAL_SURFACE('',%,1.,%)", step.axes(Vec3.ZERO), Math.PI / 4);
        String frustum = step.solid(step.drum(cone, true, 1, 2, 1));
        step.forget();
        String arch = step.solid(step.arch(
                at(1, 0, 0),
                at(-1, 0, 0),
                z -> step.add(
                        "B_SPLINE_CURVE_WITH_KNOTS('',2,%,.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),.UNSPECIFIED.)",
                        step.points(at(1, 0, z), at(0, 2, z), at(-1, 0, z)))));
        String map = step.add("REPRESENTATION_MAP(%,%)", step.axes(Vec3.ZERO), step.shape(frustum, arch));
        step.product("part", step.shape(step.add("MAPPED_ITEM('',%,%)", map, step.axes(Vec3.X))));
        String text = step.text();
        List<MatchResult> tokens = Pattern.compile("#\\d+|-?\\d[\\d.E-]*|\\.?[A-Z_0-9]+\\.?|[(),;']")
                .matcher(text)
                .results()
                .toList();
        int whole = 0;
        int tries = Integer.getInteger("facegraph.mutations", 1500);
        for (int seed = 0; seed < tries; seed++) {
            try {
                whole += StepText.read(mutate(text, tokens, new SplittableRandom(seed)))
                                .isComplete()
                        ? 1
                        : 0;
            } catch (UncheckedIOException refusal) {
                assertThat(refusal)
                        .as("seed " + seed)
                        .hasCauseInstanceOf(ModelFileException.class)
                        .hasMessageStartingWith("test.step: ");
            }
        }
        assertThat(whole).isBetween(1, tries / 2);
    }

    private static String mutate(String text, List<MatchResult> tokens, SplittableRandom random) {
        MatchResult victim = tokens.get(random.nextInt(tokens.size()));
        String before = text.substring(0, victim.start());
        String after = text.substring(victim.end());
        return switch (random.nextInt(8)) {
            case 0 -> before;
            case 1 -> before + after;
            case 2, 3 -> before + TOKENS.get(random.nextInt(TOKENS.size())) + after;
            case 4 -> before + "#" + random.nextInt(150) + after;
            case 5 -> before + (char) random.nextInt(256) + victim.group() + after;
            default -> before + tokens.get(random.nextInt(tokens.size())).group() + after;
        };
    }
}
