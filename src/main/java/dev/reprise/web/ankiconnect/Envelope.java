package dev.reprise.web.ankiconnect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.reprise.accounts.Account;
import dev.reprise.accounts.Accounts;
import dev.reprise.errors.Refusal;
import dev.reprise.text.Json;
import dev.reprise.web.ServerWide;
import dev.reprise.web.accounts.OpenAccounts;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Reads a client's request, finds its account by its key, and wraps the result as the client's version expects. A cookie never counts. */
@Component
@ServerWide
class Envelope {
    private static final Logger LOG = LoggerFactory.getLogger(Envelope.class);

    private record Reply(@Nullable Object result, @Nullable String error) {}

    private final Accounts accounts;
    private final OpenAccounts open;
    private final ObjectProvider<Actions> actions;
    private final ObjectProvider<Clients> clients;

    Envelope(Accounts accounts, OpenAccounts open, ObjectProvider<Actions> actions, ObjectProvider<Clients> clients) {
        this.accounts = accounts;
        this.open = open;
        this.actions = actions;
        this.clients = clients;
    }

    /** @param name what Settings calls the client */
    record Caller(Account account, String name) {}

    Optional<Caller> withKey(String key) {
        return accounts.withToken(key)
                .flatMap(account ->
                        accounts.credentials(account).nameOfToken(key).map(name -> new Caller(account, name)));
    }

    /** Lets the calling page read the reply. */
    static void allowOrigin(HttpServletRequest request, HttpServletResponse response) {
        response.setHeader(
                HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN,
                requireNonNullElse(request.getHeader(HttpHeaders.ORIGIN), "*"));
        response.setHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_HEADERS, "*");
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        response.setHeader("X-Content-Type-Options", "nosniff");
        if (request.getHeader("Access-Control-Request-Private-Network") != null) {
            response.setHeader("Access-Control-Allow-Private-Network", "true");
        }
    }

    static void send(HttpServletResponse response, @Nullable Object reply) throws IOException {
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        response.getOutputStream().write(Json.MAPPER.writeValueAsBytes(reply));
    }

    /** @param known who calls if the request has no key */
    void answer(HttpServletRequest request, HttpServletResponse response, Optional<Caller> known) throws IOException {
        allowOrigin(request, response);
        if (request.getMethod().equals("OPTIONS")) {
            return;
        }
        Object reply;
        try (ClientRequest body = new ClientRequest(request)) {
            JsonNode head = body.head(request);
            if (head.isMissingNode()) {
                response.setContentType(MediaType.TEXT_PLAIN_VALUE);
                response.getOutputStream().write(("AnkiConnect v." + Actions.VERSION).getBytes(UTF_8));
                return;
            }
            // The head alone is enough to refuse a caller who has no key.
            boolean needsRest = body.isLarge()
                    && callerOf(new Params(head).text("key", "").strip(), known).isPresent();
            reply = reply(needsRest ? body.whole() : head, known);
        } catch (Refusal e) {
            reply = new Reply(null, e.getMessage());
        }
        send(response, reply);
    }

    /** Before version 5 a result has no wrapping, but a failure always has. */
    static @Nullable Object success(JsonNode request, @Nullable Object result) {
        return request.path("version").asInt(0) > 4 ? new Reply(result, null) : result;
    }

    private @Nullable Object reply(JsonNode request, Optional<Caller> known) {
        try {
            return success(request, result(new Params(request), known));
        } catch (Refusal e) {
            return new Reply(null, e.getMessage());
        } catch (RuntimeException e) {
            LOG.error("An AnkiConnect request failed", e);
            return new Reply(null, "Reprise met a fault of its own. The server's log has the details.");
        }
    }

    private @Nullable Object result(Params request, Optional<Caller> known) {
        String action = request.text("action");
        if (action.equals("requestPermission")) {
            return Map.of("permission", "granted", "requireApikey", known.isEmpty(), "version", Actions.VERSION);
        }
        Caller caller = callerOf(request.text("key", "").strip(), known)
                .orElseThrow(() -> new Refusal("valid api key must be provided"));
        if (action.equals("multi")) {
            List<@Nullable Object> replies = new ArrayList<>();
            request.optional("params")
                    .objects("actions")
                    .forEach(each -> replies.add(reply(each.json(), Optional.of(caller))));
            return replies;
        }
        OpenAccounts.Visit visit = open.enter(caller.account(), true);
        try (visit) {
            clients.getObject().noteCall(caller.name());
            return actions.getObject().run(action, request.optional("params"));
        }
    }

    /** A key must be of the same account as the address or the port that the request came by. */
    private Optional<Caller> callerOf(String key, Optional<Caller> known) {
        return key.isEmpty()
                ? known
                : withKey(key)
                        .filter(named -> known.stream()
                                .allMatch(other -> other.account()
                                        .id()
                                        .equals(named.account().id())));
    }
}
