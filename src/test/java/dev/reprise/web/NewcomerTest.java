package dev.reprise.web;

import com.microsoft.playwright.options.SelectOption;
import dev.reprise.support.InBrowser;
import dev.reprise.support.TextFiles;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The first jobs of a new learner, one after another in one browser. */
class NewcomerTest extends InBrowser {
    @Test
    void importsWritesChangesATypeSetsAnExamAndStudiesOffline() {
        open("/import");
        page.setInputFiles("#file", new TextFiles(folder).write("German.csv", "eins,one\nzwei,two\n"));
        page.click("#confirm");
        see("#results").containsText("Cards added2");
        installWorker();

        open("/add");
        page.fill("#deck", "German");
        write("Front", "drei");
        write("Back", "three");
        page.click("#save");
        see("#editor output").containsText("Added");

        open("/browse");
        page.click("#open-type");
        page.selectOption("#type-to", new SelectOption().setLabel("Basic (and reversed card)"));
        see("#type-outcome").containsText("3 notes will change. This adds 3 cards.");
        page.click("#change-type");
        see("#total").hasText("6 cards");

        open("/");
        page.click(".deck-actions");
        page.click("#deck-options");
        page.fill("[name=examDate]", "2026-03-05");
        page.keyboard().press("Enter");
        see("#exams").containsText(Pattern.compile("about 9\\d% on 5 Mar"));
        installWorker();

        expectFailures("0 /");
        page.context().setOffline(true);
        open("/study");
        flip();
        press("l");
        seeStage("front");
        page.context().setOffline(false);
        awaitReviews(1);
    }
}
