package dev.reprise.study.queue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.collection.cards.CardFilter;
import dev.reprise.collection.decks.Decks;
import dev.reprise.scheduling.Grade;
import dev.reprise.study.actions.Action;
import dev.reprise.study.actions.CardActions;
import dev.reprise.study.review.Study;
import dev.reprise.support.Server;
import dev.reprise.support.TextFiles;
import dev.reprise.support.WithServer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class DeckPlanTest extends WithServer {
    @BeforeEach
    void importDecks() {
        learner.set("targetStudyTime=5 minutes");
        TextFiles files = new TextFiles(folder);
        for (String deck : List.of("A", "B::One", "B::Two", "C")) {
            learner.imports(files.write(
                    deck.replace(":", "") + ".csv",
                    IntStream.range(0, 100)
                            .mapToObj(n -> deck + " " + n + ",x," + deck + "\n")
                            .collect(Collectors.joining("", "front,back,deck\n", ""))));
        }
    }

    @Test
    void priorityAndLimitsDecideWhoseNewCardsCome() {
        set("B", "{'newCardPriority': 1, 'maxNewCardsPerDay': 5}");
        set("B::One", "{'maxNewCardsPerDay': 2}");
        set("A", "{'newCardPriority': -1}");
        learner.studyDay();
        assertThat(Stream.of("A", "B::One", "B::Two").map(this::seen)).containsExactly(0, 2, 3);
        assertThat(seen("C")).isGreaterThan(10);
    }

    @Test
    void aDeckAtItsLimitSaysSoAndCanBeGivenMore() {
        set("A", "{'maxNewCardsPerDay': 0}");
        assertThat(server.get("/api/v1/study?q=deck:A")
                        .json()
                        .at("/status/reason")
                        .asString())
                .contains("options of your decks");
        learner.bean(Study.class).allowNewCards(3);
        assertThat(server.get("/api/v1/study?q=deck:A")
                        .json()
                        .at("/status/left/newCards")
                        .asInt())
                .isEqualTo(3);
    }

    @Test
    void aSubdeckFollowsItsParentsTargetUntilThatIsCleared() {
        LongSupplier easy = () -> server.get("/api/v1/study?q=deck:B::One")
                        .json()
                        .at("/card/intervals/easy")
                        .asLong()
                / 86_400;
        set("B", "{'percentCorrectTarget': 97}");
        assertThat(easy.getAsLong()).isEqualTo(2);
        set("B", "{'description': 'kept'}");
        assertThat(easy.getAsLong()).isEqualTo(2);
        set("B", "{'percentCorrectTarget': null}");
        assertThat(easy.getAsLong()).isBetween(13L, 19L);
    }

    @Test
    void anExamGoesFirstKeepsToTheMinutesAndThenIsOver() {
        set("C", "{'examDate': '2026-03-14'}");
        for (int day = 0; day < 12; day++) {
            assertThat(learner.studyDay()).isBetween(28, 31);
            learner.clock.advance(Duration.ofDays(1));
        }
        assertThat(Stream.of("A", "B", "C").map(this::seen)).containsExactly(0, 0, 100);
        assertThat(learner.rows("SELECT card_id FROM revlog GROUP BY card_id, day HAVING count(*) > 1"))
                .isEmpty();
        assertThat(learner.summary().known()).isGreaterThan(96);

        learner.clock.advance(Duration.ofDays(1));
        assertThat(learner.next().admission().share()).isNull();
        learner.studyDay();
        assertThat(seen("A")).isPositive();
        assertThat(set("C", "{'examDate': '2026-03-14', 'maxNewCardsPerDay': 4}")
                        .status())
                .isEqualTo(200);
    }

    @Test
    void twoExamsShareTheMinutesAndTheNearerGetsMore() {
        set("A", "{'examDate': '2026-03-22'}");
        set("C", "{'examDate': '2026-03-12'}");
        learner.studyDay();
        assertThat(seen("A")).isBetween(8, 12);
        assertThat(seen("C")).isBetween(18, 22);
    }

    @Test
    void aDistantExamLeavesRoomForTheDueCardsOfOthers() {
        learner.studyDay();
        learner.clock.advance(Duration.ofDays(10));
        set("C", "{'examDate': '2026-07-20'}");
        learner.studyDay();
        assertThat(seen("C")).isEqualTo(1);
        assertThat(learner.cards("deck:A rated:1").size()).isGreaterThan(20);
    }

    @Test
    void aDistantExamTakesOnlyItsPartOfTheNewCards() {
        set("C", "{'examDate': '2026-07-20'}");
        learner.studyDay();
        assertThat(seen("C")).isEqualTo(1);
        assertThat(seen("A")).isGreaterThan(10);
    }

    @Test
    void reschedulingFollowsADecksTarget() {
        learner.studyDay();
        set("A", "{'percentCorrectTarget': 70}");
        learner.bean(CardActions.class).apply(Action.RESCHEDULE, "", CardFilter.ALL);
        assertThat(learner.cards("-is:new")).isNotEmpty().allMatch(card -> card.interval() > 15 * 86_400);
    }

    @Test
    void aDeckMadeAgainAfterItsDeletionHasNoOptions() {
        String id = set("C", "{'maxNewCardsPerDay': 0}").json().get("id").asString();
        server.json("DELETE", "/api/v1/decks/" + id, "");
        assertThat(server.post("/api/v1/decks", Map.of("name", "C"))
                        .json()
                        .get("maxNewCardsPerDay")
                        .isNull())
                .isTrue();
    }

    @Test
    void anExamThatCannotFitSaysSoAndAPastDateIsRefused() {
        assertThat(set("B", "{'examDate': '2026-03-01'}").json().get("detail").asString())
                .contains("has passed");
        assertThat(set("B", "{'examDate': '2026-03-09'}").json().get("examDate").asString())
                .isEqualTo("2026-03-09");
        JsonNode exam = server.get("/api/v1/scheduler/exams").json().at("/exams/0");
        assertThat(exam.get("unseen").asInt()).isPositive();
        assertThat(exam.get("percent").asInt()).isBetween(20, 70);
        assertThat(exam.get("percentWithMore").asInt()).isGreaterThanOrEqualTo(95);
        assertThat(set("B", "{'examDate': null}").json().get("examDate").isNull())
                .isTrue();
    }

    @Test
    void whileACardIsOverdueOnlyAnExamsNewCardsAreReady() {
        learner.answer(learner.forced(), Grade.EASY);
        learner.clock.advance(Duration.ofDays(60));
        learner.imports(new TextFiles(folder).write("Exam.md", "Q: one\nA: 1\n\nQ: two\nA: 2\n"));

        set("Exam", "{'examDate': '2026-05-10'}");

        assertThat(learner.next().left().newCards()).isEqualTo(2);
    }

    private Server.Reply set(String deck, String json) {
        return server.json(
                "PATCH",
                "/api/v1/decks/"
                        + learner.bean(Decks.class).find(deck).orElseThrow().id(),
                json.replace('\'', '"'));
    }

    private int seen(String deck) {
        return learner.cards("-is:new deck:" + deck).size();
    }
}
