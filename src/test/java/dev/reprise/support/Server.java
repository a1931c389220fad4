package dev.reprise.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.text.Json;
import dev.reprise.web.ServerOptions;
import dev.reprise.web.WebServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A learner's collection, served on a free loopback port. On the shared server, every request carries the learner's token. */
public final class Server implements AutoCloseable {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public record Reply(HttpResponse<String> response) {
        public int status() {
            return response.statusCode();
        }

        public String text() {
            return response.body();
        }

        public JsonNode json() {
            return Json.MAPPER.readTree(response.body());
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }
    }

    private final Learner learner;
    private WebServer running;
    private int port;
    private ServerOptions.AnkiConnect ankiConnect;

    private String token;
    private boolean wasStopped;

    public Server(Learner learner) {
        this.learner = learner;
        start();
    }

    Server(Learner learner, WebServer shared) {
        this.learner = learner;
        running = shared;
        port = shared.port();
        token = learner.wiring().credentials().addToken("tests");
    }

    boolean isShared() {
        return token != null;
    }

    boolean wasStopped() {
        return wasStopped;
    }

    /** Returns one of the beans that serve the learner. */
    public <T> T bean(Class<T> type) {
        return running.bean(learner.wiring().account(), type);
    }

    /** On the same port as before, if it has run. */
    public void start() {
        start(InetAddress.getLoopbackAddress(), false);
    }

    public void start(InetAddress address, boolean noAuth) {
        running = WebServer.start(
                learner.wiring(),
                new ServerOptions(
                        new InetSocketAddress(address, port),
                        noAuth,
                        learner.directory.resolve("htdocs"),
                        learner.directory.resolve("views"),
                        ankiConnect));
        port = running.port();
    }

    /** Starts again with the listener for clients that have no key, and returns its address. */
    public String listenFor(String accountId) throws IOException {
        close();
        ankiConnect = new ServerOptions.AnkiConnect(Programs.freePort(), accountId);
        start();
        return "http://127.0.0.1:" + ankiConnect.port();
    }

    public WebServer running() {
        return running;
    }

    public int port() {
        return port;
    }

    public String url(String path) {
        return "http://localhost:" + port + path;
    }

    public Reply get(String path, String... headers) {
        return send("GET", path, HttpRequest.BodyPublishers.noBody(), headers);
    }

    public Reply post(String path, Object json, String... headers) {
        return json("POST", path, json, headers);
    }

    /** Waits for the job that a reply has started, and returns its last state. */
    public JsonNode finish(Reply started, String... headers) {
        assertThat(started.status()).as(started.text()).isBetween(200, 202);
        JsonNode job = started.json();
        while (!job.hasNonNull("report") && !job.hasNonNull("error")) {
            LockSupport.parkNanos(20_000_000);
            Reply reply = get("/api/v1/jobs/" + job.get("id").asString(), headers);
            assertThat(reply.status()).as(reply.text()).isEqualTo(200);
            job = reply.json();
        }
        return job;
    }

    public Reply upload(String path, byte[] content, String... headers) {
        return send(
                "POST",
                path,
                HttpRequest.BodyPublishers.ofByteArray(content),
                Stream.concat(Stream.of("Content-Type", "application/octet-stream"), Stream.of(headers))
                        .toArray(String[]::new));
    }

    public Reply json(String method, String path, Object json, String... headers) {
        String[] all = Stream.concat(Stream.of("Content-Type", "application/json"), Stream.of(headers))
                .toArray(String[]::new);
        return send(
                method,
                path,
                HttpRequest.BodyPublishers.ofString(json instanceof String text ? text : Json.write(json)),
                all);
    }

    public Reply send(String method, String path, HttpRequest.BodyPublisher body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(path.startsWith("/") ? url(path) : path))
                .method(method, body);
        if (isShared() && !List.of(headers).contains("Authorization")) {
            request.header("Authorization", "Bearer " + token);
        }
        for (int i = 0; i < headers.length; i += 2) {
            request.header(headers[i], headers[i + 1]);
        }
        return new Reply(CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join());
    }

    /** The whole response to a GET with a Host of the test's choosing, which Java's client will not send. */
    public String getAs(String host, String path) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.getOutputStream().write(("GET " + path + " HTTP/1.0\r\nHost: " + host + "\r\n\r\n").getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    @Override
    public void close() {
        assertThat(isShared()).as("Stopping the server needs @OwnServer").isFalse();
        wasStopped = true;
        running.close();
    }
}
