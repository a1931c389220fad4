package dev.reprise.benchmark;

import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The time from a grade's key to the frame after the next card is in the page. */
final class Painting {
    private static final int CARDS = 25;
    private static final String WATCH = """
            const now = () => performance.timeOrigin + performance.now();
            addEventListener('keydown', () => { window.pressed = now(); }, true);
            new MutationObserver(() => requestAnimationFrame(() => setTimeout(() => { window.painted ??= now(); })))
                .observe(document, {childList: true, subtree: true});""";

    private Painting() {}

    static Timings measure(String url) {
        try (Playwright playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")))) {
            Page page = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions().setExecutablePath(Path.of(System.getenv("CHROMIUM"))))
                    .newPage();
            page.addInitScript(WATCH);
            page.navigate(url + "/study?force=true");
            page.waitForTimeout(1_000);
            List<Double> millis = new ArrayList<>();
            for (int card = 0; card < CARDS; card++) {
                page.keyboard().press("Space");
                page.waitForTimeout(150);
                page.frames().get(1).evaluate("window.painted = undefined");
                page.keyboard().press("l");
                page.waitForTimeout(300);
                page.frames().get(1).waitForFunction("window.painted && !document.getElementById('answer')");
                millis.add(((Number) page.frames().get(1).evaluate("window.painted")).doubleValue()
                        - ((Number) page.evaluate("window.pressed")).doubleValue());
            }
            return new Timings(millis);
        }
    }
}
