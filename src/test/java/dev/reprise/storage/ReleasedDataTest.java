package dev.reprise.storage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.assistant.Gaps;
import dev.reprise.collection.cards.CardListing;
import dev.reprise.collection.decks.Decks;
import dev.reprise.collection.media.MediaFolder;
import dev.reprise.settings.Aim;
import dev.reprise.settings.LearnerKeys;
import dev.reprise.settings.Settings;
import dev.reprise.study.actions.CardActions;
import dev.reprise.study.log.Receipts;
import dev.reprise.study.repair.Repair;
import dev.reprise.support.Cli;
import dev.reprise.support.Learner;
import dev.reprise.support.TextFiles;
import dev.reprise.tasks.TaskMonitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.FileSystemUtils;

/** Each folder under src/test/released is a data directory as a release left it. None may ever be changed. */
class ReleasedDataTest {
    @TempDir
    Path folder;

    @Test
    void formatOneOpensWhole() throws IOException {
        try (Learner learner = new Learner(copyOfFormat(1))) {
            learner.clock.set(Instant.parse("2027-06-01T10:00:00Z"));
            assertThat(learner.summary().reviews()).isEqualTo(5);
            assertThat(learner.cards())
                    .extracting(CardListing::frontText)
                    .contains("Crème", "Cream", "猫", "[...] is in Peru.");
            assertThat(learner.cards("is:suspended flag:2 tag:food")).hasSize(2);
            assertThat(learner.cards("is:trashed"))
                    .extracting(CardListing::frontText)
                    .containsExactly("Old");
            assertThat(learner.bean(MediaFolder.class).find("cat.svg")).isPresent();
            assertThat(learner.bean(Settings.class).get(LearnerKeys.TARGET_STUDY_TIME))
                    .isEqualTo(25 * 60);
            assertThat(learner.wiring().credentials().hasPassword()).isTrue();

            List<String> progress = learner.progress();
            learner.bean(Repair.class).run(TaskMonitor.NONE);
            assertThat(learner.progress()).isEqualTo(progress);
            learner.undo();
            assertThat(learner.summary().reviews()).isEqualTo(4);
            assertThat(learner.studyDay()).isPositive();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"backup.db", "archive.zip"})
    void whatFormatOneBackedUpIsRestoredWhole(String name) throws IOException {
        Path file = Files.copy(Path.of("src/test/released/1-backups", name), folder.resolve(name));

        assertThat(Cli.run(folder.resolve("restored"), "restore", file).status())
                .isZero();

        try (Learner restored = new Learner(folder.resolve("restored"));
                Learner original = new Learner(copyOfFormat(1))) {
            assertThat(restored.cards()).isNotEmpty().isEqualTo(original.cards());
            assertThat(restored.progress()).isEqualTo(original.progress());
            assertThat(restored.bean(MediaFolder.class).find("cat.svg").isPresent())
                    .isEqualTo(name.endsWith(".zip"));
        }
    }

    @Test
    void formatTenKeepsItsPlansReceiptsAndLinkedProgress() throws IOException {
        try (Learner learner = new Learner(copyOfFormat(10))) {
            assertThat(learner.cards())
                    .extracting(CardListing::frontText)
                    .containsExactlyInAnyOrder("Capital of Peru?", "Quito is in [...].");
            assertThat(learner.bean(Decks.class)
                            .find("geo")
                            .orElseThrow()
                            .options()
                            .maxNewCardsPerDay())
                    .isEqualTo(7);
            assertThat(learner.bean(Receipts.class).find("from-a-phone")).isPresent();
            assertThat(learner.bean(Gaps.class).known("Quito is in Ecuador.").marked())
                    .isEqualTo("Quito is in [Ecuador].");
            assertThat(learner.summary().reviews())
                    .isEqualTo(1)
                    .isEqualTo(learner.number("SELECT count(*) FROM folderrows"));
            assertThat(Cli.run(learner.directory, "stats", "--user", "ben", "--json")
                            .json()
                            .get("cards")
                            .asInt())
                    .isEqualTo(1);
        }
    }

    @Test
    void aTableThatFormatTenImportedWithReversedCardsKeepsThem() throws IOException {
        try (Learner learner = new Learner(copyOf("10-reversed"))) {
            learner.imports(new TextFiles(folder).write("german.csv", "eins,one\nzwei,two\n"));
            assertThat(learner.cards("-is:blank")).hasSize(4);
        }
    }

    @Test
    void formatElevenKeepsAnErasedCardAwayAndCanUndoAChangeOfType() throws IOException {
        try (Learner learner = new Learner(copyOfFormat(11))) {
            learner.bean(CardActions.class).undo(2);
            learner.bean(Repair.class).run(TaskMonitor.NONE);
            assertThat(learner.cards("-is:blank"))
                    .extracting(CardListing::frontText)
                    .containsExactlyInAnyOrder("eins", "zwei", "two");
        }
    }

    @Test
    void aTagFromFormatOneOutlastsAnUpdateOfItsDeck() throws IOException {
        try (Learner learner = new Learner(copyOfFormat(1))) {
            learner.imports(
                    new TextFiles(folder)
                            .write(
                                    "update.txt",
                                    "#separator:tab\n#guid column:1\n#notetype column:2\n#tags column:5\na2d103e9-ff75-4a6a-9153-9cb30de52173\tFlashdown\tCrème\tFresh cream\tdairy\n"));

            assertThat(learner.cards("tag:food tag:dairy fresh")).hasSize(2);
        }
    }

    @Test
    void formatTwoKnowsTheLearnersEditsAndWhatAnkiHad() throws IOException {
        try (Learner learner = new Learner(copyOfFormat(2))) {
            learner.clock.set(Instant.parse("2027-06-01T10:00:00Z"));
            learner.imports(new TextFiles(folder)
                    .write(
                            "update.txt",
                            "#separator:tab\n#guid column:1\n#notetype column:2\nHund\tBasic\tder Hund\tdog\n"));

            assertThat(learner.summary().reviews()).isEqualTo(2);
            assertThat(learner.cards()).hasSize(6);
            assertThat(learner.cards("tag:mine prop:ease=1.85"))
                    .extracting(CardListing::backText)
                    .containsExactly("der Hund hound");
        }
    }

    @Test
    void aReleasedCollectionKeepsItsRulesUntilItsLearnerChooses() throws IOException {
        try (Learner learner = new Learner(copyOfFormat(1))) {
            learner.restart();
            Settings settings = learner.bean(Settings.class);
            assertThat(settings.aim()).isEqualTo(Aim.SURE);
            assertThat(settings.get(LearnerKeys.MAX_NEW_CARDS_PER_DAY)).isEqualTo(20);
            settings.save(LearnerKeys.AIM, "most");
            assertThat(settings.get(LearnerKeys.LEARNING_STEPS)).containsExactly(600L);
        }
    }

    private Path copyOfFormat(int format) throws IOException {
        return copyOf(Integer.toString(format));
    }

    private Path copyOf(String name) throws IOException {
        Path data = folder.resolve("data");
        FileSystemUtils.copyRecursively(Path.of("src/test/released/" + name), data);
        return data;
    }
}
