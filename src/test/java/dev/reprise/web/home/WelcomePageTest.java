package dev.reprise.web.home;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.collection.cards.CardListing;
import dev.reprise.support.InBrowser;
import dev.reprise.support.OwnServer;
import dev.reprise.transfer.importing.Importer;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@OwnServer
class WelcomePageTest extends InBrowser {
    @BeforeEach
    @OwnServer
    void leaveTheZoneToThePages() {
        restart("timeZone=");
    }

    @Test
    void theFirstVisitSavesMinutesAndZoneOnTheWayToADeck() throws IOException {
        open("/");
        assertAccessible();
        page.fill("[name=minutes]", "12");
        page.selectOption("[name=timeZone]", "Asia/Tokyo");
        page.getByText("Try the sample deck").click();
        seeStage("front");
        assertThat(learner.directory.resolve("settings.json")).content().contains("Asia/Tokyo", "12 minutes");
    }

    @Test
    void theSampleShowsAPictureAndAClozeAndCanBeRemovedAndTriedAgain() {
        learner.bean(Importer.class).importSample();
        assertThat(learner.cards())
                .extracting(CardListing::front)
                .anyMatch(front -> front.contains("<img"))
                .anyMatch(front -> front.contains("[...]"));
        assertThat(learner.summary().media()).isEqualTo(1);
        open("/");
        page.getByText("Remove").click();
        see("h1").hasText("Welcome to Reprise");
        see("#undo").isVisible();
        page.getByText("Try the sample deck").click();
        seeStage("front");
    }
}
