package dev.reprise.web.ankiconnect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.reprise.collection.cards.CardListing;
import dev.reprise.collection.search.Search;
import dev.reprise.scheduling.Grade;
import dev.reprise.storage.backup.Backups;
import dev.reprise.study.actions.Action;
import dev.reprise.study.actions.CardActions;
import dev.reprise.support.OwnServer;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ActionsTest extends WithClient {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <b>Katze</b> | Default | Basic | {}                                                                             | a duplicate
            katze        | Default | Basic | {}                                                                             |
            Katze        | Default | Basic | {'allowDuplicate': true}                                                       |
            Katze        | German  | Basic | {'duplicateScope': 'deck'}                                                     |
            Katze        | German  | Basic | {'duplicateScope': 'deck', 'duplicateScopeOptions': {'checkChildren': true}}   | a duplicate
            Katze        | Default | Basic | {'duplicateScope': 'deck', 'duplicateScopeOptions': {'deckName': 'german::a'}} | a duplicate
            Katze        | Default | Basic (and reversed card) | {}                                                         |
            Katze        | Default | Basic (and reversed card) | {'duplicateScopeOptions': {'checkAllModels': true}}        | a duplicate
            <br>         | Default | Basic | {}                                                                             | empty
            """)
    void aNoteIsADuplicateWithinItsScope(String front, String deck, String model, String options, String objection) {
        call("createDeck", "{'deck': 'German::A'}");
        call("addNote", "{'note': " + note("Katze", "").replace("Default", "German::A") + "}");

        assertThat(error(
                        "addNote",
                        "{'note': {'deckName': '%s', 'modelName': '%s', 'fields': {'FRONT': '%s', 'Other': 'x'}, 'options': %s}}"
                                .formatted(deck, model, front, options)))
                .isEqualTo(objection == null ? "" : "cannot create note because it is " + objection);
    }

    @Test
    void yomitanChecksAddsFindsAndSuspends() {
        String check = "{'action': 'canAddNotesWithErrorDetail', 'version': 2, 'params': {'notes': [%s, %s]}}"
                .formatted(note("猫", ""), note("犬", ""));
        String sound = call("storeMediaFile", "{'filename': 'yomitan_audio_1.mp3', 'data': 'YQ=='}")
                .asString();
        long id = add("猫");
        call("updateNoteFields", "{'note': {'id': %d, 'fields': {'Back': '[sound:%s]'}}}".formatted(id, sound));

        assertThat(send(check))
                .isEqualTo(
                        json(
                                "[{'canAdd': false, 'error': 'cannot create note because it is a duplicate'}, {'canAdd': true}]"));
        assertThat(
                        send("{'action': 'multi', 'version': 2, 'params': {'actions': [{'action': 'findNotes', 'params': {'query': '\\'deck:Default\\' \\'front:猫\\''}}]}}")
                                .toString())
                .isEqualTo("[[" + id + "]]");
        JsonNode cards = call("findCards", "{'query': 'nid:" + id + "'}");
        assertThat(Stream.of(1, 2)
                        .map(time -> call("suspend", "{'cards': " + cards + "}").asBoolean()))
                .containsExactly(true, false);
        assertThat(call("cardsInfo", "{'cards': " + cards + "}").get(0).toString())
                .contains("\"queue\":-1", "\"note\":" + id, "\"flags\":0", "[sound:yomitan_audio_1.mp3]");
        assertThat(learner.bean(Backups.class).list())
                .noneMatch(backup -> backup.occasion().equals("import"));
    }

    @Test
    void asbplayerUpdatesTheLastNoteAndSeesWhichCardsHaveChanged() {
        long first = add("first");
        long last = add("last");
        assertThat(call("findNotes", "{'query': 'added:1'}").toString()).isEqualTo("[" + first + "," + last + "]");

        call(
                "updateNoteFields",
                "{'note': {'id': %d, 'fields': {'Back': 'clip'}, 'picture': {'filename': 'a.jpg', 'data': 'YQ==', 'fields': ['Back']}}}"
                        .formatted(last));
        call("addTags", "{'notes': [%d], 'tags': 'anime mined'}".formatted(last));

        JsonNode info = call("notesInfo", "{'notes': [%d, 1]}".formatted(last));
        assertThat(info.at("/0/fields/Back/value").asString()).isEqualTo("clip<img src=\"a.jpg\">");
        assertThat(List.of(info.at("/0/tags"), info.get(1))).containsExactly(json("['anime', 'mined']"), json("{}"));
        String cards = "{'cards': "
                + call("findCards", "{'query': '(\\'deck:Default\\') (\\'Front:_*\\' OR \\'Sentence:_*\\')'}") + "}";
        JsonNode before = call("cardsModTime", cards);
        learner.answer(learner.next().showing(), Grade.EASY);
        assertThat(call("cardsModTime", cards).at("/0/mod").asLong())
                .isGreaterThan(before.at("/0/mod").asLong());
        assertThat(call("cardsModTime", cards).get(1)).isEqualTo(before.get(1));
        assertThat(call("findCards", "{'query': '-is:new -is:learn prop:s>=0 (edited:1 OR rated:1)'}"))
                .hasSize(1);
        assertThat(call("areSuspended", "{'cards': [1]}")).isEqualTo(json("[null]"));
    }

    @Test
    @OwnServer
    void obsidianToAnkiSendsAWholeVaultInNestedRequests() throws IOException {
        long kept = add("kept");
        long gone = add("gone");
        call("addTags", "{'notes': [%d], 'tags': 'old'}".formatted(kept));
        String listener = server.listenFor("main");
        String vault = multi(
                multi(multi(request("createDeck", "{'deck': 'Vault'}"))),
                multi(multi(request(
                        "addNote",
                        "{'note': "
                                + note("new", "'tags': ['Obsidian_to_Anki', '']")
                                        .replace("Default", "Vault") + "}"))),
                request("deleteNotes", "{'notes': [" + gone + "]}"),
                request("storeMediaFile", "{'filename': 'a.png', 'path': '/vault/a.png'}"),
                request("changeDeck", "{'cards': " + call("findCards", "{'query': 'kept'}") + ", 'deck': 'Vault'}"),
                request("removeTags", "{'notes': [" + kept + "], 'tags': 'OLD other'}"));

        JsonNode reply = server.send(
                        "POST",
                        listener,
                        HttpRequest.BodyPublishers.ofString(json(vault).toString()),
                        "Origin",
                        "app://obsidian.md")
                .json();

        assertThat(reply.at("/result/1/result/0/result/0/result").isNumber()).isTrue();
        assertThat(reply.at("/result/3/error").asString()).contains("takes media only as data");
        assertThat(learner.cards())
                .extracting(CardListing::deck, CardListing::tags)
                .containsExactly(tuple("Vault", List.of()), tuple("Vault", List.of("Obsidian_to_Anki")));
        assertThat(server.get("/settings").text()).contains("Obsidian_to_Anki</bdi> last called");
    }

    @Test
    void htmlFromAClientIsNotReadAsMarkdown() {
        long id = server.post("/api/v1/fieldsets", Map.of("fields", Map.of("Front", "*one*", "Back", "*two*")))
                .json()
                .get("id")
                .asLong();

        call("updateNoteFields", "{'note': {'id': %d, 'fields': {'Back': '2 *a* b'}}}".formatted(id));

        assertThat(server.get("/api/v1/fieldsets/" + id).json().get("fields"))
                .isEqualTo(
                        json(
                                "[{'name': 'Front', 'text': '*one*', 'markdown': true}, {'name': 'Back', 'text': '2 *a* b', 'markdown': false}]"));
    }

    @Test
    void aChangeOfNoteTypeKeepsProgress() {
        long id = add("front");
        learner.answer(learner.next().showing(), Grade.EASY);

        assertThat(error("updateNoteModel", "{'note': {'id': %d, 'modelName': 'Mine', 'fields': {}}}".formatted(id)))
                .isEqualTo("Model 'Mine' not found");
        call(
                "updateNoteModel",
                "{'note': {'id': %d, 'modelName': 'Cloze', 'fields': {'Text': '{{c1::a}} {{c2::b}}'}, 'tags': ['t']}}"
                        .formatted(id));

        assertThat(learner.cards()).extracting(CardListing::reviews).containsExactly(1, 0);
    }

    @Test
    void whatAClientDeletesComesBackFromTheTrashWithItsMedia() {
        call("createDeck", "{'deck': 'Parent::Child'}");
        call(
                "addNote",
                "{'note': "
                        + note("", "'picture': {'filename': 'a.svg', 'data': 'YQ==', 'fields': ['Front']}")
                                .replace("Default", "Parent::Child")
                        + "}");
        learner.answer(learner.next().showing(), Grade.EASY);
        assertThat(call("getDeckStats", "{'decks': ['Parent']}")
                        .findValue("total_in_deck")
                        .asInt())
                .isOne();

        call("deleteDecks", "{'decks': ['Parent'], 'cardsToo': true}");
        call("deleteMediaFile", "{'filename': 'a.svg'}");
        assertThat(List.of(call("findNotes", "{'query': ''}"), call("getMediaFilesNames", "{'pattern': '*.svg'}")))
                .containsOnly(json("[]"));

        learner.bean(CardActions.class)
                .apply(Action.RESTORE, "", learner.bean(Search.class).filter("is:trashed"));
        assertThat(learner.cards()).extracting(CardListing::reviews).containsExactly(1);
        assertThat(call("getMediaFilesNames", "{'pattern': '?.svg'}")).isEqualTo(json("['a.svg']"));
    }

    @Test
    void aReplacedFileGoesToTheTrashUnlessTheClientWantsBoth() {
        call("storeMediaFile", "{'filename': 'a.txt', 'data': 'MQ=='}");

        assertThat(call("storeMediaFile", "{'filename': 'a.txt', 'data': 'Mg==', 'deleteExisting': false}")
                        .asString())
                .matches("a-\\w+\\.txt");
        assertThat(call("storeMediaFile", "{'filename': 'a.txt', 'data': 'Mw=='}")
                        .asString())
                .isEqualTo("a.txt");

        assertThat(learner.directory.resolve("media/a.txt")).hasContent("3");
        assertThat(learner.directory.resolve("media-trash/a.txt")).hasContent("1");
        assertThat(error("storeMediaFile", "{'filename': '../reprise.db', 'data': 'MQ=='}"))
                .contains("no path");
        assertThat(error("storeMediaFile", "{'filename': 'b.png', 'url': 'http://127.0.0.1/b.png'}"))
                .contains("fetches no url");
    }

    private static String request(String action, String params) {
        return "{'action': '%s', 'version': 6, 'params': %s}".formatted(action, params);
    }

    private static String multi(String... requests) {
        return request("multi", "{'actions': " + List.of(requests) + "}");
    }
}
