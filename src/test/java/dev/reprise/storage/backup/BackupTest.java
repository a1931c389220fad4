package dev.reprise.storage.backup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.collection.media.MediaFolder;
import dev.reprise.scheduling.Grade;
import dev.reprise.settings.LearnerKeys;
import dev.reprise.settings.Settings;
import dev.reprise.storage.Database;
import dev.reprise.storage.Migrations;
import dev.reprise.support.Cli;
import dev.reprise.support.Learner;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.WithLearner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackupTest extends WithLearner {
    @BeforeEach
    void study() {
        learner.imports(PackageBuilder.basic(3).media("猫.png", "cat"));
        learner.answer(learner.forced(), Grade.GOOD);
    }

    @Test
    void restoreGoesBackAndKeepsWhatItReplaced() {
        String backup = run("backup", "--json").json().get("file").asString();
        learner.answer(learner.forced(), Grade.GOOD);
        assertThat(run("restore", backup).err()).contains("Stop the server");
        learner.close();
        String kept = run("restore", backup, "--json").json().get("keptIn").asString();
        assertThat(run("stats", "--json").json().get("reviews").asInt()).isEqualTo(1);
        run("restore", Path.of(kept, "reprise.db"), "--json").json();
        assertThat(run("stats", "--json").json().get("reviews").asInt()).isEqualTo(2);
    }

    @Test
    void restoreFollowsALinkedDatabaseAndTakesItsLogAside() throws IOException {
        Path backup = learner.bean(Backups.class).make("manual");
        learner.answer(learner.forced(), Grade.GOOD);
        Path link = learner.directory.resolve("reprise.db");
        // Copied while it is open, as a crash would leave it, with the last review only in its log.
        Path real = Files.copy(link, folder.resolve("real.db"));
        Files.copy(learner.directory.resolve("reprise.db-wal"), folder.resolve("real.db-wal"));
        learner.close();
        Files.delete(link);
        Files.createSymbolicLink(link, real);

        String kept = run("restore", backup, "--json").json().get("keptIn").asString();
        assertThat(link).isSymbolicLink();
        assertThat(run("stats", "--json").json().get("reviews").asInt()).isEqualTo(1);
        run("restore", Path.of(kept, "reprise.db"), "--json").json();
        assertThat(run("stats", "--json").json().get("reviews").asInt()).isEqualTo(2);
    }

    @Test
    void aCommitWaitsForTheDiskItself() {
        assertThat(learner.number("PRAGMA synchronous")).isEqualTo(2);
        assertThat(learner.number("PRAGMA fullfsync")).isEqualTo(1);
    }

    @Test
    void restoreWithoutAFileListsTheBackups() {
        Cli result = run("restore");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err())
                .contains(learner.bean(Backups.class).list().get(0).name(), "Before importing deck.apkg");
    }

    @Test
    void archiveMovesEverythingToAnotherDirectory() {
        learner.bean(Settings.class).save(LearnerKeys.MAX_NEW_CARDS_PER_DAY, "3");
        run("backup", folder.resolve("all.zip"), "--json").json();
        Cli.run(folder.resolve("other"), "restore", folder.resolve("all.zip"), "--json")
                .json();
        try (Learner other = new Learner(folder.resolve("other"))) {
            assertThat(other.progress()).isEqualTo(learner.progress());
            assertThat(other.bean(MediaFolder.class).find("猫.png")).isPresent();
            assertThat(other.bean(Settings.class).get(LearnerKeys.MAX_NEW_CARDS_PER_DAY))
                    .isEqualTo(3);
        }
    }

    @Test
    void aBurstOfBackupsPushesOutNoEarlierDay() {
        Backups backups = learner.bean(Backups.class);
        for (int day = 0; day < 5; day++) {
            backups.make("manual");
            learner.clock.advance(Duration.ofDays(1));
        }
        IntStream.range(0, 12).forEach(n -> backups.make("import"));

        assertThat(daysWithBackups()).containsExactly("03-07", "03-06", "03-05", "03-04", "03-03", "03-02");
        assertThat(backups.list()).hasSize(12 + 5);
    }

    @Test
    void oldBackupsAreThinnedToOneAWeekAndThenGo() {
        learner.restart("maxBackups=6");
        Backups backups = learner.bean(Backups.class);
        for (int day = 0; day < 40; day++) {
            learner.clock.advance(Duration.ofDays(1));
            backups.make("daily");
        }
        assertThat(daysWithBackups()).containsExactly("04-11", "04-10", "04-09", "04-08", "04-01", "03-25", "03-18");

        learner.clock.advance(Duration.ofDays(100));
        IntStream.range(0, 3).forEach(n -> backups.make("start"));
        assertThat(daysWithBackups()).containsExactly("07-20", "04-11", "04-10");
    }

    @ParameterizedTest
    @ValueSource(strings = {"header", "middle", "cut", "empty"})
    void damagedDatabaseIsRefusedUntouchedAndCanBeRestored(String damage) throws IOException {
        Path backup = learner.bean(Backups.class).make("manual");
        learner.close();
        Path database = learner.directory.resolve("reprise.db");
        byte[] bytes = Files.readAllBytes(database);
        switch (damage) {
            case "header" -> Arrays.fill(bytes, 0, 100, (byte) 7);
            case "middle" -> Arrays.fill(bytes, 40_960, 61_440, (byte) 7);
            default -> bytes = Arrays.copyOf(bytes, damage.equals("cut") ? 20_480 : 0);
        }
        Files.write(database, bytes);
        assertThat(run("stats").err()).hasLineCount(1).contains("damaged", "reprise restore");
        assertThat(run("restore", Files.write(folder.resolve("bad.db"), bytes)).err())
                .contains("bad.db", "Nothing was changed");
        assertThat(database).hasBinaryContent(bytes);
        run("restore", backup.getFileName(), "--json").json();
        assertThat(run("stats", "--json").json().get("reviews").asInt()).isEqualTo(1);
    }

    @Test
    void newerDatabaseIsRefusedUntouched() throws IOException {
        assertThat(learner.number("SELECT max(CAST(version AS INTEGER)) FROM flyway_schema_history"))
                .isEqualTo(Migrations.LATEST);
        learner.bean(Database.class)
                .sql("UPDATE flyway_schema_history SET version = 999 WHERE installed_rank = 1")
                .update();
        learner.close();
        byte[] bytes = Files.readAllBytes(learner.directory.resolve("reprise.db"));
        assertThat(run("stats").err()).contains("newer Reprise");
        assertThat(learner.directory.resolve("reprise.db")).hasBinaryContent(bytes);
    }

    @Test
    void fixAddsMissingCardsRebuildsWhatIsDerivedAndReportsMedia() {
        List<String> before = learner.progress();
        Stream.of(
                        "UPDATE cards SET state = '[9,9,9]', reviews = 7 WHERE due IS NOT NULL",
                        "DELETE FROM dailystats",
                        "DELETE FROM deckcounts",
                        "INSERT INTO fieldsets (guid, templateset_id, fields) VALUES ('mine', 1, '[\"by hand <img src=gone.png>\", \"\"]')")
                .forEach(sql -> learner.bean(Database.class).sql(sql).update());
        assertThat(run("fix").out())
                .contains("Added 1 missing card and mended 1 card", "Missing media: gone.png", "kept: 猫.png");
        assertThat(learner.progress()).containsAll(before).hasSize(before.size() + 1);
        assertThat(learner.summary().cards()).isEqualTo(4);
        assertThat(run("fix").out()).contains("Added 0 missing cards and mended 0 cards");
    }

    private Cli run(Object... args) {
        return Cli.run(learner.directory, args);
    }

    private Stream<String> daysWithBackups() {
        return learner.bean(Backups.class).list().stream()
                .map(backup -> backup.made().toString().substring(5, 10))
                .distinct();
    }
}
