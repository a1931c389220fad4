package dev.reprise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.support.Cli;
import dev.reprise.support.Launched;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.TextFiles;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HostingIT {
    @TempDir
    Path folder;

    @Test
    void theHealthCheckFindsAServerUnderABasePath() throws Exception {
        try (Launched server = new Launched(
                folder, Map.of(), Launched.JAVA, "-jar", Launched.JAR, "--port", "0", "--base-path", "/cards")) {
            Map<String, String> port = Map.of(
                    "REPRISE_PORT", Integer.toString(URI.create(server.url()).getPort()));
            Path check = Path.of("bin/health").toAbsolutePath();
            assertThat(new Launched(folder, port, check).finish().status()).isZero();

            server.process.destroyForcibly().waitFor();
            assertThat(new Launched(folder, port, check).finish().status()).isNotZero();
        }
    }

    @Test
    void openingTheEditorLogsNoFailure() throws Exception {
        try (Launched server = new Launched(folder, Map.of(), Launched.JAVA, "-jar", Launched.JAR, "--port", "0")) {
            URI root = URI.create(server.url());
            HttpClient client = HttpClient.newHttpClient();
            client.send(HttpRequest.newBuilder(root.resolve("/add")).build(), HttpResponse.BodyHandlers.discarding());
            HttpRequest add = HttpRequest.newBuilder(root.resolve("/api/v1/fieldsets"))
                    .header("Content-Type", "application/json")
                    .POST(HttpRequest.BodyPublishers.ofString("{\"fields\": {\"Front\": \"a\"}}"))
                    .build();
            assertThat(client.send(add, HttpResponse.BodyHandlers.discarding()).statusCode())
                    .isEqualTo(201);
            server.process.destroy();
            assertThat(server.finish().err()).doesNotContain("Exception");
        }
    }

    @Test
    void aHandlebarsViewOfSrfGetsAWarning() throws Exception {
        Path view = new TextFiles(folder).write("data/views/home.handlebars", "{{due}}");

        try (Launched server =
                new Launched(folder, Map.of(), Launched.JAVA, "-jar", Launched.JAR, "--port", "0", "-d", "data")) {
            server.url();
            server.process.destroy();
            assertThat(server.finish().err()).contains(view + " is a Handlebars view, and is ignored.");
        }
    }

    @Test
    void withoutAUsableTemporaryFolderTheDataDirectoryServes() throws Exception {
        String unusable =
                "-Djava.io.tmpdir=" + Files.createFile(folder.resolve("a-file")).resolve("tmp");
        Path deck = PackageBuilder.basic(2).write(folder.resolve("deck.apkg"), PackageBuilder.Layout.ANKI21B);

        Cli imported = new Launched(
                        folder, Map.of(), Launched.JAVA, unusable, "-jar", Launched.JAR, "import", deck, "--json")
                .finish();
        assertThat(imported.json().at("/added/cards").asInt()).isEqualTo(2);
        try (Launched server =
                new Launched(folder, Map.of(), Launched.JAVA, unusable, "-jar", Launched.JAR, "--port", "0")) {
            assertThat(server.url()).startsWith("http://localhost:");
        }
    }
}
