package dev.discountdesk.systemtests.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.discountdesk.testing.Unchecked;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;

/** Photographs pages, and holds each to the screen's width and colours, and to axe-core's rules of accessibility. */
record Screen(Browser browser, String name, String scheme, SoftAssertions softly) {

    private static final String AXE = Unchecked.get(() -> {
        try (InputStream script = requireNonNull(Screen.class.getResourceAsStream("/axe.min.js"))) {
            return new String(script.readAllBytes(), UTF_8);
        }
    });

    /** Checks the page that is open at a desk's width and at a phone's. */
    static void checkWideAndNarrow(Browser browser, String page) {
        SoftAssertions.assertSoftly(softly -> {
            browser.useScreen(360, 700, "light");
            new Screen(browser, "narrow", "light", softly).check(page);
            browser.useScreen(1200, 700, "light");
            new Screen(browser, "light", "light", softly).check(page);
        });
    }

    void check(String page) {
        browser.awaitRest();
        browser.run("document.activeElement.blur(); scrollTo(0, 0)");
        browser.photograph(Browser.SCREENSHOTS.resolve(page + "-" + name + ".png"));
        softly.assertThat(browser.run("return document.documentElement.scrollWidth - innerWidth"))
                .as("pixels of %s beyond the screen's edge", page)
                .isEqualTo(0L);
        softly.assertThat(
                        browser.run(
                                "return getComputedStyle(document.body).backgroundColor.match(/\\d+/) < 128 ? 'dark' : 'light'"))
                .isEqualTo(scheme);
        // The narrow screen has the same markup and colours as the light one.
        if (!name.equals("narrow")) {
            softly.assertThat(violations())
                    .as("what axe-core finds on %s", page)
                    .isEqualTo(List.of());
        }
    }

    private Object violations() {
        browser.driver().executeCdpCommand("Runtime.evaluate", Map.of("expression", AXE));
        return browser.run("""
                const only = arguments[0] === 'dark' ? {runOnly: ['color-contrast', 'link-in-text-block']} : {};
                return axe.run({preload: false, resultTypes: ['violations'], ...only})
                    .then(found => found.violations.map(rule => rule.id + ': ' + rule.nodes[0].html.slice(0, 200)))""", scheme);
    }
}
