package dev.reprise.web.access;

import dev.reprise.text.PercentEncoding;
import dev.reprise.web.Problems;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Pattern;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CsrfException;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.firewall.StrictHttpFirewall;
import org.springframework.web.filter.ForwardedHeaderFilter;

/** Configures Spring Security, which protects every route that is not listed here as public. */
@Configuration(proxyBeanMethods = false)
@EnableWebSecurity
class AccessConfiguration {
    /** The public paths: the health check, and the login and set-up pages with their assets. */
    private static final Pattern PUBLIC = Pattern.compile(
            "/(health|login|setup|manifest\\.webmanifest|icon[\\w-]*\\.(svg|png)|(assets/\\w+/)?css/(\\w+/)?[\\w.-]+\\.css)");

    @Bean
    SecurityFilterChain access(
            HttpSecurity http,
            AccessPolicy policy,
            OpenIdLogin openId,
            LoginCookie cookie,
            RequestAuthentication authentication) {
        openId.addTo(http);
        return http.securityContext(context -> context.securityContextRepository(authentication))
                .authorizeHttpRequests(requests -> requests.anyRequest().access((unused, context) -> {
                    HttpServletRequest request = context.getRequest();
                    return new AuthorizationDecision(isPublic(request)
                            || policy.admitsCurrentRequest()
                            || (policy.asksForLogin() && Identity.isOfFrame(request)));
                }))
                // Only logins by cookie need a CSRF token, since browsers send cookies automatically. SameSiteFilter
                // guards the other requests.
                .csrf(csrf -> csrf.csrfTokenRepository(cookie)
                        .requireCsrfProtectionMatcher(request -> CsrfFilter.DEFAULT_CSRF_MATCHER.matches(request)
                                && !isPublic(request)
                                && policy.asksForLogin()
                                && RequestAuthentication.isByCookie()))
                .exceptionHandling(failures -> failures.authenticationEntryPoint(
                                (request, response, cause) -> askForLogin(policy, request, response))
                        .accessDeniedHandler((request, response, cause) -> refuse(policy, request, response, cause)))
                .sessionManagement(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .headers(AbstractHttpConfigurer::disable)
                .build();
    }

    /** Allows semicolons, and encoded percent signs and periods, since media names may contain them. */
    @Bean
    StrictHttpFirewall firewall() {
        StrictHttpFirewall firewall = new StrictHttpFirewall();
        firewall.setAllowSemicolon(true);
        firewall.setAllowUrlEncodedPercent(true);
        firewall.setAllowUrlEncodedPeriod(true);
        return firewall;
    }

    @Bean
    FilterRegistrationBean<ForwardedHeaderFilter> forwardedHeaders() {
        ForwardedHeaderFilter filter = new ForwardedHeaderFilter(/* useStandardHeader= */ false);
        filter.setUseForwardedPrefix(true);
        filter.setRelativeRedirects(true);
        FilterRegistrationBean<ForwardedHeaderFilter> registration = new FilterRegistrationBean<>(filter);
        registration.setOrder(SameSiteFilter.ORDER + 1);
        return registration;
    }

    private static boolean isPublic(HttpServletRequest request) {
        return PUBLIC.matcher(request.getRequestURI()
                        .substring(request.getContextPath().length()))
                .matches();
    }

    /**
     * Answers a denied request. A valid token can be denied after the password was removed, and is then sent to the
     * set-up like any other request.
     */
    private static void refuse(
            AccessPolicy policy, HttpServletRequest request, HttpServletResponse response, Exception cause)
            throws IOException {
        if (cause instanceof CsrfException) {
            Problems.send(request, response, HttpStatus.FORBIDDEN, "The page is from an earlier login. Load it again.");
        } else {
            askForLogin(policy, request, response);
        }
    }

    private static void askForLogin(AccessPolicy policy, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        String path = request.getRequestURI().substring(request.getContextPath().length());
        boolean setUp = policy.mode() == AccessPolicy.Mode.SET_UP;
        if (request.getMethod().equals("GET") && !path.startsWith("/api/")) {
            String next = path + (request.getQueryString() == null ? "" : "?" + request.getQueryString());
            response.sendRedirect(request.getContextPath()
                    + (setUp
                            ? "/setup"
                            : "/login" + (next.equals("/") ? "" : "?next=" + PercentEncoding.encode(next))));
        } else {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
            Problems.send(
                    request,
                    response,
                    HttpStatus.UNAUTHORIZED,
                    setUp
                            ? "Reprise has no password yet. Open it in a browser, or run: reprise password"
                            : "Log in, or send an API token.");
        }
    }
}
