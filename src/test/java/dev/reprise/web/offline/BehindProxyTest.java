package dev.reprise.web.offline;

import static dev.reprise.support.PackageBuilder.BASIC;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.reprise.support.InBrowser;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.Samples;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the pages do with the answers that a proxy gives in the server's place. */
class BehindProxyTest extends InBrowser {
    private static final Set<String> OWN_HEADERS =
            Set.of("connection", "content-length", "host", "transfer-encoding", "accept-encoding", "origin");

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<String> asked = new CopyOnWriteArrayList<>();
    private HttpServer proxy;
    private volatile String failingPaths = "";
    private volatile int failure;

    @BeforeEach
    void startProxy() throws IOException {
        proxy = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        proxy.createContext("/", this::forward);
        proxy.setExecutor(threads);
        proxy.start();
        learner.imports(new PackageBuilder()
                .note(BASIC, "<img src=a.svg>", "back")
                .note(BASIC, "second", "back")
                .media("a.svg", Samples.WHITE_SVG));
    }

    @AfterEach
    void stopProxy() {
        proxy.stop(0);
        threads.shutdownNow();
    }

    @Test
    void theOfflinePageStandsInWhateverTheProxySaysOfAStoppedServer() {
        visit("/");
        see("#offline-status").containsText("Ready offline");
        for (int status : List.of(404, 502, 530)) {
            fail(".*", status);
            visit("/");
            see(".today").containsText("The server cannot be reached");
        }
    }

    @Test
    void anAnswerOutlastsAProxysNotFoundAndIsSentWhileTodayStaysOpen() throws IOException {
        page.setViewportSize(390, 700);
        visit("/");
        see("#offline-status").containsText("Ready offline");
        visit("/study");
        flip();
        fail(".*", 404);
        press("j");
        flip();
        press("l");
        seeStage("front");
        press("u");
        see("#figures").containsText("1 unsent");
        assertThat(page.locator("#figures").evaluate("line => line.scrollWidth <= line.clientWidth"))
                .isEqualTo(true);
        press("i");
        see("#card-facts").containsText("Default");
        see("#info-offline").isVisible();
        visit("/");
        see("#offline-status").hasText("1 answer on this device is not sent yet.");

        fail("", 0);
        awaitReviews(1);
        see("#offline-status").containsText("Ready offline");
    }

    @Test
    void filesThatDidNotComeAreCountedAndFetchedAgain() {
        fail(".*\\.svg(?<!icon.svg)", 502);
        visit("/");
        see("#offline-status").containsText("Not ready offline yet: 1 of 1 file did not come.");
        fail("", 0);
        see("#offline-status").containsText("Ready offline");
    }

    @Test
    void aPasswordPromptIsLeftToTheBrowser() {
        visit("/");
        see("#offline-status").containsText("Ready offline");
        fail("/study", 401);
        visit("/study");
        seeStage("front");
        assertThat(asked).containsSubsequence("/study", "/study?direct=1");
        assertThat(page.url()).endsWith("/study");
    }

    private void visit(String path) {
        page.navigate("http://localhost:" + proxy.getAddress().getPort() + path);
    }

    private void fail(String paths, int status) {
        failure = status;
        failingPaths = paths;
    }

    private void forward(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().toString();
            asked.add(path);
            if (path.matches(failingPaths)) {
                exchange.sendResponseHeaders(failure, 0);
                exchange.getResponseBody().write("{\"message\": \"no route\"}".getBytes(UTF_8));
                return;
            }
            HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(server.url(path)))
                    .method(
                            exchange.getRequestMethod(),
                            HttpRequest.BodyPublishers.ofByteArray(
                                    exchange.getRequestBody().readAllBytes()));
            passOn(exchange.getRequestHeaders(), request::header);
            HttpResponse<byte[]> reply = client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                    .join();
            passOn(reply.headers().map(), exchange.getResponseHeaders()::add);
            exchange.sendResponseHeaders(reply.statusCode(), reply.body().length == 0 ? -1 : reply.body().length);
            exchange.getResponseBody().write(reply.body());
        }
    }

    private static void passOn(Map<String, List<String>> headers, BiConsumer<String, String> to) {
        headers.forEach((name, values) -> {
            if (!OWN_HEADERS.contains(name.toLowerCase(Locale.ROOT))) {
                values.forEach(value -> to.accept(name, value));
            }
        });
    }
}
