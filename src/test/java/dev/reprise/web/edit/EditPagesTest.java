package dev.reprise.web.edit;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.reprise.collection.cards.CardListing;
import dev.reprise.collection.decks.Decks;
import dev.reprise.collection.search.Search;
import dev.reprise.scheduling.Grade;
import dev.reprise.support.InBrowser;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.Samples;
import dev.reprise.text.PercentEncoding;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EditPagesTest extends InBrowser {
    private static final String MARKUP = "<img src=x id=injected>";

    @Test
    void clozeWithAnImageIsAddedEditedInStudyRenamedDeletedAndRestored() throws IOException {
        open("/add");
        page.selectOption("#templateset", "Cloze");
        page.selectOption("#writing", "markdown");
        page.fill("[name=Text]", "Lima is in Pero");
        page.locator("[name=Text]").evaluate("area => area.setSelectionRange(0, 5)");
        page.keyboard().press("Control+Shift+C");
        page.keyboard().press("End");
        page.setInputFiles("#attachment", Files.writeString(folder.resolve("a map (1).svg"), Samples.WHITE_SVG));
        PlaywrightAssertions.assertThat(
                        page.frameLocator("#preview-front iframe").locator("img"))
                .hasJSProperty("naturalWidth", 400);
        assertAccessible();
        page.keyboard().press("Control+Enter");
        see("#editor output").containsText("Added");
        see("[name=Text]").isEmpty();

        learner.answer(learner.forced(), Grade.GOOD);
        List<String> progress = learner.progress();
        open("/study?force=true");
        seeInCard("#qa").containsText("[...] is in Pero");
        press("e");
        page.fill("[name=Text]", page.inputValue("[name=Text]").replace("Pero", "**Peru**"));
        page.keyboard().press("Control+Enter");
        page.waitForURL("**/study**");
        seeInCard("strong").hasText("Peru");

        open("/admin/templatesets");
        page.getByText("Cloze").click();
        page.fill("#fields input", "Sentence");
        assertAccessible();
        page.keyboard().press("Control+Enter");
        see("#front").hasValue("{{cloze:Sentence}}");

        open("/browse?q=sentence:*peru*");
        apply("delete");
        see("#nothing").isVisible();
        open("/browse?q=is:trashed");
        see("#history").containsText("Good");
        assertAccessible();
        apply("restore");
        assertThat(learner.cards()).hasSize(1);
        assertThat(learner.progress()).isEqualTo(progress);
    }

    @Test
    void conflictKeepsBothTextsAndLeavingAsksFirst() {
        expectFailures("409 /api/v1/fieldsets/1001");
        learner.imports(PackageBuilder.basic(1));
        open("/edit/1001");
        page.locator(".rich[aria-label=Back]").focus();
        page.keyboard().press("Home");
        page.keyboard().type("my ");
        server.json(
                "PATCH",
                "/api/v1/fieldsets/1001",
                Map.of("fields", Map.of("Front", "their front", "Back", "their back")));
        page.keyboard().press("Control+Enter");
        see(".theirs").containsText("their back");
        see("[name=Front]").hasValue("their front");
        see("[name=Back]").hasValue("my answer 1");
        List<String> asked = new ArrayList<>();
        page.onDialog(dialog -> {
            asked.add(dialog.type());
            dialog.dismiss();
        });
        page.locator("#back").dispatchEvent("click");
        page.waitForCondition(() -> asked.contains("beforeunload"));
    }

    @Test
    void addFollowsADeckThatIsRenamed() {
        open("/add");
        page.fill("#deck", "French");
        add("un");
        long deck = learner.bean(Decks.class).find("French").orElseThrow().id();
        server.json("PATCH", "/api/v1/decks/" + deck, Map.of("name", "Français"));
        add("deux");
        see("#deck").hasValue("Français");
        server.json("PATCH", "/api/v1/decks/" + deck, Map.of("name", "Languages::French"));
        page.onDialog(Dialog::accept);
        write("Back", "half written");
        page.reload();
        see("[name=Back]").hasValue("half written");
        add("trois");
        assertThat(learner.cards())
                .extracting(CardListing::deck)
                .containsOnly("Languages::French")
                .hasSize(3);
    }

    @Test
    void aPlainNoteAfterAClozeIsOfferedBasic() {
        open("/add?type=Cloze");
        write("Text", "Peru");
        page.getByText("Use the Basic type").click();
        see("[name=Front]").hasValue("Peru");
    }

    @Test
    void theTrashCanBeUndoneWhereItWasChosen() {
        learner.imports(PackageBuilder.basic(1));
        open("/edit/1001");
        page.click("#delete");
        see("#editor output").hasText("Moved to the trash.");
        assertThat(learner.cards()).isEmpty();
        page.click("#undo");
        see("#note").isVisible();
        assertThat(learner.cards()).hasSize(1);
    }

    @Test
    void studyKeysSuspendBuryAndFlagAndALeechIsOffered() {
        learner.set("leechLapses=1");
        study(PackageBuilder.basic(3).dueOn(60, 9));
        flip();
        press("j");
        page.locator("#notice").getByText("Suspend it").click();
        see("#notice").hasText("Suspended 1 card.");
        press("f");
        press("b");
        seeInCard("#qa").containsText("question 2");
        press("x");
        seeStage("finished");
        press("u");
        seeInCard("#qa").containsText("question 2");
        assertThat(learner.cards("(tag:leech is:suspended) or (flag:1 is:buried)"))
                .hasSize(2);
    }

    @Test
    void practiceRepeatsTheMissedAndRecordsNothing() {
        expectFailures("400 /api/v1/cards/rows");
        learner.imports(PackageBuilder.basic(3));
        open("/browse");
        page.fill("#search", "\"question");
        see("#problem").containsText("character 1");
        page.fill("#search", "-3");
        see("#total").hasText("2 cards");
        page.click("[popovertarget=practice]");
        page.selectOption("[name=order]", "ordered");
        page.getByText("Start").click();
        for (String key : List.of("l", "j")) {
            flip();
            press(key);
        }
        page.getByText("Repeat the missed").click();
        seeInCard("#qa").containsText("question 2");
        assertThat(learner.summary().reviews()).isZero();
    }

    @Test
    void markupInNamesStaysTextOnEveryPage() throws IOException {
        expectFailures("400 /study\\?q=is");
        open("/import");
        page.setInputFiles(
                "#file",
                Files.writeString(
                        folder.resolve(MARKUP + ".csv"),
                        "front,back,tags,deck," + MARKUP + "\n" + (MARKUP + ",").repeat(4) + MARKUP + "\nbad"));
        see("#first").containsText(MARKUP);
        page.check("[name=reversed]");
        see("#found").hasText("Found 2 cards and 1 problem.");
        assertAccessible();
        page.click("#confirm");
        see("#results").containsText(MARKUP);
        see("#injected").hasCount(0);
        CardListing card = learner.cards().get(0);
        String query = "?q=" + PercentEncoding.encode(Search.forDeck(MARKUP));
        for (String path : List.of(
                "/",
                "/study" + query,
                "/browse" + query,
                "/export" + query,
                "/study?q=" + PercentEncoding.encode("is:" + MARKUP),
                "/stats",
                "/decks",
                "/add",
                "/edit/" + card.fieldsetId(),
                "/cards/" + card.id(),
                "/admin/templates",
                "/admin/templatesets",
                "/admin/fieldsets",
                "/admin/templateset?set=1",
                "/help")) {
            open(path);
            pause();
            see("#injected").hasCount(0);
            assertAccessible();
        }
    }

    private void add(String front) {
        write("Front", front);
        page.click("#save");
        page.waitForCondition(() -> !learner.cards(front).isEmpty());
        see("#editor output").containsText("Added");
    }

    private void apply(String action) {
        page.check("#cards input");
        page.selectOption("#action", action);
        page.getByText("Apply").click();
        see("#undo button").isVisible();
    }
}
