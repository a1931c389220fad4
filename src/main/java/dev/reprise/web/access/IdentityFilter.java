package dev.reprise.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reprise.accounts.Account;
import dev.reprise.accounts.Accounts;
import dev.reprise.accounts.Wiring;
import dev.reprise.errors.Refusal;
import dev.reprise.settings.ServerKeys;
import dev.reprise.web.Problems;
import dev.reprise.web.ServerWide;
import dev.reprise.web.accounts.OpenAccounts;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Optional;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.server.ResponseStatusException;

/** Finds out who has sent a request, and has its thread work for that account alone. It is the first filter, so it sees the true address. */
@Component
@ServerWide
@Order(SameSiteFilter.ORDER - 1)
class IdentityFilter extends OncePerRequestFilter {
    /** A page names the account that it was made for, so that a tab left open cannot send its answers to the next learner's cards. */
    private static final String PAGE_ACCOUNT = "X-Reprise-Account";

    private final Accounts accounts;
    private final OpenAccounts open;
    private final Wiring server;
    private final FrameTokens frames;
    private final LoginCookie cookie;

    IdentityFilter(Accounts accounts, OpenAccounts open, Wiring server, FrameTokens frames, LoginCookie cookie) {
        this.accounts = accounts;
        this.open = open;
        this.server = server;
        this.frames = frames;
        this.cookie = cookie;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Identity identity;
        try {
            identity = identify(request);
        } catch (ResponseStatusException e) {
            Problems.send(request, response, e.getStatusCode(), String.valueOf(e.getReason()));
            return;
        } catch (Refusal e) {
            Problems.send(request, response, HttpStatus.SERVICE_UNAVAILABLE, String.valueOf(e.getMessage()));
            return;
        }
        request.setAttribute(Identity.ATTRIBUTE, identity);
        OpenAccounts.Visit visit =
                open.enter(identity.account(), !request.getMethod().equals("GET"));
        try (visit) {
            chain.doFilter(request, response);
        }
    }

    private Identity identify(HttpServletRequest request) {
        String address = addressOf(request);
        Identity identity = frames.accountOf(request)
                .map(account -> new Identity(account, Identity.Means.FRAME, address))
                .or(() -> byToken(request).map(account -> new Identity(account, Identity.Means.TOKEN, address)))
                .or(() -> byProxy(request).map(account -> new Identity(account, Identity.Means.PROXY, address)))
                .or(() -> cookie.account(request).map(account -> new Identity(account, Identity.Means.COOKIE, address)))
                .orElseGet(() -> new Identity(accounts.main(), Identity.Means.NONE, address));
        String expected = request.getHeader(PAGE_ACCOUNT);
        if (expected != null
                && identity.means() != Identity.Means.NONE
                && !expected.equals(identity.account().id())) {
            throw new ResponseStatusException(
                    HttpStatus.UNAUTHORIZED, "Someone else has logged in since this page was loaded. Load it again.");
        }
        return identity;
    }

    private Optional<Account> byToken(HttpServletRequest request) {
        String header = String.valueOf(request.getHeader(HttpHeaders.AUTHORIZATION));
        return header.regionMatches(true, 0, "Bearer ", 0, 7)
                ? accounts.withToken(header.substring(7).strip())
                : Optional.empty();
    }

    private Optional<Account> byProxy(HttpServletRequest request) {
        String header = server.settings().get(ServerKeys.PROXY_USER_HEADER);
        // A proxy lets the frame's paths through unchecked, so a header on those may be the client's own.
        if (header.isEmpty()
                || !accounts.exist()
                || !isTrusted(request.getRemoteAddr())
                || FrameTokens.isUnderFrame(request)) {
            return Optional.empty();
        }
        String sent = String.join(",", Collections.list(request.getHeaders(header)));
        // Tomcat reads a header's bytes as Latin-1, while proxies send UTF-8.
        String name = new String(sent.getBytes(StandardCharsets.ISO_8859_1), UTF_8);
        return name.isBlank()
                ? Optional.empty()
                : Optional.of(accounts.enabledNamed(name)
                        .orElseThrow(() -> new ResponseStatusException(
                                HttpStatus.FORBIDDEN,
                                "Reprise has no account called \"" + name + "\". Ask an administrator for one.")));
    }

    /** Each proxy appends the address that it saw, so the last one that is not a trusted proxy's is the client's. */
    private String addressOf(HttpServletRequest request) {
        String address = request.getRemoteAddr();
        String[] forwarded = String.join(",", Collections.list(request.getHeaders("X-Forwarded-For")))
                .split(",", -1);
        for (int last = forwarded.length - 1; last >= 0 && !forwarded[last].isBlank() && isTrusted(address); last--) {
            address = forwarded[last].strip();
        }
        return address;
    }

    private boolean isTrusted(String address) {
        try {
            return server.settings().get(ServerKeys.TRUSTED_PROXIES).stream().anyMatch(range -> range.matches(address));
        } catch (IllegalArgumentException notAnAddress) {
            return false;
        }
    }
}
