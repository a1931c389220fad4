package dev.reprise.web.ankiconnect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.support.Household;
import dev.reprise.support.OwnServer;
import dev.reprise.support.Server;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class EnvelopeTest extends WithClient {
    private static final String DECKS = "{\"action\": \"deckNames\", \"version\": 6}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'action': 'version', 'version': 6}               | {'result': 6, 'error': null}
            {'action': 'version', 'version': 2, 'params': {}} | 6
            {'action': 'sync'}                                | null
            {'action': 'exportPackage', 'version': 2}         | {'result': null, 'error': 'unsupported action'}
            {'action': 'findNotes', 'version': 6}             | {'result': null, 'error': 'The parameter query must be a text.'}
            [1]                                               | {'result': null, 'error': 'The parameter action must be a text.'}
            {'action': 'multi', 'params': {'actions': [{'action': 'x'}, {'action': 'version'}]}} | [{'result': null, 'error': 'unsupported action'}, 6]
            """)
    void aReplyHasTheShapeOfItsVersion(String request, String reply) {
        assertThat(send(request)).isEqualTo(json(reply));
    }

    @Test
    void anEmptyBodyGetsTheGreetingAndABrokenOneAnError() {
        assertThat(server.post("/anki-connect", "").text()).isEqualTo("AnkiConnect v.6");
        assertThat(server.post("/anki-connect", "{").json().get("error").asString())
                .startsWith("The request is not valid JSON");
    }

    @Test
    @OwnServer
    void neitherAnOpenServerNorACookieStandsInForTheKey() {
        assertThat(server.post("/anki-connect", DECKS).text()).contains("valid api key must be provided");
        learner.wiring().credentials().setPassword("secret");
        String cookie = "reprise_login=" + learner.wiring().credentials().addLogin();

        assertThat(server.post("/anki-connect", DECKS, "Cookie", cookie).text())
                .contains("valid api key must be provided");
        assertThat(server.post("/anki-connect/wrong", DECKS).text()).contains("valid api key must be provided");
        assertThat(server.post(
                                "/anki-connect",
                                Map.of("action", "version", "key", key),
                                "Origin",
                                "https://app.example")
                        .text())
                .isEqualTo("6");
    }

    @Test
    @OwnServer
    void aKeyNamesItsAccountAndAMultiCannotMixTwo() {
        add("of ana");
        String ben = Household.of(learner, "ben")
                .run("ben", "token", "asbplayer")
                .get("token")
                .asString();

        assertThat(server.post("/anki-connect/" + ben, json("{'action': 'findNotes', 'params': {'query': ''}}"))
                        .text())
                .isEqualTo("[]");
        assertThat(send("{'action': 'multi', 'params': {'actions': [{'action': 'version', 'key': '" + ben + "'}]}}")
                        .toString())
                .contains("valid api key");
    }

    @Test
    void aPreflightLetsAPageReachAPrivateAddress() {
        Server.Reply reply = server.json(
                "OPTIONS",
                "/anki-connect/" + key,
                "",
                "Origin",
                "https://app.example",
                "Access-Control-Request-Method",
                "POST",
                "Access-Control-Request-Private-Network",
                "true");

        assertThat(Stream.of("Origin", "Headers", "Private-Network")
                        .map(name -> reply.header("Access-Control-Allow-" + name)))
                .containsExactly("https://app.example", "*", "true");
    }

    @ParameterizedTest
    @CsvSource({
        "app://obsidian.md, 200",
        "moz-extension://1234, 200",
        "https://app.example, 403",
        "http://localhost:3000, 403",
        "null, 403"
    })
    @OwnServer
    void theListenerServesOnlyListedOrigins(String origin, int status) throws IOException {
        String listener = server.listenFor("main");

        assertThat(server.post(listener, DECKS, "Origin", origin).status()).isEqualTo(status);
        assertThat(server.post(listener, json("{'action': 'requestPermission'}"), "Origin", origin)
                        .json()
                        .get("permission")
                        .asString())
                .isEqualTo(status == 200 ? "granted" : "denied");
    }

    @Test
    @OwnServer
    void theListenerServesItsOneAccountAndNoOtherRoute() throws IOException {
        add("of ana");
        Household home = Household.of(learner, "ben");
        restart("basePath=/cards");
        String listener =
                server.listenFor(learner.wiring().accounts().named("ben").id());

        server.post(listener, json("{'action': 'addNote', 'params': {'note': " + note("of ben", "") + "}}"));

        assertThat(home.run("ben", "cards").get("front").asString()).isEqualTo("of ben");
        assertThat(server.get(listener + "/cards/api/v1/stats", "Authorization", "Bearer " + key)
                        .text())
                .isEqualTo("AnkiConnect v.6");
        home.run("ana", "user", "disable", "ben");
        assertThat(server.post(listener, DECKS).text()).contains("valid api key");
    }

    @Test
    @OwnServer
    void anyParametersAtAllGetAReplyThatIsNoFault() {
        long note = add("front");
        List<String> values = List.of(
                "null",
                "''",
                "'Basic'",
                "'Default'",
                "'a/../(['",
                "-1",
                "1.5",
                "" + note,
                "true",
                "[]",
                "[null]",
                "[" + note + "]",
                "['Basic']",
                "[{}]",
                "{}",
                note("x", "'id': " + note),
                "[" + note("y", "'audio': 7") + "]");
        List<String> keys = List.of(
                "note",
                "notes",
                "cards",
                "deck",
                "decks",
                "query",
                "modelName",
                "model",
                "tags",
                "filename",
                "data",
                "pattern",
                "inOrderFields",
                "cardTemplates",
                "scopes",
                "actions");
        Random chance = new Random(1);

        for (JsonNode action : call("apiReflect", "{'scopes': ['actions']}").get("actions")) {
            for (int round = 0; round < 25; round++) {
                String params = keys.stream()
                        .map(name -> "'" + name + "': " + values.get(chance.nextInt(values.size())))
                        .collect(Collectors.joining(", ", "{", "}"));
                assertThat(error(action.asString(), params)).as(action + params).doesNotContain("fault of its own");
            }
        }
    }
}
