package dev.reprise.web.frame;

import static dev.reprise.support.PackageBuilder.BASIC;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.Cookie;
import com.sun.net.httpserver.HttpServer;
import dev.reprise.support.InBrowser;
import dev.reprise.support.PackageBuilder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class IsolationTest extends InBrowser {
    private final List<String> reached = new CopyOnWriteArrayList<>();
    private HttpServer other;

    @BeforeEach
    void startOtherServer() throws IOException {
        other = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        other.createContext("/", exchange -> {
            reached.add(exchange.getRequestURI().getPath());
            exchange.sendResponseHeaders(404, -1);
            exchange.close();
        });
        other.start();
    }

    @AfterEach
    void stopOtherServer() {
        other.stop(0);
    }

    @Test
    void scriptReachesNeitherThePageNorTheApiNorAnotherServer() {
        page.context().addCookies(List.of(new Cookie("private", "yes").setUrl(server.url("/"))));
        study(deck("""
                <img src="OTHER/img"><link rel=stylesheet href="OTHER/css"><iframe src="OTHER/frame"></iframe>
                <audio src="OTHER/audio" autoplay></audio><p style="background: url(OTHER/background)">card</p>
                <form action="OTHER/form"></form><script src="OTHER/script"></script>
                <script>
                const attempts = {
                  page: () => parent.document.title,
                  cookie: () => document.cookie,
                  stats: () => fetch('/api/v1/stats'),
                  undo: () => fetch('/api/v1/undo', {method: 'POST', mode: 'no-cors'}),
                  other: () => fetch('OTHER/fetch', {mode: 'no-cors'}),
                  beacon: () => void navigator.sendBeacon('OTHER/beacon'),
                  popup: () => open('OTHER/popup'),
                  form: () => document.forms[0].submit(),
                  tab: () => top.location = 'OTHER/top',
                };
                Promise.allSettled(Object.entries(attempts).map(async ([name, attempt]) => await attempt() ? name : ''))
                  .then(results => document.body.dataset.succeeded = results.map(each => each.value ?? '').join(''));
                </script>"""));
        seeInCard("body").hasAttribute("data-succeeded", "");
        pause();
        assertThat(page.url()).isEqualTo(server.url("/study"));
        assertThat(reached).isEmpty();
    }

    @Test
    void scriptCannotGradeEvenJustAfterTheLearnerPressedAKey() {
        study(deck("""
                card<script>
                setInterval(() => {
                  const key = {type: 'key', key: 'l', code: 'KeyL', bubbles: true};
                  pycmd('ease3');
                  parent.postMessage(key, '*');
                  document.body.dispatchEvent(new KeyboardEvent('keydown', key));
                  document.body.dataset.tried = 'yes';
                }, 20);
                </script>"""));
        flip();
        seeInCard("body").hasAttribute("data-tried", "yes");
        pause();
        seeStage("back");
        assertThat(learner.summary().reviews()).isZero();
    }

    @Test
    void cardThatNavigatesItsFrameIsShownWithoutScripts() {
        study(deck("card<script>location = 'OTHER/away'</script>"));
        seeInCard(".reprise-notices").containsText("without its scripts");
        assertThat(reached).isEmpty();
    }

    @Test
    void remoteImagesAreASetting() {
        learner.set("remoteImages=true");
        study(deck("<img src=\"OTHER/img\"><script src=\"OTHER/script\"></script>"));
        page.waitForCondition(() -> !reached.isEmpty());
        assertThat(reached).containsOnly("/img");
    }

    private PackageBuilder deck(String front) {
        return new PackageBuilder()
                .note(
                        BASIC,
                        front.replace(
                                "OTHER",
                                "http://127.0.0.1:" + other.getAddress().getPort()),
                        "back");
    }
}
