package dev.reprise.web.edit;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import dev.reprise.collection.cards.CardListing;
import dev.reprise.scheduling.Grade;
import dev.reprise.support.Corpus;
import dev.reprise.support.InBrowser;
import dev.reprise.support.TextFiles;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Copying a note type, and changing that of one note or of many, as a learner does it. */
class NoteTypePagesTest extends InBrowser {
    private static final String SPLIT = "front,back,extra\none,two,three\nfour,five,\n";

    @Test
    void aRealMiningNoteIsWholeAfterClozeBasicAndItsOwnTypeAgain() {
        learner.imports(Corpus.file("anki/japanese-mining.apkg"));
        long id = learner.number("SELECT id FROM fieldsets ORDER BY json_array_length(fields) DESC LIMIT 1");
        String query = "SELECT templateset_id || fields FROM fieldsets WHERE id = " + id;
        List<String> before = learner.rows(query);
        open("/edit/" + id);
        String own = page.inputValue("#templateset");
        for (String type : List.of("Cloze", "Basic", own)) {
            page.selectOption("#templateset", type);
        }
        see("#type-change").isHidden();
        page.fill("#tags", "seen");
        page.click("#save");
        page.waitForURL("**/browse**");
        assertThat(learner.rows(query)).isEqualTo(before);
    }

    @Test
    void oneNoteChangesByAMapAfterAQuestionAndIsUndone() throws IOException {
        importThreeFields();
        learner.answer(learner.forced(), Grade.GOOD);
        List<String> before = notes();
        List<String> progress = learner.progress();
        open("/edit/" + learner.cards("one").get(0).fieldsetId());
        String own = page.inputValue("#templateset");
        page.click("#cloze");
        see("#type-change").containsText("to Cloze");
        page.selectOption("#templateset", own);
        see(".rich").hasText(new String[] {"one{{c1::}}", "two", "three"});
        page.fill(".rich >> nth=0", "one");
        page.selectOption("#templateset", "Basic");
        see(".left-out").containsText("three");
        page.getByLabel("Back: Text from").selectOption("2");
        see(".left-out").containsText("two");
        assertAccessible();

        page.click("#save");
        see("#editor output").hasText("Nothing was saved.");
        page.onDialog(Dialog::accept);
        page.click("#save");
        see("#editor output").hasText("Saved with its new note type.");
        assertThat(notes().get(0)).endsWith("[\"one\",\"three\"]");
        assertThat(learner.progress()).isEqualTo(progress);

        page.click("#undo");
        see(".rich").hasCount(3);
        assertThat(notes()).isEqualTo(before);
        assertThat(learner.progress()).isEqualTo(progress);
    }

    @Test
    void browseNeverSavesAChangeOfTypeByMovingOnAndTrashesWhatItShows() {
        importThreeFields();
        List<String> before = notes();
        open("/browse");
        see(".rich >> nth=0").hasText("four");
        page.selectOption("#templateset", "Basic");
        page.locator("#cards").getByText("one").click();
        see("#editor output").containsText("Choose Save or Discard");
        see("#cards .open").containsText("four");
        page.fill("#search", "two");
        see("#total").hasText("1 card");
        see("#editor output").containsText("Choose Save or Discard");
        assertThat(notes()).isEqualTo(before);

        page.click("#save");
        see("#actions output").hasText("The note has its new type.");
        page.click("#undo button");
        see("#actions output").hasText("Undone.");
        assertThat(notes()).isEqualTo(before);
    }

    @Test
    void aSearchsNotesChangeTogetherAfterShowingWhatIsDropped() throws IOException {
        importThreeFields();
        List<String> before = notes();
        open("/browse");
        page.click("#open-type");
        page.selectOption("#type-to", "Basic");
        see("#type-outcome").containsText("2 notes will change.");
        see("#type-outcome").containsText("in 1 note: three");
        page.getByLabel("Front: Text from").selectOption("1");
        see("#change-type").isEnabled();
        assertAccessible();
        page.click("#change-type");
        see("#actions output").hasText("Changed 2 notes to Basic.");
        see("#templateset option:checked").hasText("Basic");
        assertThat(learner.cards()).extracting(CardListing::frontText).containsExactly("two", "five");
        page.click("#undo button");
        see("#actions output").hasText("Undone.");
        assertThat(notes()).isEqualTo(before);
    }

    @Test
    void aCopyIsOfferedOnAddAndLeavesItsOriginalAlone() {
        open("/admin/templateset?set=Basic");
        page.getByText("Make a copy").click();
        page.waitForURL(Pattern.compile("set=\\d+"));
        page.fill("#fields input >> nth=0", "Word");
        whileSlow(
                "**/api/v1/templatesets/*",
                () -> page.keyboard().press("Control+Enter"),
                () -> see("[aria-busy=true] output").isInViewport());
        see("#front").hasValue("{{Word}}");
        open("/add");
        see(".rich[aria-label=Front]").isVisible();
        page.selectOption("#templateset", "Basic copy");
        see(".rich[aria-label=Word]").isVisible();
    }

    private void importThreeFields() {
        learner.imports(new TextFiles(folder).write("a.csv", SPLIT));
    }

    private List<String> notes() {
        return learner.rows("SELECT templateset_id || fields FROM fieldsets ORDER BY id");
    }
}
