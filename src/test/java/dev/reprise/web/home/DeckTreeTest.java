package dev.reprise.web.home;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.support.InBrowser;
import dev.reprise.support.TextFiles;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DeckTreeTest extends InBrowser {
    @BeforeEach
    void openHome() {
        learner.imports(
                new TextFiles(folder).write("a.csv", "front,back,deck\nchat,cat,French::Nouns\nHund,dog,German\n"));
        open("/");
    }

    @Test
    void foldingIsRemembered() {
        page.getByLabel("Decks under French").click();
        see(row("French::Nouns")).isHidden();
        page.reload();
        see(row("German")).isVisible();
        see(row("French::Nouns")).isHidden();
    }

    @Test
    void aNewDeckIsListedAndLeadsToAdding() throws IOException {
        choose("German", "New deck under it");
        page.keyboard().type("Verbs");
        assertAccessible();
        page.keyboard().press("Enter");
        page.locator(row("German::Verbs")).getByText("Add cards").click();
        see("#deck").hasValue("German::Verbs");
    }

    @Test
    void undoingADeletionBringsBackEmptyDecksToo() {
        server.post("/api/v1/decks", Map.of("name", "French::Empty"));
        choose("French", "Delete");
        see("#deck-tree > .outcome").containsText("Deleted French, and moved 1 card to the trash.");
        see(row("French")).hasCount(0);
        page.click("#undo");
        see(row("French::Empty")).isVisible();
        assertThat(learner.cards()).hasSize(2);
    }

    @Test
    void aDeckIsRenamedAndPausedFromItsRow() {
        expectFailures("409 /api/v1/decks");
        choose("German", "Rename or move");
        page.fill("[name=name]", "french");
        page.keyboard().press("Enter");
        see("#deck-name output").containsText("already");
        page.fill("[name=name]", "Deutsch");
        page.keyboard().press("Enter");
        choose("Deutsch", "Pause studying it");
        see(row("Deutsch")).containsText("paused");
    }

    private void choose(String deck, String action) {
        page.click(row(deck) + " .deck-actions");
        page.locator("#deck-menu").getByText(action).click();
    }

    private static String row(String deck) {
        return "tr[data-name='" + deck + "']";
    }
}
