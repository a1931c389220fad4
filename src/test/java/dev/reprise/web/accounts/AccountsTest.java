package dev.reprise.web.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.storage.Database;
import dev.reprise.support.Cli;
import dev.reprise.support.Engine;
import dev.reprise.support.Household;
import dev.reprise.support.OwnServer;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.Samples;
import dev.reprise.support.Server;
import dev.reprise.support.WithServer;
import dev.reprise.text.PercentEncoding;
import dev.reprise.web.jobs.Jobs;
import java.io.IOException;
import java.net.InetAddress;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

@OwnServer
@Tag("slow")
class AccountsTest extends WithServer {
    @Test
    void theFirstAdministratorInheritsTheCollectionAndItsTokens() {
        learner.imports(PackageBuilder.basic(2));
        String token = Cli.run(learner.directory, "token", "cron").out().strip();
        assertThat(Cli.typing("secret\n", Map.of(), learner.directory, "user", "add", "ben")
                        .err())
                .contains("must be an administrator");
        assertThat(server.get("/api/v1/stats").status()).isEqualTo(200);

        Household home = Household.of(learner, "ben");

        assertThat(server.get("/api/v1/stats").status()).isEqualTo(401);
        assertThat(cards("Authorization", "Bearer " + token)).isEqualTo(2);
        assertThat(cards(logIn("ANA", "anaana"))).isEqualTo(2);
        assertThat(cards(logIn("ben", "benben"))).isZero();
        assertThat(home.run("ana", "user", "list").findValuesAsString("name")).containsExactly("ana", "ben");
    }

    @Test
    void noAuthDoesNotOpenAServerWithAccounts() {
        Household.of(learner);
        server.close();
        server.start(InetAddress.getLoopbackAddress(), true);

        assertThat(server.get("/api/v1/stats").status()).isEqualTo(401);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "../x", "a/b", "ANA", "<b>", ".hidden"})
    void aNameThatIsTakenOrIsNoNameIsRefused(String name) {
        String[] ana = Household.of(learner).token("ana");

        assertThat(server.post("/api/v1/users", Map.of("name", name, "password", "secret"), ana)
                        .status())
                .isIn(400, 409);
        assertThat(server.get("/api/v1/users", ana).json().get("users")).hasSize(1);
    }

    @Test
    void aDisabledAccountIsShutOutAndComesBackWhole() {
        Household home = Household.of(learner, "Zoë");
        home.imports("zoë", PackageBuilder.basic(3));
        String[] token = home.token("Zoë");
        String[] login = logIn("Zoe\u0308", "ZoëZoë");
        String frame =
                Jsoup.parse(server.get("/study", token).text()).select("#card").attr("data-frame");

        home.run("ana", "user", "disable", "Zoë");
        assertThat(List.of(
                        server.get("/api/v1/stats", token).status(),
                        server.get("/api/v1/stats", login).status(),
                        form("Zoë", "ZoëZoë").status()))
                .containsOnly(401);
        assertThat(server.get(frame).status()).isEqualTo(302);

        home.run("ana", "user", "enable", "Zoë");
        assertThat(cards(token)).isEqualTo(3);
        assertThat(server.get(frame).status()).isEqualTo(200);
    }

    @Test
    void theLastAdministratorAndTheMainCollectionStay() {
        Household.of(learner, "ben");

        assertThat(Cli.run(learner.directory, "user", "disable", "ana").err()).contains("the only administrator");
        assertThat(Cli.run(learner.directory, "user", "remove", "ana").err()).contains("cannot be removed");
    }

    @Test
    void aResetPasswordEndsTheLogins() {
        Household home = Household.of(learner, "ben");
        String[] login = logIn("ben", "benben");

        server.json("PATCH", "/api/v1/users/ben", Map.of("password", "fresh"), home.token("ana"));

        assertThat(server.get("/api/v1/stats", login).status()).isEqualTo(401);
        assertThat(cards(logIn("ben", "fresh"))).isZero();
    }

    @Test
    void anAccountThatIsRemovedWhileOpenLeavesAnArchiveWithItsLastReview() {
        Household home = Household.of(learner, "ben");
        home.imports("ben", PackageBuilder.basic(2).media("a.svg", Samples.WHITE_SVG));
        String[] token = home.token("ben");
        review(token);
        Path before = home.folderOf("ben");

        String archive = home.run("ana", "user", "remove", "ben").get("archive").asString();

        assertThat(before).doesNotExist();
        home.add("ben");
        assertThat(server.get("/api/v1/stats", token).status()).isEqualTo(401);
        home.run("ben", "restore", archive);
        JsonNode stats = server.get("/api/v1/stats", home.token("ben")).json();
        assertThat(Stream.of("cards", "reviews", "media")
                        .map(key -> stats.get(key).asInt()))
                .containsExactly(2, 1, 1);
    }

    @Test
    void anAccountWhoseArchiveCannotBeWrittenStays() throws IOException {
        Household home = Household.of(learner, "ben");
        home.imports("ben", PackageBuilder.basic(2));
        Files.writeString(learner.directory.resolve("removed"), "a file in the way");

        assertThat(Cli.run(learner.directory, "user", "remove", "ben").status()).isOne();

        assertThat(cards(home.token("ben"))).isEqualTo(2);
    }

    @Test
    void anIdleAccountIsBackedUpAndClosedAndOpensAgain() throws IOException {
        Path second = Files.createDirectory(folder.resolve("second"));
        restart("backupFolder=" + second);
        Household home = Household.of(learner, "ben");
        home.imports("ben", PackageBuilder.basic(2));
        String[] token = home.token("ben");
        review(token);
        Path log = home.folderOf("ben").resolve("reprise.db-wal");
        assertThat(log).exists();

        learner.clock.advance(Duration.ofMinutes(11));
        Engine.await("the database to close", () -> Files.notExists(log));

        assertThat(second.resolve(learner.directory.relativize(home.folderOf("ben"))))
                .isDirectoryContaining("glob:**-idle.db");
        assertThat(server.get("/api/v1/stats", token).json().get("reviews").asInt())
                .isOne();
    }

    @Test
    void aDamagedCollectionStopsOnlyItsOwnLearner() throws IOException {
        Household home = Household.of(learner, "ben", "cy");
        Files.writeString(
                home.folderOf("ben").resolve("reprise.db"), "not a database, but long enough to be taken for one");
        String[] ben = home.token("ben");

        assertThat(server.get("/", ben[0], ben[1], "Accept", "text/html").text())
                .contains("<h1", "is damaged");
        assertThat(cards(home.token("cy"))).isZero();
    }

    @Test
    void oneLearnersLongWriteHoldsUpNobodyElsesReview() {
        Household home = Household.of(learner, "ben");
        home.imports("ben", PackageBuilder.basic(2));
        String[] ben = home.token("ben");
        CompletableFuture<Boolean> writing = new CompletableFuture<>();
        CompletableFuture<Boolean> released = new CompletableFuture<>();
        Database db = server.bean(Database.class);
        server.bean(Jobs.class).start(progress -> db.write(() -> writing.complete(true) && released.join()));
        writing.join();

        review(ben);
        JsonNode job = server.finish(server.post("/api/v1/fix/job", "", ben), ben);

        assertThat(server.get("/api/v1/stats", ben).json().get("reviews").asInt())
                .isOne();
        assertThat(job.hasNonNull("report")).isTrue();
        released.complete(true);
    }

    @Test
    void wrongGuessesSlowOnlyThatNameFromThatAddress() {
        restart("trustedProxies=127.0.0.1, ::1");
        Household.of(learner, "ben");

        assertThat(IntStream.range(0, 6)
                        .map(n -> form(
                                        n % 2 == 0 ? "ben" : "BEN ",
                                        "guess",
                                        "X-Forwarded-For",
                                        "192.0.2." + n + ", 203.0.113.1")
                                .status()))
                .containsExactly(401, 401, 401, 401, 401, 429);

        assertThat(form("ana", "anaana", "X-Forwarded-For", "203.0.113.1").header("Location"))
                .isEqualTo("/");
        assertThat(form("ben", "benben", "X-Forwarded-For", "203.0.113.2").header("Location"))
                .isEqualTo("/");
    }

    @ParameterizedTest(name = "header \"{0}\" from \"{1}\" naming {2}: {3}")
    @CsvSource({
        "Remote-User, 127.0.0.0/8, ben, 200",
        "Remote-User, 127.0.0.0/8, nobody, 403",
        "Remote-User, 10.0.0.1, ben, 401",
        "Remote-User, '', ben, 401",
        "'', 127.0.0.1, ben, 401"
    })
    void aProxysHeaderCountsOnlyFromAListedAddress(String header, String proxies, String name, int status) {
        restart("proxyUserHeader=" + header, "trustedProxies=" + proxies);
        Household.of(learner, "ben");

        assertThat(server.get("/api/v1/stats", "Remote-User", name, "X-Forwarded-For", "10.0.0.1")
                        .status())
                .isEqualTo(status);
    }

    private int cards(String... headers) {
        return server.get("/api/v1/stats", headers).json().get("cards").asInt();
    }

    private void review(String[] headers) {
        JsonNode card = server.get("/api/v1/study", headers).json().get("card");
        assertThat(server.post(
                                "/api/v1/reviews",
                                Map.of("cardId", card.get("id"), "turn", card.get("turn"), "grade", "good"),
                                headers)
                        .status())
                .isEqualTo(200);
    }

    private String[] logIn(String name, String password) {
        return new String[] {"Cookie", form(name, password).header("Set-Cookie").split(";", 2)[0]};
    }

    private Server.Reply form(String name, String password, String... headers) {
        return server.send(
                "POST",
                "/login",
                HttpRequest.BodyPublishers.ofString(
                        "name=" + PercentEncoding.encode(name) + "&password=" + PercentEncoding.encode(password)),
                Stream.concat(Stream.of("Content-Type", "application/x-www-form-urlencoded"), Stream.of(headers))
                        .toArray(String[]::new));
    }
}
