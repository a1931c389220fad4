package dev.reprise.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reprise.render.markup.Html;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.json.ProblemDetailJacksonMixin;
import tools.jackson.databind.json.JsonMapper;

/** Sends RFC 9457 problem details, or a plain page to a person. It also serves filters, which have no account for the usual page. */
public final class Problems {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .addMixIn(ProblemDetail.class, ProblemDetailJacksonMixin.class)
            .build();

    private static final String PAGE = """
        <!DOCTYPE html>
        <html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
        <title>That did not work · Reprise</title><link rel="stylesheet" href="%1$s/css/reprise.css">
        <main class="page narrow"><section class="panel message"><h1>That did not work</h1><p>%2$s</p>
        <div class="actions"><a class="button" href="%1$s/">Go to the home page</a></div></section></main>
        """;

    private Problems() {}

    /** Returns whether a browser will show the response as a page. Some scripts accept HTML too, so under /api/ that alone is no sign. */
    static boolean isForPerson(HttpServletRequest request) {
        // Over plain HTTP a browser sends no Sec-Fetch headers, but asks to upgrade each navigation.
        return "navigate".equals(request.getHeader("Sec-Fetch-Mode"))
                || (String.valueOf(request.getHeader(HttpHeaders.ACCEPT)).contains(MediaType.TEXT_HTML_VALUE)
                        && (!request.getServletPath().startsWith("/api/")
                                || request.getHeader("Upgrade-Insecure-Requests") != null));
    }

    public static void send(
            HttpServletRequest request, HttpServletResponse response, HttpStatusCode status, String detail)
            throws IOException {
        response.setStatus(status.value());
        if (isForPerson(request)) {
            response.setContentType("text/html;charset=UTF-8");
            response.getOutputStream()
                    .write(PAGE.formatted(Html.escape(request.getContextPath()), Html.escape(detail))
                            .getBytes(UTF_8));
            return;
        }
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(status, detail);
        // Spring omits the default type, but clients may rely on it.
        problem.setType(URI.create("about:blank"));
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream().write(MAPPER.writeValueAsBytes(problem));
    }
}
