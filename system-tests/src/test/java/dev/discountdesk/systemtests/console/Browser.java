package dev.discountdesk.systemtests.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Unchecked;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/**
 * A user at a browser. Every step waits for its element, which is named by a CSS selector.
 *
 * <p>As an extension it skips a class where no browser is installed, except when {@code CI} is set, and fails any test
 * during which a script threw or the Content-Security-Policy was broken.
 */
final class Browser implements ExecutionCondition, AfterEachCallback {

    static final Path SCREENSHOTS = Checkout.resolve("system-tests/target/screenshots");

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (Chromium.isInstalled()) {
            return ConditionEvaluationResult.enabled("A browser is installed");
        }
        String reason = "chromium and chromedriver are not on the PATH.";
        if (System.getenv("CI") != null) {
            throw new IllegalStateException("CI requires the browser tests, but " + reason);
        }
        System.out.println("Skipping " + context.getDisplayName() + ": " + reason);
        return ConditionEvaluationResult.disabled(reason);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        context.getExecutionException()
                .ifPresent(failure ->
                        describeThePage(context.getRequiredTestMethod().getName()));
        // A page that polls would otherwise go on into the next test.
        driver().get("about:blank");
        forgetCookies();
        driver().executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        assertThat(takeLog()).noneMatch(line -> line.contains("Content Security Policy") || line.contains("Uncaught"));
    }

    private void describeThePage(String test) {
        System.out.printf(
                "%s failed at %s, which read:%n%.3000s%n",
                test, url(), find("body").getText());
        photograph(SCREENSHOTS.resolve("failed-" + test + ".png"));
    }

    private List<String> takeLog() {
        return driver().manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    private void forgetCookies() {
        driver().executeCdpCommand("Network.clearBrowserCookies", Map.of());
    }

    void reload() {
        awaitRest();
        driver().navigate().refresh();
    }

    void awaitValue(String selector, String value) {
        patiently(selector)
                .untilAsserted(
                        () -> assertThat(find(selector).getDomProperty("value")).isEqualTo(value));
    }

    void open(Object url) {
        driver().get(url.toString());
    }

    String url() {
        return driver().getCurrentUrl();
    }

    void click(String selector) {
        click(By.cssSelector(selector));
    }

    void clickLink(String text) {
        click(By.linkText(text));
    }

    private void click(By target) {
        patiently(target.toString()).untilAsserted(() -> {
            WebElement element = driver().findElement(target);
            assertAtRest();
            element.click();
        });
    }

    void awaitRest() {
        patiently("a page at rest").untilAsserted(this::assertAtRest);
    }

    /** An answer that is still on its way can move a button from under the pointer. */
    private void assertAtRest() {
        assertThat(run("""
                return document.readyState === 'complete'
                    && !document.querySelector('.htmx-request:not([hx-trigger*=every]), [aria-busy=true], [data-keeping]')""")).as("the page is at rest").isEqualTo(true);
    }

    /** Presses keys wherever the focus is. */
    void press(CharSequence... keys) {
        awaitRest();
        new Actions(driver()).sendKeys(keys).perform();
    }

    /** Presses Tab until that element has the focus. */
    void tabTo(String selector) {
        patiently("the focus on " + selector).pollInterval(Duration.ofMillis(1)).until(() -> {
            press(Keys.TAB);
            return Boolean.TRUE.equals(run("return document.activeElement.matches(arguments[0])", selector));
        });
    }

    /** @param scheme "light" or "dark" */
    void useScreen(int width, int height, String scheme) {
        driver().executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        driver().executeCdpCommand(
                        "Emulation.setEmulatedMedia",
                        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }

    void photograph(Path file) {
        Map<String, Object> size = Map.of(
                "x",
                0,
                "y",
                0,
                "scale",
                1,
                "width",
                run("return innerWidth"),
                "height",
                run("return document.documentElement.scrollHeight"));
        Object picture = driver().executeCdpCommand(
                        "Page.captureScreenshot", Map.of("captureBeyondViewport", true, "clip", size))
                .get("data");
        Unchecked.run(() -> {
            Files.createDirectories(file.getParent());
            Files.write(file, Base64.getDecoder().decode(picture.toString()));
        });
    }

    void type(String selector, CharSequence... keys) {
        patiently(selector).untilAsserted(() -> {
            find(selector).clear();
            find(selector).sendKeys(keys);
        });
    }

    /** What keys a date field takes depends on the browser's language, so the day is set as its picker sets it. */
    void pickDay(String selector, String day) {
        patiently(selector).untilAsserted(() -> run("""
                arguments[0].value = arguments[1];
                arguments[0].dispatchEvent(new Event('input', {bubbles: true}));""", find(selector), day));
    }

    /** By keyboard: the driver's click on an option fires no input event, which a user's does. */
    void select(String selector, String option) {
        patiently(selector).untilAsserted(() -> find(selector).sendKeys(option));
    }

    void awaitUrl(String part) {
        patiently("the address").untilAsserted(() -> assertThat(url()).contains(part));
    }

    void chooseFile(String selector, Object path) {
        patiently(selector).untilAsserted(() -> find(selector).sendKeys(path.toString()));
    }

    /** Clicks, and returns the text of the one file that the browser then saves into a new folder. */
    String download(String selector, Path folder) {
        Unchecked.run(() -> Files.createDirectory(folder));
        driver().executeCdpCommand(
                        "Page.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        click(selector);
        String[] saved = patiently("a download")
                .until(() -> folder.toFile().list(), names -> names.length == 1 && names[0].endsWith(".csv"));
        return Unchecked.get(() -> Files.readString(folder.resolve(saved[0])));
    }

    void confirm() {
        patiently("a confirmation")
                .untilAsserted(() -> driver().switchTo().alert().accept());
    }

    void awaitText(String selector, String... parts) {
        patiently(selector)
                .untilAsserted(() -> assertThat(find(selector).getText()).contains(parts));
    }

    void awaitTexts(String selector, String... texts) {
        patiently(selector).untilAsserted(() -> assertThat(texts(selector)).containsExactly(texts));
    }

    /** The text of every match, shown or not, as the page stands now. */
    List<String> texts(String selector) {
        return driver().findElements(By.cssSelector(selector)).stream()
                .map(element -> element.getDomProperty("textContent").strip())
                .toList();
    }

    String property(String selector, String name) {
        return patiently(selector).until(() -> find(selector).getDomProperty(name), Objects::nonNull);
    }

    Object run(String script, Object... arguments) {
        return driver().executeScript(script, arguments);
    }

    ChromeDriver driver() {
        return Chromium.shared();
    }

    WebElement find(String selector) {
        return driver().findElement(By.cssSelector(selector));
    }

    private ConditionFactory patiently(String what) {
        return await(what)
                .atMost(Duration.ofSeconds(Integer.getInteger("browser.timeout", 60)))
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(100))
                .ignoreExceptionsInstanceOf(WebDriverException.class);
    }
}
