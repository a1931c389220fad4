package dev.reprise.study.offline;

import static dev.reprise.scheduling.StudyDays.DAY;

import dev.reprise.collection.cards.CardFilter;
import dev.reprise.scheduling.BacklogOrder;
import dev.reprise.scheduling.Moment;
import dev.reprise.scheduling.StudyDays;
import dev.reprise.scheduling.Workload;
import dev.reprise.scheduling.exam.Exam;
import dev.reprise.scheduling.regulation.Budget;
import dev.reprise.scheduling.regulation.Pace;
import dev.reprise.settings.LearnerKeys;
import dev.reprise.settings.SchedulerSettings;
import dev.reprise.settings.Settings;
import dev.reprise.settings.StudyClock;
import dev.reprise.storage.Database;
import dev.reprise.study.queue.DeckPlan;
import dev.reprise.study.queue.DeckPlans;
import dev.reprise.study.queue.StoredQueue;
import dev.reprise.study.queue.Workloads;
import dev.reprise.study.review.Study;
import dev.reprise.study.review.StudyState;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Chooses the cards of the coming days, as far as the minutes of those days reach. */
@Component
public class PackPlanner {
    /** A pack has this multiple of the cards that are expected to fit, for a quick day and for siblings that must wait. */
    private static final double SPARE = 2;

    private final Database db;
    private final Study study;
    private final DeckPlans plans;
    private final Workloads workloads;
    private final Settings settings;
    private final StudyClock clock;

    PackPlanner(Database db, Study study, DeckPlans plans, Workloads workloads, Settings settings, StudyClock clock) {
        this.db = db;
        this.study = study;
        this.plans = plans;
        this.workloads = workloads;
        this.settings = settings;
        this.clock = clock;
    }

    /** @param cardIds in the order in which a device should prefer them: those of exams, then due ones, then new ones */
    public record Plan(
            List<PackDay> days, List<Long> cardIds, List<DeckPlan.Limit> limits, Set<Long> examDeckIds, Pace pace) {}

    /** Runs in a read transaction. */
    public Plan plan(int dayCount, int mostCards) {
        Moment now = clock.now();
        DeckPlan decks = plans.of(now.day());
        Pace pace = Pace.of(workloads.current(), now.day());
        List<DeckPlan.ExamDecks> exams = decks.exams().stream()
                .filter(exam -> exam.day() - now.day() <= Exam.CLOSE_DAYS)
                .toList();
        List<PackDay> days = days(dayCount, pace, exams, now);
        long until = clock.days().start(now.day() + dayCount) - 1;
        long mostDue = Math.min(
                mostCards,
                Math.round(SPARE
                        * Math.max(
                                days.stream().mapToLong(PackDay::seconds).sum(),
                                settings.budget().usual())
                        / pace.perOldCard()));
        long mostNew = Math.min(
                mostCards,
                Math.round(SPARE * days.stream().mapToLong(PackDay::newCards).sum()));
        BacklogOrder order = SchedulerSettings.backlogOrder(settings);
        StoredQueue all = new StoredQueue(db, CardFilter.ALL, now.seconds());
        Set<Long> ids = new LinkedHashSet<>();
        exams.forEach(exam -> ids.addAll(
                new StoredQueue(db, exam.filter(), now.seconds()).dueInOrder(now.seconds(), until, order, mostDue)));
        exams.forEach(exam -> ids.addAll(all.unseenInOrder(exam.filter(), mostNew)));
        ids.addAll(all.dueInOrder(now.seconds(), until, order, mostDue));
        ids.addAll(unseen(all, decks, dayCount, mostNew));
        return new Plan(
                days,
                ids.stream().limit(mostCards).toList(),
                decks.limits(),
                exams.stream().flatMap(exam -> exam.deckIds().stream()).collect(Collectors.toSet()),
                pace);
    }

    /** Today is as the scheduler has it. A later day takes new cards in the time that its due cards are expected to leave. */
    private List<PackDay> days(int count, Pace pace, List<DeckPlan.ExamDecks> exams, Moment now) {
        long unseenOfExams =
                exams.stream().mapToLong(DeckPlan.ExamDecks::unseen).sum();
        StudyDays calendar = clock.days();
        Budget budget = settings.budget();
        Workload workload = workloads.current();
        StudyState today = study.next(CardFilter.ALL, false);
        long[] dueLater = workload.dueByDay(now.day() + 1, count);
        boolean keepsToMinutes = !settings.get(LearnerKeys.REGULATOR).equals("fixed");
        List<PackDay> days = new ArrayList<>();
        double waiting = pace.secondsFor(workload.dueCounts(now.seconds(), calendar.start(now.day() + 1)));
        for (int index = 0; index < count; index++) {
            long day = now.day() + index;
            double done = index == 0 ? today.today().studySeconds() : 0;
            double offered = !keepsToMinutes && budget.on(day) > 0
                    ? DAY
                    : Math.max(
                            (double) budget.on(day),
                            Math.min(
                                    done + waiting,
                                    budget.shareOn(
                                            day,
                                            done + waiting,
                                            settings.get(LearnerKeys.CATCH_UP)
                                                    && exams.stream().allMatch(exam -> exam.day() < day))));
            long seconds = Math.round(Math.max(0, offered - done));
            long fitting = (long) (Math.max(0, seconds - waiting) / pace.perNewCard());
            long newCards = index == 0
                    ? today.left().newCards()
                    : Math.max(
                            Math.min(fitting, settings.get(LearnerKeys.MAX_NEW_CARDS_PER_DAY)),
                            Math.min(unseenOfExams, (long) (seconds / pace.perNewCard())));
            days.add(new PackDay(
                    Instant.ofEpochSecond(calendar.start(day)),
                    Instant.ofEpochSecond(calendar.start(day + 1)),
                    seconds,
                    newCards));
            waiting = Math.max(0, waiting - seconds) + dueLater[index] * pace.perOldCard();
        }
        return days;
    }

    /** Takes from a deck with a daily limit only what that allows, so that it leaves room for the others. */
    private static List<Long> unseen(StoredQueue queue, DeckPlan decks, int dayCount, long most) {
        if (decks.isEmpty()) {
            return queue.unseenInOrder(CardFilter.ALL, most);
        }
        List<Long> ids = new ArrayList<>();
        Set<Long> limited = decks.limits().stream()
                .flatMap(limit -> limit.deckIds().stream())
                .collect(Collectors.toSet());
        for (List<Long> tier : decks.tiersWithout(Set.of())) {
            for (DeckPlan.Limit limit : decks.limits()) {
                ids.addAll(queue.unseenInOrder(
                        CardFilter.inDecks(
                                limit.deckIds().stream().filter(tier::contains).toList()),
                        Math.min(most, Math.round(SPARE * (limit.leftToday() + limit.perDay() * (dayCount - 1L))))));
            }
            ids.addAll(queue.unseenInOrder(
                    CardFilter.inDecks(
                            tier.stream().filter(id -> !limited.contains(id)).toList()),
                    most));
        }
        return ids;
    }
}
