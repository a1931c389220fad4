package dev.reprise.assistant;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.collection.cards.CardListing;
import dev.reprise.support.Cli;
import dev.reprise.support.ModelServer;
import dev.reprise.support.OwnServer;
import dev.reprise.support.Server;
import dev.reprise.support.TextFiles;
import dev.reprise.support.WithServer;
import dev.reprise.transfer.importing.ImportReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@OwnServer
@Tag("slow")
class AssistantTest extends WithServer {
    private static final String KEY = "sk-quokka-123";
    private static final String LIMA = "Lima is in Peru.";

    @AutoClose
    final ModelServer model = new ModelServer();

    @Test
    void itIsOffUntilItIsSetUpAndAgainOnceCleared() {
        model.says("Peru");
        assertThat(cloze().status()).isEqualTo(409);

        Cli set = Cli.typing(
                KEY + "\n",
                Map.of(),
                learner.directory,
                "llm",
                "--set",
                "--test",
                "--url",
                model.url(),
                "--model",
                "small");

        assertThat(set.err()).contains("will be sent to " + model.host());
        assertThat(set.out()).contains("The capital of [Peru] is Lima.");
        assertThat(cloze().json().get("text").asString()).isEqualTo("Lima is in [Peru].");
        assertThat(model.requests)
                .allMatch(request -> request.authorization().equals("Bearer " + KEY)
                        && request.body().get("model").asString().equals("small"));
        assertThat(Cli.run(learner.directory, "llm", "--clear").status()).isZero();
        assertThat(cloze().status()).isEqualTo(409);
    }

    @Test
    void theKeyIsInNoBackupPageOrOutputAndGoesToNoOtherAddress() throws IOException {
        model.sends(500, "{\"error\": {\"message\": \"Bad " + KEY + "\"}}");
        learner.wiring().assistant().save(Endpoint.of(model.url(), "", KEY));
        Path archive = folder.resolve("all.zip");
        Cli.run(learner.directory, "backup", archive);

        StringBuilder seen = new StringBuilder(
                Cli.run(learner.directory, "llm", "--test", "--verbose").toString());
        seen.append(cloze().text())
                .append(server.get("/settings").text())
                .append(server.get("/api/v1/settings").text());
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(archive))) {
            while (zip.getNextEntry() != null) {
                seen.append(new String(zip.readAllBytes(), UTF_8));
            }
        }
        assertThat(seen).contains("Bad [key]", "SQLite format").doesNotContain(KEY);
        assertThat(Files.getPosixFilePermissions(learner.directory.resolve("assistant.json")))
                .hasSize(2);

        model.requests.clear();
        turnOn();
        cloze();
        assertThat(model.requests)
                .isNotEmpty()
                .allMatch(request -> request.authorization().equals("null"));
    }

    @Test
    void aBusyServerIsAskedAgainAndARefusedParameterIsSwapped() {
        model.sends(429, "")
                .sends(400, "{\"error\": {\"param\": \"max_tokens\"}}")
                .sends(503, "Loading")
                .says("Lima");
        turnOn();

        assertThat(cloze().json().get("text").asString()).isEqualTo("[Lima] is in Peru.");
        assertThat(model.requests.get(3).body().propertyNames())
                .contains("max_completion_tokens")
                .doesNotContain("max_tokens");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        429 | {}                                                                          | busy or over its limit
        401 | {"error": "sk-quo"}                                                         | refused the key
        404 | {"error": "no such model"}                                                  | It said: no such model
        302 | {}                                                                          | status 302
        200 | <html>                                                                      | other than a chat completion
        200 | {"choices": [{"message": {"content": null}}]}                               | empty
        200 | {"choices": [{"message": {"content": "Peru"}, "finish_reason": "length"}]}  | cut off
        200 | {"choices": [{"message": {"content": "Bananas!"}}]}                         | nothing that is in the text
        """)
    void aFaultIsNamed(int status, String body, String words) {
        model.sends(status, body);
        turnOn();

        Server.Reply reply = cloze();

        assertThat(reply.status()).isEqualTo(502);
        assertThat(reply.json().get("detail").asString()).contains(words);
    }

    @Test
    void aReplyThatStallsIsGivenUp() {
        model.says("Peru").stall();
        restart("LLM_URL=" + model.url(), "LLM_TIMEOUT=1");

        assertThat(cloze().text()).contains("did not answer within 1 second");
    }

    @Test
    void anImportAsksOnceAndItsPreviewNotAtAll() throws IOException {
        model.says("Peru");
        turnOn();
        Path file = new TextFiles(folder).write("a.md", "C: " + LIMA + "\n\nC: [Quito] is not sent.\n");

        assertThat(server.upload("/api/v1/imports/preview?name=a.md", Files.readAllBytes(file))
                        .text())
                .contains("will send its text to " + model.host());
        assertThat(model.requests).isEmpty();
        assertThat(learner.imports(file).notes()).singleElement().asString().contains("Lima is in [Peru].");
        restart("LLM_URL=");

        assertThat(learner.imports(file).problems()).isEmpty();
        assertThat(learner.cards())
                .extracting(CardListing::frontText)
                .containsExactly("Lima is in [...].", "[...] is not sent.");
        assertThat(model.requests).extracting(ModelServer.Request::text).containsExactly(LIMA);
    }

    @Test
    void anImportGoesOnWithoutAFailingAssistant() {
        model.sends(401, "");
        turnOn();

        ImportReport report =
                learner.imports(new TextFiles(folder).write("a.md", "C: One text\n\nC: Another\n\nQ: q\nA: a\n"));

        assertThat(report.added().cards()).isEqualTo(1);
        assertThat(report.problems())
                .hasSize(2)
                .allMatch(problem -> problem.message().contains("refused the key"));
        assertThat(model.requests).hasSize(1);
    }

    @Test
    @Timeout(60)
    void aLinkedFolderIsStudiedWhileItsGapsAreOnTheirWay() {
        model.says("Peru").stall();
        TextFiles files = new TextFiles(folder.resolve("notes"));
        Path file = files.write("a.md", "C: " + LIMA + "\n\nQ: q\nA: a\n");
        restart("LLM_URL=" + model.url(), "decks=" + files.root());

        awaitCards(1);
        assertThat(server.get("/api/v1/study").json().at("/card/front").asString())
                .isEqualTo("q");
        model.release();

        awaitCards(2);
        assertThat(file).hasContent("C: " + LIMA + "\n\nQ: q\nA: a\n");
        assertThat(model.requests).hasSize(1);
    }

    @Test
    @Timeout(60)
    void aTextThatIsRefusedHoldsUpNoOtherAndIsNotSentAgain() {
        model.sends(400, "{\"error\": \"filtered\"}").says("Peru");
        TextFiles files = new TextFiles(folder.resolve("notes"));
        files.write("a.md", "C: Something rude\n\nC: " + LIMA + "\n");
        restart("LLM_URL=" + model.url(), "decks=" + files.root());
        awaitCards(1);

        assertThat(Cli.run(Map.of("REPRISE_LLM_URL", model.url()), learner.directory, "--decks", files.root(), "stats")
                        .err())
                .contains("a.md:1:", "It said: filtered");
        assertThat(model.requests).hasSize(2);
    }

    private void awaitCards(int count) {
        while (server.get("/api/v1/stats").json().get("cards").asInt() != count) {
            LockSupport.parkNanos(50_000_000);
        }
    }

    private void turnOn() {
        restart("LLM_URL=" + model.url());
    }

    private Server.Reply cloze() {
        return server.post("/api/v1/assistant/cloze", Map.of("text", LIMA));
    }
}
