package dev.reprise.web.offline;

import dev.reprise.text.Json;
import dev.reprise.text.Resources;
import dev.reprise.web.PageBasics;
import dev.reprise.web.access.FramePath;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;

/** Serves the service worker and what it keeps. None of it holds a card or a secret. */
@Controller
class OfflinePages {
    private final PageBasics page;

    OfflinePages(PageBasics page) {
        this.page = page;
    }

    @GetMapping("/offline")
    String home() {
        return "offline";
    }

    @GetMapping("/offline/study")
    String study() {
        return "study";
    }

    /** Serves the empty document whose policy the card frame inherits. */
    @GetMapping(path = FramePath.SHELL, produces = MediaType.TEXT_HTML_VALUE)
    @ResponseBody
    String shell() {
        return "<!DOCTYPE html><html lang=en><title>Card</title>";
    }

    /** It is served as text, so that it runs nowhere but in the sandbox. */
    @GetMapping(path = "/offline/frame", produces = "text/plain;charset=UTF-8")
    @ResponseBody
    String frame() {
        return FrameDocument.build();
    }

    /** The script begins with its files and a digest of them, so that a browser installs it anew when any has changed. */
    @GetMapping(path = "/service-worker.js", produces = "text/javascript;charset=UTF-8")
    @ResponseBody
    String worker() {
        List<String> files = Stream.of(
                        Stream.of("/offline", "/offline/study", FramePath.SHELL, "/offline/frame", "/icon.svg"),
                        page.assetsOfStudy().stream(),
                        Stream.ofNullable(page.stylesheet()))
                .flatMap(paths -> paths)
                .map(path -> path.substring(1))
                .toList();
        String version = DigestUtils.sha1Hex(String.join(
                " ",
                FrameDocument.build(),
                Resources.text("templates/study.html"),
                Resources.text("templates/offline.html"),
                files.toString(),
                page.account().id(),
                page.theme(),
                Long.toString(page.maxViewTime()),
                Boolean.toString(page.twoButtons())));
        return "const RELEASE = " + Json.write(Map.of("version", version, "files", files)) + ";\n"
                + Resources.text("worker/service-worker.js");
    }
}
