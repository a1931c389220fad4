package dev.reprise.support;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Notes what no learner should meet: an error in one of our scripts, a request of ours that fails, and JSON shown as a page. */
final class BrowserWatch {
    private static final String MARK = "Uncaught in the page: ";

    /** The card's frame is left out, since an error there may be the deck's. */
    private static final String REPORT_ERRORS = """
            if (window === top) {
              addEventListener('error', (event) => console.error('%1$s' + (event.error?.stack ?? event.message)));
              addEventListener('unhandledrejection', (event) => console.error('%1$s' + (event.reason?.stack ?? event.reason)));
            }""".formatted(MARK);

    private static final Pattern FILE_OF_DECK = Pattern.compile("/frame/[^/]+/media/.");

    private final Server server;
    private final List<String> faults = new ArrayList<>();
    private final List<String> failedRequests = new ArrayList<>();
    private final List<Pattern> expected = new ArrayList<>();

    BrowserWatch(Server server) {
        this.server = server;
    }

    void watch(BrowserContext context) {
        context.addInitScript(REPORT_ERRORS);
        context.onConsoleMessage(message -> {
            if (message.text().startsWith(MARK)) {
                faults.add(message.text());
            }
        });
        context.onWebError(error -> {
            if (isThrownByUs(error.error())) {
                faults.add(error.error());
            }
        });
        context.onResponse(this::check);
        context.onRequestFailed(this::checkUnanswered);
    }

    /** @param failure a pattern for the start of a status and a path, as in "409 /api/v1/reviews"; the status 0 is no answer */
    void expect(String failure) {
        expected.add(Pattern.compile(failure));
    }

    List<String> faults() {
        return Stream.concat(
                        faults.stream(),
                        failedRequests.stream()
                                .filter(failure -> expected.stream()
                                        .noneMatch(pattern ->
                                                pattern.matcher(failure).lookingAt())))
                .distinct()
                .toList();
    }

    private void check(Response response) {
        Request request = response.request();
        if (request.isNavigationRequest()
                && response.headers().getOrDefault("content-type", "").contains("json")) {
            faults.add("JSON was shown as the page " + response.url());
        }
        if (response.status() >= 400 && isOurs(request)) {
            failedRequests.add(response.status() + " " + pathOf(request));
        }
    }

    /** A request is aborted when its page is left, and none is answered while the test has stopped the server. */
    private void checkUnanswered(Request request) {
        if (isOurs(request)
                && !server.wasStopped()
                && !String.valueOf(request.failure()).contains("ERR_ABORTED")) {
            failedRequests.add("0 " + pathOf(request) + " " + request.failure());
        }
    }

    /** What a card asks for is its deck's affair. */
    private boolean isOurs(Request request) {
        return request.url().startsWith(server.url("/"))
                && !FILE_OF_DECK.matcher(request.url()).find();
    }

    private String pathOf(Request request) {
        return request.url().substring(server.url("").length());
    }

    private static boolean isThrownByUs(String error) {
        return error.lines()
                .filter(line -> line.contains("http://"))
                .limit(1)
                .anyMatch(line -> line.matches(".*/(assets|js)/.*") && !line.contains("/scripts.js"));
    }
}
