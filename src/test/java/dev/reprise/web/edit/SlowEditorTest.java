package dev.reprise.web.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.options.FilePayload;
import dev.reprise.collection.cards.CardListing;
import dev.reprise.support.InBrowser;
import dev.reprise.support.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What is done in the editor while it waits for the server. */
class SlowEditorTest extends InBrowser {
    @BeforeEach
    void typeACard() {
        open("/add");
        write("Front", "Peru");
    }

    @Test
    void fieldsAreThoseOfTheLastTemplatesetChosen() {
        whileSlow("**/api/v1/media?*", () -> attach("map.svg", "image/svg+xml"), () -> {
            page.selectOption("#templateset", "Cloze");
            page.selectOption("#templateset", "Reorder");
        });
        see(".rich[aria-label=Items]").isVisible();
        see("#fields textarea >> nth=0").hasValue("Peru<img src=\"map.svg\">");
    }

    @Test
    void typingDuringASaveGoesToTheNextNoteAlone() {
        write("Back", "Lima");
        whileSlow("**/api/v1/fieldsets", this::add, () -> page.keyboard().type("Chi"));
        see("#editor output").containsText("Added");
        page.keyboard().type("le");
        see("[name=Front]").hasValue("Chile");
        see("[name=Back]").isEmpty();
        assertThat(learner.rows("SELECT fields FROM fieldsets")).containsExactly("[\"Peru\",\"Lima\"]");
    }

    @Test
    void aRetryAfterALostReplyAddsNoSecondNote() {
        expectFailures("\\S+ /api/v1/fieldsets");
        loseNextReply("**/api/v1/fieldsets");
        add();
        see("#editor output").hasText("Cannot reach the server. Your note is still here.");
        see("[name=Front]").hasValue("Peru");
        add();
        see("#editor output").containsText("Added");
        assertThat(learner.cards()).hasSize(1);
    }

    @Test
    void aNoteThatFailsWhileTheNextIsTypedWaitsBesideIt() {
        expectFailures("400 /api/v1/fieldsets");
        page.fill("#tags", "x".repeat(1001));
        whileSlow("**/api/v1/fieldsets", this::add, () -> write("Front", "Chile"));
        see("#editor output").containsText("1,000");
        see("[name=Front]").hasValue("Chile");
        page.click("#waiting button");
        see("[name=Front]").hasValue("Peru");
        see("#waiting button").hasText("Chile");
    }

    @Test
    void anEditWhoseReplyIsLostIsNoConflict() {
        expectFailures("\\S+ /api/v1/fieldsets/\\d+");
        add();
        page.click("#just-added");
        write("Back", "Lima");
        loseNextReply("**/api/v1/fieldsets/*");
        add();
        see("#editor output").hasText("Cannot reach the server.");
        write("Back", "Lima, by the sea");
        add();
        page.waitForURL("**/add?*");
        assertThat(learner.rows("SELECT fields FROM fieldsets")).containsExactly("[\"Peru\",\"Lima, by the sea\"]");
    }

    @Test
    void aNoteThatWasOnItsWayWhenThePageWasLeftIsAddedOnce() {
        page.onDialog(Dialog::accept);
        page.evaluate(
                "() => { const real = fetch; fetch = (address, how) => real(address, how).then(() => new Promise(() => {})); }");
        add();
        page.waitForCondition(() -> learner.cards().size() == 1);
        page.reload();
        see("#editor output").containsText("Added");
        see("[name=Front]").isEmpty();
        assertThat(learner.cards()).hasSize(1);
    }

    @Test
    void whatWasLeftUnsavedIsThereOnComingBack() {
        page.onDialog(Dialog::accept);
        open("/help");
        open("/add");
        see("[name=Front]").hasValue("Peru");
        add();
        page.click("#just-added");
        write("Back", "Lima");
        page.selectOption("#templateset", "Cloze");
        page.reload();
        see("[name='Back Extra']").hasValue("Lima");
        page.click("#discard");
        see("[name=Back]").isEmpty();
        open("/add");
        see("[name=Front]").isEmpty();
    }

    @Test
    void secondPictureAndAddWaitForAnUpload() {
        whileSlow("**/api/v1/media?*", () -> attach("map.svg", "image/svg+xml"), () -> {
            attach("flag.svg", "image/svg+xml");
            add();
        });
        see("#editor output").containsText("Added");
        assertThat(learner.cards("front:*map.svg*flag.svg*")).hasSize(1);
    }

    @Test
    void addDoesNotFollowAnUploadThatFailed() {
        whileSlow("**/api/v1/media?*", () -> attach("map.svg", "image/svg+xml"), () -> {
            attach("notes.txt", "text/plain");
            attach("flag.svg", "image/svg+xml");
            add();
        });
        see("[name=Front]").hasValue("Peru<img src=\"map.svg\"><img src=\"flag.svg\">");
        see("#editor output").hasText("notes.txt is no image, sound or video.");
        assertThat(learner.cards()).isEmpty();
    }

    @Test
    void aNoteThatIsAddedDuringTheSaveOfTheLastFollowsIt() {
        whileSlow("**/api/v1/fieldsets", this::add, () -> {
            write("Front", "Chile");
            add();
        });
        page.waitForCondition(() -> learner.cards().size() == 2);
        assertThat(learner.cards()).extracting(CardListing::frontText).containsExactly("Peru", "Chile");
    }

    @Test
    void addPressedTwiceAddsOnce() {
        whileSlow("**/api/v1/fieldsets", this::add, this::add);
        see("#editor output").containsText("Added");
        assertThat(learner.cards()).hasSize(1);
    }

    private void attach(String name, String type) {
        page.setInputFiles("#attachment", new FilePayload(name, type, Samples.WHITE_SVG.getBytes(UTF_8)));
    }

    private void add() {
        page.keyboard().press("Control+Enter");
    }
}
