package dev.reprise.study.review;

import dev.reprise.scheduling.Admission;
import dev.reprise.scheduling.Choice;
import dev.reprise.scheduling.DueCounts;
import dev.reprise.scheduling.Light;
import dev.reprise.scheduling.Moment;
import dev.reprise.scheduling.Share;
import dev.reprise.scheduling.Workload;
import dev.reprise.scheduling.exam.Exam;
import dev.reprise.scheduling.models.fsrs.FsrsModel;
import dev.reprise.scheduling.regulation.Pace;
import dev.reprise.settings.LearnerKeys;
import dev.reprise.settings.SchedulerSettings;
import dev.reprise.settings.Settings;
import dev.reprise.study.log.Schedules;
import dev.reprise.study.queue.DeckPlan;
import dev.reprise.study.queue.StoredQueue;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Estimates what is left of a sitting, from the regulator and the learner's pace. */
@Component
class WorkEstimator {
    /** A card that falls due within this many seconds belongs to the present sitting. */
    private static final long SOON = 20 * 60;

    /** Counting stops here, so that a very high daily limit does not slow down every review. */
    private static final long MOST_NEW_CARDS = 999;

    private final Settings settings;
    private final Schedules schedules;

    WorkEstimator(Settings settings, Schedules schedules) {
        this.settings = settings;
        this.schedules = schedules;
    }

    /** @param due the number of cards in the queue that are due now */
    WorkLeft estimate(StoredQueue queue, DeckPlan plan, long due, Choice choice, Workload workload, Moment now) {
        // An exam admits its own new cards even when the others must wait, and those are counted apart.
        Admission usual = plan.exams().isEmpty()
                ? choice.admission()
                : SchedulerSettings.regulator(settings).admit(workload, now);
        long newCards = usual.light() == Light.STOP ? 0 : newCards(queue, plan, workload, now);
        long inSteps = queue.countInSteps(now.seconds() + SOON);
        long repeats = inSteps == 0 ? 0 : inSteps - queue.countInSteps(now.seconds());
        Pace pace = Pace.of(workload, now.day());
        double seconds = pace.secondsFor(new DueCounts(due, 0, due + repeats, inSteps)) + newCards * pace.perNewCard();
        Share share = choice.admission().share();
        if (share != null) {
            seconds = Math.min(
                    seconds,
                    Math.max(0, share.seconds() - workload.totals(now.day()).studySeconds()));
        }
        long dueInAllDecks = workload.dueCounts(
                        now.seconds(), settings.studyDays().start(now.day() + 1))
                .now();
        boolean mayComeEarly =
                choice.cardId().isEmpty() && repeats > 0 && (share == null || share.stage() != Share.Stage.DONE);
        return new WorkLeft(
                newCards,
                repeats,
                0,
                Math.round(seconds),
                mayComeEarly ? earlyCard(queue, now) : null,
                dueInAllDecks > due);
    }

    /**
     * Adds what exams will take of the day.
     *
     * @param free the seconds that are left today
     */
    static WorkLeft withExams(WorkLeft usual, List<Exam> exams, double free, Pace pace, Moment now) {
        // A close exam never waits for the cards of other decks.
        boolean othersDue = usual.othersDue() && exams.stream().noneMatch(exam -> exam.isClose(now.day()));
        if (free <= 0) {
            return new WorkLeft(usual.newCards(), usual.repeats(), 0, usual.seconds(), usual.earlyCardId(), othersDue);
        }
        double afterDue = free
                - pace.perOldCard()
                        * exams.stream()
                                .mapToLong(exam -> exam.countDue(now.seconds()))
                                .sum();
        long urgent = exams.stream()
                .filter(exam -> exam.firstUrgentUnseen(now).isPresent())
                .mapToLong(exam -> exam.urgentUnseen(now.day()))
                .sum();
        long newCards = Math.max(usual.newCards(), Math.min(urgent, (long) Math.ceil(afterDue / pace.perNewCard())));
        double seconds = usual.seconds() + (newCards - usual.newCards()) * pace.perNewCard();
        long weak = seconds >= free
                ? 0
                : exams.stream()
                        .filter(exam -> exam.isClose(now.day()))
                        .mapToLong(exam -> (exam.isInFinalDays(now.day()) ? exam.withoutSiblingGap() : exam)
                                .weakest(now)
                                .size())
                        .sum();
        long extra = Math.min(weak, (long) Math.ceil(Math.max(0, free - seconds) / pace.perOldCard()));
        return new WorkLeft(
                newCards,
                usual.repeats(),
                extra,
                Math.round(Math.min(Math.max(free, (double) usual.seconds()), seconds + extra * pace.perOldCard())),
                usual.earlyCardId(),
                othersDue);
    }

    private long newCards(StoredQueue queue, DeckPlan plan, Workload workload, Moment now) {
        long admitted = SchedulerSettings.regulator(settings).newCardsLeft(workload, now);
        if (!plan.isEmpty()) {
            admitted = Math.min(admitted, queue.countAllowed(plan));
        }
        return queue.countUnseenApart(
                now.seconds(), settings.get(LearnerKeys.SIBLING_GAP), Math.max(1, Math.min(admitted, MOST_NEW_CARDS)));
    }

    /** Only FSRS has fixed steps. Other models grow an interval from the time that really passed, so an early card would never be done. */
    private @Nullable Long earlyCard(StoredQueue queue, Moment now) {
        OptionalLong first = queue.firstInSteps(now.seconds() + SOON);
        return settings.get(LearnerKeys.FINISH_IN_ONE_SITTING)
                        && first.isPresent()
                        && schedules.modelOf(first.getAsLong()) instanceof FsrsModel
                ? first.getAsLong()
                : null;
    }
}
