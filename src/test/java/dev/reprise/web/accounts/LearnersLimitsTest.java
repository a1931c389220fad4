package dev.reprise.web.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.settings.SettingKeys;
import dev.reprise.support.Household;
import dev.reprise.support.OwnServer;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.Samples;
import dev.reprise.support.TextFiles;
import dev.reprise.support.WithServer;
import dev.reprise.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What a learner who is no administrator may not do to the server. */
@OwnServer
class LearnersLimitsTest extends WithServer {
    private Household home;
    private String[] ben;

    @BeforeEach
    void addAccounts() {
        home = Household.of(learner, "ben");
        ben = home.token("ben");
    }

    @Test
    void everySettingOfTheServerIsHiddenAndRefused() {
        List<String> listed = server.get("/api/v1/settings", ben).json().findValuesAsString("key");
        String pages =
                server.get("/settings", ben).text() + server.get("/admin", ben).text();

        assertThat(SettingKeys.all())
                .filteredOn(setting -> setting.scope() == dev.reprise.settings.Scope.SERVER)
                .isNotEmpty()
                .allSatisfy(setting -> {
                    assertThat(listed).doesNotContain(setting.key());
                    assertThat(pages).doesNotContain("name=\"" + setting.key());
                    assertThat(server.json("PATCH", "/api/v1/settings", Map.of(setting.key(), ""), ben)
                                    .status())
                            .isEqualTo(403);
                });
        assertThat(server.json("PUT", "/api/v1/linked-folder", Map.of("path", "/no/such/folder"), ben)
                        .status())
                .isEqualTo(403);
        assertThat(server.get("/accounts", ben).status()).isEqualTo(403);
        assertThat(server.post("/api/v1/users", Map.of("name", "cy", "admin", true), ben)
                        .status())
                .isEqualTo(403);
    }

    @Test
    void aSecondAdministratorChangesTheServersOwnSettings() {
        home.add("cy", "--admin");

        server.json("PATCH", "/api/v1/settings", Map.of("maxBackups", "7", "theme", "dark"), home.token("cy"));

        assertThat(learner.directory.resolve("settings.json"))
                .content()
                .contains("maxBackups")
                .doesNotContain("theme");
        assertThat(home.folderOf("cy").resolve("settings.json"))
                .content()
                .contains("theme")
                .doesNotContain("maxBackups");
    }

    @Test
    void theServersTimeZoneIsOnlyADefault() {
        restart("timeZone=Asia/Tokyo");
        assertThat(server.get("/api/v1/settings", ben).text()).contains("\"value\":\"Asia/Tokyo\"");

        assertThat(server.json("PATCH", "/api/v1/settings", Map.of("timeZone", "America/Lima"), ben)
                        .text())
                .contains("\"value\":\"America/Lima\"");
        assertThat(server.get("/api/v1/settings", home.token("ana")).text()).doesNotContain("Lima");
    }

    @Test
    void aSettingsFileFromAnArchiveNamesNoFolderAndNoPlugIn() {
        new TextFiles(folder).write("private/cards.md", "Q: private\nA: card\n");
        new TextFiles(home.folderOf("ben"))
                .write(
                        "settings.json",
                        Json.write(Map.of(
                                "Decks", folder.resolve("private").toString(), "scheduler", "/some/plugin.jar")));

        assertThat(home.run("ben", "stats").get("cards").asInt()).isZero();
    }

    @Test
    void anUploadCannotBringInAFileOfTheServer() {
        new TextFiles(learner.directory).write("media/private.svg", Samples.WHITE_SVG);
        String cards = "Q: ![](%s) ![](../../../../../media/private.svg)\nA: ![[private.svg]]\n"
                .formatted(learner.directory.resolve("media/private.svg"));

        JsonNode added = server.finish(server.upload("/api/v1/imports?name=cards.md", cards.getBytes(UTF_8), ben), ben)
                .at("/report/added");

        assertThat(List.of(added.get("cards").asInt(), added.get("media").asInt()))
                .containsExactly(1, 0);
    }

    @Test
    void theDiskLimitRefusesWhatWouldPassItButNeverAReview() throws IOException {
        home.imports("ben", PackageBuilder.basic(1).media("first.bin", new byte[600_000]));
        restart("accountDiskLimit=1 MB");
        byte[] zipped = Files.readAllBytes(
                PackageBuilder.basic(5).media("second.bin", new byte[600_000]).write(folder.resolve("more.apkg")));

        assertThat(server.finish(server.upload("/api/v1/imports?name=more.apkg", zipped, ben), ben)
                        .get("error")
                        .asString())
                .contains("more than the 1.0 MB that an account may use");
        assertThat(server.upload("/api/v1/media?name=a.bin", new byte[500_000], ben)
                        .text())
                .contains("more than the 1.0 MB");
        assertThat(server.post(
                                "/api/v1/fieldsets",
                                Map.of(
                                        "templateset",
                                        "Basic",
                                        "fields",
                                        Map.of("Front", "x".repeat(300_000), "Back", "y")),
                                ben)
                        .text())
                .contains("more than the 1.0 MB");
        assertThat(server.finish(server.upload("/api/v1/restore", zipped, ben), ben)
                        .get("error")
                        .asString())
                .contains("more than the 1.0 MB");
        assertThat(server.post(
                                "/api/v1/cards/replace",
                                Map.of("q", "", "find", "answer", "replacement", "x".repeat(300_000)),
                                ben)
                        .text())
                .contains("more than the 1.0 MB");
        assertThat(server.json("PATCH", "/api/v1/templatesets/Basic", Map.of("css", "x".repeat(300_000)), ben)
                        .text())
                .contains("more than the 1.0 MB");
        assertThat(home.folderOf("ben").resolve("media").toFile().list()).containsExactly("first.bin");

        restart("accountDiskLimit=1 kB");
        JsonNode card = server.get("/api/v1/study", ben).json().get("card");
        server.post(
                "/api/v1/reviews", Map.of("cardId", card.get("id"), "turn", card.get("turn"), "grade", "good"), ben);
        assertThat(server.get("/api/v1/stats", ben).text()).contains("\"cards\":1,", "\"reviews\":1,");
        assertThat(server.upload("/api/v1/media?name=a.bin", new byte[500_000], home.token("ana"))
                        .status())
                .isEqualTo(201);
    }
}
