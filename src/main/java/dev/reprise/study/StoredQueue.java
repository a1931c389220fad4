package dev.reprise.study;

import dev.reprise.collection.CardFilter;
import dev.reprise.scheduling.BacklogOrder;
import dev.reprise.scheduling.CardQueue;
import dev.reprise.storage.Database;
import java.util.List;
import java.util.OptionalLong;

/** The cards that pass a filter, read through the partial indexes on {@code cards}. */
record StoredQueue(Database db, CardFilter filter, long nowSeconds) implements CardQueue {
    @Override
    public List<Long> shortestDue(long now, int limit) {
        return db.numbers("SELECT id" + dueBy() + " ORDER BY interval, due LIMIT ?", now, limit);
    }

    @Override
    public List<Long> earliestDue(long time, int limit) {
        return db.numbers("SELECT id" + dueBy() + " ORDER BY due LIMIT ?", time, limit);
    }

    @Override
    public OptionalLong firstOfBacklog(long now, BacklogOrder order) {
        String rank = switch (order) {
            case FRESHEST -> "(?1 - due) * 1.0 / interval";
            case FAINTEST -> "(due - ?1) * 1.0 / interval";
            case SHORTEST -> "interval";
            case OLDEST -> "due";
        };
        OptionalLong inSteps = firstInSteps(now);
        return inSteps.isPresent() ? inSteps : first("SELECT id" + dueBy() + " ORDER BY " + rank + " LIMIT 1", now);
    }

    @Override
    public OptionalLong firstInSteps(long now) {
        return first("SELECT id" + dueBy() + " AND interval < 86400 ORDER BY due LIMIT 1", now);
    }

    @Override
    public OptionalLong firstUnseen() {
        return first("SELECT id" + unseen() + " ORDER BY position, id LIMIT 1");
    }

    @Override
    public OptionalLong firstUnseenApart(long now, long gap) {
        return first("SELECT id" + unseen() + """
                 AND NOT EXISTS (SELECT 1 FROM cards AS sibling WHERE sibling.fieldset_id = cards.fieldset_id
                    AND (sibling.last_ms > ? OR (sibling.due < ? AND sibling.held = 0)))
                ORDER BY position, id LIMIT 1""", gap == 0 ? Long.MAX_VALUE : (now - gap) * 1000, now + gap);
    }

    long countDue(long now) {
        return filter.isAll() ? Workloads.dueBy(db, now) : db.number("SELECT count(*)" + dueBy(), now);
    }

    /** When the first seen card is or was due. */
    OptionalLong firstDueTime() {
        return first("SELECT due" + dueBy() + " ORDER BY due LIMIT 1", Long.MAX_VALUE);
    }

    private String dueBy() {
        return " FROM cards WHERE held = 0 AND due <= ? AND " + filter.sql();
    }

    private String unseen() {
        return " FROM cards WHERE held = 0 AND due IS NULL AND buried_until <= " + nowSeconds + " AND " + filter.sql();
    }

    private OptionalLong first(String query, Object... values) {
        return db.numbers(query, values).stream().mapToLong(Long::longValue).findFirst();
    }

    @Override
    public boolean contains(long cardId) {
        return first("SELECT id FROM cards WHERE id = ? AND held = 0 AND " + filter.sql(), cardId)
                .isPresent();
    }
}
