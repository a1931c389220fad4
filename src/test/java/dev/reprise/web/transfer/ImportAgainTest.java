package dev.reprise.web.transfer;

import static dev.reprise.support.PackageBuilder.BASIC;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.collection.cards.CardListing;
import dev.reprise.support.InBrowser;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A second import of a source follows the first one's choices, and replaces nothing unasked. */
class ImportAgainTest extends InBrowser {
    @Test
    void reversedCardsAreRememberedAndGivingThemUpIsAnnounced() {
        choose(new TextFiles(folder).write("german.csv", "eins,one\n"));
        page.check("[name=reversed]");
        see("#found").hasText("Found 2 cards.");
        page.click("#confirm");
        see("#results").containsText("Cards added2");

        choose(new TextFiles(folder).write("german.csv", "eins,one\nzwei,two\n"));
        see("[name=reversed]").isChecked();
        see("#found").hasText("Found 4 cards.");
        page.uncheck("[name=reversed]");
        see("#replaced").containsText("set aside 1 card");
        page.check("[name=reversed]");
        see("#replaced").isHidden();
        page.click("#confirm");
        see("#results").containsText("Cards added2");
        assertThat(learner.cards())
                .extracting(CardListing::frontText)
                .containsExactlyInAnyOrder("eins", "one", "zwei", "two");

        learner.imports(new TextFiles(folder).write("german.csv", "eins,one\nzwei,two\ndrei,three\n"));
        assertThat(learner.cards()).hasSize(6);
    }

    @Test
    void aPackageAsksBeforeItReplacesAndItsBackupNamesIt() throws IOException {
        learner.imports(new PackageBuilder().note(BASIC, "perro", "dgo"));
        Path update = new PackageBuilder()
                .note(BASIC, "perro", "dog")
                .noteHas("mod = 1800000000")
                .write(folder.resolve("animals.apkg"));
        choose(update);
        see("#replacing").containsText("dgo");
        assertAccessible();
        page.locator("#replacing").getByText("Cancel").click();
        assertThat(learner.cards("dgo")).hasSize(1);

        page.setInputFiles("#file", update);
        page.click("#replacing [value=yes]");
        page.waitForCondition(() -> learner.cards("dog").size() == 1);
        open("/admin");
        see("main").containsText("Before importing animals.apkg");
    }

    @Test
    void remarksNameNoFlagsOfTheCommandLine() {
        choose(new TextFiles(folder)
                .write("notes.txt", "Some prose, with no card in it.\nAnd more of it\n\n# A heading\n"));
        see("#found").not().isEmpty();
        see("main").not().containsText(Pattern.compile("--[a-z]"));
    }

    private void choose(Path file) {
        open("/import");
        page.setInputFiles("#file", file);
    }
}
