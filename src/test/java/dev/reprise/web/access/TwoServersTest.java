package dev.reprise.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.support.InBrowser;
import dev.reprise.support.Learner;
import dev.reprise.support.OwnServer;
import dev.reprise.support.Server;
import java.util.List;
import org.junit.jupiter.api.Test;

@OwnServer
class TwoServersTest extends InBrowser {
    private static final String PASSWORD = "correct horse";

    @Test
    void twoServersOnOneHostKeepBothLogins() {
        learner.wiring().credentials().setPassword(PASSWORD);
        try (Learner other = new Learner(folder.resolve("other"))) {
            other.wiring().credentials().setPassword(PASSWORD);
            try (Server second = new Server(other)) {
                logIn(server);
                logIn(second);

                for (Server each : List.of(server, second)) {
                    page.navigate(each.url("/"));
                    see("h1").hasText("Welcome to Reprise");
                }
            }
        }
    }

    @Test
    void aLoginUnderTheCookieNameOfTheFirstReleaseStillCounts() {
        learner.wiring().credentials().setPassword(PASSWORD);
        String secret = learner.wiring().credentials().addLogin();

        assertThat(server.get("/api/v1/stats", "Cookie", "reprise_login=" + secret)
                        .status())
                .isEqualTo(200);
    }

    private void logIn(Server to) {
        page.navigate(to.url("/login"));
        page.fill("[name=password]", PASSWORD);
        page.keyboard().press("Enter");
        see("h1").hasText("Welcome to Reprise");
    }
}
