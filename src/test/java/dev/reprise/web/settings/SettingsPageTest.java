package dev.reprise.web.settings;

import static dev.reprise.support.PackageBuilder.BASIC;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import dev.reprise.storage.backup.Backups;
import dev.reprise.support.InBrowser;
import dev.reprise.support.OwnServer;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.Samples;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class SettingsPageTest extends InBrowser {
    @Test
    @OwnServer
    void changesApplyAtOnceAndMistakesKeepWhatWasTyped() throws IOException {
        expectFailures("400 /api/v1/settings");
        page = newPage(new Browser.NewContextOptions().setViewportSize(360, 700));
        open("/settings");
        see("#timeZone").isDisabled();
        page.fill("#targetStudyTime", "12");
        page.fill("#dayStartsAt", "dawn");
        page.keyboard().press("Tab");
        see(".setting:has(#dayStartsAt) output").containsText("such as 04:00");
        see("#dayStartsAt").hasValue("dawn");
        see(".setting:has(#targetStudyTime) output").hasText("Saved.");
        assertThat(server.get("/api/v1/study")
                        .json()
                        .at("/status/budgetSeconds")
                        .asInt())
                .isEqualTo(720);
        assertAccessible();
    }

    @Test
    void changeMadeWhileTheLastIsBeingSavedIsSavedToo() {
        open("/settings");
        whileSlow("**/api/v1/settings", () -> setMinutes("12"), () -> setMinutes("15"));
        see(".setting:has(#targetStudyTime) output").hasText("Saved.");
        page.reload();
        see("#targetStudyTime").hasValue("15");
    }

    @Test
    @OwnServer
    void aSecondBackupFolderThatIsMissingIsWarnedOfAndStopsNoBackup() {
        open("/admin");
        page.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)");
        page.fill("#backupFolder", folder.resolve("usb").toString());
        page.keyboard().press("Tab");
        see(".setting:has(#backupFolder) output").containsText("usb is not there");
        open("/admin");
        page.getByText("Back up now").click();
        see("#not-copied").isVisible();
        see("#mirror-problem").containsText("usb is not there");
        assertThat(learner.bean(Backups.class).list()).isNotEmpty();
    }

    @Test
    void aNewTokenCanBeRevokedAtOnce() {
        open("/settings");
        page.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)");
        page.fill("#new-token [name=name]", "script");
        page.keyboard().press("Enter");
        page.click("#tokens [value=script]");
        see("#tokens [value=script]").hasCount(0);
        assertThat(server.get("/api/v1/tokens").text()).doesNotContain("script");
    }

    private void setMinutes(String minutes) {
        page.fill("#targetStudyTime", minutes);
        page.keyboard().press("Tab");
    }

    @Test
    @OwnServer
    void underABasePathAPasswordIsSetAndCardsStillShowTheirMedia() throws IOException {
        restart("basePath=cards/");
        learner.imports(
                new PackageBuilder().note(BASIC, "<img src=a.svg>", "back").media("a.svg", Samples.WHITE_SVG));
        open("/cards/settings");
        page.fill("[name=password]", "long enough");
        page.keyboard().press("Enter");
        see("#password output").containsText("The password is set");
        see("#password output").isInViewport();
        page.getByText("More", new Page.GetByTextOptions().setExact(true)).click();
        page.getByText("Log out").click();
        page.waitForURL("**/cards/login");
        open("/cards/study");
        assertAccessible();
        page.fill("[name=password]", "long enough");
        page.keyboard().press("Enter");
        seeInCard("img").hasJSProperty("naturalWidth", 400);
        flip();
        press("l");
        awaitReviews(1);
        open("/cards/admin");
        page.getByText("Back up now").click();
        assertThat(page.waitForDownload(() -> page.click("#backups tr:has-text('By hand') a"))
                        .path())
                .binaryContent()
                .startsWith("SQLite".getBytes(UTF_8));
        assertAccessible();
    }

    @Test
    @OwnServer
    void ownFilesOverrideStylesAndPages() throws IOException {
        Files.writeString(
                Files.createDirectories(learner.directory.resolve("htdocs/css")).resolve("sepia.css"),
                "h1 { color: rgb(1, 2, 3) }");
        Files.writeString(
                Files.createDirectories(learner.directory.resolve("views")).resolve("export.html"),
                "<h1 th:text='${page.theme()}'></h1>");
        restart("theme=sepia");
        open("/");
        see("h1").hasCSS("color", "rgb(1, 2, 3)");
        open("/export");
        see("h1").hasText("sepia");
        assertThat(server.get("/manifest.webmanifest").header("Content-Type")).startsWith("application/manifest+json");
    }
}
