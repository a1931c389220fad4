package dev.reprise.collection.edit;

import static dev.reprise.support.PackageBuilder.BASIC;
import static dev.reprise.support.PackageBuilder.REVERSED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.collection.cards.CardListing;
import dev.reprise.scheduling.Grade;
import dev.reprise.support.Cli;
import dev.reprise.support.Learner;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.TextFiles;
import dev.reprise.support.WithServer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Note types through the API: changing them by a map, copying them, and what that does to progress. */
class TypeChangesTest extends WithServer {
    private static final String CHANGE = "/api/v1/cards/change-type";
    private static final String BOTH_WAYS = "Basic (and reversed card)";

    @Test
    void swappedFieldsAndCardsKeepEachQuestionsProgressAndUndoRestoresAll() {
        learner.imports(new PackageBuilder().note(REVERSED, "eins", "one").dueOn(70, 9));
        learner.studyDay();
        List<String> before = everything();
        Map<Long, String> questions = questions();

        JsonNode done = swapFieldsAndCards();
        assertThat(learner.rows("SELECT fields FROM fieldsets")).containsExactly("[\"one\",\"eins\"]");
        assertThat(questions()).isEqualTo(questions);

        undo(done);
        assertThat(everything()).isEqualTo(before);
    }

    @Test
    void aPreviewNamesWhatIsDroppedAndChangesNothing() {
        learner.imports(new PackageBuilder().note(REVERSED, "eins", "one").note(REVERSED, "zwei", "two"));
        List<String> before = everything();
        JsonNode preview = server.post(
                        CHANGE + "?dryRun=true", Map.of("q", "", "to", "Basic", "fieldMap", Map.of("Front", "Front")))
                .json();
        assertThat(preview.get("dropped")).hasToString("[{\"name\":\"Back\",\"fieldsets\":2,\"sample\":\"one\"}]");
        assertThat(preview.at("/effect/setAside").asInt()).isEqualTo(2);
        assertThat(everything()).isEqualTo(before);
    }

    @Test
    void aCardWithoutATemplateKeepsItsReviewsAndAnExportSaysThatItLeavesThemOut() {
        learner.imports(new PackageBuilder()
                .note(REVERSED, "eins", "one")
                .review("2026-02-01T10:00:00Z", 3, 0, 2, 0)
                .dueOn(70, 9));
        List<String> progress = learner.progress();
        long studied = learner.cards("-is:new").get(0).id();
        server.post(CHANGE, Map.of("q", "", "to", "Basic", "cardMap", List.of(0)));
        assertThat(learner.cards("is:blank")).extracting(CardListing::id).containsExactly(studied);
        assertThat(server.get("/api/v1/cards/rows?q=is:blank")
                        .json()
                        .at("/cards/0/label")
                        .asString())
                .isEqualTo("eins");
        assertThat(server.get("/api/v1/export/check").text()).contains("leaves out 1 review of 1 card");

        server.post(CHANGE, Map.of("q", "", "to", BOTH_WAYS));
        assertThat(learner.cards("-is:new -is:blank"))
                .extracting(CardListing::id)
                .containsExactly(studied);
        assertThat(learner.progress()).isEqualTo(progress);
    }

    @Test
    void undoLeavesANoteThatWasEditedSinceAndKeepsLaterAnswers() {
        learner.imports(PackageBuilder.basic(2));
        JsonNode done = server.post(CHANGE, Map.of("q", "", "to", BOTH_WAYS)).json();
        for (int answer = 0; answer < 4; answer++) {
            learner.answer(learner.forced(), Grade.EASY);
        }
        server.json("PATCH", "/api/v1/fieldsets/1001", Map.of("fields", Map.of("Back", "my words")));
        assertThat(undo(done)).startsWith("Undone, but 1 note");
        assertThat(learner.cards("my words")).hasSize(2);
        assertThat(learner.number("SELECT count(*) FROM revlog WHERE grade IS NOT NULL"))
                .isEqualTo(4);
    }

    @Test
    void aMapThatIsWrongOrAMixOfTypesIsRefusedByName() {
        learner.imports(new PackageBuilder().note(BASIC, "a", "b").note(REVERSED, "c", "d"));
        assertThat(server.post(CHANGE, Map.of("q", "", "to", "Cloze")).text()).contains("2 note types");
        assertThat(server.post(CHANGE, Map.of("q", "front:a", "to", "Cloze", "fieldMap", Map.of("Text", "Fornt")))
                        .text())
                .contains("Fornt", "Front, Back");
        assertThat(server.post(CHANGE, Map.of("q", "front:c", "to", BOTH_WAYS, "cardMap", List.of(0, 0)))
                        .text())
                .contains("used once");
    }

    @Test
    void aChangedTypeSurvivesAnExportAndItsImportElsewhere() {
        learner.imports(new PackageBuilder().note(BASIC, "a {{c1::b}}", "c").dueOn(70, 9));
        server.post(CHANGE, Map.of("q", "", "to", "Cloze"));
        Path file = folder.resolve("out.apkg");
        Cli.run(learner.directory, "export", file, "--json").json();
        try (Learner other = new Learner(folder.resolve("other"))) {
            other.imports(file);
            assertThat(other.cards("prop:due=10"))
                    .extracting(CardListing::frontText)
                    .containsExactly("a [...]");
        }
    }

    @Test
    void importingTheSamePackageAgainLeavesAChangeOfTypeAlone() {
        PackageBuilder deck = new PackageBuilder()
                .note(REVERSED, "eins", "one")
                .review("2026-02-01T10:00:00Z", 3, 0, 2, 0)
                .dueOn(70, 9);
        learner.imports(deck);
        swapFieldsAndCards();
        List<String> changed = everything();
        learner.imports(deck);
        assertThat(everything()).isEqualTo(changed);
    }

    @Test
    void aTableThatHasGrownLeavesAChangeOfTypeAlone() {
        TextFiles files = new TextFiles(folder);
        learner.imports(files.write("german.csv", "eins,one\nzwei,two\n"));
        server.post(CHANGE, Map.of("q", "", "to", BOTH_WAYS));
        learner.imports(files.write("german.csv", "eins,one\nzwei,two (2)\ndrei,three\n"));
        assertThat(learner.cards("-is:blank"))
                .extracting(CardListing::frontText)
                .containsExactlyInAnyOrder("eins", "one", "zwei", "two (2)", "drei");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Basic", BOTH_WAYS})
    void aCorrectionInATableFollowsTheMapUntilItIsUndone(String type) {
        TextFiles files = new TextFiles(folder);
        learner.imports(files.write("it.csv", "cane,dog\ngatto,cat\n"));
        JsonNode done = server.post(
                        CHANGE, Map.of("q", "", "to", type, "fieldMap", Map.of("Front", "Back", "Back", "Front")))
                .json();
        assertThat(learner.imports(files.write("it.csv", "cane,the dog\ngatto,cat\n"))
                        .notes())
                .isEmpty();
        assertThat(learner.rows("SELECT fields FROM fieldsets"))
                .containsExactly("[\"the dog\",\"cane\"]", "[\"cat\",\"gatto\"]");

        undo(done);
        learner.imports(files.write("it.csv", "cane,the dog\ngatto,the cat\n"));
        assertThat(learner.rows("SELECT fields FROM fieldsets"))
                .containsExactly("[\"the dog\",\"cane\"]", "[\"gatto\",\"the cat\"]");
    }

    @Test
    void aCorrectionInAPackageFollowsTwoChangesOfType() {
        learner.imports(new PackageBuilder().note(BASIC, "cane", "dgo"));
        server.json(
                "PATCH",
                "/api/v1/fieldsets/1001",
                Map.of("templateset", BOTH_WAYS, "fieldMap", Map.of("Front", "Back", "Back", "Front")));
        server.post(CHANGE, Map.of("q", "", "to", "Cloze"));
        learner.imports(new PackageBuilder().note(BASIC, "cane", "dog").noteHas("mod = mod + 5"));
        assertThat(learner.rows("SELECT fields FROM fieldsets")).containsExactly("[\"dog\",\"cane\"]");
    }

    @Test
    void aChangeOfTypeThatIsSentTwiceIsAConflictAndItsLatePreviewStillWorks() {
        learner.imports(PackageBuilder.basic(1));
        String route = "/api/v1/fieldsets/1001";
        Map<String, Object> change = Map.of(
                "version",
                server.get(route).json().get("version"),
                "templateset",
                "Cloze",
                "fieldMap",
                Map.of("Text", "Front"));
        assertThat(server.json("PATCH", route, change).status()).isEqualTo(200);
        assertThat(server.json("PATCH", route, change).status()).isEqualTo(409);
        assertThat(server.post(route + "/preview", change).status()).isEqualTo(200);
    }

    @Test
    void aNewClozeTypeHidesItsAnswer() {
        server.post(
                "/api/v1/templatesets",
                Map.of(
                        "name",
                        "Mine",
                        "cloze",
                        true,
                        "fields",
                        List.of(Map.of("name", "Front"), Map.of("name", "Back")),
                        "templates",
                        List.of(Map.of("name", "Card", "front", "{{Front}}", "back", "{{FrontSide}}<hr>{{Back}}"))));
        server.post("/api/v1/fieldsets", Map.of("templateset", "Mine", "fields", Map.of("Front", "a {{c1::secret}}")));
        assertThat(learner.cards()).extracting(CardListing::frontText).containsExactly("a [...]");
    }

    private JsonNode swapFieldsAndCards() {
        Map<String, String> fields = Map.of("Front", "Back", "Back", "Front");
        return server.post(CHANGE, Map.of("q", "", "to", BOTH_WAYS, "fieldMap", fields, "cardMap", List.of(1, 0)))
                .json();
    }

    private String undo(JsonNode done) {
        return server.post("/api/v1/changes/" + done.get("change") + "/undo", Map.of())
                .json()
                .get("message")
                .asString();
    }

    private Map<Long, String> questions() {
        return learner.cards().stream().collect(Collectors.toMap(CardListing::id, CardListing::frontText));
    }

    private List<String> everything() {
        return Stream.of(
                        learner.rows("SELECT templateset_id || fields FROM fieldsets"),
                        learner.rows("SELECT id || ' ' || ordinal FROM cards"),
                        learner.progress())
                .flatMap(List::stream)
                .toList();
    }
}
