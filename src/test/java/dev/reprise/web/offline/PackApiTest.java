package dev.reprise.web.offline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.collection.decks.Decks;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.WithServer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class PackApiTest extends WithServer {
    @Test
    void aPackHasTheCardsThatFallDueOnItsDaysAndChangesNothing() {
        PackageBuilder deck = new PackageBuilder();
        for (int day = 59; day <= 64; day++) {
            deck.note(PackageBuilder.BASIC, "day " + day, "back").dueOn(day, 20);
        }
        learner.imports(deck);
        List<String> before = learner.progress();

        assertThat(pack("days=3")
                        .get("cards")
                        .valueStream()
                        .map(card -> card.get("front").asString()))
                .containsExactlyInAnyOrder("day 59", "day 60", "day 61", "day 62");
        assertThat(learner.progress()).isEqualTo(before);
    }

    @Test
    void aPackEndsWhereTheMinutesDo() {
        learner.set("targetStudyTime=2 minutes", "minStudyTime=1 minute");
        PackageBuilder deck = new PackageBuilder();
        for (int n = 0; n < 400; n++) {
            deck.note(PackageBuilder.BASIC, "card " + n, "back").dueOn(55, 20);
        }
        learner.imports(deck);

        JsonNode pack = pack("days=3");

        assertThat(pack.get("cards").size()).isBetween(20, 200);
        assertThat(pack.get("days")).hasSize(3).allSatisfy(day -> {
            assertThat(day.get("seconds").asInt()).isBetween(120, 180);
            assertThat(day.get("newCards").asInt()).isZero();
        });
    }

    @Test
    void aCloseExamKeepsTheDaysToTheirMinutesAsItDoesOnline() {
        learner.set("targetStudyTime=2 minutes");
        PackageBuilder deck = new PackageBuilder();
        for (int n = 0; n < 200; n++) {
            deck.note(PackageBuilder.BASIC, "old " + n, "back").dueOn(40, 20);
        }
        learner.imports(
                deck.deck("Exam").note(PackageBuilder.BASIC, "seen", "back").dueOn(70, 20));
        server.json(
                "PATCH",
                "/api/v1/decks/"
                        + learner.bean(Decks.class).find("Exam").orElseThrow().id(),
                Map.of("examDate", "2026-03-06"));
        assertThat(pack("days=3").get("days"))
                .allSatisfy(day -> assertThat(day.get("seconds").asInt()).isEqualTo(120));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fsrs", "srf", "sm2"})
    void theIntervalsOfAPackAreThoseThatGetStored(String model) {
        learner.set("scheduler=" + model);
        learner.imports(
                new PackageBuilder().note(PackageBuilder.BASIC, "front", "back").dueOn(59, 20));
        JsonNode card = pack("days=3").get("cards").get(0);
        long failed = card.get("byDay").get(0).get("fail").asLong();
        JsonNode repeat = card.get("repeats").get(Long.toString(failed));
        assertThat(repeat == null)
                .as("Only a card that comes back the same day is repeated")
                .isEqualTo(failed >= 86_400);
        List<String> intervals = repeat == null
                ? List.of("" + failed)
                : List.of("" + failed, repeat.get("good").asString());

        for (String grade : List.of("fail", "good").subList(0, intervals.size())) {
            server.post(
                    "/api/v1/reviews/batch",
                    Map.of("answers", List.of(Map.of("id", grade, "cardId", card.get("id"), "grade", grade))));
            learner.clock.advance(Duration.ofSeconds(failed));
        }

        assertThat(learner.rows("SELECT interval FROM revlog WHERE kind = 0 ORDER BY at_ms"))
                .isEqualTo(intervals);
    }

    @Test
    void aPackNamesTheFilesOfItsCardsAlone() {
        learner.imports(new PackageBuilder()
                .note(
                        PackageBuilder.BASIC.styled("@font-face { src: url('_font.ttf') }"),
                        "<img src=\"a b.svg\">",
                        "[sound:c.wav]")
                .note(
                        PackageBuilder.BASIC.styled("@font-face { src: url('_font.ttf') }"),
                        "<img src=later.svg>",
                        "back")
                .dueOn(200, 100)
                .media("a b.svg", "1")
                .media("c.wav", "22")
                .media("_font.ttf", "333")
                .media("_computed.js", "4444")
                .media("later.svg", "5"));

        assertThat(pack("").get("files").propertyNames())
                .containsExactly("_computed.js", "_font.ttf", "a b.svg", "c.wav");
    }

    @Test
    void tooManyDaysAreRefused() {
        assertThat(server.get("/api/v1/offline/pack?days=31").text()).contains("days must be from 1 to 30");
    }

    private JsonNode pack(String query) {
        return server.get("/api/v1/offline/pack?" + query).json();
    }
}
