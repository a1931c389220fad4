package dev.reprise.web.stats;

import com.microsoft.playwright.Browser;
import dev.reprise.support.InBrowser;
import dev.reprise.support.PackageBuilder;
import java.io.IOException;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class StatsPageTest extends InBrowser {
    @Test
    void onlyChartsAndYearsWithDataAreDrawn() throws IOException {
        page = newPage(new Browser.NewContextOptions().setViewportSize(360, 700));
        open("/stats");
        see("main").containsText("nothing to count yet");
        see(".plot").hasCount(0);
        assertAccessible();
        learner.imports(PackageBuilder.basic(400)
                .dueOn(70, 300)
                .review("2016-03-01T10:00:00Z", 3, 0, 9, 0)
                .review("2025-05-01T10:00:00Z", 3, 1, 300, 9));
        open("/stats");
        see(".heat-map").hasCount(2);
        see(".heat-map:visible").hasCount(1);
        page.click("#memory > summary");
        see("#stability canvas").isVisible();
        page.click("#more-charts > summary");
        page.click("#grades summary");
        see("#grades table").isVisible();
        String note = page.textContent("#forecast p");
        page.fill("#try-minutes", "2");
        see("#forecast p").not().hasText(note);
        assertAccessible();
        open("/cards/5400");
        see("#history tbody tr").hasCount(2);
        see("#card-recall canvas").hasAttribute("width", Pattern.compile("\\d+"));
        assertAccessible();
    }

    @Test
    void homeOffersTheShareThenSaysDoneWithASummary() {
        learner.set("targetStudyTime=1 minute");
        learner.imports(PackageBuilder.basic(40).sql("UPDATE cards SET type = 2, queue = 2, due = 40, ivl = 20"));
        open("/");
        see("#backlog").containsText(Pattern.compile("Today has 1 min.*catch up by \\d+ March", Pattern.DOTALL));
        page.click("#study");
        flip();
        press("l");
        seeStage("front");
        learner.studyDay();
        press("s");
        see("#sitting").containsText("You gave 1 answer");
        see(".today > h2").containsText("done for today");
        page.getByText("Study anyway").click();
        seeStage("front");
    }

    @Test
    void homeOffersMoreWhenTheDailyLimitStopsNewCards() {
        learner.set("maxNewCardsPerDay=0");
        learner.imports(PackageBuilder.basic(1));
        open("/");
        page.getByText("Take 10 more").click();
        seeInCard("#qa").containsText("question 1");
    }

    @Test
    void matureAnswersAreCountedApartAndDueCardsInFull() {
        learner.imports(PackageBuilder.basic(3)
                .dueOn(70, 30)
                .review("2026-01-01T10:00:00Z", 3, 0, 3, 0)
                .review("2026-01-04T10:00:00Z", 3, 1, 25, 3)
                .review("2026-01-29T10:00:00Z", 3, 1, 28, 25)
                .review("2026-02-26T10:00:00Z", 1, 1, 30, 28));
        open("/stats?range=year");
        see(".facts > :has-text('Mature cards correct') dd").hasText("50.0% of 2 answers");
        see(".facts > :has-text('Reviews for each new card') b").hasText("4.0");
        see(".facts > :has-text('Cards seen') b").hasText("1");
        see("#due tbody td:last-child >> text='1'").hasCount(1);
    }
}
