package dev.reprise.study;

import dev.reprise.scheduling.DayTotals;
import dev.reprise.scheduling.DueCounts;
import dev.reprise.scheduling.StudyDays;
import dev.reprise.scheduling.Workload;
import dev.reprise.storage.Database;
import org.springframework.stereotype.Component;

/** The workload as the database has it. */
@Component
public class StoredWorkload implements Workload {
    private final Database db;
    private final DailyStats dailyStats;

    StoredWorkload(Database db, DailyStats dailyStats) {
        this.db = db;
        this.dailyStats = dailyStats;
    }

    @Override
    public DayTotals totals(long day) {
        return dailyStats.of(day);
    }

    @Override
    public DayTotals recentTotals(long lastDay, int days) {
        return dailyStats.recent(lastDay, days);
    }

    @Override
    public DueCounts dueCounts(long now, long endOfDay) {
        return db.sql("""
                SELECT sum(due <= ?1), sum(due < ?1 - ?3), count(*), sum(interval < ?3)
                FROM cards WHERE held = 0 AND due < ?2""")
                .params(now, endOfDay, StudyDays.DAY)
                .query((row, n) -> new DueCounts(row.getLong(1), row.getLong(2), row.getLong(3), row.getLong(4)))
                .single();
    }

    @Override
    public long countDue(long from, long until, long enough) {
        return db.sql("SELECT count(*) FROM (SELECT 1 FROM cards WHERE held = 0 AND due >= ? AND due < ? LIMIT ?)")
                .params(from, until, enough)
                .query(Long.class)
                .single();
    }
}
