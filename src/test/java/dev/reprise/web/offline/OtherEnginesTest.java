package dev.reprise.web.offline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.support.Engine;
import dev.reprise.support.OfflineDeck;
import dev.reprise.support.OwnServer;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.Samples;
import dev.reprise.support.WithServer;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.interactions.Actions;

/** The study loop in Firefox and WebKit. The other browser tests run in Chromium. */
@OwnServer
@Tag("slow")
class OtherEnginesTest extends WithServer {
    private static final PackageBuilder.NoteType TYPED =
            PackageBuilder.NoteType.of(400, "{{Front}} {{type:Back}}", "{{Front}} {{type:Back}}");
    /** Notes each sound that the frame or the page has played to its end. */
    private static final String LISTEN = """
            const play = HTMLMediaElement.prototype.play;
            HTMLMediaElement.prototype.play = function () {
              if (!this.src.startsWith('data:')) this.addEventListener('ended', () => document.documentElement.dataset.heard = 'yes');
              return play.call(this);
            };""";

    private final Engine engine = new Engine();
    private WebDriver browser;

    @AfterEach
    void quit() {
        engine.close();
    }

    @ParameterizedTest
    @EnumSource
    void studiesOnlineAndThenWithTheServerStopped(Engine.Kind kind) throws IOException {
        browser = engine.start(kind, Files.createDirectory(folder.resolve("home")));
        learner.imports(threeCards(threeCards(new PackageBuilder())));
        String home = "http://127.0.0.1:" + server.port() + "/";
        browser.get(home);
        Engine.await("the pack", () -> textOf("#offline-status").contains("Ready offline"));

        browser.get(home + "study");
        studyThreeCards();
        Engine.await("three reviews", () -> learner.summary().reviews() == 3);

        server.close();
        browser.get(home + "study");
        studyThreeCards();
        Engine.await("the end", () -> has("#finished:not([hidden])"));
        assertThat(learner.summary().reviews()).isEqualTo(3);

        server.start();
        Engine.await("six reviews", () -> learner.summary().reviews() == 6);
        assertThat(learner.rows("SELECT DISTINCT grade FROM revlog")).containsExactly("4");
    }

    private static PackageBuilder threeCards(PackageBuilder deck) {
        deck.note(TYPED, "Spell it", "bushel")
                .note(PackageBuilder.BASIC, "Listen<script>" + LISTEN + "</script>", "[sound:word.wav]")
                .media("word.wav", Samples.wav());
        return OfflineDeck.of(deck);
    }

    private void studyThreeCards() {
        awaitStage("front");
        // A switch into the frame would give it the focus, so the letters are typed first. Each is also a shortcut.
        new Actions(browser)
                .pause(Duration.ofSeconds(2))
                .sendKeys("bushel", Keys.ENTER)
                .perform();
        awaitStage("back");
        awaitInCard(".typeGood", "bushel");
        press(";");

        awaitInCard("#qa", "Listen");
        run(LISTEN);
        press(" ");
        Engine.await("the sound", () -> hasPlayed() || inCard(this::hasPlayed));
        press(";");

        awaitInCard("#loaded", OfflineDeck.ALL_LOADED);
        press(" ");
        awaitStage("back");
        press(";");
    }

    private void awaitInCard(String selector, String text) {
        Engine.await(text, () -> inCard(() -> textOf(selector)).startsWith(text));
    }

    private boolean hasPlayed() {
        return has("[data-heard]");
    }

    private void awaitStage(String stage) {
        Engine.await("the " + stage, () -> has("#study[data-stage=" + stage + "]"));
    }

    private void press(String key) {
        new Actions(browser).pause(Duration.ofMillis(300)).sendKeys(key).perform();
    }

    private String textOf(String selector) {
        return String.valueOf(run("return document.querySelector(arguments[0])?.textContent", selector));
    }

    private boolean has(String selector) {
        return Boolean.TRUE.equals(run("return !!document.querySelector(arguments[0])", selector));
    }

    /** WebKit's driver cannot hand over an element of a sandboxed frame, so all looking is done by script. */
    private Object run(String script, Object... values) {
        return ((JavascriptExecutor) browser).executeScript(script, values);
    }

    private <T> T inCard(Supplier<T> look) {
        try {
            while (has("iframe")) {
                browser.switchTo().frame(0);
            }
            return look.get();
        } finally {
            browser.switchTo().defaultContent();
        }
    }
}
