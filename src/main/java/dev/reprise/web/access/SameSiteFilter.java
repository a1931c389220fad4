package dev.reprise.web.access;

import static java.util.Objects.requireNonNullElse;

import dev.reprise.accounts.Wiring;
import dev.reprise.settings.ServerKeys;
import dev.reprise.settings.Settings;
import dev.reprise.web.Problems;
import dev.reprise.web.ServerOptions;
import dev.reprise.web.ServerWide;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Refuses requests that another web site makes through the learner's browser. It sees the headers before any is rewritten. */
@Component
@ServerWide
@Order(SameSiteFilter.ORDER)
class SameSiteFilter extends OncePerRequestFilter {
    /** This order puts the filter before Spring Security. */
    static final int ORDER = -200;

    private static final Pattern IP_ADDRESS = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+\\]");
    private static final Pattern LOOPBACK =
            Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)\\]");

    private final Settings settings;
    private final AccessPolicy policy;
    private final InetSocketAddress listensOn;

    SameSiteFilter(Wiring server, AccessPolicy policy, ServerOptions options) {
        settings = server.settings();
        this.policy = policy;
        listensOn = options.address();
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        List<String> hosts = hosts(request);
        Optional<String> objection = request.getServletPath().equals("/health")
                ? Optional.empty()
                : hostObjection(hosts, Identity.of(request));
        if (objection.isEmpty() && !Identity.isOfFrame(request)) {
            objection = originObjection(request, hosts);
        }
        if (objection.isPresent()) {
            Problems.send(request, response, HttpStatus.FORBIDDEN, objection.get());
        } else {
            chain.doFilter(request, response);
        }
    }

    /** Returns the Host header, followed by X-Forwarded-Host if a proxy has set it. */
    private static List<String> hosts(HttpServletRequest request) {
        return Stream.of(
                        requireNonNullElse(request.getHeader(HttpHeaders.HOST), "localhost"),
                        request.getHeader("X-Forwarded-Host"))
                .filter(Objects::nonNull)
                .map(host -> host.split(",", 2)[0].strip().toLowerCase(Locale.ROOT))
                .toList();
    }

    /**
     * Objects to an unknown host name, because a site can point its own name at this machine (DNS rebinding). A request that needs
     * a password or a token is safe from that, and may have any name.
     */
    private Optional<String> hostObjection(List<String> hosts, Identity identity) {
        boolean open = policy.mode() == AccessPolicy.Mode.OPEN;
        return hosts.stream()
                .map(SameSiteFilter::nameOf)
                .filter(name -> (open || identity.means() == Identity.Means.PROXY) && !isKnown(name))
                .findFirst()
                .map(name -> "Reprise does not answer to the Host " + name + ". If that name is yours, "
                        + (open ? "set a password or " : "") + "add it to the setting allowedHosts.");
    }

    private boolean isKnown(String name) {
        return LOOPBACK.matcher(name).matches()
                || name.equalsIgnoreCase(listensOn.getHostString())
                || (!listensOn.getAddress().isLoopbackAddress()
                        && IP_ADDRESS.matcher(name).matches())
                || settings.get(ServerKeys.ALLOWED_HOSTS).contains(name);
    }

    private static Optional<String> originObjection(HttpServletRequest request, List<String> hosts) {
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        String site = request.getHeader("Sec-Fetch-Site");
        String host = hosts.get(hosts.size() - 1);
        String port = request.getHeader("X-Forwarded-Port");
        String from = String.valueOf(origin).toLowerCase(Locale.ROOT).replaceFirst("^https?://", "");
        if (origin != null && !"same-origin".equals(site) && !hosts.contains(from) && !from.equals(host + ":" + port)) {
            return Optional.of("The request's Origin is " + origin + ", but its Host is " + host
                    + ". Behind a proxy, pass on the Host header, with its port.");
        }
        boolean foreign = "cross-site".equals(site) || "same-site".equals(site);
        return foreign && !followsLink(request)
                ? Optional.of("The request came from another site, and only pages of " + host + " may use Reprise.")
                : Optional.empty();
    }

    /** A navigation that a service worker passes on has the destination "empty". One into a frame has another, and is no link. */
    private static boolean followsLink(HttpServletRequest request) {
        String destination = requireNonNullElse(request.getHeader("Sec-Fetch-Dest"), "empty");
        return request.getMethod().equals("GET")
                && (destination.equals("document")
                        || (destination.equals("empty") && "navigate".equals(request.getHeader("Sec-Fetch-Mode"))));
    }

    private static String nameOf(String host) {
        return host.replaceFirst(":\\d+$", "");
    }
}
