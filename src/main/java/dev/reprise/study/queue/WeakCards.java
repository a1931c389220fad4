package dev.reprise.study.queue;

import dev.reprise.collection.cards.CardFilter;
import dev.reprise.collection.cards.Hold;
import dev.reprise.collection.cards.Schedule;
import dev.reprise.scheduling.Moment;
import dev.reprise.scheduling.exam.Exam;
import dev.reprise.storage.Database;
import dev.reprise.storage.Sql;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Component;

/** Ranks the cards of an exam by how far they have faded. Ranking reads them all, so a ranking is kept for a few minutes. */
@Component
class WeakCards {
    private static final long KEPT_SECONDS = 300;

    private final Database db;
    private final Map<Key, Ranking> rankings = new HashMap<>();

    WeakCards(Database db) {
        this.db = db;
    }

    private record Key(Sql cards, long examDay, long today, long gap) {}

    private record Ranking(List<Long> ids, long madeAt) {}

    /** See {@link Exam#weakest}. A card also waits while a sibling of it has been answered within {@code gap} seconds. */
    synchronized List<Long> of(CardFilter filter, long examDay, long gap, Moment now) {
        Sql open = Sql.of(
                """
    %s AND due IS NOT NULL AND last_day < ? AND buried_until <= ? AND ?
    AND NOT EXISTS (SELECT 1 FROM cards AS sibling WHERE sibling.fieldset_id = cards.fieldset_id AND sibling.last_ms > ?)""".formatted(Hold.NONE),
                now.day(),
                now.seconds(),
                filter.condition(),
                gap == 0 ? Long.MAX_VALUE : now.millis() - 1000 * gap);
        rankings.values().removeIf(ranking -> Math.abs(now.seconds() - ranking.madeAt()) > KEPT_SECONDS);
        Key key = new Key(filter.condition(), examDay, now.day(), gap);
        Ranking kept = rankings.get(key);
        if (kept != null) {
            Set<Long> stillOpen = Set.copyOf(
                    db.numbers("SELECT id FROM cards NOT INDEXED WHERE ? AND ?", Sql.in("cards.id", kept.ids()), open));
            List<Long> left = kept.ids().stream().filter(stillOpen::contains).toList();
            if (!left.isEmpty() || kept.ids().size() < Exam.WEAKEST) {
                return left;
            }
        }
        List<Long> ids = db.numbers(
                "SELECT id FROM cards WHERE ? AND (? - last_day) / %1$s >= ? ORDER BY (? - last_day) / %1$s DESC, id LIMIT ?"
                        .formatted(Schedule.STABILITY),
                open,
                examDay,
                Exam.SAFE,
                now.day(),
                Exam.WEAKEST);
        rankings.put(key, new Ranking(ids, now.seconds()));
        return ids;
    }
}
