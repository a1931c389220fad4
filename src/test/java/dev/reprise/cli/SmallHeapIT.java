package dev.reprise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.support.Cli;
import dev.reprise.support.Launched;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SmallHeapIT {
    private final HttpClient client = HttpClient.newHttpClient();

    @TempDir
    Path folder;

    @Test
    void bodiesOverTheLimitsAreRefusedAndTheLargestNoteIsTakenIn512Megabytes() throws Exception {
        try (Launched server = new Launched(
                folder,
                Map.of(),
                Launched.JAVA,
                "-Xmx512m",
                "-XX:+ExitOnOutOfMemoryError",
                "-jar",
                Launched.JAR,
                "--port",
                "0",
                "-d",
                "data")) {
            URI root = URI.create(server.url());
            String empties = "{},".repeat(15_000_000);
            assertThat(post(root, "/anki-connect", "[" + empties + "{}]")).contains("action must be a text");
            assertThat(post(
                            root,
                            "/anki-connect",
                            "{\"action\":\"multi\",\"version\":6,\"params\":{\"actions\":[" + empties + "{}]}}"))
                    .contains("over the limit");
            assertThat(post(
                            root,
                            "/api/v1/reviews/batch",
                            "{\"answers\":[" + "{\"cardId\":1,\"grade\":\"good\"},".repeat(1_000_000) + "{}]}"))
                    .contains("over the limit");
            assertThat(post(
                            root,
                            "/api/v1/cards/actions",
                            "{\"action\":\"suspend\",\"ids\":[" + "1,".repeat(10_000_000) + "1]}"))
                    .contains("over the limit");
            assertThat(post(root, "/api/v1/fieldsets", note("x".repeat(19_000_000))))
                    .contains("A note is limited to 8");
            assertThat(post(root, "/api/v1/fieldsets", note("x".repeat(40_000_000))))
                    .contains("over the limit");

            assertThat(post(root, "/api/v1/fieldsets", note("word ".repeat(1_599_000))))
                    .startsWith("{\"id\":");
            Path export = folder.resolve("out.apkg");
            client.send(
                    HttpRequest.newBuilder(root.resolve("/api/v1/export")).build(),
                    HttpResponse.BodyHandlers.ofFile(export));
            Cli imported = new Launched(
                            folder,
                            Map.of(),
                            Launched.JAVA,
                            "-Xmx512m",
                            "-jar",
                            Launched.JAR,
                            "-d",
                            "other",
                            "import",
                            export,
                            "--json")
                    .finish();
            assertThat(imported.json().at("/added/cards").asInt()).isEqualTo(1);
        }
    }

    private static String note(String back) {
        return "{\"fields\":{\"Front\":\"big\",\"Back\":\"" + back + "\"}}";
    }

    private String post(URI root, String path, String body) throws IOException, InterruptedException {
        return client.send(
                        HttpRequest.newBuilder(root.resolve(path))
                                .header("Content-Type", "application/json")
                                .POST(HttpRequest.BodyPublishers.ofByteArray(body.getBytes(UTF_8)))
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .body();
    }
}
