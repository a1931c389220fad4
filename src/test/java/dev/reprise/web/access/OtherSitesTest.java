package dev.reprise.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.support.OwnServer;
import dev.reprise.support.WithServer;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@OwnServer
class OtherSitesTest extends WithServer {
    @Test
    void unknownHostIsRefusedUntilItIsAllowed() throws IOException {
        assertThat(server.getAs("cards.example", "/api/v1/stats"))
                .startsWith("HTTP/1.1 403")
                .contains("allowedHosts");
        assertThat(server.getAs("127.0.0.1:" + server.port(), "/api/v1/stats")).startsWith("HTTP/1.1 200");
        restart("allowedHosts=cards.example");
        assertThat(server.getAs("cards.example", "/api/v1/stats")).startsWith("HTTP/1.1 200");
    }

    @Test
    void otherOriginsNeitherReadNorChange() {
        for (String origin : List.of("http://other.example", "null", "http://localhost:1")) {
            assertThat(server.post("/sample", "", "Origin", origin).status()).isEqualTo(403);
            assertThat(server.get("/api/v1/cards", "Origin", origin).status()).isEqualTo(403);
        }
        assertThat(server.get("/api/v1/cards", "Sec-Fetch-Site", "cross-site", "Sec-Fetch-Dest", "script")
                        .status())
                .isEqualTo(403);
        assertThat(server.get(
                                "/",
                                "Sec-Fetch-Site",
                                "cross-site",
                                "Sec-Fetch-Mode",
                                "navigate",
                                "Sec-Fetch-Dest",
                                "iframe")
                        .status())
                .isEqualTo(403);
        assertThat(learner.summary().cards()).isZero();
        assertThat(server.get("/", "Sec-Fetch-Site", "cross-site", "Sec-Fetch-Dest", "document")
                        .header("Content-Security-Policy"))
                .contains("frame-ancestors 'none'");
    }

    @Test
    void theFramesPolicyNamesItsSchemeAsSafariNeeds() {
        String frame = server.bean(FramePath.class).document();
        assertThat(server.get(frame).header("Content-Security-Policy"))
                .contains("script-src http://localhost:" + server.port() + "/frame/", " https://localhost:");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/frame/..;/api/v1/stats",
                "/frame/../api/v1/stats",
                "/frame/guess/assets/frame.js",
                "/%66rame/guess/media/"
            })
    void aProxyThatLetsTheFrameThroughOpensNothingElse(String path) throws IOException {
        assertThat(server.getAs("localhost", path)).matches("(?s)HTTP/1.1 40[04].*");
    }
}
