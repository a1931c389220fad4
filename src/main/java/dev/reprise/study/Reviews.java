package dev.reprise.study;

import dev.reprise.NotFound;
import dev.reprise.collection.Card;
import dev.reprise.scheduling.DayTotals;
import dev.reprise.scheduling.Fuzz;
import dev.reprise.scheduling.IntervalModel;
import dev.reprise.scheduling.LogEntry;
import dev.reprise.scheduling.Moment;
import dev.reprise.scheduling.Progress;
import dev.reprise.scheduling.Scheduler;
import dev.reprise.scheduling.StudyDays;
import dev.reprise.scheduling.srf.SrfModel;
import dev.reprise.settings.Keys;
import dev.reprise.settings.Settings;
import dev.reprise.storage.Database;
import java.util.List;
import org.springframework.stereotype.Component;

/** Records a review, and takes one back. Each is one transaction. */
@Component
class Reviews {
    private final Database db;
    private final Scheduler scheduler;
    private final Settings settings;
    private final Schedules schedules;
    private final Revlog revlog;
    private final DailyStats dailyStats;
    private final Siblings siblings;
    private final UndoLog undoLog;
    private final PercentCorrectShift shift;

    Reviews(
            Database db,
            Scheduler scheduler,
            Settings settings,
            Schedules schedules,
            Revlog revlog,
            DailyStats dailyStats,
            Siblings siblings,
            UndoLog undoLog,
            PercentCorrectShift shift) {
        this.db = db;
        this.scheduler = scheduler;
        this.settings = settings;
        this.schedules = schedules;
        this.revlog = revlog;
        this.dailyStats = dailyStats;
        this.siblings = siblings;
        this.undoLog = undoLog;
        this.shift = shift;
    }

    Showing show(Card card, Moment now) {
        IntervalModel model = scheduler.model();
        Schedules.Stored stored = schedules.find(card.id(), model).orElseThrow();
        Progress progress = stored.schedule().progress();
        return new Showing(
                card,
                Turn.of(stored.version(), now).value(),
                model.intervals(progress, now, fuzz(card.id(), progress)));
    }

    void record(Answer answer, Moment now) {
        db.change(() -> {
            IntervalModel model = scheduler.model();
            Schedules.Stored stored = schedules
                    .find(answer.cardId(), model)
                    .orElseThrow(() -> new NotFound("There is no card with the id " + answer.cardId() + "."));
            if (new Turn(answer.turn()).isFor(stored.version())) {
                apply(answer, stored.schedule(), model, now);
            } else if (!undoLog.holds(answer)) {
                throw new Conflict("This card has been answered or changed since it was shown.");
            }
        });
    }

    /** Returns the card whose review was taken back. */
    long undoLast() {
        return db.write(() -> {
            UndoLog.Step step = undoLog.pop().orElseThrow(() -> new Conflict("There is nothing to undo."));
            IntervalModel model = scheduler.model();
            Tally tally = new Tally();
            tally.subtract(revlog.of(step.cardId()), model);
            revlog.remove(step.cardId(), step.atMillis());
            Progress before = tally.add(revlog.of(step.cardId()), model);
            schedules.save(step.cardId(), Schedule.of(before, step.due(), step.interval()), model);
            siblings.restore(step.deferrals());
            dailyStats.add(tally);
            return step.cardId();
        });
    }

    private void apply(Answer answer, Schedule schedule, IntervalModel model, Moment now) {
        long cardId = answer.cardId();
        Progress before = schedule.progress();
        StudyDays days = settings.studyDays();
        Fuzz fuzz = fuzz(cardId, before);
        Moment shownAt = days.at(1000 * Math.min(new Turn(answer.turn()).shownAtSeconds(), now.seconds()));
        long interval = model.intervals(before, shownAt, fuzz).of(answer.grade());
        long viewMillis = Math.min(answer.viewMillis(), 1000 * settings.get(Keys.MAX_VIEW_TIME));
        LogEntry entry = LogEntry.answer(revlog.nextMoment(cardId, now), answer.grade(), before, interval, viewMillis);

        if (model instanceof SrfModel) {
            shift.applyOncePerDay(now);
        }
        revlog.append(cardId, entry);
        schedules.save(cardId, new Schedule(model.due(interval, now, days, fuzz), before.after(entry, model)), model);
        dailyStats.add(now.day(), DayTotals.of(before, entry));
        long gap = settings.get(Keys.SIBLING_GAP);
        List<Siblings.Deferral> deferrals = gap == 0 ? List.of() : siblings.defer(cardId, now.seconds() + gap);
        undoLog.push(
                answer, new UndoLog.Step(cardId, entry.at().millis(), schedule.due(), before.interval(), deferrals));
    }

    /** Drawn from the card rather than from a generator, so that the answer gets what the button said. */
    private static Fuzz fuzz(long cardId, Progress progress) {
        return Fuzz.seeded(cardId * 1_000_003 + progress.reviews());
    }
}
