package dev.reprise.transfer.linked.progress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.collection.cards.CardFilter;
import dev.reprise.files.FileNames;
import dev.reprise.scheduling.Grade;
import dev.reprise.storage.LogRows;
import dev.reprise.study.review.Study;
import dev.reprise.support.Cli;
import dev.reprise.support.Learner;
import dev.reprise.support.Server;
import dev.reprise.support.TextFiles;
import dev.reprise.transfer.linked.LinkedFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class FolderProgressTest {
    private static final String CARDS =
            "Q: What is the capital of France?\nA: Paris\n\nQ: Longest river in Peru?\nA: Ucayali\n\nC: [Quito] is the capital of [Ecuador].\n";

    @TempDir
    Path folder;

    private final List<Learner> open = new ArrayList<>();

    @AfterEach
    void close() {
        open.forEach(Learner::close);
    }

    @Test
    void itIsOffByDefault() {
        Learner home = install("home");
        home.restart("progressInFolder=");

        home.studyDay();
        sync(home);

        assertThat(notes(home).root().toFile().list()).containsExactly("a.md");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void twoInstallationsThatStudyApartEndWithTheSameHistory(int seed) throws IOException {
        Random chance = new Random(seed);
        List<Learner> both = List.of(install("home"), install("work"));
        Set<String> answers = new TreeSet<>();
        for (int step = 0; step < 80; step++) {
            both.forEach(each -> each.clock.advance(Duration.ofHours(5)));
            int which = chance.nextInt(2);
            Learner learner = both.get(which);
            Set<String> before = answersOf(learner);
            int action = chance.nextInt(9);
            if (action < 4) {
                learner.answer(learner.forced(), Grade.ofRating(1 + chance.nextInt(4)));
            } else if (action < 6 && learner.next().canUndo()) {
                learner.undo();
            }
            if (action < 6) {
                Set<String> after = answersOf(learner);
                before.stream().filter(answer -> !after.contains(answer)).forEach(answers::remove);
                after.stream().filter(answer -> !before.contains(answer)).forEach(answers::add);
            } else if (action < 8) {
                sync(learner);
            } else {
                send(learner, both.get(1 - which));
            }
        }
        send(both.get(0), both.get(1));
        send(both.get(1), both.get(0));

        assertThat(answersOf(both.get(0))).isNotEmpty().isEqualTo(answers);
        assertThat(history(both.get(1))).isEqualTo(history(both.get(0)));
        assertThat(both.get(1).rows("SELECT * FROM dailystats WHERE deck_id = 0 AND reviews > 0"))
                .isEqualTo(both.get(0).rows("SELECT * FROM dailystats WHERE deck_id = 0 AND reviews > 0"));
        assertThat(notes(both.get(0)).root().resolve("a.md")).hasContent(CARDS);
    }

    @Test
    void anUndoArrivesAfterItsAnswerDidAndBringsBackTheDueTime() throws IOException {
        Learner home = install("home");
        Learner work = install("work");
        home.answer(home.forced(), Grade.EASY);
        long card = home.cards("France").get(0).id();
        home.answer(home.bean(Study.class).resume(card, CardFilter.ALL, true).showing(), Grade.FAIL);
        send(home, work);
        assertThat(work.summary().reviews()).isEqualTo(2);

        home.undo();
        send(home, work);

        assertThat(work.summary().reviews()).isEqualTo(1);
        assertThat(work.cards("France").get(0).due())
                .isEqualTo(home.cards("France").get(0).due());
    }

    @Test
    void aHistoryFollowsAnEditAndAMoveEvenToAnInstallationThatNeverSawTheOldText() throws IOException {
        Learner home = install("home");
        Learner work = install("work");
        work.studyDay();
        notes(home).delete("a.md");
        notes(home)
                .write(
                        "geo/b.md",
                        CARDS.replace("Paris", "Paris, on the Seine").replace("capital of [E", "[capital] of [E"));
        sync(home);

        send(work, home);
        Learner fresh =
                new Learner(folder.resolve("fresh/data"), "decks=" + notes(home).root(), "progressInFolder=true");
        open.add(fresh);
        sync(fresh);

        assertThat(home.summary().reviews())
                .isPositive()
                .isEqualTo(work.summary().reviews());
        assertThat(history(fresh)).isEqualTo(history(home));
    }

    @Test
    void anEditFollowedByANewCardWithTheOldTextGivesBothTheSameHistory() throws IOException {
        Learner home = install("home");
        Learner work = install("work");
        home.answer(home.forced(), Grade.EASY);
        send(home, work);
        String edited = CARDS.replace("of France?", "of France today?");
        notes(home).write("a.md", edited);
        sync(home);
        Stream.of(home, work)
                .forEach(each -> notes(each).write("a.md", edited + "\nQ: What is the capital of France?\nA: Paris\n"));

        send(home, work);
        send(work, home);

        assertThat(history(work))
                .isEqualTo(history(home))
                .singleElement()
                .asString()
                .contains("today");
    }

    @Test
    void aLogFromASubfolderAndFromBeforeARenameIsFound() throws IOException {
        Learner home = install("home");
        home.studyDay();
        sync(home);
        Files.move(
                notes(home).root(),
                Files.createDirectories(folder.resolve("work/notes")).resolve("geo"));
        new TextFiles(folder.resolve("work/notes")).move("geo/a.md", "geo/b.md");

        Learner work = new Learner(
                folder.resolve("work/data"), "decks=" + folder.resolve("work/notes"), "progressInFolder=true");
        open.add(work);
        sync(work);

        assertThat(history(work)).isNotEmpty().isEqualTo(history(home));
    }

    @Test
    void aDeletedLogIsWrittenAgainAndADamagedLineIsNamed() throws IOException {
        Learner home = install("home");
        Learner work = install("work");
        home.studyDay();
        sync(home);
        Path log = FileNames.filesIn(logs(home)).get(0);
        Files.delete(log);
        sync(home);
        Files.writeString(
                log,
                "\uFEFF<<<<<<< HEAD\r\n" + Files.readString(log).replace("\n", "\r\n")
                        + "{\"card\":1,\"key\":\"cut sho");
        home.answer(home.forced(), Grade.HARD);

        send(home, work);

        assertThat(history(work)).isEqualTo(history(home));
        assertThat(work.bean(LinkedFolder.class).problems())
                .singleElement()
                .asString()
                .startsWith(".reprise/" + log.getFileName() + ":")
                .contains("1 line of this log");
    }

    @Test
    void aRestoredBackupGetsItsLaterReviewsBack() {
        Learner home = install("home");
        Path backup = Path.of(
                Cli.run(home.directory, "backup", "--json").json().get("file").asString());
        home.studyDay();
        sync(home);
        List<String> history = history(home);
        home.close();

        assertThat(Cli.run(home.directory, "restore", backup).status()).isZero();
        home.restart();
        sync(home);

        assertThat(history(home)).isNotEmpty().isEqualTo(history);
    }

    @Test
    void aFolderThatCannotBeWrittenIsReportedAndLosesNothing() throws IOException {
        Learner home = install("home");
        notes(home).write(".reprise", "A file is in the way.");
        home.studyDay();
        sync(home);
        assertThat(home.bean(LinkedFolder.class).problems())
                .singleElement()
                .asString()
                .contains("Cannot keep the progress");

        notes(home).delete(".reprise");
        Learner work = install("work");
        send(home, work);

        assertThat(history(work)).isNotEmpty().isEqualTo(history(home));
    }

    @Test
    void gitGetsOnlyTheLogAfterASittingAndAtShutdownAndNothingIsPushed() throws Exception {
        Learner home = install("home");
        home.restart("gitCommit=true");
        git(home, "init", "--quiet", "--bare", folder.resolve("remote").toString());
        git(home, "init", "--quiet");
        git(home, "remote", "add", "origin", folder.resolve("remote").toString());
        git(home, "add", "a.md");
        LinkedFolder linked = home.bean(LinkedFolder.class);
        home.answer(home.forced(), Grade.GOOD);
        linked.sync();

        linked.poll();
        assertThat(git(home, "rev-list", "--all")).isEmpty();
        home.clock.advance(Duration.ofMinutes(2));
        linked.poll();
        try (Server server = new Server(home)) {
            JsonNode card = server.get("/api/v1/study?force=true").json().get("card");
            server.post("/api/v1/reviews", Map.of("cardId", card.get("id"), "turn", card.get("turn"), "grade", "good"));
        }

        assertThat(git(home, "log", "--format=", "--name-only"))
                .hasSize(2)
                .allMatch(name -> name.matches("\\.reprise/\\w+\\.log"));
        assertThat(git(home, "status", "--porcelain")).containsExactly("A  a.md");
        assertThat(git(home, "ls-remote", "origin")).isEmpty();
    }

    @Test
    void aCommitWaitsForAStoppedRebase() throws Exception {
        Learner home = install("home");
        home.restart("gitCommit=true");
        git(home, "init", "--quiet");
        git(home, "config", "user.name", "Test");
        git(home, "config", "user.email", "test@localhost");
        git(home, "add", "a.md");
        git(home, "commit", "--quiet", "--message", "Cards");
        git(home, "-c", "sequence.editor=echo break >>", "rebase", "--quiet", "--interactive", "--root");
        LinkedFolder linked = home.bean(LinkedFolder.class);
        home.answer(home.forced(), Grade.GOOD);
        linked.sync();
        linked.endSitting();
        assertThat(git(home, "log", "--format=%s")).containsExactly("Cards");
        assertThat(linked.problems()).singleElement().asString().contains("in the middle of a rebase");

        git(home, "rebase", "--abort");
        linked.endSitting();
        assertThat(git(home, "log", "--format=%s")).containsExactly("Record study progress", "Cards");
    }

    private Learner install(String name) {
        TextFiles notes = new TextFiles(folder.resolve(name + "/notes"));
        notes.write("a.md", CARDS);
        Learner learner = new Learner(folder.resolve(name + "/data"), "decks=" + notes.root(), "progressInFolder=true");
        open.add(learner);
        sync(learner);
        return learner;
    }

    /** Copies each log that is longer than the receiver's, as a merge would. */
    private static void send(Learner from, Learner to) throws IOException {
        sync(from);
        for (Path log : FileNames.filesIn(logs(from))) {
            Path copy = Files.createDirectories(logs(to)).resolve(log.getFileName());
            if (Files.size(log) > copy.toFile().length()) {
                Files.copy(log, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
        sync(to);
    }

    private static void sync(Learner learner) {
        learner.bean(LinkedFolder.class).sync();
    }

    private static TextFiles notes(Learner learner) {
        return new TextFiles(learner.directory.resolveSibling("notes"));
    }

    private static Path logs(Learner learner) {
        return notes(learner).root().resolve(".reprise");
    }

    private static Set<String> answersOf(Learner learner) {
        return new TreeSet<>(learner.rows("SELECT at_ms, grade FROM revlog"));
    }

    private static List<String> history(Learner learner) {
        return learner.cards().stream()
                .flatMap(card ->
                        learner.rows("SELECT " + LogRows.COLUMNS + " FROM revlog WHERE card_id = " + card.id()).stream()
                                .map(row -> card.frontText() + row))
                .sorted()
                .toList();
    }

    private static List<String> git(Learner learner, String... arguments) throws IOException, InterruptedException {
        Process git = new ProcessBuilder(
                        Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
                .directory(notes(learner).root().toFile())
                .start();
        List<String> lines = git.inputReader(UTF_8).lines().toList();
        assertThat(git.waitFor()).isZero();
        return lines;
    }
}
