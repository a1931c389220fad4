package dev.reprise.web.access;

import dev.reprise.settings.Keys;
import dev.reprise.settings.Settings;
import dev.reprise.web.Problem;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Refuses requests that another web site makes through the learner's browser. */
@Component
@Order(1)
class SameSiteFilter extends OncePerRequestFilter {
    private static final Pattern IP_ADDRESS = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+\\]");
    private static final Pattern LOOPBACK =
            Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[?(::1|0:0:0:0:0:0:0:1)\\]?");

    private final Settings settings;
    private final FramePath framePath;
    private final String listensOn;

    SameSiteFilter(Settings settings, FramePath framePath, @Value("${reprise.host}") String listensOn) {
        this.settings = settings;
        this.framePath = framePath;
        this.listensOn = listensOn.toLowerCase(Locale.ROOT);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Optional<String> objection = hostObjection(request);
        if (objection.isEmpty() && !framePath.covers(request)) {
            objection = originObjection(request);
        }
        if (objection.isPresent()) {
            Problem.of(HttpStatus.FORBIDDEN, objection.get()).send(response);
        } else {
            chain.doFilter(request, response);
        }
    }

    /** A site can point its own name at this machine (DNS rebinding), but cannot choose the Host that browsers send. */
    private Optional<String> hostObjection(HttpServletRequest request) {
        String host = request.getServerName().toLowerCase(Locale.ROOT);
        boolean known = LOOPBACK.matcher(host).matches()
                || host.equals(listensOn)
                || (!LOOPBACK.matcher(listensOn).matches()
                        && IP_ADDRESS.matcher(host).matches())
                || settings.get(Keys.ALLOWED_HOSTS).contains(host);
        return known
                ? Optional.empty()
                : Optional.of("Reprise does not answer to the name " + host
                        + ". If that name is yours, add it to the setting allowedHosts.");
    }

    private static Optional<String> originObjection(HttpServletRequest request) {
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        String host = request.getHeader(HttpHeaders.HOST);
        if (origin != null
                && !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host)) {
            return Optional.of("The request came from " + origin + ", and only pages of " + host + " may use Reprise.");
        }
        String site = request.getHeader("Sec-Fetch-Site");
        boolean foreign = "cross-site".equals(site) || "same-site".equals(site);
        boolean followsLink =
                request.getMethod().equals("GET") && "document".equals(request.getHeader("Sec-Fetch-Dest"));
        return foreign && !followsLink
                ? Optional.of("The request came from another site, and only pages of " + host + " may use Reprise.")
                : Optional.empty();
    }
}
