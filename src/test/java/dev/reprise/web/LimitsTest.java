package dev.reprise.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.support.Cli;
import dev.reprise.support.Learner;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.Server;
import dev.reprise.support.WithServer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is over a limit is refused by name, and what is within one can be exported and imported again. */
class LimitsTest extends WithServer {
    private static final String NOTES = "/api/v1/fieldsets";

    @Test
    void eachThingThatIsMadeHasALimit() {
        learner.imports(PackageBuilder.basic(1));
        assertRefused(
                server.post(NOTES, Map.of("fields", Map.of("Front", "x".repeat(8_000_001)))), "A note is limited to 8");
        assertRefused(server.post(NOTES, Map.of("fields", Map.of("Front", "x"), "tags", tags(2_001))), "2,000 tags");
        assertRefused(
                server.post("/api/v1/cards/actions", Map.of("action", "tag", "q", "", "value", "x".repeat(1_001))),
                "1,000 characters");
        String key = learner.wiring().credentials().addToken("tool");
        assertThat(server.post(
                                "/anki-connect/" + key,
                                Map.of(
                                        "action",
                                        "addTags",
                                        "version",
                                        6,
                                        "params",
                                        Map.of("notes", List.of(1001), "tags", String.join(" ", tags(100_000)))))
                        .text())
                .contains("2,000 tags");
        assertRefused(server.post("/api/v1/decks", Map.of("name", "x".repeat(2_001))), "2,000 characters");
        assertRefused(server.post("/api/v1/tokens", Map.of("name", "x".repeat(201))), "200 characters");
        assertRefused(
                server.json("PATCH", "/api/v1/templatesets/1", Map.of("css", "x".repeat(5_000_001))),
                "5,000,000 characters");
        assertRefused(
                server.post("/api/v1/reviews/batch", Map.of("answers", Collections.nCopies(10_001, Map.of()))),
                "10,000 answers");
        assertThat(learner.rows("SELECT fields || tags FROM fieldsets").get(0)).hasSizeLessThan(50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"apkg", "csv"})
    @Tag("slow")
    void theLargestNoteComesBackFromItsExport(String format) {
        String text = "猫猫猫\"犬\"".repeat(571_000);
        assertThat(server.post(
                                NOTES,
                                Map.of(
                                        "html",
                                        true,
                                        "fields",
                                        Map.of("Front", "big", "Back", text),
                                        "tags",
                                        tags(2_000)))
                        .status())
                .isEqualTo(201);
        Path file = folder.resolve("out." + format);
        Cli.run(learner.directory, "export", file, "--json").json();
        try (Learner other = new Learner(folder.resolve("other"))) {
            assertThat(other.imports(file).problems()).isEmpty();
            assertThat(other.number("SELECT length(fields ->> 1) FROM fieldsets"))
                    .isEqualTo(text.length());
            assertThat(other.cards("tag:t1999")).hasSize(1);
        }
    }

    private static List<String> tags(int count) {
        return IntStream.range(0, count).mapToObj(n -> "t" + n).toList();
    }

    private static void assertRefused(Server.Reply reply, String limit) {
        assertThat(reply.status()).as(limit).isIn(400, 413);
        assertThat(reply.text()).contains(limit);
    }
}
