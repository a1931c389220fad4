package dev.reprise.web.home;

import dev.reprise.collection.CardFilter;
import dev.reprise.settings.Keys;
import dev.reprise.settings.Settings;
import dev.reprise.stats.Counts;
import dev.reprise.stats.DeckRow;
import dev.reprise.study.Study;
import dev.reprise.transfer.Importer;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
class HomePage {
    private final Study study;
    private final Counts counts;
    private final Settings settings;
    private final Importer importer;

    HomePage(Study study, Counts counts, Settings settings, Importer importer) {
        this.study = study;
        this.counts = counts;
        this.settings = settings;
        this.importer = importer;
    }

    @GetMapping("/")
    String show(Model model) {
        List<DeckRow> decks = counts.deckTree();
        if (decks.isEmpty()) {
            return "welcome";
        }
        model.addAttribute("decks", decks);
        model.addAttribute("today", Today.of(study.next(CardFilter.ALL, false)));
        model.addAttribute(
                "budgetLockedBy", settings.lockedBy(Keys.TARGET_STUDY_TIME).orElse(null));
        return "home";
    }

    @PostMapping("/budget")
    String setBudget(@RequestParam int minutes) {
        settings.save(Keys.TARGET_STUDY_TIME, minutes + " minutes");
        return "redirect:/";
    }

    @PostMapping("/sample")
    String addSample() {
        importer.importSample();
        return "redirect:/study";
    }
}
