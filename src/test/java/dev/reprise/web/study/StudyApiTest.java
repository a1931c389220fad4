package dev.reprise.web.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.support.PackageBuilder;
import dev.reprise.support.Server;
import dev.reprise.support.WithServer;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class StudyApiTest extends WithServer {
    @Test
    void studyReviewAndUndo() {
        learner.imports(PackageBuilder.basic(1));
        JsonNode card = server.get("/api/v1/study").json().get("card");
        assertThat(card.get("front").asString()).isEqualTo("question 1");
        assertThat(card.get("intervals").propertyNames()).containsExactly("fail", "hard", "good", "easy");

        JsonNode after = review(card, "good").json();
        assertThat(after.get("card").isNull()).isTrue();
        assertThat(after.get("status").propertyNames()).contains("light", "reason", "due");
        assertThat(review(card, "good").status()).isEqualTo(200);
        Server.Reply outdated = review(card, "easy");
        assertThat(outdated.status()).isEqualTo(409);
        assertThat(outdated.header("Content-Type")).startsWith("application/problem+json");
        assertThat(server.get("/api/v1/stats").json().get("reviews").asInt()).isEqualTo(1);
        assertThat(server.get("/api/v1/study?force=true").json().at("/card/id")).isEqualTo(card.get("id"));

        assertThat(server.post("/api/v1/undo", "").json().at("/card/id")).isEqualTo(card.get("id"));
        assertThat(learner.summary().reviews()).isZero();
        assertThat(server.get("/health").status()).isEqualTo(200);
    }

    @Test
    void tabsRacingOnOneShowingRecordOneReview() {
        learner.imports(PackageBuilder.basic(1));
        JsonNode card = server.get("/api/v1/study").json().get("card");
        assertThat(Stream.of("fail", "hard", "good", "easy")
                        .parallel()
                        .map(grade -> review(card, grade).status()))
                .containsExactlyInAnyOrder(200, 409, 409, 409);
        assertThat(learner.summary().reviews()).isEqualTo(1);
    }

    @Test
    void badRequestsNameTheirCause() {
        learner.imports(PackageBuilder.basic(1));
        assertThat(review(server.get("/api/v1/study").json().get("card"), "superb")
                        .json()
                        .get("detail")
                        .asString())
                .startsWith("grade must be");
        assertThat(server.post("/api/v1/reviews", "{").status()).isEqualTo(400);
        assertThat(server.post("/api/v1/reviews", Map.of("cardId", 7, "turn", 1, "grade", 3))
                        .status())
                .isEqualTo(404);
        assertThat(server.get("/api/v1/study?force=perhaps").text()).contains("force cannot be");
        assertThat(server.get("/api/v1/undo").status()).isEqualTo(405);
    }

    @Test
    void cardsComeInPages() {
        learner.imports(PackageBuilder.basic(3));
        JsonNode first = server.get("/api/v1/cards?limit=2").json();
        JsonNode second =
                server.get("/api/v1/cards?limit=2&after=" + first.get("next")).json();
        assertThat(first.get("cards")).hasSize(2);
        assertThat(second.at("/cards/0/frontText").asString()).isEqualTo("question 3");
        assertThat(second.get("next").isNull()).isTrue();
    }

    private Server.Reply review(JsonNode card, String grade) {
        return server.post(
                "/api/v1/reviews",
                Map.of("cardId", card.get("id"), "turn", card.get("turn"), "grade", grade, "viewTimeMs", 900));
    }
}
