package dev.reprise.lab;

import dev.reprise.lab.simulation.Scenario;
import dev.reprise.lab.simulation.Simulation;
import dev.reprise.lab.simulation.StartingPoints;
import dev.reprise.scheduling.LogEntry;
import dev.reprise.scheduling.Scheduler;
import dev.reprise.settings.LearnerKeys;
import dev.reprise.settings.SettingKeys;
import dev.reprise.settings.Settings;
import dev.reprise.settings.StudyClock;
import dev.reprise.study.queue.DeckPlan;
import dev.reprise.study.queue.DeckPlans;
import dev.reprise.study.queue.Workloads;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Says what to expect of each exam, by simulating its cards with a learner like the real one. */
@Component
public class ExamOutlook {
    private static final long GOOD_PERCENT = 97;
    private static final long MOST_MINUTES = 480;

    /** The multiples of the learner's minutes that are tried, until one is good enough. */
    private static final List<Double> MORE_MINUTES = List.of(1.15, 1.3, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0);

    private final DeckPlans plans;
    private final Workloads workloads;
    private final StartingPoints startingPoints;
    private final Scheduler scheduler;
    private final Settings settings;
    private final StudyClock clock;
    private List<Object> lastBasis = List.of();
    private List<Expectation> last = List.of();

    ExamOutlook(
            DeckPlans plans,
            StartingPoints startingPoints,
            Scheduler scheduler,
            Settings settings,
            StudyClock clock,
            Workloads workloads) {
        this.workloads = workloads;
        this.plans = plans;
        this.startingPoints = startingPoints;
        this.scheduler = scheduler;
        this.settings = settings;
        this.clock = clock;
    }

    /**
     * What to expect of one exam. The component names are part of the public JSON.
     *
     * @param percent the part of its cards that will be remembered on the day
     * @param unseen the cards that there will be no time for
     * @param moreMinutes a higher number of minutes a day that would do clearly better, if there is one
     */
    public record Expectation(
            long deckId,
            String deck,
            LocalDate examDate,
            long percent,
            long unseen,
            @Nullable Long moreMinutes,
            @Nullable Long percentWithMore) {}

    /** Returns the expectations, the nearest exam first. They are kept until a new day, new study or a changed setting. */
    public synchronized List<Expectation> all() {
        long today = clock.today();
        List<DeckPlan.ExamDecks> exams = plans.of(today).exams();
        List<Object> basis = List.of(
                today,
                exams,
                workloads.current().totals(today),
                SettingKeys.all().stream().map(settings::text).toList());
        if (!basis.equals(lastBasis)) {
            last = exams.isEmpty() ? List.of() : simulate(exams);
            lastBasis = basis;
        }
        return last;
    }

    private List<Expectation> simulate(List<DeckPlan.ExamDecks> exams) {
        StartingPoints.Point point = startingPoints.readExams(scheduler.model(), exams);
        Collection<LogEntry> answers = startingPoints.recentAnswers();
        Map<Long, List<Simulation.ExamResult>> byMinutes = new HashMap<>();
        LongFunction<List<Simulation.ExamResult>> results = minutes -> byMinutes.computeIfAbsent(minutes, key -> {
            Settings assumed = settings.with(Map.of(LearnerKeys.TARGET_STUDY_TIME.key(), minutes + " minutes"));
            return Simulation.runExams(new Scenario(assumed, point.learner(), 0, 0, 0, 1), point.start(), answers);
        });
        return IntStream.range(0, exams.size())
                .mapToObj(index -> expectation(
                        exams.get(index), minutes -> results.apply(minutes).get(index)))
                .toList();
    }

    private Expectation expectation(DeckPlan.ExamDecks exam, LongFunction<Simulation.ExamResult> resultWith) {
        long minutes = settings.budgetMinutes();
        Simulation.ExamResult expected = resultWith.apply(minutes);
        long more = minutes;
        long percent = percent(expected);
        for (int step = 0; step < MORE_MINUTES.size() && percent < GOOD_PERCENT; step++) {
            more = Math.min(MOST_MINUTES, 5 * (long) Math.ceil(minutes * MORE_MINUTES.get(step) / 5));
            percent = percent(resultWith.apply(more));
        }
        boolean helps = more > minutes && percent >= percent(expected) + 2;
        return new Expectation(
                exam.deckId(),
                exam.name(),
                LocalDate.ofEpochDay(exam.day()),
                percent(expected),
                expected.unseen(),
                helps ? more : null,
                helps ? percent : null);
    }

    /** Never says 100, which nobody can promise. */
    private static long percent(Simulation.ExamResult result) {
        return Math.min(99, Math.round(100 * result.recall()));
    }
}
