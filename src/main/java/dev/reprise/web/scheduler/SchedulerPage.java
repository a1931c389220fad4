package dev.reprise.web.scheduler;

import dev.reprise.collection.decks.Deck;
import dev.reprise.collection.decks.Decks;
import dev.reprise.lab.fitting.Optimizer;
import dev.reprise.settings.LearnerKeys;
import dev.reprise.settings.Settings;
import dev.reprise.study.log.Models;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class SchedulerPage {

    private final Settings settings;
    private final Optimizer optimizer;
    private final Models models;
    private final Decks decks;

    SchedulerPage(Settings settings, Optimizer optimizer, Models models, Decks decks) {
        this.settings = settings;
        this.optimizer = optimizer;
        this.models = models;
        this.decks = decks;
    }

    @GetMapping("/scheduler")
    String show(Model page) {
        page.addAttribute("models", DescribedModel.all(models));
        page.addAttribute("current", settings.get(LearnerKeys.SCHEDULER));
        page.addAttribute("retention", Math.round(settings.get(LearnerKeys.PERCENT_CORRECT_TARGET)));
        page.addAttribute("aim", settings.get(LearnerKeys.AIM));
        page.addAttribute("aimLocked", settings.lockedBy(LearnerKeys.AIM).isPresent());
        page.addAttribute("fitted", !settings.get(LearnerKeys.FSRS_PARAMETERS).isEmpty());
        page.addAttribute("canTakeBack", optimizer.canTakeBack());
        page.addAttribute("decks", decks.listed());
        page.addAttribute("ownModels", withOwnModel(decks.listed()));
        return "scheduler";
    }

    /** Returns the decks that have a model of their own, without the subdecks that only share their parent's. */
    private static List<Deck> withOwnModel(List<Deck> all) {
        List<Deck> found = new ArrayList<>();
        for (Deck deck : all) {
            if (!deck.model().isEmpty()
                    && found.stream()
                            .noneMatch(above ->
                                    deck.isWithin(above.name()) && above.model().equals(deck.model()))) {
                found.add(deck);
            }
        }
        return found;
    }
}
