package dev.reprise.web.collection;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.KeyboardModifier;
import com.microsoft.playwright.options.SelectOption;
import dev.reprise.collection.cards.CardListing;
import dev.reprise.support.InBrowser;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.TextFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BrowsePageTest extends InBrowser {
    @BeforeEach
    void importWords() {
        learner.imports(
                new TextFiles(folder)
                        .write(
                                "a.csv",
                                "front,back,deck,tags\nuno,one,Spanish,number\ndos,two,Spanish,number\nUno,a game,Games,\ngato,cat,Spanish,\n"));
    }

    @Test
    void filtersWriteTheSearchAndFollowIt() {
        open("/browse?q=uno or gato");
        page.selectOption("#deck-filter", new SelectOption().setLabel("Spanish"));
        see("#total").hasText("2 cards");
        page.selectOption("#tag-filter", new SelectOption().setLabel("number"));
        see("#search").hasValue("(uno or gato) deck:\"Spanish\" tag:\"number\"");
        see("#cards td:nth-child(3)").hasText(new String[] {"one"});
        page.fill("#search", "deck:games");
        see("#deck-filter option:checked").hasText("Games");
        page.selectOption("#deck-filter", "");
        page.selectOption("#state-filter", "Duplicates");
        see("#cards td:nth-child(3)").hasText(new String[] {"a game", "one"});
    }

    @Test
    void afterAFailedSaveTheTrashTakesTheCardBesideIt() {
        expectFailures("0 /api/v1/fieldsets/");
        open("/browse");
        see("[name=Front]").hasValue("gato");
        write("Back", "a cat");
        page.route("**/api/v1/fieldsets/*", Route::abort, new Page.RouteOptions().setTimes(1));
        page.locator("#cards").getByText("dos").click();
        see("#editor output").hasText("Cannot reach the server.");
        see("#cards .open").containsText("gato");
        page.click("#trash");
        see("#undo button").isVisible();
        assertThat(learner.cards("is:trashed"))
                .extracting(CardListing::frontText)
                .containsExactly("gato");
    }

    @Test
    void theNumbersAreThoseThatWillBeActedOn() {
        // The open note is deleted for good, perhaps before its preview has been asked for.
        expectFailures("404 /api/v1/fieldsets/1080/preview");
        learner.imports(PackageBuilder.basic(80));
        open("/browse?q=question");
        see("#total").containsText("of 80");
        page.check("#all");
        page.check("#every-match");
        see("#chosen").hasText("80 chosen");
        page.selectOption("#action", "delete");
        page.getByText("Apply").click();
        see("#undo button").isVisible();
        page.fill("#search", "is:trashed \"question 80\"");
        see("#total").hasText("1 card");
        List<String> asked = new ArrayList<>();
        page.onDialog(dialog -> {
            asked.add(dialog.message());
            dialog.accept();
        });
        page.click("#empty-trash");
        see("#actions output").containsText("Deleted 80 cards");
        assertThat(asked.get(0)).contains("holds 80 cards");
    }

    @Test
    void aDeckMadeByMovingIsInTheFilterUntilTheMoveIsUndone() {
        open("/browse");
        page.check("#cards input >> nth=0");
        page.selectOption("#action", "move");
        page.fill("[data-for=move]", "Pets");
        page.getByText("Apply").click();
        see("#deck-filter").containsText("Pets");
        page.click("#undo button");
        see("#deck-filter").not().containsText("Pets");
    }

    @Test
    void clozeSiblingsDifferInTheirAnswers() {
        server.post(
                "/api/v1/fieldsets",
                Map.of("templateset", "Cloze", "fields", Map.of("Text", "{{c1::Lima}} is in {{c2::Peru}}")));
        open("/browse?q=lima");
        see("#cards td:nth-child(3)").hasText(new String[] {"Peru", "Lima"});
    }

    @Test
    void rangesAreChosenByShiftWithAClickOrAnArrow() {
        open("/browse");
        page.click("#cards input >> nth=0");
        page.click("#cards input >> nth=2", new Page.ClickOptions().setModifiers(List.of(KeyboardModifier.SHIFT)));
        see("#chosen").hasText("3 chosen");
        page.keyboard().press("Shift+ArrowDown");
        see("#chosen").hasText("4 chosen");
        page.keyboard().press("Shift+ArrowUp");
        see("#chosen").hasText("3 chosen");
    }

    @Test
    void aNoteIsEditedBesideTheListAndSavedOnMovingOn() throws IOException {
        open("/browse");
        see("[name=Front]").hasValue("gato");
        page.fill(".rich[aria-label=Back]", "a cat");
        page.click("#cards button >> nth=1");
        see("#cards").containsText("a cat");
        page.keyboard().press("ArrowDown");
        see("[name=Front]").hasValue("dos");
        assertAccessible();
    }

    @Test
    void anEditThatCannotBeSavedStaysOpen() {
        expectFailures("409 /api/v1/fieldsets");
        open("/browse");
        see("[name=Front]").hasValue("gato");
        page.fill(".rich[aria-label=Back]", "mine");
        server.json(
                "PATCH",
                "/api/v1/fieldsets/" + learner.cards("gato").get(0).fieldsetId(),
                Map.of("fields", Map.of("Back", "theirs")));
        page.click("#cards button >> nth=1");
        see("#editor output").containsText("changed elsewhere");
        page.click("#cards button >> nth=2");
        see("#editor output").containsText("Choose Save");
        see("[name=Back]").hasValue("mine");
        assertThat(learner.cards("theirs")).hasSize(1);
    }

    @Test
    void aPhoneEditsInASheet() throws IOException {
        page = newPage(new Browser.NewContextOptions().setViewportSize(360, 700).setHasTouch(true));
        open("/browse");
        see("#detail").isHidden();
        page.tap("#cards button >> nth=2");
        page.fill(".rich[aria-label=Back]", "deux");
        assertAccessible();
        page.goBack();
        see("#detail").isHidden();
        see("#cards").containsText("deux");
        page.tap("#cards button >> nth=0");
        page.tap("#trash");
        see("#actions output").hasText("Moved 1 card to the trash.");
        see("#detail").isHidden();
    }

    @Test
    void aReplacementIsPreviewedAppliedAndUndone() throws IOException {
        open("/browse?q=deck:Spanish");
        see("#total").hasText("3 cards");
        page.click("#open-replace");
        page.fill("[name=find]", "ato");
        page.fill("[name=replacement]", "atito");
        see("#replace-all").isDisabled();
        page.keyboard().press("Enter");
        see("#replace-samples td").hasText(new String[] {"gato", "gatito"});
        assertAccessible();
        page.click("#replace-all");
        see("[name=Front]").hasValue("gatito");
        page.click("#undo button");
        see("[name=Front]").hasValue("gato");
    }

    @Test
    void lookingAtANoteOfATypeMadeSinceThePageLoadedChangesNothing() {
        open("/browse");
        see("[name=Front]").hasValue("gato");
        server.post("/api/v1/fieldsets", Map.of("templateset", "Cloze", "fields", Map.of("Text", "{{c1::Lima}}")));
        List<String> before = learner.rows("SELECT * FROM fieldsets");
        page.fill("#search", "lima");
        see("[name=Text]").hasValue("{{c1::Lima}}");
        page.fill("#search", "dos");
        see("[name=Front]").hasValue("dos");
        assertThat(learner.rows("SELECT * FROM fieldsets")).isEqualTo(before);
    }
}
