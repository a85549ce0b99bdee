package dev.facegraph.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.Sequence;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.print.PrintOptions;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The installed Chromium, headless. Selenium is handed a running driver, so it has nothing to look for or fetch. */
final class Browser implements AutoCloseable {
    private static final List<String> FLAGS = List.of(
            "--headless",
            "--window-size=1366,820",
            "--force-prefers-reduced-motion",
            "--enable-unsafe-swiftshader",
            "--disable-gpu",
            "--disable-dev-shm-usage",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync");

    private static final String PIXELS = """
            const [id, done] = arguments;
            requestAnimationFrame(() => requestAnimationFrame(() => {
              const copy = new OffscreenCanvas(41, 41).getContext("2d");
              copy.drawImage(document.getElementById(id), 0, 0, 41, 41);
              done([...new Uint32Array(copy.getImageData(0, 0, 41, 41).data.buffer)]);
            }));""";

    private static final String INK = """
            const [id, done] = arguments;
            requestAnimationFrame(() => requestAnimationFrame(() => {
              const canvas = document.getElementById(id);
              const [width, height] = [canvas.width >> 1, canvas.height >> 2];
              const copy = new OffscreenCanvas(width, height).getContext("2d");
              copy.drawImage(canvas, -width / 2, -1.5 * height);
              const pixels = new Uint32Array(copy.getImageData(0, 0, width, height).data.buffer);
              done(pixels.filter((bits) => bits >>> 24 > 0 && ((bits >> 8) & 255) < 150).length);
            }));""";

    private final ChromeDriverService service;
    private final RemoteWebDriver driver;

    /** A color on a canvas; where nothing is drawn, all four are zero. */
    record Pixel(int red, int green, int blue, int opacity) {
        boolean isGreen() {
            return green > red + 30 && green > blue + 30;
        }

        boolean isRed() {
            return red > green + 60 && red > blue + 60;
        }
    }

    private Browser(ChromeDriverService service, RemoteWebDriver driver) {
        this.service = service;
        this.driver = driver;
    }

    /** Starts the browser, or skips the test if it is not installed. */
    static Browser start(String... moreFlags) throws IOException {
        Optional<File> chromium = onPath("chromium").or(() -> onPath("chromium-browser"));
        Optional<File> chromedriver = onPath("chromedriver");
        assumeTrue(
                chromium.isPresent() && chromedriver.isPresent(),
                "the page is not tested in a browser, because chromium and chromedriver are not both on the PATH");
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.get())
                .addArguments(FLAGS)
                .addArguments(moreFlags);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        // Chromium refuses to start as root with its sandbox on.
        if (File.separatorChar == '/' && new UnixSystem().getUid() == 0) options.addArguments("--no-sandbox");
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.get())
                .usingAnyFreePort()
                .build();
        service.start();
        try {
            return new Browser(service, new RemoteWebDriver(service.getUrl(), options, false));
        } catch (RuntimeException e) {
            service.stop();
            throw e;
        }
    }

    private static Optional<File> onPath(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program).toAbsolutePath())
                .filter(Files::isExecutable)
                .map(Path::toFile)
                .findFirst();
    }

    void open(Path page) {
        requests();
        driver.get(page.toUri().toString());
    }

    String title() {
        return driver.getTitle();
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** Returns the visible text of each element that matches. */
    List<String> texts(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    void press(String buttonText) {
        driver.findElement(By.xpath("//button[.='" + buttonText + "']")).click();
    }

    /** Returns mouse actions that start in the middle of an element. */
    Actions mouseOver(String selector) {
        return new Actions(driver).moveToElement(find(selector));
    }

    void perform(Sequence... together) {
        driver.perform(List.of(together));
    }

    /** Returns a coarse square picture of a canvas once it has been drawn, row by row. */
    List<Pixel> pixels(String canvasId) {
        List<?> values = (List<?>) Objects.requireNonNull(driver.executeAsyncScript(PIXELS, canvasId));
        return values.stream()
                .map(value -> ((Number) value).intValue())
                .map(bits -> new Pixel(bits & 0xff, (bits >> 8) & 0xff, (bits >> 16) & 0xff, bits >>> 24))
                .toList();
    }

    /** Counts the dark pixels in the middle of a canvas: half its width by a quarter of its height. */
    long ink(String canvasId) {
        return ((Number) Objects.requireNonNull(driver.executeAsyncScript(INK, canvasId))).longValue();
    }

    /** Returns the text of each matching element, be it shown or not. */
    List<String> contents(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream()
                .map(element -> element.getDomProperty("textContent"))
                .toList();
    }

    /** Prints the page, and returns the PDF. */
    byte[] print() {
        return Base64.getDecoder().decode(driver.print(new PrintOptions()).getContent());
    }

    /** Returns the console's errors and warnings since the last call, but for remarks on drawing without a GPU. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("GPU stall"))
                .toList();
    }

    /** Returns the addresses of the requests since the last call. A data address is its own content, not a request. */
    List<String> requests() {
        List<String> addresses = new ArrayList<>();
        for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
            Object event = field(new Json().toType(entry.getMessage(), Json.MAP_TYPE), "message");
            if (!field(event, "method").equals("Network.requestWillBeSent")) continue;
            String address =
                    field(field(field(event, "params"), "request"), "url").toString();
            if (!address.startsWith("data:")) addresses.add(address);
        }
        return addresses;
    }

    private static Object field(Object json, String name) {
        return Objects.requireNonNull(((Map<?, ?>) json).get(name), name);
    }

    @Override
    public void close() {
        try {
            driver.quit();
        } finally {
            service.stop();
        }
    }
}
