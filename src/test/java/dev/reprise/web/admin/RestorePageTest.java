package dev.reprise.web.admin;

import static dev.reprise.support.PackageBuilder.BASIC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Dialog;
import dev.reprise.settings.Settings;
import dev.reprise.storage.DataDirectory;
import dev.reprise.storage.backup.Archive;
import dev.reprise.storage.backup.Backups;
import dev.reprise.support.InBrowser;
import dev.reprise.support.Learner;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.Samples;
import dev.reprise.transfer.LiveRestore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RestorePageTest extends InBrowser {
    @BeforeEach
    void importAndAgree() {
        learner.imports(
                PackageBuilder.basic(2).note(BASIC, "<img src=a.svg>", "a").media("a.svg", Samples.WHITE_SVG));
        page.onDialog(Dialog::accept);
    }

    @Test
    void aBackupIsRestoredAndSoIsTheStateBeforeThat() throws IOException {
        open("/admin");
        page.getByText("Back up now").click();
        see("#backups").containsText("By hand");
        learner.clock.advance(Duration.ofMinutes(1));
        learner.studyDay();
        List<String> studied = learner.progress();

        restoreThe("By hand");
        see("#restore output").containsText("3 cards and 0 reviews");
        assertAccessible();
        restoreThe("Before a restore");
        see("#restore output").containsText("3 cards and 3 reviews");
        assertThat(learner.progress()).isEqualTo(studied);
    }

    @Test
    void theBackupBeforeARestoreIsNeverPruned() {
        Backups backups = learner.bean(Backups.class);
        learner.bean(LiveRestore.class).from(backups.make("manual"), "manual");
        for (int week = 0; week < 20; week++) {
            learner.clock.advance(Duration.ofDays(7));
            backups.make("daily");
        }
        assertThat(backups.list())
                .extracting(Backups.Backup::occasion)
                .contains("restore")
                .doesNotContain("manual");
    }

    @Test
    void anArchiveBringsCardsMediaAndTheLearnersSettingsButNotTheServers() throws IOException {
        Path archive = folder.resolve("archive.zip");
        try (Learner other = new Learner(folder.resolve("other"))) {
            other.imports(
                    new PackageBuilder().note(BASIC, "<img src=b.svg>", "b").media("b.svg", Samples.WHITE_SVG));
            other.bean(Settings.class).save(Map.of("targetStudyTime", "7 minutes", "basePath", "/elsewhere"));
            Files.writeString(other.directory.resolve("config"), "scheduler = /some/plugin.jar");
            new Archive(other.bean(DataDirectory.class), other.bean(Backups.class)).write(archive);
        }
        upload(archive);
        see("#restore output").containsText("1 card and 0 reviews");
        assertThat(learner.directory.resolve("settings.json"))
                .content()
                .contains("7 minutes")
                .doesNotContain("elsewhere");
        assertThat(learner.directory.resolve("config")).doesNotExist();
        open("/study");
        seeInCard("img").hasJSProperty("naturalWidth", 400);
        flip();
        press("l");
        awaitReviews(1);
        open("/admin");
        restoreThe("Before a restore");
        see("#restore output").containsText("3 cards");
        assertThat(learner.directory.resolve("settings.json")).content().doesNotContain("7 minutes");
    }

    @Test
    void aBackupOfAnEarlierReleaseIsMigrated() throws IOException {
        upload(Files.copy(Path.of("src/test/released/1/reprise.db"), folder.resolve("old.db")));
        see("#restore output").containsText("5 reviews");
        assertThat(server.get("/stats").status()).isEqualTo(200);
        assertThat(learner.rows("PRAGMA journal_mode")).containsExactly("wal");
    }

    @Test
    void aFileThatIsNoBackupChangesNothing() throws IOException {
        upload(Files.writeString(folder.resolve("notes.txt"), "not a database"));
        see("#restore output").containsText(Pattern.compile("notes.txt.*Nothing was changed"));
        assertThat(learner.cards()).hasSize(3);
    }

    @Test
    void aCopyThatDoesNotArriveIsNotCalledRestored() throws SQLException {
        // SQLite cannot copy pages of another size into a database that has a write-ahead log.
        Path backup = learner.bean(Backups.class).make("manual");
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + backup);
                Statement statement = connection.createStatement()) {
            statement.execute("PRAGMA page_size = 8192");
            statement.execute("VACUUM");
        }
        learner.studyDay();
        assertThatThrownBy(() -> learner.bean(LiveRestore.class).from(backup, "it"))
                .hasMessageContaining("could not be replaced");
        assertThat(learner.summary().reviews()).isEqualTo(3);
    }

    private void upload(Path file) {
        open("/admin");
        page.setInputFiles("#backup-file", file);
    }

    private void restoreThe(String occasion) {
        page.click("#backups tr:has-text('" + occasion + "') button");
    }
}
