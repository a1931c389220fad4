package dev.reprise.study;

import dev.reprise.collection.CardFilter;
import dev.reprise.collection.Cards;
import dev.reprise.scheduling.Choice;
import dev.reprise.scheduling.Moment;
import dev.reprise.scheduling.Scheduler;
import dev.reprise.scheduling.Workload;
import dev.reprise.settings.Keys;
import dev.reprise.settings.Settings;
import dev.reprise.storage.Database;
import java.time.Clock;
import java.time.Instant;
import java.util.OptionalLong;
import org.springframework.stereotype.Component;

/** The study loop: what to show, an answer, and undo. */
@Component
public class Study {
    private final Database db;
    private final Scheduler scheduler;
    private final Settings settings;
    private final Clock clock;
    private final Cards cards;
    private final Reviews reviews;
    private final Workload workload;
    private final UndoLog undoLog;

    Study(
            Database db,
            Scheduler scheduler,
            Settings settings,
            Clock clock,
            Cards cards,
            Reviews reviews,
            Workload workload,
            UndoLog undoLog) {
        this.db = db;
        this.scheduler = scheduler;
        this.settings = settings;
        this.clock = clock;
        this.cards = cards;
        this.reviews = reviews;
        this.workload = workload;
        this.undoLog = undoLog;
    }

    /** Changes nothing. */
    public StudyState next(CardFilter filter, boolean force) {
        return state(filter, force, OptionalLong.empty());
    }

    /** Returns once the review is on disk. The same answer given again counts once. */
    public StudyState answer(Answer answer, CardFilter filter, boolean force) {
        reviews.record(answer, now());
        return next(filter, force);
    }

    /** Takes back the last review and shows its card again. */
    public StudyState undo(CardFilter filter) {
        return state(filter, false, OptionalLong.of(reviews.undoLast()));
    }

    private StudyState state(CardFilter filter, boolean force, OptionalLong chosen) {
        return db.read(() -> {
            Moment now = now();
            StoredQueue queue = new StoredQueue(db, filter);
            Choice choice = scheduler.next(queue, workload, now, force);
            OptionalLong cardId = chosen.isPresent() ? chosen : choice.cardId();
            OptionalLong nextDue = queue.firstDueTime();
            return new StudyState(
                    cardId.isPresent() ? reviews.show(cards.get(cardId.getAsLong()), now) : null,
                    choice.admission(),
                    queue.countDue(now.seconds()),
                    nextDue.isPresent() ? Instant.ofEpochSecond(nextDue.getAsLong()) : null,
                    nextDue.isPresent() || queue.firstUnseen().isPresent(),
                    workload.totals(now.day()),
                    settings.get(Keys.TARGET_STUDY_TIME),
                    !undoLog.isEmpty(),
                    Instant.ofEpochSecond(now.seconds()));
        });
    }

    private Moment now() {
        return settings.studyDays().at(clock.millis());
    }
}
