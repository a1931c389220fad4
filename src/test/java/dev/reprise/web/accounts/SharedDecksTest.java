package dev.reprise.web.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.support.Household;
import dev.reprise.support.OwnServer;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.WithServer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

@OwnServer
class SharedDecksTest extends WithServer {
    private Household home;
    private String[] ana;
    private String[] ben;

    @BeforeEach
    void offerAStudiedDeck() {
        learner.imports(new PackageBuilder()
                .deck("Diary")
                .note(PackageBuilder.BASIC, "private <img src=private.svg>", "back")
                .media("private.svg", "1")
                .deck("Spanish::Animals")
                .note(PackageBuilder.BASIC, "perro <img src=dog.svg>", "dgo")
                .noteHas("tags = 'noun leech'")
                .media("dog.svg", "2")
                .note(PackageBuilder.BASIC, "gato", "cat"));
        learner.studyDay();
        home = Household.of(learner, "ben");
        ana = home.token("ana");
        ben = home.token("ben");
        offer();
    }

    @Test
    void aDeckIsTakenWithItsMediaAndWithoutProgressOrOtherDecks() {
        assertThat(offerAsSeen().get("state").asString()).isEqualTo("new");

        take();

        assertThat(server.get("/api/v1/stats", ben).text())
                .contains("\"cards\":2,", "\"unseen\":2,", "\"reviews\":0,")
                .doesNotContain("Diary");
        assertThat(server.get("/api/v1/tags", ben).text()).contains("noun").doesNotContain("leech");
        assertThat(home.folderOf("ben").resolve("media").toFile().list()).containsExactly("dog.svg");
        assertThat(offerAsSeen().get("state").asString()).isEqualTo("taken");
    }

    @Test
    void correctionsComeOnceOfferedAndKeepTheTakersProgressAndEdits() {
        take();
        JsonNode card = server.get("/api/v1/study", ben).json().get("card");
        server.post(
                "/api/v1/reviews", Map.of("cardId", card.get("id"), "turn", card.get("turn"), "grade", "easy"), ben);
        replace("cat", "my cat", ben);
        replace("dgo", "dog", ana);
        take();
        assertThat(backs()).containsExactly("dgo", "my cat");

        offer();
        assertThat(offerAsSeen().get("state").asString()).isEqualTo("corrected");
        take();

        assertThat(backs()).containsExactly("dog", "my cat");
        assertThat(server.get("/api/v1/stats", ben).json().get("reviews").asInt())
                .isOne();
    }

    @Test
    void aRemarkSpeaksOfTheSharedDeckAndOfNoFile() {
        take();
        replace("dgo", "my dog", ben);
        replace("dgo", "dog", ana);
        offer();
        assertThat(take().get("notes").toString())
                .contains("has changed in the shared deck")
                .doesNotContain("file");
    }

    @Test
    void aCorrectionLeavesWhatTheTakerDeletedInTheTrash() {
        take();
        server.post("/api/v1/cards/actions", Map.of("action", "delete", "q", "gato"), ben);
        offer();

        take();

        assertThat(backs()).containsExactly("dgo");
    }

    @Test
    void aDeckThatComesBackChangedLeavesTheOriginalAlone() {
        take();
        replace("dgo", "vandalised", ben);
        JsonNode card = server.get("/api/v1/cards", ben).json().at("/cards/0");
        server.json(
                "PATCH",
                "/api/v1/templatesets/"
                        + server.get("/api/v1/fieldsets/" + card.get("fieldsetId"), ben)
                                .json()
                                .get("templateset")
                                .asString(),
                Map.of("css", "vandalised"),
                ben);
        String id = server.post(
                        "/api/v1/shared-decks",
                        Map.of(
                                "deckId",
                                server.get("/api/v1/decks", ben)
                                        .json()
                                        .at("/decks")
                                        .valueStream()
                                        .filter(deck ->
                                                deck.get("name").asString().equals("Spanish"))
                                        .findFirst()
                                        .orElseThrow()
                                        .get("id")),
                        ben)
                .json()
                .at("/decks/1/id")
                .asString();

        server.finish(server.post("/api/v1/shared-decks/" + id + "/take", "", ana), ana);

        assertThat(learner.cards("dgo")).hasSize(1);
        assertThat(learner.rows("SELECT css FROM templatesets ORDER BY id")).containsExactly("", "vandalised");
    }

    @Test
    void onlyItsOwnerWithdrawsAnOfferAndTheTakerKeepsTheDeck() {
        take();
        String route = "/api/v1/shared-decks/" + offerAsSeen().get("id").asString();

        assertThat(server.json("DELETE", route, "", ben).status()).isEqualTo(404);
        assertThat(server.json("DELETE", route, "", ana).json().get("decks")).isEmpty();

        assertThat(server.post(route + "/take", "", ben).status()).isEqualTo(404);
        assertThat(backs()).hasSize(2);
    }

    private void offer() {
        learner.clock.advance(Duration.ofMinutes(1));
        assertThat(server.post(
                                "/api/v1/shared-decks",
                                Map.of("deckId", learner.number("SELECT id FROM decks WHERE name = 'Spanish'")),
                                ana)
                        .status())
                .isEqualTo(200);
    }

    private JsonNode offerAsSeen() {
        return server.get("/api/v1/shared-decks", ben).json().at("/decks/0");
    }

    private JsonNode take() {
        JsonNode job = server.finish(
                server.post("/api/v1/shared-decks/" + offerAsSeen().get("id").asString() + "/take", "", ben), ben);
        assertThat(job.hasNonNull("report")).isTrue();
        return job.get("report");
    }

    private void replace(String find, String replacement, String[] who) {
        learner.clock.advance(Duration.ofMinutes(1));
        assertThat(server.post("/api/v1/cards/replace", Map.of("q", "", "find", find, "replacement", replacement), who)
                        .status())
                .isEqualTo(200);
    }

    private List<String> backs() {
        return server.get("/api/v1/cards", ben).json().findValuesAsString("back").stream()
                .map(back -> back.replaceFirst(".*>", ""))
                .toList();
    }
}
