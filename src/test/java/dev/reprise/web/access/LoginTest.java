package dev.reprise.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.support.Cli;
import dev.reprise.support.OwnServer;
import dev.reprise.support.Server;
import dev.reprise.support.WithServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

@OwnServer
class LoginTest extends WithServer {
    private static final String PASSWORD = "correct horse";

    @Test
    void everyRouteIsClosedWithoutALogin() {
        setPassword(PASSWORD);
        Set<RequestMappingInfo> routes = server.bean(RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .keySet();
        Set<String> open = new HashSet<>();
        for (RequestMappingInfo route : routes) {
            for (String pattern : route.getPatternValues()) {
                for (RequestMethod method : route.getMethodsCondition().getMethods()) {
                    Server.Reply reply = server.json(method.name(), pattern.replaceAll("\\{[^}]*}", "1"), "{}");
                    if (!reply.header("WWW-Authenticate").equals("Bearer")
                            && !reply.header("Location").matches("/login(\\?.*)?")) {
                        open.add(pattern);
                    }
                }
            }
        }
        assertThat(routes).hasSizeGreaterThan(25);
        assertThat(open).containsExactlyInAnyOrder("/health", "/login", "/setup");
        assertThat(server.get("/css/shared/tokens.css").status()).isEqualTo(200);
        assertThat(server.get("/js/study/study.js").status()).isEqualTo(302);
    }

    @Test
    void loginOutlastsARestartNeedsItsCsrfTokenAndEndsWithThePassword() {
        setPassword(PASSWORD);
        String cookie = cookie(form("/login", "password=correct+horse"));
        restart();
        String token = Jsoup.parse(server.get("/", "Cookie", cookie).text())
                .select("meta[name=csrf]")
                .attr("content");
        assertThat(server.post("/sample", "", "Cookie", cookie).status()).isEqualTo(403);
        assertThat(server.post("/sample", "", "Cookie", cookie, "X-CSRF-Token", token)
                        .status())
                .isEqualTo(302);
        String frame = Jsoup.parse(server.get("/study", "Cookie", cookie).text())
                .select("#card")
                .attr("data-frame");
        assertThat(server.get(frame).status()).isEqualTo(200);
        setPassword("another");
        assertThat(server.get("/api/v1/stats", "Cookie", cookie).status()).isEqualTo(401);
        assertThat(server.get(frame).status()).isEqualTo(302);
        assertThat(learner.directory.resolve("access.json")).content().doesNotContain("another");
    }

    @Test
    void wrongGuessesAreSlowed() {
        setPassword(PASSWORD);
        assertThat(IntStream.range(0, 6)
                        .map(n -> form("/login", "password=guess").status()))
                .containsExactly(401, 401, 401, 401, 401, 429);
        learner.clock.advance(Duration.ofSeconds(3));
        assertThat(form("/login", "password=correct+horse&next=//elsewhere.example")
                        .header("Location"))
                .isEqualTo("/");
    }

    @Test
    void tokenWorksUntilItIsRevoked() {
        setPassword(PASSWORD);
        String bearer =
                "Bearer " + Cli.run(learner.directory, "token", "cron").out().strip();
        assertThat(server.post("/api/v1/fix", "", "Authorization", bearer).status())
                .isEqualTo(200);
        Cli.run(learner.directory, "token", "cron", "--revoke");
        assertThat(server.get("/api/v1/stats", "Authorization", bearer).status())
                .isEqualTo(401);
    }

    @Test
    void otherAddressServesOnlyTheSetUpPageUntilItsCodeIsGiven() throws IOException {
        server.close();
        server.start(InetAddress.getByName("0.0.0.0"), false);
        assertThat(server.get("/").header("Location")).isEqualTo("/setup");
        assertThat(List.of(
                        server.get("/api/v1/stats").status(),
                        server.get("/health").status()))
                .containsExactly(401, 200);
        assertThat(form("/setup", "code=0000&password=long+enough").status()).isEqualTo(401);
        String cookie = cookie(form(
                "/setup",
                "password=long+enough&code=" + server.running().setUpCode().orElseThrow()));
        assertThat(server.get("/api/v1/stats", "Cookie", cookie).status()).isEqualTo(200);
        server.close();
        server.start(InetAddress.getLoopbackAddress(), true);
        assertThat(server.get("/api/v1/stats").status()).isEqualTo(200);
    }

    @Test
    void forwardedHeadersSetThePrefixAndSecureTheCookie() {
        setPassword(PASSWORD);
        Server.Reply reply = form(
                "/login",
                "password=correct+horse",
                "X-Forwarded-Prefix",
                "/cards",
                "X-Forwarded-Proto",
                "https",
                "X-Forwarded-Host",
                "cards.example",
                "Origin",
                "https://cards.example");
        assertThat(reply.header("Location")).isEqualTo("/cards/");
        assertThat(reply.header("Set-Cookie")).contains("Path=/cards", "Secure", "HttpOnly", "SameSite=Lax");
    }

    private void setPassword(String password) {
        assertThat(Cli.typing(password + "\n", Map.of(), learner.directory, "password")
                        .status())
                .isZero();
    }

    private Server.Reply form(String path, String body, String... headers) {
        return server.send(
                "POST",
                path,
                HttpRequest.BodyPublishers.ofString(body),
                Stream.concat(Stream.of("Content-Type", "application/x-www-form-urlencoded"), Stream.of(headers))
                        .toArray(String[]::new));
    }

    private static String cookie(Server.Reply reply) {
        return reply.header("Set-Cookie").split(";", 2)[0];
    }
}
