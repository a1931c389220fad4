package dev.reprise.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.Cookie;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.springframework.core.io.ClassPathResource;

/** Gives each test a page in Chromium, logged in as its learner. Whatever {@link BrowserWatch} notes fails the test. */
@Tag("slow")
public abstract class InBrowser extends WithServer {
    private static final int PATIENCE_MILLIS = Integer.getInteger("patience", 20_000);
    private static final int PAST_DOUBLE_TAP_MILLIS = 270;
    protected static final String AXE = "META-INF/resources/webjars/axe-core/4.6.3/axe.min.js";
    private static Browser browser;

    protected Page page;
    private BrowserWatch watch;
    private final List<BrowserContext> contexts = new ArrayList<>();

    @BeforeAll
    static void launch() {
        if (browser == null) {
            String path =
                    requireNonNull(System.getenv("CHROMIUM"), "Run bin/test, or set CHROMIUM to a browser's path");
            browser = Playwright.create()
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(Path.of(path))
                            .setArgs(List.of(
                                    "--disable-quic",
                                    "--disable-gpu",
                                    "--disable-software-rasterizer",
                                    "--autoplay-policy=no-user-gesture-required",
                                    "--use-fake-device-for-media-stream",
                                    "--use-fake-ui-for-media-stream")));
            PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
        }
    }

    @BeforeEach
    void openPage() {
        watch = new BrowserWatch(server);
        page = newPage(new Browser.NewContextOptions());
    }

    @AfterEach
    void closePages() {
        // Any call delivers the last events. They are read before closing, which fails the requests that are under way.
        contexts.forEach(BrowserContext::cookies);
        List<String> faults = watch.faults();
        contexts.forEach(BrowserContext::close);
        assertThat(faults).as("What the learner met").isEmpty();
    }

    protected Page newPage(Browser.NewContextOptions options) {
        BrowserContext context = browser.newContext(options.setTimezoneId("UTC"));
        contexts.add(context);
        context.setDefaultTimeout(PATIENCE_MILLIS);
        watch.watch(context);
        if (server.isShared()) {
            context.addCookies(List.of(
                    new Cookie("reprise_login", learner.wiring().credentials().addLogin()).setUrl(server.url("/"))));
        }
        return context.newPage();
    }

    /** Lets requests fail that the test provokes. Each is a pattern for the start of a status and a path, as in "409 /api/v1/reviews". */
    protected void expectFailures(String... failures) {
        Stream.of(failures).forEach(watch::expect);
    }

    /** Opens Today, and waits until the service worker has the pages and the device has the cards. */
    protected void installWorker() {
        open("/");
        see("#offline-status").containsText("Ready offline");
    }

    protected void open(String path) {
        page.navigate(server.url(path));
    }

    protected LocatorAssertions see(String selector) {
        return PlaywrightAssertions.assertThat(page.locator(selector));
    }

    protected Locator inCard(String selector) {
        return page.frameLocator("iframe").locator(selector);
    }

    protected LocatorAssertions seeInCard(String selector) {
        return PlaywrightAssertions.assertThat(inCard(selector));
    }

    protected void seeStage(String stage) {
        see("#study").hasAttribute("data-stage", stage);
    }

    /** Presses a key at a person's pace, so that the same key can follow. */
    protected void press(String key) {
        page.keyboard().press(key);
        pause();
    }

    protected void pause() {
        page.waitForTimeout(PAST_DOUBLE_TAP_MILLIS);
    }

    protected void flip() {
        seeStage("front");
        press("Space");
        seeStage("back");
    }

    /** Does things while the next request to a route waits, as it would on a slow line. */
    protected void whileSlow(String route, Runnable asking, Runnable meanwhile) {
        List<Route> held = new ArrayList<>();
        page.route(route, request -> {
            held.add(request);
            if (held.size() > 1) {
                request.resume();
            }
        });
        asking.run();
        page.waitForCondition(() -> !held.isEmpty());
        meanwhile.run();
        held.get(0).resume();
    }

    /** Replaces the text of one of the editor's fields, as it shows by default. */
    protected void write(String field, String text) {
        page.fill(".rich[aria-label='" + field + "']", text);
    }

    /** Lets the next request to a route reach the server, and loses its reply. */
    protected void loseNextReply(String route) {
        page.route(
                route,
                request -> {
                    request.fetch();
                    request.abort();
                },
                new Page.RouteOptions().setTimes(1));
    }

    protected void awaitReviews(long count) {
        page.waitForCondition(() -> learner.summary().reviews() == count);
    }

    /** The page as it stands passes axe and needs no sideways scrolling. Cards are their authors' work. */
    protected void assertAccessible() throws IOException {
        page.evaluate(new ClassPathResource(AXE).getContentAsString(UTF_8));
        Object findings = page.evaluate("""
                async () => (await axe.run({exclude: [['iframe']]}, {iframes: false, preload: false})).violations
                    .map(each => each.id + ': ' + each.nodes.map(node => node.html).join(' '))""");
        assertThat((List<?>) findings).as(page.url()).isEmpty();
        assertThat(page.evaluate("document.documentElement.scrollWidth <= document.documentElement.clientWidth"))
                .as(page.url())
                .isEqualTo(true);
    }

    /** Imports a deck and opens its first card. */
    protected void study(PackageBuilder deck) {
        learner.imports(deck);
        open("/study");
        seeInCard("body.card").isAttached();
    }
}
