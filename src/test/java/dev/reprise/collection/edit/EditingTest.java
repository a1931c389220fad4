package dev.reprise.collection.edit;

import static dev.reprise.support.PackageBuilder.REVERSED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.reprise.collection.cards.CardListing;
import dev.reprise.scheduling.Grade;
import dev.reprise.support.OwnServer;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.Server;
import dev.reprise.support.WithServer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class EditingTest extends WithServer {
    private static final String ODD_HTML = "<B  class=x>cat</B>\r\n&nbsp;";

    private List<String> progress;

    @BeforeEach
    void studyBothCards() {
        learner.imports(new PackageBuilder().deck("Pets").note(REVERSED, ODD_HTML, "chat"));
        learner.answer(learner.forced(), Grade.EASY);
        learner.answer(learner.forced(), Grade.HARD);
        progress = learner.progress();
    }

    @Test
    void blankedCardIsSetAsideAndComesBackAndOtherFieldsStayByteForByte() {
        assertThat(call("POST", "fieldsets/1001/preview", "{'fields': {'Back': ''}}")
                        .at("/effect/setAside")
                        .asInt())
                .isEqualTo(1);
        call("PATCH", "fieldsets/1001", "{'fields': {'Back': ''}}");
        assertThat(learner.cards("is:blank")).extracting(CardListing::ordinal).containsExactly(1);
        call("PATCH", "fieldsets/1001", "{'fields': {'Back': '*le* chat'}}");
        assertThat(learner.cards("-is:blank")).extracting(CardListing::front).containsExactly(ODD_HTML, "*le* chat");
        assertThat(learner.progress()).isEqualTo(progress);
    }

    @Test
    void editOfAnOutdatedCopyIsAConflict() {
        call("PATCH", "fieldsets/1001", "{'version': 0, 'tags': ['a']}");
        call("PATCH", "templatesets/1", "{'version': 0, 'css': 'b {}'}");
        assertThat(Stream.of("fieldsets/1001", "templatesets/1")
                        .map(route -> server.json("PATCH", "/api/v1/" + route, "{\"version\": 0}")
                                .status()))
                .containsOnly(409);
    }

    @Test
    void fieldsAreRenamedAndReorderedAndTemplatesSwapped() {
        call("PATCH", "templatesets/1", """
                {'fields': [{'name': 'Front', 'from': 1}, {'name': 'English', 'from': 0}, {'name': 'Note'}],
                 'templates': [{'name': 'Two', 'front': '{{Back}}', 'back': '{{Front}}', 'from': 1}, {'name': 'One', 'front': '{{Front}}', 'back': '{{Back}}', 'from': 0}]}""");
        assertThat(learner.cards())
                .extracting(CardListing::id, CardListing::frontText)
                .containsExactly(tuple(5002L, "chat"), tuple(5001L, "cat"));
        assertThat(learner.cards("english:cat")).hasSize(2);
        assertThat(learner.progress()).isEqualTo(progress);
        assertThat(server.json("PATCH", "/api/v1/templatesets/1", "{\"fields\": [{\"name\": \"Front\"}]}")
                        .status())
                .isEqualTo(400);
    }

    @Test
    void removedTemplateKeepsItsCardsAndANewOneDoesNotTakeThem() {
        assertThat(call(
                                "PATCH",
                                "templatesets/1?dryRun=true",
                                "{'templates': [{'name': 'Card 1', 'front': '{{Front}}', 'back': ''}]}")
                        .at("/effect/setAside")
                        .asInt())
                .isEqualTo(1);
        assertThat(learner.cards("is:blank")).isEmpty();
        call("DELETE", "templatesets/1/templates/1", "");
        assertThat(call("POST", "templatesets/1/templates", "{'name': 'New', 'front': '{{Back}}?', 'back': ''}")
                        .at("/effect/added")
                        .asInt())
                .isEqualTo(1);
        assertThat(learner.cards())
                .extracting(CardListing::reviews, CardListing::holds)
                .containsExactly(tuple(1, List.of()), tuple(0, List.of()), tuple(1, List.of("blank")));
    }

    @Test
    void anotherTemplatesetTakesOverTheProgress() {
        call("PATCH", "fieldsets/1001", "{'templateset': 'Cloze', 'fields': {'Text': '{{c1::cat}} {{c2::chat}}'}}");
        assertThat(learner.cards("-is:blank")).extracting(CardListing::backText).containsOnly("cat chat chat");
        assertThat(learner.progress()).isEqualTo(progress);
    }

    @Test
    @OwnServer
    void deckIsNestedPausedDeletedAndRestored() {
        String deck = "decks/" + call("GET", "decks", "").at("/decks/1/id");
        call("POST", "fieldsets", "{'deck': 'pets::Small', 'fields': {'Front': 'mouse'}}");
        call("PATCH", deck, "{'name': 'Zoo::Tame', 'paused': true}");
        assertThat(learner.summary().decks()).containsOnlyKeys("Zoo::Tame", "Zoo::Tame::Small");
        assertThat(learner.forced()).isNull();
        call("PATCH", deck, "{'paused': false}");
        JsonNode deleted = call("DELETE", deck, "");
        assertThat(List.of(learner.summary().cards(), learner.summary().fieldsets()))
                .containsOnly(0L);
        call("POST", "changes/" + deleted.get("change") + "/undo", "");
        assertThat(learner.cards("deck:Zoo")).extracting(CardListing::reviews).containsExactly(1, 1, 0);
        assertThat(learner.forced()).isNotNull();
    }

    @Test
    void apiIsDescribed() {
        assertThat(call("GET", "openapi", "").get("paths").propertyNames())
                .contains("/api/v1/reviews", "/api/v1/fieldsets/{id}", "/api/v1/media", "/api/v1/imports");
    }

    private JsonNode call(String method, String route, String body) {
        Server.Reply reply = server.json(method, "/api/v1/" + route, body.replace('\'', '"'));
        assertThat(reply.status()).as(reply.text()).isLessThan(300);
        return reply.json();
    }
}
