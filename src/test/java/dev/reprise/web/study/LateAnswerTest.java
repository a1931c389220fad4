package dev.reprise.web.study;

import static dev.reprise.scheduling.StudyDays.DAY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.collection.cards.CardListing;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.WithServer;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class LateAnswerTest extends WithServer {
    @ParameterizedTest(name = "{0} is logged at {1}")
    @CsvSource(textBlock = """
    2026-03-02T10:00:05Z,      2026-03-02T10:00:05Z, 2026-03-02T10:10:05Z
    2026-03-02T12:00:05+02:00, 2026-03-02T10:00:05Z, 2026-03-02T10:10:05Z
    2031-01-01T00:00:00Z,      2026-03-04T10:00:00Z, 2026-03-04T10:10:00Z
    1970-01-01T00:00:00Z,      2026-03-02T10:00:00Z, 2026-03-02T10:10:00Z
    """)
    void anAnswerSentTwoDaysLateCountsWhenItWasGiven(String answeredAt, Instant logged, Instant due) {
        learner.imports(PackageBuilder.basic(1));
        Map<String, Object> answer = answerToNextCard(answeredAt);
        learner.clock.advance(Duration.ofDays(2));

        assertThat(server.post("/api/v1/reviews", answer).status()).isEqualTo(200);
        assertThat(server.post("/api/v1/reviews", answer).status()).isEqualTo(200);

        assertThat(learner.rows("SELECT at_ms, day FROM revlog"))
                .containsExactly(logged.toEpochMilli() + "|" + logged.getEpochSecond() / DAY);
        assertThat(learner.cards()).extracting(CardListing::due).containsExactly(due);
    }

    @Test
    void aTimeThatCannotBeReadIsRefusedByName() {
        learner.imports(PackageBuilder.basic(1));
        assertThat(server.post("/api/v1/reviews", answerToNextCard("yesterday")).text())
                .contains("answeredAt must be a time");
    }

    private Map<String, Object> answerToNextCard(String answeredAt) {
        JsonNode card = server.get("/api/v1/study").json().get("card");
        return Map.of("cardId", card.get("id"), "turn", card.get("turn"), "grade", "fail", "answeredAt", answeredAt);
    }
}
