package dev.reprise.web.scheduler;

import static dev.reprise.support.PackageBuilder.BASIC;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.support.InBrowser;
import dev.reprise.support.PackageBuilder;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SchedulerPageTest extends InBrowser {
    @Test
    void modelsAreRankedPreviewedAndSwitchedTo() throws IOException {
        PackageBuilder deck = new PackageBuilder();
        for (int n = 10; n < 60; n++) {
            deck.note(BASIC, "q", "a")
                    .dueOn(70, 9)
                    .review("2026-02-01T10:00:" + n + "Z", 3, 0, 2, 0)
                    .review("2026-02-09T10:00:" + n + "Z", n % 9 == 0 ? 1 : 3, 1, 9, 2);
        }
        learner.imports(deck);
        open("/scheduler");
        see("#verdict output").containsText("worse than a constant. So did every other");
        see("#ranking").isHidden();
        page.click("#compare > summary");
        see("#ranking").containsText("worse than a constant");
        page.check("[value=leitner]");
        see("#typical").containsText("3d, 7d, 14d");
        see("#calibration").isVisible();
        page.getByText("Fit now").click();
        see("#fit output").containsText("too little history");
        page.click("#simulate button");
        see("#simulate output").containsText("known at the end");
        page.getByText("Preview the effect").click();
        page.check("[name=reschedule]");
        assertAccessible();
        page.click("#confirm");
        see("#switch output").hasText("Switched the collection to leitner. Rescheduled 50 cards.");
        see("label:has([value=leitner])").containsText("in use");
        see("label:has([value=fsrs])").not().containsText("in use");
        page.click("#undo");
        see("#switch output").containsText("back as they were");
        assertThat(learner.cards("prop:due=10")).hasSize(50);
    }

    @Test
    void aDeckWithAModelOfItsOwnIsNamedAndCanFollowTheCollectionAgain() {
        learner.imports(new PackageBuilder().deck("Cats").note(BASIC, "q", "a"));
        server.finish(server.post("/api/v1/scheduler/switch", Map.of("model", "sm2", "deck", "Cats")));
        open("/scheduler");
        see("#own-models").containsText("Cats sm2");
        page.getByText("Follow the collection").click();
        see("#switch output").containsText("Cats follows the collection again");
        see("#own-models").hasCount(0);
    }

    @Test
    void twoButtonsAreFailAndPass() {
        learner.set("twoButtons=true");
        study(PackageBuilder.basic(1));
        flip();
        see("#grades button:visible").containsText(new String[] {"Fail", "Pass"});
        press(";");
        awaitReviews(1);
        assertThat(learner.rows("SELECT grade FROM revlog")).containsExactly("3");
    }
}
