package dev.reprise.scheduling.exam;

import dev.reprise.scheduling.Admission;
import dev.reprise.scheduling.CardQueue;
import dev.reprise.scheduling.Choice;
import dev.reprise.scheduling.DueCounts;
import dev.reprise.scheduling.Light;
import dev.reprise.scheduling.Moment;
import dev.reprise.scheduling.Scheduler;
import dev.reprise.scheduling.Share;
import dev.reprise.scheduling.StudyDays;
import dev.reprise.scheduling.Workload;
import dev.reprise.scheduling.regulation.Budget;
import dev.reprise.scheduling.regulation.Pace;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;

/**
 * Puts the cards of exams ahead of those that the usual scheduler chooses, within the day's minutes. It takes an exam's due
 * cards, then its unseen ones, and spends what is left on those remembered least.
 */
public record ExamScheduler(Scheduler usual, Budget budget, StudyDays days) {

    /** An unseen card takes about as much time before the exam as this many seen ones. */
    private static final int UNSEEN_WEIGHT = 3;

    /** Cards in their learning steps are finished until the day is this multiple of its minutes. */
    private static final double LONGEST_DAY = 1.2;

    public Choice next(CardQueue queue, List<? extends Exam> exams, Workload workload, Moment now, boolean force) {
        Choice other = usual.next(queue, workload, now, force);
        if (exams.isEmpty()) {
            return other;
        }
        boolean hasTime = force || freeSeconds(exams, workload, now) > 0;
        List<? extends Exam> inTurn = inTurn(exams, now.day());
        Share.Stage stage = hasTime
                ? Share.Stage.OPEN
                : workload.totals(now.day()).studySeconds() < LONGEST_DAY * budget.on(now.day())
                        ? Share.Stage.CLOSING
                        : Share.Stage.DONE;
        OptionalLong card = stage == Share.Stage.DONE
                ? OptionalLong.empty()
                : firstOf(inTurn, exam -> exam.firstInSteps(now.seconds()));
        if (card.isEmpty() && hasTime) {
            card = planned(inTurn, queue, now);
        }
        Admission admission = admission(other.admission(), exams, stage, now);
        boolean othersWait =
                !hasTime && admission.share() != null && exams.stream().anyMatch(exam -> exam.isClose(now.day()));
        return new Choice(card.isPresent() || othersWait ? card : other.cardId(), admission);
    }

    /** Returns the seconds that are left today, once the exams' cards in their learning steps have been finished. */
    public double freeSeconds(List<? extends Exam> exams, Workload workload, Moment now) {
        long inSteps = exams.stream()
                .mapToLong(exam -> exam.countInSteps(days.start(now.day() + 1) - 1))
                .sum();
        return budget.on(now.day())
                - workload.totals(now.day()).studySeconds()
                - Pace.of(workload, now.day()).secondsFor(new DueCounts(0, 0, inSteps, inSteps));
    }

    /** Cards of one fieldset are kept apart for as long as the exam has others, but they never give way to another deck. */
    private static OptionalLong planned(List<? extends Exam> exams, CardQueue queue, Moment now) {
        long today = now.day();
        List<Function<Exam, OptionalLong>> inOrder = List.of(
                exam -> exam.firstDue(now.seconds()),
                exam -> exam.urgentUnseen(today) > 0 ? exam.firstUnseen(now.seconds()) : OptionalLong.empty(),
                exam -> exam.isClose(today) ? exam.withoutSiblingGap().firstDue(now.seconds()) : OptionalLong.empty(),
                exam -> exam.firstUrgentUnseen(now),
                // Until the last days, extra reviews wait for the due cards of other decks, so that those do not pile
                // up.
                exam -> exam.isInFinalDays(today)
                                || (exam.isClose(today)
                                        && queue.earliestDue(now.seconds(), 1).isEmpty())
                        ? weakest(exam, now)
                        : OptionalLong.empty(),
                exam -> exam.isInFinalDays(today) ? weakest(exam.withoutSiblingGap(), now) : OptionalLong.empty());
        return inOrder.stream()
                .map(kind -> firstOf(exams, kind))
                .filter(OptionalLong::isPresent)
                .findFirst()
                .orElseGet(OptionalLong::empty);
    }

    private static OptionalLong weakest(Exam exam, Moment now) {
        return exam.weakest(now).stream().mapToLong(Long::longValue).findFirst();
    }

    /** A close exam keeps the day to its minutes, so a backlog does not lengthen it. */
    private Admission admission(Admission usually, List<? extends Exam> exams, Share.Stage stage, Moment now) {
        Share share = usually.share() != null && exams.stream().anyMatch(exam -> exam.isClose(now.day()))
                ? new Share(budget.on(now.day()), stage)
                : usually.share();
        if (exams.stream().noneMatch(exam -> exam.urgentUnseen(now.day()) > 0)) {
            return new Admission(usually.light(), usually.reason(), usually.beforeDue(), usually.capped(), share);
        }
        return stage == Share.Stage.OPEN
                ? new Admission(Light.GO, "The new cards of your exam come first.", false, false, share)
                : new Admission(
                        Light.STOP,
                        budget.on(now.day()) == 0
                                ? usually.reason()
                                : "Today's minutes are used, so the other new cards of your exam wait.",
                        false,
                        false,
                        share);
    }

    /** Sorts exams so that each gets minutes in proportion to the work that it needs on each day that it has left. */
    private static List<? extends Exam> inTurn(List<? extends Exam> exams, long today) {
        return exams.stream()
                .sorted(Comparator.comparingDouble((Exam exam) -> (exam.today().studySeconds() + 1)
                        * Math.max(1, exam.day() - today)
                        / (exam.cards() + (UNSEEN_WEIGHT - 1.0) * exam.unseen())))
                .toList();
    }

    private static OptionalLong firstOf(List<? extends Exam> exams, Function<Exam, OptionalLong> card) {
        return exams.stream()
                .map(card)
                .filter(OptionalLong::isPresent)
                .findFirst()
                .orElseGet(OptionalLong::empty);
    }
}
