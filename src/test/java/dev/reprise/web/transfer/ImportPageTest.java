package dev.reprise.web.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Route;
import dev.reprise.support.InBrowser;
import dev.reprise.support.OwnServer;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ImportPageTest extends InBrowser {
    @Test
    @OwnServer
    void linkingRefusesAMistypedPathAndCountsTheCardsOfARightOne() {
        expectFailures("400 /api/v1/linked-folder");
        TextFiles files = new TextFiles(folder.resolve("notes"));
        files.write("a.md", "Q: one\nA: uno\n\nQ: two\nA: dos\n\nQ: three\n");
        open("/import");
        page.click("#link summary");
        page.fill("[name=path]", folder.resolve("notse").toString());
        press("Enter");
        see("#link output").containsText("no folder or file " + folder.resolve("notse"));
        assertThat(server.get("/api/v1/settings").text()).doesNotContain("notse");
        page.fill("[name=path]", files.root().toString());
        press("Enter");
        see("#link output").containsText(Pattern.compile("Linked, with 2 cards and 1 problem.\\s+a.md:7"));
        page.click("#study-linked");
        seeInCard("#qa").containsText("one");
    }

    @Test
    void thePreviewNamesTheColumnsAndOffersImportInSight() throws IOException {
        page = newPage(new Browser.NewContextOptions().setViewportSize(360, 700));
        open("/import");
        page.setInputFiles(
                "#file",
                new TextFiles(folder)
                        .write("w.csv", "Spanish,English,Example,Topic\nel niño,the boy,El niño corre.,people\n"));
        see("#first").containsText("the boy · El niño corre.");
        see("#columns").hasText("The columns: Spanish (front), English (back), Example (extra), Topic (tags).");
        see("#confirm").isInViewport();
        assertAccessible();
    }

    @Test
    void aFileThatIsNoDeckHasNothingToChoose() throws IOException {
        open("/import");
        page.setInputFiles(
                "#file", Files.write(folder.resolve("a.pdf"), "%PDF-1.4\n\1\2\3\0\4\5\6\7 binary".getBytes(UTF_8)));
        see("#found").containsText("No cards were found");
        see("#choices").isHidden();
        see("#confirm").isDisabled();
    }

    @Test
    void aProxysLimitOnUploadsIsNamed() {
        expectFailures("413 /api/v1/imports");
        page.route(
                "**/api/v1/imports?*",
                route -> route.fulfill(
                        new Route.FulfillOptions().setStatus(413).setBody("<h1>Request Entity Too Large</h1>")));
        open("/import");
        page.setInputFiles("#file", PackageBuilder.basic(1).write(folder.resolve("deck.apkg")));

        see(".refused").containsText("refused this as too large (status 413)");
    }

    @Test
    void thePreviewShowsWhatWouldBeReplaced() throws IOException {
        TextFiles files = new TextFiles(folder);
        learner.imports(files.write("words.csv", "cat,chat\ndog,chein\nowl,hibou\n"));
        open("/import");
        page.setInputFiles("#file", files.write("words.csv", "cat,chat\ndog,chien\nowl,hibou\n"));

        see("#replaced tbody td").hasText(new String[] {"dog · chein", "dog · chien", "words"});
        assertAccessible();
        page.fill("[name=deck]", "Other");
        see("#replaced").isHidden();
    }

    @Test
    void aFirstImportOffersTheDayStartOfAnkiAndCardsStayOnTheirDay() {
        open("/import");
        page.setInputFiles(
                "#file",
                PackageBuilder.basic(1)
                        .dueOn(70, 9)
                        .sql("UPDATE col SET conf = json_set(conf, '$.rollover', 0)")
                        .write(folder.resolve("all.colpkg")));

        page.getByText("Start my day at 00:00").click();

        see("[role=status]:has-text('Your day now starts at 00:00')").isVisible();
        assertThat(server.get("/api/v1/cards").text()).contains("2026-03-12T00:00:00Z");
    }

    @Test
    @OwnServer
    void theExampleImportsAndALinkedFolderCanBeUnlinked() {
        open("/import");
        TextFiles files = new TextFiles(folder.resolve("notes"));
        files.write("French.md", page.textContent("#example pre"));
        page.click("#link summary");
        page.fill("[name=path]", files.root().toString());
        page.keyboard().press("Enter");
        see("#link output").hasText("Linked, with 2 cards.");
        page.click("#unlink");
        see("#link output").containsText("No folder is linked");
        assertThat(learner.cards()).hasSize(2);
    }
}
