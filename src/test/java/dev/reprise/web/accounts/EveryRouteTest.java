package dev.reprise.web.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.accounts.Account;
import dev.reprise.support.Household;
import dev.reprise.support.Learner;
import dev.reprise.support.OwnServer;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.WithServer;
import dev.reprise.text.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Walks every route that the server has, so that a new one cannot be forgotten. */
@OwnServer
class EveryRouteTest extends WithServer {
    private static final String SECRET = "quokka";
    private static final HttpClient CLIENT = HttpClient.newHttpClient();
    private static final Pattern VARIABLE = Pattern.compile("\\{(\\w+)}");

    private record Route(String method, String path) {}

    @ParameterizedTest
    @ValueSource(strings = {"ana", "cy"})
    void benNeitherReadsNorChangesAnythingOf(String other) throws Exception {
        Household home = Household.of(learner, "ben", "cy");
        home.imports("ben", PackageBuilder.basic(2));
        // The other's first card and note have the ids of Ben's, as they would with a deck that both have imported.
        home.imports(
                other,
                new PackageBuilder()
                        .deck(SECRET)
                        .note(PackageBuilder.BASIC.styled("." + SECRET + "{}"), SECRET + "<img src=a.svg>", SECRET)
                        .noteHas("tags = '" + SECRET + "'")
                        .media("a.svg", "<svg>" + SECRET + "</svg>"));
        String[] theirs = home.token(other);
        server.post("/api/v1/tokens", Map.of("name", SECRET), theirs);
        Map<String, List<String>> values = valuesOf(other, theirs, home);
        assertThat(walk(routes().filter(route -> route.method().equals("GET")), values, theirs))
                .as("The walk finds the secret for its owner")
                .contains(
                        "/api/v1/cards",
                        "/api/v1/export",
                        "/admin/archive",
                        "/api/v1/offline/pack",
                        "/api/v1/jobs/{id}",
                        "/study",
                        "/admin/backups/{name}");
        List<String> before = stateOf(home.folderOf(other));

        String[] ben = home.token("ben");
        assertThat(walk(routes(), values, ben)).isEmpty();

        assertThat(server.get("/api/v1/stats", ben).status()).isEqualTo(200);
        assertThat(stateOf(home.folderOf(other))).isEqualTo(before);
        assertThat(learner.wiring().accounts().all()).hasSize(3).noneMatch(Account::disabled);
    }

    @Test
    void theWalkCoversTheOpenApiDescription() {
        assertThat(routes().map(Route::path))
                .containsAll(server.get("/api/v1/openapi").json().get("paths").propertyNames());
    }

    private Stream<Route> routes() {
        return server.bean(RequestMappingHandlerMapping.class).getHandlerMethods().keySet().stream()
                .flatMap(mapping -> mapping.getPatternValues().stream()
                        .flatMap(path -> mapping.getMethodsCondition().getMethods().stream()
                                .map(method -> new Route(method.name(), path))))
                .sorted(Comparator.comparing((Route route) ->
                                List.of("GET", "POST", "PUT", "PATCH", "DELETE").indexOf(route.method()))
                        .thenComparing(Route::path));
    }

    /** Returns what could stand for each variable of a path, to name something of the other learner's. */
    private Map<String, List<String>> valuesOf(String other, String[] theirs, Household home) {
        String deck = server.get("/api/v1/decks", theirs)
                .json()
                .get("decks")
                .valueStream()
                .filter(each -> each.get("name").asString().equals(SECRET))
                .findFirst()
                .orElseThrow()
                .get("id")
                .asString();
        String change = server.post("/api/v1/cards/actions", Map.of("action", "flag", "value", "1", "q", ""), theirs)
                .json()
                .get("change")
                .asString();
        String job = server.finish(
                        server.upload("/api/v1/imports?name=" + SECRET + ".apkg", new byte[] {1}, theirs), theirs)
                .get("id")
                .asString();
        String backup = Path.of(home.run(other, "backup").get("file").asString())
                .getFileName()
                .toString();
        String id = learner.wiring().accounts().named(other).id();
        String ownFrame = Jsoup.parse(server.get("/study", home.token("ben")).text())
                .select("#card")
                .attr("data-frame")
                .split("/", -1)[2];
        return Map.of(
                "id", List.of("5001", "1001", deck, change, job, id + "." + deck),
                "name", List.of(other, backup, "..%2F..%2F..%2Fbackups%2F" + backup),
                "set", List.of("100"),
                "ordinal", List.of("0"),
                "token", List.of(ownFrame, id + ownFrame.substring(ownFrame.indexOf('.'))),
                "file", List.of("a.svg", "..%2F..%2F..%2Fmedia%2Fa.svg"));
    }

    /** Returns the routes whose reply holds the secret. */
    private Set<String> walk(Stream<Route> routes, Map<String, List<String>> values, String[] token) throws Exception {
        String body = Json.write(Map.of(
                "cardId",
                5001,
                "turn",
                0,
                "grade",
                "easy",
                "ids",
                List.of(5001),
                "action",
                "suspend",
                "name",
                "changed",
                "disabled",
                true,
                "find",
                "a",
                "replacement",
                "b",
                "answers",
                List.of(Map.of("id", "a", "cardId", 5001, "grade", "easy"))));
        Set<String> telling = new TreeSet<>();
        for (Route route : routes.toList()) {
            for (String path : filled(route.path(), values)) {
                HttpRequest request = HttpRequest.newBuilder(
                                URI.create(server.url(path + "?set=100&minutes=5&aim=most&on=true")))
                        .method(
                                route.method(),
                                route.method().equals("GET")
                                        ? HttpRequest.BodyPublishers.noBody()
                                        : HttpRequest.BodyPublishers.ofString(body))
                        .headers(token)
                        .header("Content-Type", "application/json")
                        .build();
                if (unzipped(CLIENT.send(request, HttpResponse.BodyHandlers.ofByteArray())
                                .body())
                        .contains(SECRET)) {
                    telling.add(route.path());
                }
            }
        }
        return telling;
    }

    private static List<String> filled(String path, Map<String, List<String>> values) {
        Matcher variable = VARIABLE.matcher(path);
        if (!variable.find()) {
            return List.of(path);
        }
        assertThat(values).as("Give this test a value for " + path).containsKey(variable.group(1));
        return values.get(variable.group(1)).stream()
                .flatMap(value -> filled(variable.replaceFirst(value), values).stream())
                .toList();
    }

    private static String unzipped(byte[] reply) throws IOException {
        StringBuilder text = new StringBuilder(new String(reply, UTF_8));
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(reply))) {
            while (zip.getNextEntry() != null) {
                text.append(new String(zip.readAllBytes(), UTF_8));
            }
        }
        return text.toString();
    }

    private static List<String> stateOf(Path directory) throws IOException {
        List<String> state = new ArrayList<>();
        try (Learner owner = new Learner(directory)) {
            for (String table : owner.rows("SELECT name FROM sqlite_master WHERE type = 'table' AND name != 'meta'")) {
                state.addAll(owner.rows("SELECT * FROM " + table));
            }
        }
        for (String file : List.of("media/a.svg", "access.json", "settings.json", "offers.json")) {
            state.add(Files.exists(directory.resolve(file)) ? Files.readString(directory.resolve(file)) : "");
        }
        return state;
    }
}
