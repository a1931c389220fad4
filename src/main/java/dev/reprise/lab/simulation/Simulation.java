package dev.reprise.lab.simulation;

import static dev.reprise.scheduling.StudyDays.DAY;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.reprise.collection.cards.Schedule;
import dev.reprise.scheduling.DayTotals;
import dev.reprise.scheduling.Fuzz;
import dev.reprise.scheduling.Grade;
import dev.reprise.scheduling.IntervalModel;
import dev.reprise.scheduling.LogEntry;
import dev.reprise.scheduling.Moment;
import dev.reprise.scheduling.Progress;
import dev.reprise.scheduling.StudyDays;
import dev.reprise.scheduling.exam.ExamScheduler;
import dev.reprise.scheduling.models.fsrs.FsrsFormulas;
import dev.reprise.scheduling.models.fsrs.FsrsModel;
import dev.reprise.scheduling.standard.RetentionRule;
import dev.reprise.settings.LearnerKeys;
import dev.reprise.settings.SchedulerSettings;
import dev.reprise.settings.Settings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;

/**
 * Simulates a learner who sits down once a day, studies what is offered, and comes back for cards that fall due later
 * that day.
 */
public final class Simulation {
    private static final long SITS_DOWN_AFTER = 5 * 3_600;
    private static final long LEAVES_AFTER = 20 * 3_600;

    private final Scenario scenario;
    private final StudyDays days;
    private final ExamScheduler scheduler;
    private final RetentionRule retention;
    private final SimulatedCollection collection;
    private final Random chance;

    private final Answerer answerer;

    private Simulation(Scenario scenario, StartingCollection start, Answerer answerer) {
        this.answerer = answerer;
        this.scenario = scenario;
        Settings settings = scenario.settings();
        days = settings.studyDays();
        scheduler = new ExamScheduler(
                SchedulerSettings.scheduler(settings, new Random(~scenario.seed())), settings.budget(), days);
        retention = SchedulerSettings.retentionRule(settings);
        chance = new Random(scenario.seed());
        collection = new SimulatedCollection(days, start.day(), start.unseen(), start.history());
        start.seen().forEach(schedule -> addSeen(schedule, start.memoryScale()));
        for (StartingCollection.ExamDeck deck : start.exams()) {
            SimulatedExam exam = collection.addExam(
                    deck.day(), deck.unseen(), scheduler.usual().model() instanceof FsrsModel);
            deck.seen().forEach(schedule -> exam.add(addSeen(schedule, start.memoryScale()), false));
        }
    }

    /**
     * How an exam turned out.
     *
     * @param recall the part of its cards that were remembered as its day began, from 0 to 1
     * @param unseen the cards that there was no time for
     */
    public record ExamResult(double recall, long unseen) {}

    public static List<SimulatedDay> run(Scenario scenario, StartingCollection start) {
        Simulation simulation = new Simulation(scenario, start, scenario.learner());
        List<SimulatedDay> results = new ArrayList<>();
        for (int index = 0; index < scenario.days(); index++) {
            results.add(simulation.live(start.day() + index, scenario.isAwayOn(index)));
        }
        return results;
    }

    /**
     * Runs until the last exam, and returns a result for each in the order given.
     *
     * @param answers the learner's recent ones, which those of the simulation are made to resemble
     */
    public static List<ExamResult> runExams(Scenario scenario, StartingCollection start, Collection<LogEntry> answers) {
        Settings settings = scenario.settings();
        ObservedLearner learner = new ObservedLearner(
                answers,
                FsrsFormulas.of(settings.get(LearnerKeys.FSRS_PARAMETERS)),
                SchedulerSettings.scheduler(settings, new Random(scenario.seed()))
                                .model()
                        instanceof FsrsModel);
        Simulation simulation = new Simulation(scenario, start, learner);
        List<SimulatedExam> exams = simulation.collection.exams();
        Map<SimulatedExam, ExamResult> results = new HashMap<>();
        for (long day = start.day(); results.size() < exams.size(); day++) {
            for (SimulatedExam exam : exams) {
                if (exam.day() <= day) {
                    results.putIfAbsent(
                            exam, new ExamResult(exam.recall(card -> learner.recall(card, exam.day())), exam.unseen()));
                }
            }
            simulation.live(day, scenario.isAwayOn((int) (day - start.day())));
        }
        return exams.stream().map(exam -> requireNonNull(results.get(exam))).toList();
    }

    private SimulatedCard addSeen(Schedule schedule, double memoryScale) {
        SimulatedCard card = collection.add(SimulatedLearner.drawEase(chance));
        card.strength = Math.max(
                scenario.learner().firstStrength(),
                memoryScale * card.ease * schedule.progress().interval() / DAY);
        collection.schedule(card, schedule.progress(), requireNonNullElse(schedule.due(), 0L));
        return card;
    }

    private SimulatedDay live(long day, boolean away) {
        collection.beginDay(day);
        List<SimulatedExam> exams =
                collection.exams().stream().filter(exam -> exam.day() >= day).toList();
        long leavesAt = 1000 * (days.start(day) + LEAVES_AFTER);
        long millis = away ? leavesAt : 1000 * (days.start(day) + SITS_DOWN_AFTER);
        while (millis < leavesAt) {
            Moment now = new Moment(millis, day);
            OptionalLong card =
                    scheduler.next(collection, exams, collection, now, false).cardId();
            millis = card.isPresent()
                    ? answer(collection.take(card.getAsLong(), chance), now)
                    : 1000 * collection.nextDueAfter(now.seconds()).orElse(leavesAt / 1000);
        }
        DayTotals totals = collection.totals(day);
        return new SimulatedDay(
                totals.studySeconds() / 60, totals.newCards(), totals.reviews(), collection.known(days.start(day + 1)));
    }

    /** Answers a card, and returns the time in milliseconds at which the answer is given. */
    private long answer(SimulatedCard card, Moment shown) {
        IntervalModel model = scheduler.usual().model();
        IntervalModel tuned = retention.applyTo(
                model,
                new RetentionRule.OfDeck(null, card.exam == null ? 0 : Math.max(0, card.exam.day() - shown.day())),
                collection::countUnseen,
                collection,
                shown);
        Progress before = card.progress;
        Grade grade = answerer.answer(card, shown, chance);
        long viewMillis = Math.min(
                answerer.millisFor(card, grade, chance),
                1000 * scenario.settings().get(LearnerKeys.MAX_VIEW_TIME));
        Moment now = new Moment(shown.millis() + Math.max(1, viewMillis), shown.day());
        Fuzz fuzz = scheduler.budget().fuzz(chance.nextLong(), collection, now);
        LogEntry entry = LogEntry.answer(
                now, grade, before, tuned.intervals(before, shown, fuzz).of(grade), viewMillis);
        collection.log(card, entry);
        Progress after = before.after(entry, model);
        collection.schedule(card, after, model.due(after, now, days, fuzz));
        return now.millis();
    }
}
