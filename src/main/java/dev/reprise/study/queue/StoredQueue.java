package dev.reprise.study.queue;

import dev.reprise.collection.cards.CardFilter;
import dev.reprise.collection.cards.Hold;
import dev.reprise.scheduling.BacklogOrder;
import dev.reprise.scheduling.CardQueue;
import dev.reprise.storage.Database;
import dev.reprise.storage.Sql;
import dev.reprise.text.Json;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The cards that pass a filter, read through the partial indexes on {@code cards}. */
public final class StoredQueue implements CardQueue {

    private static final int MOST_DUE_TIMES = 400;

    private final Database db;
    private final CardFilter filter;
    private final long nowSeconds;
    private final @Nullable List<List<Long>> tiers;

    public StoredQueue(Database db, CardFilter filter, long nowSeconds) {
        this(db, filter, nowSeconds, (List<List<Long>>) null);
    }

    public StoredQueue(Database db, CardFilter filter, long nowSeconds, DeckPlan plan) {
        this(db, filter, nowSeconds, plan.isEmpty() ? null : plan.newCardTiers());
    }

    /** @param tiers the decks that may give a new card, grouped by priority; null if all decks are alike */
    StoredQueue(Database db, CardFilter filter, long nowSeconds, @Nullable List<List<Long>> tiers) {
        this.tiers = tiers;
        this.db = db;
        this.filter = filter;
        this.nowSeconds = nowSeconds;
    }

    @Override
    public List<Long> shortestDue(long now, int limit) {
        return db.numbers("SELECT id FROM cards WHERE ? ORDER BY interval, due LIMIT ?", dueBy(now), limit);
    }

    @Override
    public List<Long> earliestDue(long time, int limit) {
        return db.numbers("SELECT id FROM cards WHERE ? ORDER BY due LIMIT ?", dueBy(time), limit);
    }

    @Override
    public OptionalLong firstOfBacklog(long now, BacklogOrder order) {
        OptionalLong inSteps = firstInSteps(now);
        if (inSteps.isPresent()) {
            return inSteps;
        }
        OptionalLong quick = filter.isAll() && (order == BacklogOrder.FAINTEST || order == BacklogOrder.SHORTEST)
                ? firstAmongDays(now, order)
                : OptionalLong.empty();
        return quick.isPresent()
                ? quick
                : first("SELECT id FROM cards WHERE ? ORDER BY ? LIMIT 1", dueBy(now), rank(now, order));
    }

    @Override
    public OptionalLong firstInSteps(long now) {
        return first("SELECT id FROM cards WHERE ? AND interval < 86400 ORDER BY due LIMIT 1", dueBy(now));
    }

    @Override
    public OptionalLong firstUnseen() {
        return first("SELECT id FROM cards WHERE ? ORDER BY position, id LIMIT 1", unseen());
    }

    @Override
    public OptionalLong firstUnseenApart(long now, long gap) {
        if (tiers == null) {
            return firstInAnyDeck(now, gap);
        }
        // Each deck is asked through its own index, so the cards of decks that must wait are never read.
        return tiers.stream()
                .map(deckIds -> first("""
    SELECT id FROM cards WHERE id IN (
        SELECT (SELECT id FROM cards WHERE deck_id = deck.value AND ? ORDER BY position, id LIMIT 1) FROM json_each(?) AS deck)
    ORDER BY position, id LIMIT 1""", unseenApart(now, gap), Json.write(deckIds)))
                .filter(OptionalLong::isPresent)
                .findFirst()
                .orElseGet(OptionalLong::empty);
    }

    @Override
    public boolean isAtDeckLimits(long now, long gap) {
        return tiers != null
                && firstUnseenApart(now, gap).isEmpty()
                && firstInAnyDeck(now, gap).isPresent();
    }

    /** Returns the unseen card whose siblings were answered longest ago. */
    OptionalLong firstUnseenFurthestFromSiblings() {
        return first("""
            SELECT id FROM cards WHERE ?
            ORDER BY (SELECT max(last_ms) FROM cards AS sibling WHERE sibling.fieldset_id = cards.fieldset_id), position, id LIMIT 1""", unseen());
    }

    /** Returns a card that would be due, had the answer to a sibling not put it off. A card in its steps must have had its own wait. */
    OptionalLong firstDeferred(long now, long gap) {
        return first("""
            SELECT id FROM cards WHERE ? AND (interval >= 86400 OR last_ms / 1000 + interval <= ?)
            AND EXISTS (SELECT 1 FROM cards AS sibling WHERE sibling.fieldset_id = cards.fieldset_id AND sibling.id != cards.id
                AND sibling.last_ms > cards.last_ms AND sibling.last_ms / 1000 + ? = cards.due)
            ORDER BY due LIMIT 1""", dueBy(now + gap), now, gap);
    }

    /** Counts the unseen cards that one sitting could show, up to a limit. Siblings count once, unless the gap is 0. */
    public long countUnseenApart(long now, long gap, long most) {
        return db.number(
                "SELECT count(*) FROM (SELECT DISTINCT " + (gap == 0 ? "id" : "fieldset_id")
                        + " FROM cards WHERE ? ORDER BY position LIMIT ?)",
                unseenApart(now, gap),
                most);
    }

    /** Counts the unseen cards that the limits of the decks leave for today, in the decks that have any that pass the filter. */
    public long countAllowed(DeckPlan plan) {
        Map<Long, Long> allowed = plan.allowedUnseen();
        Collection<Long> deckIds = filter.isAll()
                ? allowed.keySet()
                : db.numbers(
                        "SELECT value FROM json_each(?) AS deck WHERE EXISTS (SELECT 1 FROM cards WHERE deck_id = deck.value AND ?)",
                        Json.write(allowed.keySet()),
                        unseen());
        return deckIds.stream().mapToLong(id -> allowed.getOrDefault(id, 0L)).sum();
    }

    public long countInSteps(long time) {
        return db.number("SELECT count(*) FROM cards WHERE ? AND interval < 86400", dueBy(time));
    }

    @Override
    public boolean contains(long cardId) {
        return first("SELECT id FROM cards WHERE id = ? AND " + Hold.NONE + " AND ?", cardId, filter.condition())
                .isPresent();
    }

    /** Returns the due cards in the order of a backlog, followed by those that fall due until a later time. */
    public List<Long> dueInOrder(long now, long until, BacklogOrder order, long limit) {
        List<Long> ids = new ArrayList<>(db.numbers(
                "SELECT id FROM cards WHERE ? ORDER BY interval >= 86400, ? LIMIT ?",
                dueBy(now),
                rank(now, order),
                limit));
        ids.addAll(db.numbers(
                "SELECT id FROM cards WHERE ? AND due > ? ORDER BY due LIMIT ?",
                dueBy(until),
                now,
                limit - ids.size()));
        return ids;
    }

    /** Returns the first unseen cards of some decks, in the order in which they are introduced. */
    public List<Long> unseenInOrder(CardFilter decks, long limit) {
        return db.numbers(
                "SELECT id FROM cards WHERE ? AND ? ORDER BY position, id LIMIT ?", unseen(), decks.condition(), limit);
    }

    public long countDue(long now) {
        return filter.isAll() ? Workloads.dueBy(db, now) : db.number("SELECT count(*) FROM cards WHERE ?", dueBy(now));
    }

    /** Returns the earliest due time of any seen card, which may be in the past. */
    public OptionalLong firstDueTime() {
        return first("SELECT due FROM cards WHERE ? ORDER BY due LIMIT 1", dueBy(Long.MAX_VALUE));
    }

    /**
     * Most cards fall due at the start of a day, and of those with one due time the shortest interval comes first. So this skips through the
     * index from one due time to the next, and gives up if there are many.
     */
    private OptionalLong firstAmongDays(long now, BacklogOrder order) {
        return first("""
        WITH RECURSIVE times (time) AS (
          SELECT min(due) FROM cards WHERE %1$s AND due IS NOT NULL
          UNION ALL SELECT (SELECT min(due) FROM cards WHERE %1$s AND due > time) FROM times WHERE time <= ? LIMIT %2$d)
        SELECT id FROM times CROSS JOIN cards ON id = (SELECT id FROM cards WHERE %1$s AND due = time ORDER BY interval LIMIT 1)
        WHERE time <= ? AND (SELECT count(*) FROM times) < %2$d ORDER BY ?, due LIMIT 1""".formatted(Hold.NONE, MOST_DUE_TIMES), now, now, rank(now, order));
    }

    private OptionalLong firstInAnyDeck(long now, long gap) {
        return first("SELECT id FROM cards WHERE ? ORDER BY position, id LIMIT 1", unseenApart(now, gap));
    }

    private static Sql rank(long now, BacklogOrder order) {
        return switch (order) {
            case FRESHEST -> Sql.of("(? - due) * 1.0 / interval", now);
            case FAINTEST -> Sql.of("(due - ?) * 1.0 / interval", now);
            case SHORTEST -> Sql.of("interval");
            case OLDEST -> Sql.of("due");
        };
    }

    private Sql dueBy(long time) {
        return Sql.of(Hold.NONE + " AND due <= ? AND ?", time, filter.condition());
    }

    private Sql unseen() {
        return Sql.of(Hold.NONE + " AND due IS NULL AND buried_until <= ? AND ?", nowSeconds, filter.condition());
    }

    private Sql unseenApart(long now, long gap) {
        return Sql.of("""
    ? AND NOT EXISTS (SELECT 1 FROM cards AS sibling WHERE sibling.fieldset_id = cards.fieldset_id
        AND (sibling.last_ms > ? OR (sibling.due < ? AND sibling.%s)))""".formatted(Hold.NONE), unseen(), gap == 0 ? Long.MAX_VALUE : (now - gap) * 1000, now + gap);
    }

    private OptionalLong first(String query, Object... values) {
        return db.numbers(query, values).stream().mapToLong(Long::longValue).findFirst();
    }
}
