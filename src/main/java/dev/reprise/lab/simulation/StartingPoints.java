package dev.reprise.lab.simulation;

import dev.reprise.collection.cards.CardFilter;
import dev.reprise.collection.cards.Schedule;
import dev.reprise.scheduling.DayTotals;
import dev.reprise.scheduling.IntervalModel;
import dev.reprise.scheduling.LogEntry;
import dev.reprise.scheduling.regulation.Pace;
import dev.reprise.settings.StudyClock;
import dev.reprise.storage.Database;
import dev.reprise.storage.Sql;
import dev.reprise.study.log.Schedules;
import dev.reprise.study.queue.DeckPlan;
import dev.reprise.study.queue.DeckPlans;
import dev.reprise.study.queue.Workloads;
import dev.reprise.study.totals.DailyStats;
import dev.reprise.study.totals.TotalsColumn;
import dev.reprise.study.totals.TotalsRow;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Reads the real collection and learner into the start of a simulation. */
@Component
public class StartingPoints {
    private static final int DAYS_READ = 90;
    private static final Duration RECENT = Duration.ofDays(14);

    public record Point(StartingCollection start, SimulatedLearner learner) {}

    private final Database db;
    private final Schedules schedules;
    private final Workloads workloads;
    private final DailyStats dailyStats;
    private final StudyClock clock;
    private final DeckPlans plans;

    StartingPoints(
            Database db,
            Schedules schedules,
            Workloads workloads,
            DailyStats dailyStats,
            StudyClock clock,
            DeckPlans plans) {
        this.db = db;
        this.schedules = schedules;
        this.workloads = workloads;
        this.dailyStats = dailyStats;
        this.clock = clock;
        this.plans = plans;
    }

    /** Reads the starting point. For an empty collection it returns an endless deck and an average learner. */
    public Point read(IntervalModel model, CardFilter decks) {
        return db.read(() -> {
            long today = clock.today();
            List<DeckPlan.ExamDecks> exams = plans.of(today).exams();
            CardFilter others = exams.isEmpty()
                    ? decks
                    : decks.and(new CardFilter(Sql.of(
                            "NOT ?",
                            Sql.in(
                                    "deck_id",
                                    exams.stream()
                                            .flatMap(exam -> exam.deckIds().stream())
                                            .toList()))));
            List<Schedule> seen = seen(model, others);
            long unseen = workloads.unseen(others);
            List<StartingCollection.ExamDeck> examDecks = exams.stream()
                    .map(exam -> examDeck(model, decks.and(exam.filter()), exam.day()))
                    .filter(deck -> deck.unseen() + deck.seen().size() > 0)
                    .toList();
            return unseen == 0 && seen.isEmpty() && examDecks.isEmpty()
                    ? new Point(StartingCollection.endlessDeck(today), SimulatedLearner.AVERAGE)
                    : point(today, seen, unseen, examDecks);
        });
    }

    /** Returns the answers of the last days of study, however long ago those were. */
    public Collection<LogEntry> recentAnswers() {
        long last = db.number("SELECT max(last_ms) FROM cards WHERE last_ms > 0");
        return db.read(() -> workloads.current().answersSince(last - RECENT.toMillis()));
    }

    /** Reads the cards of the exams alone, in the order given. */
    public Point readExams(IntervalModel model, List<DeckPlan.ExamDecks> exams) {
        return db.read(() -> point(
                clock.today(),
                List.of(),
                0,
                exams.stream()
                        .map(exam -> examDeck(model, exam.filter(), exam.day()))
                        .toList()));
    }

    private StartingCollection.ExamDeck examDeck(IntervalModel model, CardFilter decks, long day) {
        return new StartingCollection.ExamDeck(day, seen(model, decks), workloads.unseen(decks));
    }

    private List<Schedule> seen(IntervalModel model, CardFilter decks) {
        return schedules.inStudy(model, decks).stream()
                .map(Schedules.Stored::schedule)
                .toList();
    }

    private Point point(long today, List<Schedule> seen, long unseen, List<StartingCollection.ExamDeck> exams) {
        Map<Long, DayTotals> history = new HashMap<>();
        TotalsRow sum = new TotalsRow();
        dailyStats.byDay(CardFilter.ALL, today - DAYS_READ).headMap(today, true).forEach((day, figures) -> {
            if (figures.get(TotalsColumn.REVIEWS) > 0) {
                history.put(day, figures.totals());
            }
            sum.add(figures);
        });
        double correct = sum.passRate(0.9);
        double scale = Math.max(0.25, Math.min(4, correct / (9 * (1 - correct))));
        double seconds = Math.max(1, Pace.of(workloads.current(), today).perAnswer());
        return new Point(
                new StartingCollection(today, seen, unseen, exams, history, scale),
                SimulatedLearner.like(seconds, scale));
    }
}
