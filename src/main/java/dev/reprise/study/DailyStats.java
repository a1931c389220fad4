package dev.reprise.study;

import dev.reprise.scheduling.DayTotals;
import dev.reprise.storage.Database;
import java.util.OptionalLong;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.stereotype.Component;

/** The totals of each study day, kept in the same transaction as the revlog rows that they count. */
@Component
public class DailyStats {
    private static final String COLUMNS = "reviews, study_ms, new_cards, new_ms, old_cards";
    private static final RowMapper<DayTotals> TOTALS =
            (row, n) -> new DayTotals(row.getLong(1), row.getLong(2), row.getLong(3), row.getLong(4), row.getLong(5));

    private final Database db;

    DailyStats(Database db) {
        this.db = db;
    }

    public DayTotals of(long day) {
        return db.sql("SELECT " + COLUMNS + " FROM dailystats WHERE day = ?")
                .param(day)
                .query(TOTALS)
                .optional()
                .orElse(DayTotals.ZERO);
    }

    public void add(Tally tally) {
        tally.byDay().forEach(this::add);
    }

    void add(long day, DayTotals change) {
        db.sql("INSERT INTO dailystats (day, " + COLUMNS + """
                ) VALUES (?1, ?2, ?3, ?4, ?5, ?6)
                ON CONFLICT DO UPDATE SET reviews = reviews + ?2, study_ms = study_ms + ?3, new_cards = new_cards + ?4,
                    new_ms = new_ms + ?5, old_cards = old_cards + ?6""")
                .params(day, change.reviews(), change.studyMillis())
                .params(change.newCards(), change.newMillis(), change.oldCards())
                .update();
        if (change.reviews() <= 0) {
            db.sql("DELETE FROM dailystats WHERE day = ? AND reviews = 0")
                    .param(day)
                    .update();
        }
    }

    DayTotals recent(long lastDay, int days) {
        return db
                .sql("SELECT " + COLUMNS + " FROM dailystats WHERE day <= ? ORDER BY day DESC LIMIT ?")
                .params(lastDay, days)
                .query(TOTALS)
                .list()
                .stream()
                .reduce(DayTotals.ZERO, DayTotals::plus);
    }

    OptionalLong firstDay() {
        return db.sql("SELECT day FROM dailystats ORDER BY day LIMIT 1").query(Long.class).list().stream()
                .mapToLong(Long::longValue)
                .findFirst();
    }
}
