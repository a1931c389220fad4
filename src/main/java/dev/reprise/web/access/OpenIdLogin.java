package dev.reprise.web.access;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.reprise.accounts.Account;
import dev.reprise.accounts.Accounts;
import dev.reprise.accounts.Wiring;
import dev.reprise.settings.ServerKeys;
import dev.reprise.text.Json;
import dev.reprise.web.ServerWide;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.client.web.HttpSessionOAuth2AuthorizedClientRepository;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizationRequestRedirectFilter;
import org.springframework.security.oauth2.core.ClientAuthenticationMethod;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Logs a learner in through an OpenID Connect provider. The provider only says who it is; the account must exist here. */
@Component
@ServerWide
class OpenIdLogin {
    static final Map<String, String> PROBLEMS = Map.of(
            "unknown",
            "The provider knows you, but you have no account here. Ask an administrator for one.",
            "disabled",
            "Your account here is disabled. Ask an administrator.",
            "unverified",
            "The provider says that your email address is not verified, so it cannot name your account. Verify it there, or ask an administrator.",
            "nameless",
            "The provider did not say your name in the way that Reprise is set up to expect. Ask an administrator; the server's log has the details.",
            "provider",
            "The login through the provider failed. The server's log has the reason.");
    private static final Logger LOG = LoggerFactory.getLogger(OpenIdLogin.class);
    private static final String ID = "oidc";

    private final String issuer;
    private final Wiring server;
    private final Accounts accounts;
    private final LoginCookie cookie;

    OpenIdLogin(Wiring server, Accounts accounts, LoginCookie cookie) {
        this.server = server;
        this.accounts = accounts;
        this.cookie = cookie;
        issuer = server.settings().get(ServerKeys.OIDC_ISSUER);
    }

    /** Returns the provider's host, or null if there is none. */
    @Nullable
    String provider() {
        return issuer.isEmpty() || !accounts.exist() ? null : issuer.replaceFirst("(?i)^https?://([^/:]*).*", "$1");
    }

    void addTo(HttpSecurity http) {
        if (issuer.isEmpty()) {
            return;
        }
        // The provider is asked at the first login, so that Reprise starts even while it is down.
        Supplier<ClientRegistration> client = SingletonSupplier.of(this::discover);
        http.oauth2Login(login -> login.loginPage("/login")
                .clientRegistrationRepository(id -> id.equals(ID) ? client.get() : null)
                .authorizedClientRepository(new HttpSessionOAuth2AuthorizedClientRepository())
                .successHandler(this::admit)
                .failureHandler(OpenIdLogin::fail)
                .addObjectPostProcessor(new ObjectPostProcessor<OAuth2AuthorizationRequestRedirectFilter>() {
                    @Override
                    public <F extends OAuth2AuthorizationRequestRedirectFilter> F postProcess(F filter) {
                        filter.setAuthenticationFailureHandler(OpenIdLogin::fail);
                        return filter;
                    }
                }));
    }

    private ClientRegistration discover() {
        ClientRegistration.Builder client = ClientRegistrations.fromOidcIssuerLocation(issuer)
                .registrationId(ID)
                .clientId(server.settings().get(ServerKeys.OIDC_CLIENT_ID))
                .scope("openid", "profile", "email");
        return server.machine()
                .variable("REPRISE_OIDC_SECRET")
                .map(client::clientSecret)
                .orElseGet(() -> client.clientAuthenticationMethod(ClientAuthenticationMethod.NONE))
                .build();
    }

    private void admit(HttpServletRequest request, HttpServletResponse response, Authentication proven)
            throws IOException {
        OidcUser user = (OidcUser) requireNonNull(proven.getPrincipal());
        String claim = server.settings().get(ServerKeys.OIDC_NAME_CLAIM);
        String name = requireNonNullElse(user.getClaimAsString(claim), "");
        boolean unverified = claim.equals("email") && Boolean.FALSE.equals(user.getEmailVerified());
        Optional<Account> account = accounts.enabledNamed(name);
        if (account.isPresent() && !unverified) {
            cookie.logIn(account.get(), request, response);
            leave(request, response, "/");
            return;
        }
        boolean isKnown = accounts.all().stream()
                .anyMatch(each -> Account.key(each.name()).equals(Account.key(name)));
        String problem = name.isBlank() ? "nameless" : unverified ? "unverified" : isKnown ? "disabled" : "unknown";
        LOG.warn(
                "A login through OpenID Connect was refused as {}. Its claim {} is {}, email_verified is {}, and its claims are {}.",
                problem,
                claim,
                Json.write(name),
                user.getEmailVerified(),
                user.getClaims().keySet());
        leave(request, response, "/login?problem=" + problem);
    }

    private static void fail(HttpServletRequest request, HttpServletResponse response, Exception cause)
            throws IOException {
        LOG.warn(
                "A login through OpenID Connect failed: {}",
                NestedExceptionUtils.getMostSpecificCause(cause).getMessage());
        leave(request, response, "/login?problem=provider");
    }

    /** The session only carried the request to the provider and back. */
    private static void leave(HttpServletRequest request, HttpServletResponse response, String path)
            throws IOException {
        Optional.ofNullable(request.getSession(false)).ifPresent(HttpSession::invalidate);
        response.sendRedirect(request.getContextPath() + path);
    }
}
