package dev.reprise.study;

import dev.reprise.Json;
import dev.reprise.scheduling.IntervalModel;
import dev.reprise.scheduling.ModelState;
import dev.reprise.scheduling.Moment;
import dev.reprise.scheduling.Phase;
import dev.reprise.scheduling.Progress;
import dev.reprise.storage.Database;
import dev.reprise.storage.Rows;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** The schedule kept on each card. */
@Component
public class Schedules {
    private static final String SELECT =
            "SELECT id, fieldset_id, deck_id, version, " + Schedule.COLUMNS + " FROM cards WHERE ";

    /** @param version counts the changes, so that an answer to an outdated showing can be told */
    public record Stored(long cardId, long fieldsetId, long deckId, long version, Schedule schedule) {}

    private final Database db;
    private final Revlog revlog;

    Schedules(Database db, Revlog revlog) {
        this.db = db;
        this.revlog = revlog;
    }

    /** State that another model wrote is rebuilt from the log, so changing model needs no conversion. */
    public Optional<Stored> find(long cardId, IntervalModel model) {
        return db.sql(SELECT + "id = ?")
                .param(cardId)
                .query((row, n) -> read(row, model))
                .optional();
    }

    /** The seen cards that are in study. */
    public List<Stored> inStudy(IntervalModel model) {
        return db.sql(SELECT + "held = 0 AND due IS NOT NULL ORDER BY id")
                .query((row, n) -> read(row, model))
                .list();
    }

    public void save(long cardId, Schedule schedule, IntervalModel model) {
        db.sql("UPDATE cards SET (" + Schedule.COLUMNS + ") = (" + Schedule.PLACEHOLDERS
                        + "), version = version + 1 WHERE id = ?")
                .params(schedule.values(model.key(), cardId))
                .update();
    }

    private Stored read(ResultSet row, IntervalModel model) throws SQLException {
        long cardId = row.getLong(1);
        Progress progress =
                row.getString("model").equals(model.key()) ? cached(row) : Progress.replay(revlog.of(cardId), model);
        return new Stored(
                cardId,
                row.getLong(2),
                row.getLong(3),
                row.getLong(4),
                Schedule.of(progress, Rows.optionalLong(row, "due"), row.getLong("interval")));
    }

    private static Progress cached(ResultSet row) throws SQLException {
        return new Progress(
                Phase.ofCode(row.getInt("phase")),
                row.getLong("interval"),
                row.getLong("first_day"),
                new Moment(row.getLong("last_ms"), row.getLong("last_day")),
                row.getInt("reviews"),
                row.getInt("lapses"),
                ModelState.of(Json.MAPPER.readValue(row.getString("state"), double[].class)));
    }
}
