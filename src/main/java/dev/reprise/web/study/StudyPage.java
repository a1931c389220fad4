package dev.reprise.web.study;

import dev.reprise.Json;
import dev.reprise.collection.Search;
import dev.reprise.study.Study;
import dev.reprise.web.access.FramePath;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
class StudyPage {
    private final Study study;
    private final Search search;
    private final FramePath framePath;

    StudyPage(Study study, Search search, FramePath framePath) {
        this.study = study;
        this.search = search;
        this.framePath = framePath;
    }

    /** The first card comes with the page, so that keys work as soon as it appears. */
    @GetMapping("/study")
    String show(
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "false") boolean force,
            Model model) {
        model.addAttribute("first", Json.write(StudyJson.of(study.next(search.filter(q), force))));
        model.addAttribute("frame", framePath.document());
        return "study";
    }
}
