package dev.reprise.web.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.collection.cards.CardListing;
import dev.reprise.support.InBrowser;
import dev.reprise.support.OwnServer;
import dev.reprise.support.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AnsweredCardsTest extends InBrowser {
    private TextFiles files;

    @BeforeEach
    void makeFolder() {
        files = new TextFiles(folder.resolve("notes"));
    }

    @Test
    void oneKeyAnswersAMultipleChoice() {
        show("a.txt", "# Largest?\n- Mars\n* Jupiter\n---\n");
        press("1");
        seeInCard(".wrong").hasText("Mars");
        seeInCard(".right").hasText("Jupiter");
        accept("fail", 1);
    }

    @Test
    void optionsAreTickedByKeyAndByTouch() {
        show("a.txt", "# Primes?\n[*] two\n[ ] four\n[*] five\n---\n");
        press("1");
        inCard("text=five").click();
        flip();
        seeInCard(".right").hasCount(2);
        accept("good", 3);
    }

    @Test
    void itemsArePickedInOrder() {
        show("a.txt", "# Sort\n1. first\n2. second\n3. third\n---\n");
        inCard("text=first").click();
        inCard("text=second").click();
        flip();
        seeInCard(".right").hasCount(3);
        accept("good", 3);
    }

    @Test
    void gapsTakeAlternativesAndASlipIsHard() {
        show("a.txt", "# Fill\nThe _colour|color_ of _Москва_\n---\n# Other\nText\n");
        seeInCard("input >> nth=0").isFocused();
        page.keyboard().type("Color");
        page.keyboard().press("Tab");
        page.keyboard().type("Масква");
        press("Enter");
        seeInCard(".wrong").containsText("Масква Москва");
        accept("hard", 2);
    }

    @Test
    void aTypedAnswersGradeCanBeOverridden() {
        show("a.org", "* Russian\n** hello\nпривет\n");
        inCard("input").fill("hi");
        inCard("input").press("Enter");
        see("#grades .primary").hasAttribute("data-grade", "fail");
        pause();
        press(";");
        awaitReviews(1);
        assertThat(learner.number("SELECT grade FROM revlog")).isEqualTo(4);
    }

    @Test
    @OwnServer
    void aSavedEditArrivesAndItsProblemShowsOnHome() throws IOException {
        files.write("a.md", "Q: Capital of Frnace?\nA: Paris\n");
        restart("decks=" + files.root());
        page.waitForCondition(() -> learner.cards().size() == 1);
        open("/study");
        seeInCard("#qa").containsText("Frnace");
        files.write(".a.md.tmp", "Q: Capital of France?\nA: Paris\n\nQ: alone\n");
        files.move(".a.md.tmp", "a.md");
        seeInCard("#qa").containsText("France");
        press("e");
        see("main").containsText("a.md");
        open("/");
        see("#problems").containsText("a.md:4: ");
    }

    @Test
    void aFolderOrAZipIsUploaded() throws IOException {
        files.write("words/a.md", "Q: one\nA: uno\n");
        open("/import");
        page.setInputFiles("#folder", files.root());
        page.click("#confirm");
        page.waitForCondition(() -> learner.cards().size() == 1);
        Path zip = folder.resolve("more.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.putNextEntry(new ZipEntry("numbers/b.fd"));
            out.write("two: dos\n".getBytes(UTF_8));
        }
        open("/import");
        page.setInputFiles("#file", zip);
        page.click("#confirm");
        page.waitForCondition(() -> learner.cards().size() == 3);
        assertThat(learner.cards()).extracting(CardListing::deck).contains("words::a");
    }

    private void show(String name, String text) {
        learner.imports(files.write(name, text));
        open("/study");
        seeInCard("#qa :is(button, input) >> nth=0").isVisible();
    }

    private void accept(String grade, int rating) {
        seeStage("back");
        see("#grades .primary").hasAttribute("data-grade", grade);
        pause();
        press("Space");
        awaitReviews(1);
        assertThat(learner.number("SELECT grade FROM revlog")).isEqualTo(rating);
    }
}
