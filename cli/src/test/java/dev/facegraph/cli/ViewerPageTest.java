package dev.facegraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.cli.Browser.Pixel;
import dev.facegraph.io.Body;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.Sequence;
import org.openqa.selenium.interactions.WheelInput.ScrollOrigin;

/** Uses the page in Chromium as a reader would. No test may leave a complaint in the console or cause a request. */
class ViewerPageTest {
    private static final String MARKUP = "</script></title><img src=x onerror=alert(1)><!--<script> &amp; {{data}} \"'";

    private static @Nullable Browser shared;

    @TempDir
    private static Path folder;

    private Browser browser;

    @BeforeEach
    void startBrowser() throws IOException {
        if (shared == null) shared = Browser.start();
        browser = shared;
    }

    @AfterEach
    void thePageIsQuietAndFetchesNothing() {
        if (shared == null) return;
        assertThat(shared.complaints()).isEmpty();
        assertThat(shared.requests())
                .singleElement()
                .asString()
                .startsWith("file:")
                .endsWith(".html");
    }

    @AfterAll
    static void stopBrowser() {
        if (shared != null) shared.close();
    }

    private static Path page(List<String> options, Body... bodies) throws IOException {
        Path page = folder.resolve("part.html");
        List<Object> arguments =
                new ArrayList<>(List.of("view", ViewedParts.save(folder.resolve("part.json"), bodies), "-o", page));
        arguments.addAll(options);
        assertThat(Run.of(arguments.toArray())).isEqualTo(new Run(0, "", ""));
        return page;
    }

    private void openFromAbove(Body... bodies) throws IOException {
        browser.open(page(List.of(), bodies));
        browser.press("Top");
    }

    private static Body tray() {
        return Body.of("b1", "tray", ViewedParts.pocketed());
    }

    private Pixel middle() {
        List<Pixel> picture = browser.pixels("part");
        return picture.get(picture.size() / 2);
    }

    private long pocketPixels() {
        return browser.pixels("part").stream().filter(Pixel::isGreen).count();
    }

    @Test
    void aClickOnAFaceSelectsItsFeatureInEveryPane() throws IOException {
        openFromAbove(tray());
        assertThat(middle()).matches(Pixel::isGreen);
        List<Pixel> graph = browser.pixels("graph");

        browser.mouseOver("#part").click().moveToElement(browser.find("h1")).perform();
        assertThat(browser.texts("#tree .selected"))
                .singleElement()
                .asString()
                .contains("pocket-1", "25.4 long × 12.7 wide × 6.35 deep");
        assertThat(browser.find("#details").getText()).contains("Rectangular pocket", "EVIDENCE");
        assertThat(browser.texts("#plan .operation.related")).isNotEmpty().allMatch(row -> row.contains("pocket-1"));
        assertThat(browser.pixels("graph")).isNotEqualTo(graph);

        browser.mouseOver("h1").sendKeys(Keys.ESCAPE).perform();
        assertThat(browser.texts(".selected, .related")).isEmpty();
        assertThat(browser.pixels("graph")).isEqualTo(graph);
    }

    @Test
    void aClickOnADotInTheGraphSelectsItsFeature() throws IOException {
        openFromAbove(tray());
        // A close look brings the pocket's dots to the middle of the graph.
        browser.mouseOver("#tree [data-id=pocket-1]")
                .doubleClick()
                .sendKeys(Keys.ESCAPE)
                .perform();
        assertThat(browser.texts(".selected")).isEmpty();
        browser.mouseOver("#graph").click().perform();
        assertThat(browser.find("#tree .selected").getText()).contains("pocket-1");
    }

    @Test
    void anOperationOrAWarningLightsUpItsFeature() throws IOException {
        openFromAbove(tray());
        Pixel unselected = middle();
        browser.find("#plan .twigs .warning").click();
        assertThat(browser.find("#details").getText()).contains("Sharp corner");
        assertThat(browser.find("#tree .related").getText()).contains("pocket-1");

        browser.find("#tree [data-id=hole-1]").click();
        browser.find("#plan .operation.related").click();
        assertThat(browser.texts("#tree .related")).singleElement().asString().contains("hole-1");
        assertThat(middle().red()).as("the pocket fades").isGreaterThan(unselected.red());
    }

    @Test
    void theSliderTakesFeaturesAwayAndASelectionBringsThemBack() throws IOException {
        openFromAbove(tray());
        browser.find("#level").sendKeys(Keys.HOME);
        assertThat(browser.find("#level-note").getText()).endsWith("the base shape");
        assertThat(browser.texts("#tree .absent")).hasSize(2);
        assertThat(pocketPixels()).isZero();
        assertThat(middle().opacity()).isEqualTo(255);

        browser.find("#tree [data-id=pocket-1]").click();
        assertThat(middle()).matches(Pixel::isGreen);
    }

    @Test
    void theMouseZoomsPansAndTurnsWithoutSelecting() throws IOException {
        openFromAbove(tray());
        long whole = pocketPixels();
        browser.mouseOver("h1")
                .scrollFromOrigin(ScrollOrigin.fromElement(browser.find("#part")), 0, -300)
                .perform();
        assertThat(pocketPixels()).isGreaterThan(whole * 3 / 2);

        browser.mouseOver("#part")
                .keyDown(Keys.SHIFT)
                .clickAndHold()
                .moveByOffset(0, 150)
                .release()
                .keyUp(Keys.SHIFT)
                .perform();
        assertThat(middle().isGreen()).isFalse();
        assertThat(pocketPixels()).isGreaterThan(whole);

        browser.mouseOver("#part")
                .clickAndHold()
                .moveByOffset(0, -280)
                .release()
                .perform();
        assertThat(pocketPixels()).as("from below").isZero();
        assertThat(browser.texts(".selected")).isEmpty();
    }

    @Test
    void twoFingersZoomAndATapSelects() throws IOException {
        openFromAbove(tray());
        long whole = pocketPixels();
        browser.perform(swipe("thumb", -40, -70), swipe("finger", 40, 70));
        assertThat(pocketPixels()).isGreaterThan(2 * whole);
        assertThat(browser.texts(".selected")).isEmpty();
        browser.perform(swipe("finger", 0, 0));
        assertThat(browser.find("#tree .selected").getText()).contains("pocket-1");
    }

    private Sequence swipe(String name, int fromMiddle, int to) {
        PointerInput finger = new PointerInput(PointerInput.Kind.TOUCH, name);
        PointerInput.Origin middle = PointerInput.Origin.fromElement(browser.find("#part"));
        return new Sequence(finger, 0)
                .addAction(finger.createPointerMove(Duration.ZERO, middle, fromMiddle, 0))
                .addAction(finger.createPointerDown(0))
                .addAction(finger.createPointerMove(Duration.ZERO, middle, to, 0))
                .addAction(finger.createPointerUp(0));
    }

    @Test
    void theReaderSwitchesUnitsAndSearchesTheTree() throws IOException {
        browser.open(page(List.of("--inch"), tray()));
        assertThat(browser.find("#tree").getText()).contains("1 long × 0.5 wide × 0.25 deep", "hole-1");
        browser.press("mm");
        browser.find("#filter").sendKeys("Pocket");
        assertThat(browser.find("#tree").getText())
                .contains("25.4 long × 12.7 wide × 6.35 deep")
                .doesNotContain("hole-1");
    }

    @Test
    void anAssemblyOpensWholeAndEachBodyShowsItsUnexplainedFaces() throws IOException {
        openFromAbove(ViewedParts.assembly());
        assertThat(browser.texts("#tree .name")).containsExactly("tray", "anvil");
        browser.mouseOver("#part")
                .moveByOffset(browser.find("#part").getSize().getWidth() / 4, 0)
                .click()
                .perform();
        assertThat(browser.find("h1").getText()).isEqualTo("anvil");
        assertThat(browser.find("#subtitle").getText()).contains("quantity 2");
        assertThat(browser.find("#tree .row").getText()).contains("Unexplained", "5 faces");
        assertThat(browser.pixels("part")).anyMatch(Pixel::isRed);

        browser.find("#bodies option[value='0']").click();
        assertThat(browser.find("h1").getText()).isEqualTo("tray");
        assertThat(browser.pixels("part")).anyMatch(Pixel::isGreen).noneMatch(Pixel::isRed);
    }

    @Test
    void markupInANameStaysText() throws IOException {
        browser.open(page(
                List.of("--title", MARKUP), Body.of("b1", MARKUP, ViewedParts.pocketed()), ViewedParts.assembly()[1]));
        assertThat(browser.title()).isEqualTo(MARKUP);
        assertThat(browser.find("#tree .name").getText()).isEqualTo(MARKUP);
        browser.find("#tree .row").click();
        assertThat(browser.find("h1").getText()).isEqualTo(MARKUP);
        assertThat(browser.texts("img")).isEmpty();
    }

    @Test
    void withoutWebGlThePageSaysSoAndTheRestWorks() throws IOException {
        Path page = page(List.of(), tray());
        browser.open(page);
        assertThat(browser.find("#part-message").isDisplayed()).isFalse();
        try (Browser plain = Browser.start("--disable-3d-apis")) {
            plain.open(page);
            assertThat(plain.find("#part-message").getText()).contains("no WebGL");
            plain.mouseOver("#tree [data-id=hole-1]").doubleClick().perform();
            assertThat(plain.texts("#plan .operation.related")).isNotEmpty();
            assertThat(plain.pixels("graph")).anyMatch(pixel -> pixel.opacity() > 0);
            assertThat(plain.complaints()).isEmpty();
        }
    }
}
