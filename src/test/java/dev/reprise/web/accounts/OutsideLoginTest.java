package dev.reprise.web.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.RequestOptions;
import dev.reprise.support.Household;
import dev.reprise.support.InBrowser;
import dev.reprise.support.Launched;
import dev.reprise.support.OwnServer;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.Programs;
import dev.reprise.support.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Logins that a real proxy or a real provider does. */
@OwnServer
class OutsideLoginTest extends InBrowser {
    private Launched outsider;
    private Household home;

    @BeforeEach
    void giveBenACardWithAPicture() {
        home = Household.of(learner);
        home.add("ben", "--no-password");
        home.imports(
                "ben",
                new PackageBuilder()
                        .note(PackageBuilder.BASIC, "<img src=a.svg>", "back")
                        .media("a.svg", Samples.WHITE_SVG));
    }

    @AfterEach
    void stopOutsider() {
        if (outsider != null) {
            outsider.close();
        }
    }

    @Test
    void behindNginxAsTheManualSetsItUp() throws IOException {
        restart("proxyUserHeader=Remote-User", "trustedProxies=127.0.0.1");
        String proxy = startNginx();
        page = newPage(new Browser.NewContextOptions().setHttpCredentials("ben", "secret"));

        page.navigate(proxy + "/study");
        seeInCard("img").hasJSProperty("naturalWidth", 400);
        flip();
        press(";");
        see("#finished").isVisible();

        assertThat(home.run("ben", "stats").get("reviews").asInt()).isOne();
        assertThat(page.request()
                        .get(proxy + "/api/v1/users", RequestOptions.create().setHeader("Remote-User", "ana"))
                        .status())
                .isEqualTo(403);
        Page stranger = newPage(new Browser.NewContextOptions().setExtraHTTPHeaders(Map.of("Remote-User", "ana")));
        for (String path : List.of("/api/v1/stats", "/frame/..;/api/v1/stats", "/frame/x/%2e%2e/%2e%2e/api/v1/stats")) {
            assertThat(stranger.request().get(proxy + path).text()).doesNotContain("\"cards\"");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "nobody, RS256, preferred_username,  you have no account here",
        "ben, HS256, email,  your email address is not verified"
    })
    void anOpenIdProviderIsRefusedWithTheTrueReason(String name, String algorithm, String claim, String outcome)
            throws IOException {
        logInThroughProvider(name, algorithm, claim);
        see(".error").containsText(outcome);
    }

    @Test
    void aSecondLoginThroughTheProviderPassesTheServiceWorker() throws IOException {
        logInThroughProvider("ben", "ES256", "preferred_username");
        see("#offline-status").containsText("Ready offline");
        page.locator("#logout button").dispatchEvent("click");
        page.getByText("Log in with 127.0.0.1").click();
        see("#logout").containsText("ben");
    }

    private void logInThroughProvider(String name, String algorithm, String claim) throws IOException {
        Assumptions.assumeTrue(
                Files.isDirectory(Path.of("node_modules/oidc-provider")), "Run npm ci for the provider.");
        int port = Programs.freePort();
        outsider = new Launched(
                folder,
                Map.of(),
                Programs.find("node"),
                Path.of("src/test/oidc/provider.mjs").toAbsolutePath(),
                port,
                server.url("/login/oauth2/code/oidc"),
                algorithm);
        restart(
                "oidcIssuer=http://127.0.0.1:" + port,
                "OIDC_SECRET=a secret that is long enough to sign with",
                "oidcNameClaim=" + claim);
        Programs.awaitPort(port);
        // The provider's own page would load a font from the internet.
        page.route("https://**", Route::abort);

        open("/");
        page.getByText("Log in with 127.0.0.1").click();
        page.fill("[name=login]", name);
        page.fill("[name=password]", "anything");
        page.getByText("Sign-in").last().click();
        page.getByText("Continue").click();
    }

    @Test
    void aProviderThatIsDownLeavesThePasswordLogin() throws IOException {
        restart("oidcIssuer=http://127.0.0.1:" + Programs.freePort());

        open("/");
        page.getByText("Log in with").click();

        see(".error").containsText("The login through the provider failed");
        see("[name=password]").isVisible();
    }

    private String startNginx() throws IOException {
        int port = Programs.freePort();
        String manual = Files.readString(Path.of("docs/hosting/accounts.md"));
        String locations = manual.substring(manual.indexOf("    location / {"), manual.indexOf("## Login by OpenID"))
                .replace(
                        "/etc/nginx/reprise.passwd",
                        Files.writeString(folder.resolve("passwd"), "ben:{PLAIN}secret\n")
                                .toString())
                .replace(":8000", ":" + server.port());
        Path config = Files.writeString(folder.resolve("nginx.conf"), """
                daemon off; master_process off; pid nginx.pid; events {}
                http {
                    access_log off;
                    client_body_temp_path body; proxy_temp_path proxy; fastcgi_temp_path fastcgi; uwsgi_temp_path uwsgi; scgi_temp_path scgi;
                    server { listen 127.0.0.1:%d; %s }
                }""".formatted(port, locations));
        outsider = new Launched(folder, Map.of(), Programs.find("nginx"), "-p", folder, "-e", "stderr", "-c", config);
        Programs.awaitPort(port);
        return "http://127.0.0.1:" + port;
    }
}
