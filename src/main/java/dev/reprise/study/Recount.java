package dev.reprise.study;

import dev.reprise.collection.CardFilter;
import dev.reprise.scheduling.IntervalModel;
import dev.reprise.scheduling.Scheduler;
import dev.reprise.storage.Database;
import org.springframework.stereotype.Component;

/** Rebuilds from the revlog what is derived from it. */
@Component
public class Recount {
    private final Database db;
    private final Revlog revlog;
    private final DailyStats dailyStats;
    private final Scheduler scheduler;

    Recount(Database db, Revlog revlog, DailyStats dailyStats, Scheduler scheduler) {
        this.db = db;
        this.revlog = revlog;
        this.dailyStats = dailyStats;
        this.scheduler = scheduler;
    }

    /** The totals count cards by stage, so they go out of date when the settings move the stages. */
    public void followSettings() {
        if (dailyStats.hasOtherStages()) {
            dailyTotals();
        }
    }

    public void dailyTotals() {
        db.change(() -> {
            dailyStats.clear();
            Tally tally = dailyStats.tally();
            IntervalModel model = scheduler.model();
            revlog.forEachCard(CardFilter.ALL, card -> tally.add(card.deckId(), card.log(), model));
            dailyStats.add(tally);
        });
    }
}
