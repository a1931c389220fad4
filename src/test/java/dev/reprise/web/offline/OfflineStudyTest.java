package dev.reprise.web.offline;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.reprise.collection.search.Search;
import dev.reprise.scheduling.Grade;
import dev.reprise.study.actions.Action;
import dev.reprise.study.actions.CardActions;
import dev.reprise.study.actions.Trash;
import dev.reprise.support.InBrowser;
import dev.reprise.support.Learner;
import dev.reprise.support.OfflineDeck;
import dev.reprise.support.OwnServer;
import dev.reprise.support.PackageBuilder;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@OwnServer
class OfflineStudyTest extends InBrowser {
    private String base = "";

    @ParameterizedTest(name = "under \"{0}\"")
    @ValueSource(strings = {"", "/cards"})
    void aSittingWithTheServerStoppedCountsOnceItIsBack(String path) throws IOException {
        base = path;
        restart("basePath=" + path);
        takeAlong(PackageBuilder.basic(3));
        server.close();

        open(base + "/");
        see("#waiting").containsText("3 new ready");
        assertAccessible();
        press("Space");
        answer("question 1", "j");
        answer("question 2", "l");
        press("u");
        answer("question 2", ";");
        page.reload();
        answer("question 3", ";");
        answer("question 1", ";");
        see("#finished").isVisible();
        open(base + "/");
        see("#offline-status").hasText("4 answers on this device are not sent yet.");

        learner.clock.advance(Duration.ofMinutes(5));
        server.start();
        open(base + "/");
        see("#offline-status").containsText("Ready offline");
        assertThat(learner.rows("SELECT grade FROM revlog ORDER BY at_ms")).containsExactly("1", "4", "4", "4");
        assertThat(learner.number("SELECT max(at_ms) FROM revlog")).isLessThan(learner.clock.millis() - 60_000);
    }

    @Test
    void aCardHasItsPicturesStylesScriptsAndMaths() {
        takeAlong(OfflineDeck.of(new PackageBuilder()));
        server.close();

        open("/study");

        seeOffline("#loaded").hasText(OfflineDeck.ALL_LOADED);
    }

    @Test
    void aMapThatEveryCardDrawsIsKeptOnce() {
        PackageBuilder.NoteType mapped = PackageBuilder.NoteType.of(
                400, "{{Front}}<svg><path d='M0 0" + " l1 1".repeat(100_000) + "'/></svg>", "{{Back}}");
        PackageBuilder deck = new PackageBuilder();
        for (int n = 0; n < 20; n++) {
            deck.note(mapped, "place " + n, "back");
        }
        takeAlong(deck);
        see("#offline-status").containsText("20 cards for 3 days, 0.5 MB");
        server.close();

        open("/study");

        seeOffline("#qa").hasText("place 0");
        seeOffline("path").hasAttribute("d", Pattern.compile("^M0 0( l1 1){100000}$"));
    }

    @Test
    void aConnectionThatDropsInASittingGoesUnnoticed() {
        takeAlong(OfflineDeck.of(PackageBuilder.basic(1)).note(PackageBuilder.BASIC, "last", "back"));
        open("/study");
        flip();
        server.close();

        press(";");
        seeOffline("#loaded").hasText(OfflineDeck.ALL_LOADED);
        flip();
        press(";");
        seeOffline("#qa").containsText("last");
        see("#notice").isEmpty();

        server.start();
        awaitReviews(2);
    }

    @Test
    void theNextDayBringsItsOwnCardsAndNoMore() {
        restart("maxNewCardsPerDay=1");
        page.clock().install();
        takeAlong(PackageBuilder.basic(5));
        server.close();

        for (String front : List.of("question 1", "question 2")) {
            open("/study");
            answer(front, ";");
            see("#finished").isVisible();
            page.clock().fastForward(Duration.ofDays(1).toMillis());
        }
    }

    @Test
    void aSlowDownloadOfThePackDoesNotBackdateAnswers() {
        page.clock().install();
        learner.imports(PackageBuilder.basic(1));
        whileSlow("**/offline/pack?*", () -> open("/"), () -> page.clock().fastForward(60_000));
        see("#offline-status").containsText("Ready offline");
        server.close();
        open("/study");
        answer("question 1", ";");
        learner.clock.advance(Duration.ofHours(1));
        server.start();
        awaitReviews(1);

        assertThat(learner.number("SELECT at_ms FROM revlog"))
                .isGreaterThan(Instant.parse(Learner.START).toEpochMilli() + 60_000);
    }

    @Test
    void aDeviceWhoseClockIsAYearBehindStillGivesTheRightTime() {
        page.clock().setSystemTime("2025-03-02T10:00:00Z");
        takeAlong(PackageBuilder.basic(1));
        server.close();
        open("/study");
        answer("question 1", ";");

        learner.clock.advance(Duration.ofDays(2));
        server.start();
        awaitReviews(1);

        assertThat(learner.rows("SELECT date(at_ms / 1000, 'unixepoch') FROM revlog"))
                .containsExactly("2026-03-02");
    }

    @Test
    void aClockThatIsPutBackWithNoConnectionDoesNotBackdateAnswers() {
        takeAlong(PackageBuilder.basic(1));
        server.close();
        page.clock().setSystemTime(Instant.now().minus(Duration.ofDays(30)).toString());
        open("/study");
        answer("question 1", ";");

        learner.clock.advance(Duration.ofDays(2));
        server.start();
        awaitReviews(1);

        assertThat(learner.rows("SELECT date(at_ms / 1000, 'unixepoch') FROM revlog"))
                .containsExactly("2026-03-02");
    }

    @Test
    void undoTakesBackThisDevicesAnswerAndNotALaterOneOfAnother() {
        study(PackageBuilder.basic(3));
        flip();
        press(";");
        awaitReviews(1);
        learner.answer(learner.next().showing(), Grade.HARD);

        press("u");

        seeInCard("#qa").hasText("question 1");
        assertThat(learner.rows("SELECT grade FROM revlog")).containsExactly("2");
    }

    @Test
    void aCardReachesNeitherThePageNorItsStorageNorTheServer() {
        takeAlong(
                new PackageBuilder().note(PackageBuilder.BASIC, """
                card<script>
                const attempts = {
                  shell: () => parent.document, page: () => top.document, cookie: () => document.cookie,
                  cards: () => caches.keys(), server: () => fetch('SERVER', {mode: 'no-cors'}), popup: () => open('SERVER'),
                };
                Promise.allSettled(Object.entries(attempts).map(async ([name, attempt]) => await attempt() ? name : ''))
                  .then(results => document.body.dataset.succeeded = results.map(each => each.value ?? '').join(''));
                </script>""".replace("SERVER", server.url("/health")), "back"));

        open("/offline/study");

        seeOffline("body").hasAttribute("data-succeeded", "");
    }

    @Test
    void aNewVersionReplacesTheKeptPagesAndLosesNoAnswer() {
        takeAlong(PackageBuilder.basic(2));
        Object before = page.evaluate("caches.keys()");
        server.close();
        open("/study");
        answer("question 1", ";");
        page.navigate("about:blank");

        learner.restart("theme=dark");
        server.start();
        open("/");
        see("#offline-status").containsText("Ready offline");
        page.waitForCondition(() ->
                page.evaluate("caches.keys()") instanceof List<?> names && names.size() == 2 && !names.equals(before));
        server.close();
        open("/");

        see("html").hasAttribute("data-theme", "dark");
        assertThat(learner.summary().reviews()).isOne();
    }

    @Test
    void anEndedLoginKeepsTheAnswersAndLoggingOutClearsTheCards() {
        expectFailures("401 /api/v1/", "0 /api/v1/reviews");
        learner.wiring().credentials().setPassword("first");
        learner.imports(PackageBuilder.basic(3));
        logIn("first");
        open("/study");
        flip();
        learner.wiring().credentials().setPassword("second");
        press(";");
        see("#notice").containsText("Your login has ended");
        assertThat(learner.summary().reviews()).isZero();

        logIn("second");
        assertThat(learner.summary().reviews()).isOne();

        page.context().route("**/api/v1/reviews**", Route::abort);
        open("/study");
        flip();
        press(";");
        Page stillStudying = page;
        page = page.context().newPage();
        open("/stats");
        List<String> warnings = new ArrayList<>();
        page.onDialog(dialog -> {
            warnings.add(dialog.message());
            dialog.accept();
        });
        page.locator("#logout button").dispatchEvent("click");
        see("[name=password]").isVisible();
        stillStudying.waitForURL(url -> !url.contains("/study"));
        assertThat(warnings).singleElement().asString().startsWith("1 answer could not be sent.");
        assertThat(page.evaluate("caches.keys()").toString()).doesNotContain("reprise cards");
    }

    @Test
    void anAnswerForACardThatIsGoneIsReported() {
        takeAlong(PackageBuilder.basic(2));
        server.close();
        open("/study");
        answer("question 1", ";");
        page.navigate("about:blank");
        learner.bean(CardActions.class)
                .apply(Action.DELETE, "", learner.bean(Search.class).filter("\"question 1\""));
        learner.bean(Trash.class).empty();

        server.start();
        open("/");

        see("#offline-status .error").containsText("did not count. Its card has been deleted for good.");
    }

    @Test
    void overPlainHttpThePageSaysWhyItIsOff() {
        learner.imports(PackageBuilder.basic(1));
        page.addInitScript("Object.defineProperty(window, 'isSecureContext', {value: false})");

        open("/");

        see("#offline-status").containsText("only over HTTPS");
    }

    private void takeAlong(PackageBuilder deck) {
        learner.imports(deck);
        open(base + "/");
        see("#offline-status").containsText("Ready offline");
    }

    private void logIn(String password) {
        open("/login");
        page.fill("[name=password]", password);
        page.keyboard().press("Enter");
        see("#offline-status").containsText("Ready offline");
    }

    private void answer(String front, String key) {
        seeOffline("#qa").containsText(front);
        flip();
        press(key);
    }

    private LocatorAssertions seeOffline(String selector) {
        return PlaywrightAssertions.assertThat(
                page.frameLocator("iframe").frameLocator("iframe").locator(selector));
    }
}
