package dev.reprise.web.assistant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.collection.cards.CardListing;
import dev.reprise.support.InBrowser;
import dev.reprise.support.ModelServer;
import dev.reprise.support.OwnServer;
import dev.reprise.support.TextFiles;
import java.io.IOException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@OwnServer
class AssistantPagesTest extends InBrowser {
    @AutoClose
    final ModelServer model = new ModelServer();

    @BeforeEach
    void turnOn() {
        restart("LLM_URL=" + model.url());
    }

    @Test
    void draftsAreAddedEditedOrDroppedAndStayText() throws IOException {
        model.says("""
        {"cards": [{"question": "What is <img src=x> *for*?", "answer": "a"}, {"question": "Two?", "answer": "b"}, {"question": "Three?", "answer": "c"}]}""");
        open("/add");
        page.getByText("Draft from a text").click();
        see("#source").containsText(model.host());
        page.fill("[name=text]", "Some notes");
        page.fill("#deck", "Drafted");
        page.click("#source button");
        see("#drafts form").hasCount(3);
        assertAccessible();
        assertThat(learner.cards()).isEmpty();

        page.click("#drafts form:first-child button");
        see("#drafts form").hasCount(2);
        page.click("#drafts form:first-child [type=button]");
        page.fill("#drafts [name=Back]", "mine");
        page.click("#drafts button");

        see("#source output").hasText("2 added, 0 left to read.");
        assertThat(learner.cards("deck:Drafted"))
                .extracting(CardListing::backText)
                .containsExactly("What is <img src=x> *for*? a", "Three? mine");
    }

    @Test
    void aQuestionIsRewordedWhenItArrivesAndStudyNeverWaits() {
        model.says("{\"question\": \"Which <b>city</b> governs?\"}").stall();
        learner.imports(new TextFiles(folder)
                .write("a.md", "Q: Capital of Peru?\nA: Lima\n\nQ: Capital of Chile?\nA: Santiago\n"));
        open("/study");
        seeInCard("body").containsText("Capital of Peru?");
        assertThat(model.requests).isEmpty();

        page.click("#more");
        page.click("#reword");
        flip();
        press(";");
        seeInCard("body").containsText("Capital of Chile?");
        model.release();

        seeInCard("body").containsText("Which <b>city</b> governs?");
        flip();
        seeInCard("body").containsText("Capital of Chile?");
        assertThat(learner.cards("governs")).isEmpty();
    }

    @Test
    void aFailingAssistantIsMentionedAndStudyGoesOn() {
        model.sends(429, "");
        learner.imports(new TextFiles(folder).write("a.md", "Q: Capital of Peru?\nA: Lima\n"));
        open("/study");
        page.click("#more");
        page.click("#reword");

        see("#notice").containsText("busy or over its limit");
        flip();
        press(";");
        awaitReviews(1);
    }
}
