package dev.reprise.assistant;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reprise.text.Json;
import dev.reprise.text.Words;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.JsonNode;

/** Asks for one chat completion, and gives up at a deadline. It follows no redirect, so the key goes to one host only. */
final class ChatClient {
    private static final int RETRIES = 2;
    private static final int MOST_BYTES = 1 << 20;

    /** A model's thinking counts towards the limit, and this is the room that OpenAI advises for it. */
    private static final int MOST_TOKENS = 25_000;

    /** The client has threads of its own, so it is made only when it is first needed. */
    private static final Supplier<HttpClient> HTTP = SingletonSupplier.of(() -> HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(5))
            .build());

    private final Endpoint endpoint;
    private final Duration patience;
    private final long deadline;

    ChatClient(Endpoint endpoint, Duration patience) {
        this.endpoint = endpoint;
        this.patience = patience;
        deadline = System.nanoTime() + patience.toNanos();
    }

    /** @param schema the JSON schema that the reply should follow */
    String complete(String instructions, String text, String schema) {
        Map<String, Object> body = new LinkedHashMap<>();
        if (!endpoint.model().isEmpty()) {
            body.put("model", endpoint.model());
        }
        body.put(
                "messages",
                List.of(Map.of("role", "system", "content", instructions), Map.of("role", "user", "content", text)));
        body.put("stream", false);
        body.put("max_tokens", MOST_TOKENS);
        body.put(
                "response_format",
                Map.of(
                        "type",
                        "json_schema",
                        "json_schema",
                        Map.of("name", "reply", "strict", true, "schema", Json.MAPPER.readTree(schema))));
        try {
            for (int retries = 0; ; ) {
                HttpResponse<String> reply = send(body);
                if (reply.statusCode() == 200) {
                    return contentOf(reply.body());
                }
                if (!adapt(body, reply)) {
                    Duration wait = waitBeforeRetry(reply, retries);
                    if (!isPassing(reply.statusCode()) || retries++ == RETRIES || wait.compareTo(timeLeft()) >= 0) {
                        throw faultOf(reply);
                    }
                    Thread.sleep(wait.toMillis());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw AssistantFault.ofServer(endpoint, "was not waited for.");
        }
    }

    private HttpResponse<String> send(Map<String, Object> body) throws InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(endpoint.url() + "/chat/completions"))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(Json.write(body)));
        if (!endpoint.key().isEmpty()) {
            request.header("Authorization", "Bearer " + endpoint.key());
        }
        // A request's own timeout ends with the headers, and so would not catch a body that stalls.
        CompletableFuture<HttpResponse<String>> reply = HTTP.get().sendAsync(request.build(), head -> limitedText());
        try {
            return reply.get(timeLeft().toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            throw AssistantFault.ofServer(
                    endpoint, "did not answer within " + Words.duration(patience.toSeconds()) + ".");
        } catch (ExecutionException e) {
            throw AssistantFault.ofServer(endpoint, "cannot be reached, or broke off. Check that it is running.");
        } finally {
            reply.cancel(true);
        }
    }

    private static HttpResponse.BodySubscriber<String> limitedText() {
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        return HttpResponse.BodySubscribers.mapping(
                HttpResponse.BodySubscribers.ofByteArrayConsumer(
                        part -> part.filter(any -> kept.size() < MOST_BYTES).ifPresent(kept::writeBytes)),
                done -> kept.toString(UTF_8));
    }

    /** Changes the request if the server has refused a part that it can do without, and returns whether it did. */
    private static boolean adapt(Map<String, Object> body, HttpResponse<String> reply) {
        if (reply.statusCode() != 400) {
            return false;
        }
        if (reply.body().contains("max_tokens") && body.remove("max_tokens") != null) {
            body.put("max_completion_tokens", MOST_TOKENS);
            return true;
        }
        // A model with a small context may refuse the limit under either name, and then sets its own.
        if (reply.body().matches("(?is).*(max_completion_tokens|context length).*")
                && body.keySet().removeIf(key -> key.startsWith("max_"))) {
            return true;
        }
        return reply.body().matches("(?s).*(response_format|json_schema).*") && body.remove("response_format") != null;
    }

    private static boolean isPassing(int status) {
        return status == 408 || status == 409 || status == 429 || status >= 500;
    }

    private static Duration waitBeforeRetry(HttpResponse<String> reply, int retries) {
        return reply.headers()
                .firstValue("Retry-After")
                .filter(seconds -> seconds.matches("\\d{1,9}"))
                .map(seconds -> Duration.ofSeconds(Long.parseLong(seconds)))
                .orElse(Duration.ofMillis(500L << retries));
    }

    private String contentOf(String body) {
        JsonNode choice = Json.readOrMissing(body).path("choices").path(0);
        if (!choice.path("message").isObject()) {
            throw AssistantFault.ofServer(endpoint, "sent something other than a chat completion. Check its address.");
        }
        if (choice.path("finish_reason").asString("").equals("length")) {
            throw AssistantFault.ofReply("it was cut off");
        }
        String content = choice.path("message").path("content").asString("");
        if (content.isBlank()) {
            throw AssistantFault.ofReply("it was empty");
        }
        return withoutKey(content);
    }

    private AssistantFault faultOf(HttpResponse<String> reply) {
        int status = reply.statusCode();
        // A refusal of the key often quotes a part of it, so its text is left out.
        if (status == 401 || status == 403) {
            return AssistantFault.ofServer(endpoint, "refused the key (status " + status + ").");
        }
        JsonNode error = Json.readOrMissing(reply.body()).path("error");
        String said = withoutKey((error.isObject() ? error.path("message") : error).asString(""))
                .replaceAll("[\\s\\p{Cc}]+", " ")
                .strip();
        return AssistantFault.of(
                Set.of(400, 413, 422).contains(status) ? AssistantFault.Cause.REQUEST : AssistantFault.Cause.SERVER,
                endpoint,
                (status == 429 ? "is busy or over its limit" : "refused") + " (status " + status + ")."
                        + (said.isEmpty() ? "" : " It said: " + Words.shortened(said, 200)));
    }

    /** Local servers are often given a common word as a key, which is no secret and must stay in a card's text. */
    private String withoutKey(String text) {
        return endpoint.key().matches("[A-Za-z]{0,7}|.?") ? text : text.replace(endpoint.key(), "[key]");
    }

    private Duration timeLeft() {
        return Duration.ofNanos(deadline - System.nanoTime());
    }
}
