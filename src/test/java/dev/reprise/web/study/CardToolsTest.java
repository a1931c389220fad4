package dev.reprise.web.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.options.BoundingBox;
import dev.reprise.scheduling.Grade;
import dev.reprise.support.InBrowser;
import dev.reprise.support.PackageBuilder;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class CardToolsTest extends InBrowser {
    @Test
    void theInfoPanelStaysOpenWithTheCardAndTheDay() throws IOException {
        learner.set("maxNewCardsPerDay=1");
        learner.imports(PackageBuilder.basic(2));
        learner.answer(learner.forced(), Grade.FAIL);
        learner.clock.advance(Duration.ofHours(3));
        open("/study");
        seeStage("front");
        press("i");
        page.reload();
        see("#card-facts").containsText("Last review3 hours ago");
        see("#card-facts").containsText("Stability");
        see("#card-intervals canvas").isVisible();
        see("#day-facts").containsText("1 new card");
        see("#day-facts").containsText("Next new cardIn 15 hours");
        assertAccessible();
    }

    @Test
    void controlZUndoesAlsoAfterAClickInTheCard() {
        study(PackageBuilder.basic(3));
        for (String place : List.of("page", "card")) {
            flip();
            press("l");
            awaitReviews(1);
            if (place.equals("card")) {
                inCard("#qa").click();
            }
            press("Control+z");
            awaitReviews(0);
        }
    }

    @Test
    void aTapFlipsAndAMessageCoversNothing() {
        page = newPage(new Browser.NewContextOptions().setHasTouch(true).setViewportSize(390, 700));
        study(PackageBuilder.basic(2));
        assertThat(inCard("#qa").boundingBox().y).isGreaterThan(120);
        inCard("#qa").tap();
        seeStage("back");
        page.click("#more");
        page.getByLabel("Blue").click();
        see("#card").hasAttribute("data-flag", "4");
        BoundingBox card = page.locator("#card").boundingBox();
        assertThat(page.locator("#notice").boundingBox().y).isGreaterThanOrEqualTo(card.y + card.height);
    }

    @Test
    void aCardIsPostponedOrTrashedAndBroughtBack() {
        study(PackageBuilder.basic(3));
        press("d");
        page.keyboard().type("5");
        press("Enter");
        seeInCard("#qa").containsText("question 2");
        press("Delete");
        seeInCard("#qa").containsText("question 3");
        assertThat(learner.cards("prop:due=5 or is:trashed")).hasSize(2);
        press("u");
        seeInCard("#qa").containsText("question 2");
        press("u");
        seeInCard("#qa").containsText("question 1");
    }
}
