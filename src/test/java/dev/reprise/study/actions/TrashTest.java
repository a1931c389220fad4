package dev.reprise.study.actions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.collection.cards.CardListing;
import dev.reprise.collection.decks.Decks;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.WithServer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TrashTest extends WithServer {
    @Test
    void aCardThatWasDeletedForGoodStaysAway() {
        PackageBuilder deck = new PackageBuilder().note(PackageBuilder.REVERSED, "eins", "one");
        learner.imports(deck);
        server.post("/api/v1/cards/actions", Map.of("action", "delete", "q", "card:2"));
        server.json("DELETE", "/api/v1/trash", Map.of());
        server.post("/api/v1/cards/actions", Map.of("action", "tag", "value", "a", "q", ""));
        server.json("PATCH", "/api/v1/fieldsets/1001", Map.of("tags", List.of("b"), "fields", Map.of("Back", "1")));
        server.json("PATCH", "/api/v1/templatesets/1", Map.of("css", "b {}"));
        assertThat(learner.cards()).extracting(CardListing::frontText).containsExactly("eins");
    }

    @Test
    void decksCanBeRenamedOntoADeletedOnesNameAgainAndAgain() {
        for (String name : List.of("One", "Two", "Three")) {
            server.post("/api/v1/fieldsets", Map.of("deck", name, "fields", Map.of("Front", name)));
            String route = "/api/v1/decks/"
                    + learner.bean(Decks.class).find(name).orElseThrow().id();
            assertThat(server.json("PATCH", route, Map.of("name", "Same")).status())
                    .isEqualTo(200);
            server.json("DELETE", route, Map.of());
        }
        assertThat(learner.cards("is:trashed")).hasSize(3);
    }
}
