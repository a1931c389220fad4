package dev.reprise.web.stats;

import dev.reprise.Refusal;
import dev.reprise.collection.Card;
import dev.reprise.collection.Cards;
import dev.reprise.collection.Search;
import dev.reprise.settings.Keys;
import dev.reprise.settings.Settings;
import dev.reprise.stats.CardHistories;
import dev.reprise.stats.Chart;
import dev.reprise.stats.Counts;
import dev.reprise.stats.Dashboard;
import dev.reprise.stats.Dashboards;
import dev.reprise.stats.Outlook;
import dev.reprise.stats.Range;
import java.util.Locale;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

@Controller
record StatsController(
        Dashboards dashboards,
        Outlook outlook,
        CardHistories histories,
        Counts counts,
        Cards cards,
        Search search,
        Settings settings) {
    private static final int MINUTES_IN_A_DAY = 1_440;

    @GetMapping("/stats")
    String page(
            @RequestParam(defaultValue = "") String deck,
            @RequestParam(name = "range") Optional<String> asked,
            Model model) {
        String range = asked.orElseGet(() -> dashboards.fittingRange().name()).toLowerCase(Locale.ROOT);
        model.addAttribute("stats", dashboard(deck, range));
        model.addAttribute("decks", counts.deckTree());
        model.addAttribute("deck", deck);
        model.addAttribute("range", range);
        model.addAttribute("minutes", Math.round(settings.get(Keys.TARGET_STUDY_TIME) / 60.0));
        return "stats";
    }

    @GetMapping("/api/v1/stats/dashboard")
    @ResponseBody
    Dashboard dashboard(
            @RequestParam(defaultValue = "") String deck, @RequestParam(defaultValue = "month") String range) {
        return dashboards.of(search.inDeck(deck), Range.named(range));
    }

    @GetMapping("/api/v1/stats/forecast")
    @ResponseBody
    Chart forecast(
            @RequestParam(defaultValue = "") String deck,
            @RequestParam(defaultValue = "month") String range,
            @RequestParam int minutes) {
        if (minutes < 1 || minutes > MINUTES_IN_A_DAY) {
            throw new Refusal("minutes must be from 1 to " + MINUTES_IN_A_DAY + ".");
        }
        return outlook.forecast(search.inDeck(deck), Range.named(range), minutes);
    }

    @GetMapping("/cards/{id}")
    String card(@PathVariable long id, Model model) {
        Card card = cards.get(id);
        model.addAttribute("card", card);
        model.addAttribute("history", histories.of(card));
        return "card";
    }

    @GetMapping("/api/v1/cards/{id}/history")
    @ResponseBody
    CardHistories.CardHistory history(@PathVariable long id) {
        return histories.of(cards.get(id));
    }
}
