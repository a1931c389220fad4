package dev.reprise.web.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import dev.reprise.scheduling.Grade;
import dev.reprise.support.InBrowser;
import dev.reprise.support.OwnServer;
import dev.reprise.support.PackageBuilder;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StudyPageTest extends InBrowser {
    @Test
    @OwnServer
    void uploadStudyUndoAndRestart() {
        open("/");
        page.getByText("Import a deck", new Page.GetByTextOptions().setExact(true))
                .click();
        page.waitForURL("**/import");
        page.setInputFiles("#file", PackageBuilder.basic(6).write(folder.resolve("deck.apkg")));
        see("#results [data-slot=cards]").hasText("6");
        open("/");
        page.keyboard().press("Space");
        int question = 0;
        for (String key : List.of("j", "k", "l", ";", "Space")) {
            seeInCard("#qa").containsText("question " + ++question);
            flip();
            seeInCard("#qa").containsText("answer " + question);
            press(key);
        }
        seeInCard("#qa").containsText("question 6");
        press("u");
        seeInCard("#qa").containsText("question 5");
        assertThat(learner.rows("SELECT grade FROM revlog ORDER BY card_id")).containsExactly("1", "2", "3", "4");

        List<String> progress = learner.progress();
        restart();
        page.reload();
        seeInCard("#qa").containsText("question 5");
        assertThat(learner.progress()).isEqualTo(progress);
        press("u");
        seeInCard("#qa").containsText("question 4");
        press("s");
        see("h1").hasText("Today");
    }

    @Test
    void flipSendsNothingAndNoGradeComesBeforeIt() {
        study(2);
        List<String> requests = new ArrayList<>();
        page.onRequest(request -> requests.add(request.url()));
        Stream.of("j", "l", "4").forEach(this::press);
        flip();
        see("[data-grade=good] small").hasText("2d");
        assertThat(requests).noneMatch(address -> address.matches(".*/(api/v1/(?!offline/pack)|frame/).*"));
    }

    @Test
    void heldKeyAndDoubleTapActOnce() {
        study(3);
        page.keyboard().down("Space");
        pause();
        page.keyboard().down("Space");
        page.keyboard().up("Space");
        pause();
        seeStage("back");
        press("3");
        seeInCard("#qa").containsText("question 2");
        page.dblclick("#flip");
        pause();
        seeStage("back");
        assertThat(learner.summary().reviews()).isEqualTo(1);
    }

    @Test
    void keysWorkByPlaceOnOtherLayouts() {
        study(4);
        int reviews = 0;
        for (List<String> key : List.of(List.of("о", "KeyJ"), List.of("é", "Digit2"), List.of("m", "Semicolon"))) {
            flip();
            page.dispatchEvent("body", "keydown", Map.of("key", key.get(0), "code", key.get(1)));
            awaitReviews(++reviews);
        }
        assertThat(learner.rows("SELECT grade FROM revlog ORDER BY card_id")).containsExactly("1", "2", "4");
    }

    @Test
    void keysWorkAfterAClickInTheCardButNotInItsTextField() {
        learner.imports(new PackageBuilder().note(PackageBuilder.BASIC, "<p>question</p>", "<input id=note>"));
        open("/study");
        inCard("p").click();
        flip();
        inCard("#note").pressSequentially("j k");
        seeInCard("#note").hasValue("j k");
        inCard("p").click();
        press(";");
        seeStage("finished");
        assertThat(learner.rows("SELECT grade FROM revlog")).containsExactly("4");
    }

    @Test
    void finishedPageSaysWhenAndOffersUndoAndMore() {
        learner.set("finishInOneSitting=false");
        study(1);
        flip();
        press("j");
        see("#next-due").hasText("The next card is due in 10 minutes.");
        press("u");
        flip();
        press("l");
        seeStage("finished");
        press("Escape");
        see("#study").hasText("Study anyway");
        page.click("#study");
        seeInCard("#qa").containsText("question 1");
    }

    @Test
    void anAnswerForAnotherServerOnThisHostIsLeftToIt() {
        study(1);
        page.evaluate("""
                localStorage.setItem('reprise.answer.1.1',
                    JSON.stringify({cardId: 1, turn: 1, grade: 'good', viewTimeMs: 1, server: '/other/'}))""");
        open("/study");
        flip();
        press("l");
        awaitReviews(1);
        assertThat(page.evaluate("localStorage.getItem('reprise.answer.1.1')")).isNotNull();
    }

    @Test
    @OwnServer
    void withoutOfflineStudyAnAnswerIsKeptWhileTheServerIsAwayEvenAcrossAClosedPage() {
        restart("offlineDays=0");
        study(3);
        flip();
        server.close();
        press("l");
        see("#notice").containsText("Your answer is kept");
        server.start();
        seeInCard("#qa").containsText("question 2");

        flip();
        server.close();
        press("j");
        see("#notice").containsText("Your answer is kept");
        page.navigate("about:blank");
        server.start();
        open("/");
        awaitReviews(2);
    }

    @Test
    void secondTabIsToldThatItsCardWasAnswered() {
        expectFailures("409 /api/v1/reviews");
        study(2);
        flip();
        learner.answer(learner.next().showing(), Grade.EASY);
        press("j");
        see("#notice").containsText("not counted");
        assertThat(learner.rows("SELECT grade FROM revlog")).containsExactly("4");
    }

    @ParameterizedTest
    @EnumSource(names = {"LIGHT", "DARK"})
    void phoneStudiesTheSampleByTouchOnAccessiblePages(ColorScheme scheme) throws IOException {
        expectFailures("404 /absent");
        page = newPage(new Browser.NewContextOptions()
                .setViewportSize(360, 700)
                .setHasTouch(true)
                .setColorScheme(scheme));
        open("/");
        assertAccessible();
        page.getByText("Try the sample deck").tap();
        seeInCard("#qa").containsText("capital of France");
        page.tap("#flip");
        pause();
        assertAccessible();
        page.tap("[data-grade=easy]");
        awaitReviews(1);
        for (String path : List.of("/", "/import", "/absent")) {
            open(path);
            assertAccessible();
        }
    }

    @Test
    void aBreakIsNotCountedInTheSummaryOfASitting() {
        page.clock().install();
        study(1);
        page.clock().fastForward(Duration.ofMinutes(45).toMillis());
        flip();
        press("l");
        see("#sitting").containsText("1 answer in 2 minutes");
        press("s");
        see("#sitting").containsText("1 answer in 2 minutes");
        see("#studied").hasText("2");
    }

    @Test
    void questionMarkListsTheKeys() {
        study(1);
        press("?");
        see("#keys").isVisible();
        press("Escape");
        see("#keys").isHidden();
        seeStage("front");
    }

    private void study(int cards) {
        learner.imports(PackageBuilder.basic(cards));
        open("/study");
        seeInCard("#qa").containsText("question 1");
    }

    @Test
    void spaceFlipsAfterTheMenuHasBeenClosed() {
        study(1);
        page.click("#more");
        press("Escape");
        flip();
        see("#card-menu").isHidden();
    }

    @Test
    void theEditorReturnsToTheSideThatWasShowing() {
        study(2);
        flip();
        press("e");
        page.fill(".rich[aria-label=Back]", "mended");
        page.keyboard().press("Control+Enter");
        seeStage("back");
        seeInCard("#qa").containsText("mended");
        assertThat(page.url()).endsWith("/study");
    }

    @Test
    void theLastUnseenCardLeadsOnToMore() {
        learner.set("finishInOneSitting=false");
        study(1);
        see("#figures").containsText("1 new");
        flip();
        press("j");
        see("#finished-title").hasText("A short pause");
        see("#get-more").isVisible();
        open("/study?q=deck:Frnch");
        see("#reason").containsText("deck:Frnch");
        see("#get-more").isHidden();
    }
}
