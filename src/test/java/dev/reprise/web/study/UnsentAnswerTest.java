package dev.reprise.web.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Route;
import dev.reprise.study.review.Showing;
import dev.reprise.support.InBrowser;
import dev.reprise.support.OwnServer;
import dev.reprise.support.PackageBuilder;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class UnsentAnswerTest extends InBrowser {
    @Test
    void anAnswerLeftInTheBrowserOvernightCountsOnItsOwnDay() {
        expectFailures("0 /api/v1/reviews");
        learner.set("offlineDays=0");
        study(PackageBuilder.basic(2));
        page.route("**/api/v1/reviews?*", Route::abort);
        flip();
        press("l");
        see("#notice").containsText("Your answer is kept");
        page.navigate("about:blank");
        page.unrouteAll();
        learner.clock.advance(Duration.ofDays(1));

        open("/");
        awaitReviews(1);

        assertThat(learner.rows("SELECT date(day * 86400, 'unixepoch') FROM revlog"))
                .containsExactly("2026-03-02");
    }

    @Test
    @OwnServer
    void anAnswerThatTheFirstReleaseLeftInTheBrowserCountsOnItsOwnDay() {
        learner.imports(PackageBuilder.basic(2));
        Showing shown = learner.forced();
        open("/help");
        page.evaluate(
                "localStorage.setItem('reprise.answer.%1$d.%2$d', JSON.stringify({cardId: %1$d, turn: %2$d, grade: 'good', viewTimeMs: 3382, server: '/'}))"
                        .formatted(shown.card().id(), shown.turn()));
        learner.clock.advance(Duration.ofDays(2));

        open("/");

        awaitReviews(1);
        assertThat(learner.rows("SELECT date(day * 86400, 'unixepoch'), grade, view_ms FROM revlog"))
                .containsExactly("2026-03-02|3|3382");
    }
}
