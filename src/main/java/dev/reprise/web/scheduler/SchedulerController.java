package dev.reprise.web.scheduler;

import static java.util.Objects.requireNonNullElse;

import dev.reprise.collection.Decks;
import dev.reprise.lab.ModelSwitch;
import dev.reprise.lab.fitting.Evaluation;
import dev.reprise.lab.fitting.Optimizer;
import dev.reprise.lab.fitting.ReviewLogs;
import dev.reprise.scheduling.TypicalCard;
import dev.reprise.settings.Keys;
import dev.reprise.settings.ModelKind;
import dev.reprise.settings.Settings;
import dev.reprise.study.Models;
import dev.reprise.study.actions.CardActions;
import dev.reprise.web.Jobs;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;

@Controller
record SchedulerController(
        Settings settings,
        Jobs jobs,
        Optimizer optimizer,
        ReviewLogs logs,
        ModelSwitch switcher,
        Models models,
        Decks decks) {
    /** Enough for a firm ranking within seconds. */
    private static final int MOST_ROWS = 100_000;

    /** @param typical the intervals of a card that is always Good */
    public record Described(String name, String sentence, List<Long> typical) {}

    record Request(
            @Nullable String model,
            @Nullable String deck,
            @Nullable String retention,
            @Nullable Boolean reschedule) {
        String modelName() {
            return requireNonNullElse(model, "");
        }

        String deckName() {
            return requireNonNullElse(deck, "");
        }
    }

    @GetMapping("/scheduler")
    String page(Model page) {
        page.addAttribute("models", described().get("models"));
        page.addAttribute("current", settings.get(Keys.SCHEDULER));
        page.addAttribute("retention", Math.round(settings.get(Keys.PERCENT_CORRECT_TARGET)));
        page.addAttribute("fitted", !settings.get(Keys.FSRS_PARAMETERS).isEmpty());
        page.addAttribute("canTakeBack", optimizer.canTakeBack());
        page.addAttribute("decks", decks.listed());
        return "scheduler";
    }

    @GetMapping("/api/v1/scheduler/models")
    @ResponseBody
    Map<String, List<Described>> described() {
        return Map.of(
                "models",
                Stream.of(ModelKind.values())
                        .map(kind -> new Described(
                                kind.label(), kind.sentence(), TypicalCard.intervals(models.named(kind.label()))))
                        .toList());
    }

    @PostMapping("/api/v1/scheduler/evaluate")
    @ResponseBody
    Jobs.Job evaluate() {
        return jobs.start(
                progress -> Evaluation.of(logs.ofCollection().sample(MOST_ROWS), settings, models.plugin(), progress));
    }

    @PostMapping("/api/v1/scheduler/optimize")
    @ResponseBody
    Jobs.Job optimize() {
        return jobs.start(optimizer::optimize);
    }

    @DeleteMapping("/api/v1/scheduler/optimize")
    @ResponseBody
    Optimizer.Outcome takeBack() {
        return optimizer.takeBack();
    }

    @PostMapping("/api/v1/scheduler/simulate")
    @ResponseBody
    Jobs.Job simulate(@RequestBody Request body) {
        return jobs.start(progress -> switcher.year(
                body.modelName(), requireNonNullElse(body.retention(), settings.text(Keys.PERCENT_CORRECT_TARGET))));
    }

    @PostMapping("/api/v1/scheduler/preview")
    @ResponseBody
    Jobs.Job preview(@RequestBody Request body) {
        return jobs.start(progress -> switcher.preview(body.modelName(), body.deckName(), progress));
    }

    @PostMapping("/api/v1/scheduler/switch")
    @ResponseBody
    Jobs.Job change(@RequestBody Request body) {
        return jobs.start(progress -> switcher.apply(
                        body.modelName(), body.deckName(), Boolean.TRUE.equals(body.reschedule()), progress)
                .orElse(new CardActions.Done(0, 0, "Due dates are as they were.")));
    }
}
