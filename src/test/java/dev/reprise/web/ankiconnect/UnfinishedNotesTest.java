package dev.reprise.web.ankiconnect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.collection.cards.CardListing;
import dev.reprise.support.InBrowser;
import dev.reprise.support.PackageBuilder;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class UnfinishedNotesTest extends InBrowser {
    @Test
    void aNoteWithoutItsFirstFieldIsFinishedOnAdd() {
        Map<String, Object> note = Map.of(
                "deckName",
                "Default",
                "modelName",
                "Basic",
                "fields",
                Map.of("Back", "猫が<b>いる</b>"),
                "tags",
                List.of("mined"));
        for (int press = 0; press < 2; press++) {
            assertThat(call("guiAddCards", note)).hasToString("{\"result\":0,\"error\":null}");
        }
        assertThat(learner.cards()).isEmpty();
        open("/");
        page.click("#asked a");
        see("[name=Back]").hasValue("猫が<b>いる</b>");
        see("#waiting").isHidden();
        write("Front", "いる");
        page.click("#save");
        see("#editor output").containsText("Added");
        assertThat(learner.cards("tag:mined 猫が")).hasSize(1);
        page.waitForCondition(() ->
                server.get("/api/v1/clients/unfinished").json().get("notes").isEmpty());
    }

    @Test
    void aDecksOwnBasicDoesNotTakeTheStockTypesName() {
        learner.imports(new PackageBuilder()
                .note(
                        new PackageBuilder.NoteType(
                                7, false, List.of("Word", "Meaning"), List.of("{{Word}}", "{{Meaning}}"), "", 0),
                        "a",
                        "b"));
        server.json("PATCH", "/api/v1/templatesets/1", Map.of("name", "Basic"));
        call("addNote", Map.of("deckName", "Default", "modelName", "Basic", "fields", Map.of("Front", "tool")));
        server.post("/api/v1/fieldsets", Map.of("templateset", "Basic", "fields", Map.of("Front", "script")));
        assertThat(learner.cards("front:*")).extracting(CardListing::frontText).containsExactly("tool", "script");
    }

    private JsonNode call(String action, Map<String, Object> note) {
        String key = learner.wiring().credentials().addToken(UUID.randomUUID().toString());
        return server.post(
                        "/anki-connect/" + key, Map.of("action", action, "version", 6, "params", Map.of("note", note)))
                .json();
    }
}
