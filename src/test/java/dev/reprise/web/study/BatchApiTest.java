package dev.reprise.web.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.collection.cards.CardFilter;
import dev.reprise.study.actions.Action;
import dev.reprise.study.actions.CardActions;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.WithServer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class BatchApiTest extends WithServer {
    private long card;

    @BeforeEach
    void importACardYesterday() {
        learner.imports(PackageBuilder.basic(1));
        card = learner.cards().get(0).id();
        learner.clock.advance(Duration.ofDays(1));
    }

    @Test
    void anAnswerCountsOnceAtItsOwnTime() {
        Map<String, Object> answer = answer("a", "2026-03-02T12:00:00Z", "good");

        assertThat(send(answer, answer)).containsExactly("recorded", "repeated");
        assertThat(send(answer)).containsExactly("repeated");

        assertThat(log()).containsExactly("2026-03-02 12:00:00|3");
        assertThat(learner.rows("SELECT DISTINCT date(day * 86400, 'unixepoch') FROM dailystats"))
                .containsExactly("2026-03-02");
    }

    @Test
    void anAnswerThatWasSentByItselfIsKnownInABatch() {
        JsonNode shown = server.get("/api/v1/study").json().get("card");
        server.post("/api/v1/reviews", Map.of("id", "a", "cardId", card, "turn", shown.get("turn"), "grade", "good"));

        assertThat(send(answer("a", "2026-03-03T10:00:00Z", "good"))).containsExactly("repeated");
        assertThat(log()).hasSize(1);
    }

    @Test
    void anAnswerThatCannotBeReadIsRefusedByNameAndTheRestCount() {
        JsonNode results = server.post(
                        "/api/v1/reviews/batch",
                        Map.of(
                                "answers",
                                List.of(
                                        answer("a", "2026-03-02T12:00:00Z", "superb"),
                                        answer("b", "noon", "good"),
                                        Map.of("cardId", card),
                                        7,
                                        answer("c", "2026-03-02T12:00:00Z", "good"))))
                .json()
                .get("results");

        assertThat(results.valueStream()
                        .map(each -> each.get("reason").asString().replaceAll(" .*", "")))
                .containsExactly("grade", "answeredAt", "id", "id", "");
        assertThat(log()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2036-01-01T00:00:00Z", "1970-01-01T00:00:00Z", "+999999999-01-01T00:00:00Z"})
    void anAnswerFromAWrongClockCountsAsGivenNow(String time) {
        assertThat(send(answer("a", time, "good"))).containsExactly("recorded");

        assertThat(log()).containsExactly("2026-03-03 10:00:00|3");
        assertThat(learner.cards().get(0).due()).isEqualTo("2026-03-05T04:00:00Z");
    }

    @Test
    void anAnswerFromBeforeAResetJoinsTheHistoryAndTheCardStaysNew() {
        send(answer("a", "2026-03-02T12:00:00Z", "good"));
        learner.bean(CardActions.class).apply(Action.RESET, "", CardFilter.ALL);

        assertThat(send(answer("b", "2026-03-02T13:00:00Z", "easy"))).containsExactly("recorded");

        assertThat(log()).containsExactly("2026-03-02 12:00:00|3", "2026-03-02 13:00:00|4");
        assertThat(learner.cards().get(0).due()).isNull();
    }

    @ParameterizedTest
    @EnumSource(names = {"DELETE", "SUSPEND"})
    void anAnswerForACardThatHasLeftStudyIsKeptWithIt(Action action) {
        learner.bean(CardActions.class).apply(action, "", CardFilter.ALL);

        assertThat(send(answer("a", "2026-03-02T12:00:00Z", "good"))).containsExactly("recorded");

        assertThat(log()).hasSize(1);
        assertThat(learner.forced()).isNull();
    }

    @Test
    void anAnswerForACardThatIsGoneIsRefusedWithTheReason() {
        card++;

        assertThat(server.post(
                                "/api/v1/reviews/batch",
                                Map.of("answers", List.of(answer("a", "2026-03-02T12:00:00Z", "good"))))
                        .text())
                .contains("refused", "deleted for good");
    }

    @Test
    void anUndoHoldsWhetherItComesBeforeItsAnswerOrAfter() {
        List<String> untouched = learner.progress();

        send(answer("a", "2026-03-02T12:00:00Z", "good"));
        send(Map.of("id", "a", "undo", true), Map.of("id", "b", "undo", true));
        send(answer("a", "2026-03-02T12:00:00Z", "good"), answer("b", "2026-03-02T13:00:00Z", "good"));

        assertThat(learner.progress()).isEqualTo(untouched);
    }

    private Map<String, Object> answer(String id, String time, String grade) {
        return Map.of("id", id, "cardId", card, "answeredAt", time, "grade", grade, "viewTimeMs", 4_000);
    }

    private List<String> send(Object... answers) {
        return server.post("/api/v1/reviews/batch", Map.of("answers", answers))
                .json()
                .get("results")
                .valueStream()
                .map(result -> result.get("status").asString())
                .toList();
    }

    private List<String> log() {
        return learner.rows(
                "SELECT datetime(at_ms / 1000, 'unixepoch'), grade FROM revlog WHERE kind = 0 ORDER BY at_ms");
    }
}
