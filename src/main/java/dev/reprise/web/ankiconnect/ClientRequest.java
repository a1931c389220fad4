package dev.reprise.web.ankiconnect;

import static java.util.Objects.requireNonNull;

import dev.reprise.errors.Refusal;
import dev.reprise.files.LimitedStream;
import dev.reprise.files.TemporaryFolder;
import dev.reprise.web.JsonLimits;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The body of a client's request. A large one waits on disk, so that it takes no memory before its key has been checked. */
final class ClientRequest implements AutoCloseable {
    private static final JsonLimits LIMITS = new JsonLimits(50_000_000);
    private static final JsonMapper MAPPER = LIMITS.mapper().build();
    private static final int IN_MEMORY = 1_000_000;
    private static final Set<String> HEAD = Set.of("action", "version", "key");

    /** A large request takes several times its size while it is served, so only one is served at a time. */
    private static final Semaphore LARGE = new Semaphore(1, true);

    private final byte[] start;
    private @Nullable TemporaryFolder folder;
    private boolean hasTurn;

    /** Reads only the start. Nothing but a POST has a body. */
    ClientRequest(HttpServletRequest request) throws IOException {
        start = request.getMethod().equals("POST") ? request.getInputStream().readNBytes(IN_MEMORY) : new byte[0];
    }

    /** Receives the rest, and returns the request without its parameters. The result is missing if the body is empty. */
    JsonNode head(HttpServletRequest request) throws IOException {
        if (start.length < IN_MEMORY) {
            return whole();
        }
        folder = new TemporaryFolder();
        InputStream body = new SequenceInputStream(new ByteArrayInputStream(start), request.getInputStream());
        Files.copy(LimitedStream.of(body, LIMITS.bytes(), "The request"), file());
        try (JsonParser parser = MAPPER.createParser(file())) {
            ObjectNode head = MAPPER.createObjectNode();
            boolean isObject = parser.nextToken() == JsonToken.START_OBJECT;
            while (isObject && parser.nextToken() == JsonToken.PROPERTY_NAME) {
                String name = parser.currentName();
                if (parser.nextToken().isScalarValue()
                        && HEAD.contains(name)
                        && parser.currentToken() != JsonToken.VALUE_NULL) {
                    head.put(name, parser.getString());
                }
                parser.skipChildren();
            }
            return head;
        } catch (JacksonException e) {
            throw unreadable(e);
        }
    }

    JsonNode whole() {
        try {
            if (folder == null) {
                return MAPPER.readTree(start);
            }
            LARGE.acquireUninterruptibly();
            hasTurn = true;
            return MAPPER.readTree(file());
        } catch (JacksonException e) {
            throw unreadable(e);
        }
    }

    boolean isLarge() {
        return folder != null;
    }

    @Override
    public void close() throws IOException {
        if (hasTurn) {
            LARGE.release();
        }
        if (folder != null) {
            folder.close();
        }
    }

    private Path file() {
        return requireNonNull(folder).path().resolve("body");
    }

    private static Refusal unreadable(JacksonException cause) {
        return new Refusal(
                cause instanceof StreamConstraintsException
                        ? LIMITS.objection()
                        : "The request is not valid JSON: " + cause.getOriginalMessage(),
                cause);
    }
}
