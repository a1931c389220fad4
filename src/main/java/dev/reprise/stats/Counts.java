package dev.reprise.stats;

import dev.reprise.collection.Deck;
import dev.reprise.collection.Decks;
import dev.reprise.collection.Hold;
import dev.reprise.scheduling.DueCounts;
import dev.reprise.scheduling.Workload;
import dev.reprise.storage.Database;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/** Counts of cards, for the collection and by deck. */
@Component
public class Counts {
    private final Database db;
    private final Decks decks;
    private final Workload workload;
    private final Clock clock;

    Counts(Database db, Decks decks, Workload workload, Clock clock) {
        this.db = db;
        this.decks = decks;
        this.workload = workload;
        this.clock = clock;
    }

    public Summary summary() {
        return db.read(() -> {
            long now = clock.instant().getEpochSecond();
            DueCounts due = workload.dueCounts(now, now + 1);
            Map<Long, Long> cards = cardsByDeck("1");
            Map<String, Long> byName = new LinkedHashMap<>();
            decks.all().stream()
                    .filter(deck -> cards.getOrDefault(deck.id(), 0L) > 0)
                    .sorted(Deck.TREE_ORDER)
                    .forEach(deck -> byName.put(deck.name(), cards.getOrDefault(deck.id(), 0L)));
            return new Summary(
                    number("SELECT count(*) FROM fieldsets"),
                    number("SELECT sum(cards) FROM deckcounts"),
                    number("SELECT sum(cards) FROM deckcounts WHERE unseen"),
                    number("SELECT sum(cards) FROM deckcounts WHERE " + Hold.SUSPENDED.applies()),
                    due.now(),
                    due.overdue(),
                    number("SELECT sum(reviews) FROM dailystats"),
                    number("SELECT count(*) FROM media"),
                    byName);
        });
    }

    /** The decks that hold cards, each parent before its children. */
    public List<DeckRow> deckTree() {
        return db.read(() -> {
            List<Deck> all = decks.all();
            Map<String, Long> cards = withChildren(all, cardsByDeck("1"));
            Map<String, Long> unseen = withChildren(all, cardsByDeck("unseen AND held = 0"));
            Map<String, Long> due =
                    withChildren(all, byDeck("""
                    SELECT deck_id, count(*) FROM cards INDEXED BY cards_due WHERE held = 0 AND due <= ?
                    GROUP BY deck_id""", clock.instant().getEpochSecond()));
            List<DeckRow> rows = new ArrayList<>();
            for (Deck deck : all.stream().sorted(Deck.TREE_ORDER).toList()) {
                List<String> levels = Deck.levels(deck.name());
                rows.add(new DeckRow(
                        deck.name(),
                        levels.get(levels.size() - 1),
                        levels.size() - 1,
                        cards.getOrDefault(deck.name(), 0L),
                        due.getOrDefault(deck.name(), 0L),
                        unseen.getOrDefault(deck.name(), 0L)));
            }
            return rows.stream().filter(row -> row.cards() > 0).toList();
        });
    }

    private static Map<String, Long> withChildren(List<Deck> all, Map<Long, Long> own) {
        Map<String, Long> totals = new HashMap<>();
        for (Deck deck : all) {
            for (String ancestor : Deck.lineage(deck.name())) {
                totals.merge(ancestor, own.getOrDefault(deck.id(), 0L), Long::sum);
            }
        }
        return totals;
    }

    private Map<Long, Long> cardsByDeck(String condition) {
        return byDeck("SELECT deck_id, sum(cards) FROM deckcounts WHERE " + condition + " GROUP BY deck_id");
    }

    private Map<Long, Long> byDeck(String query, Object... values) {
        Map<Long, Long> counts = new HashMap<>();
        db.sql(query).params(values).query((RowCallbackHandler) row -> counts.put(row.getLong(1), row.getLong(2)));
        return counts;
    }

    private long number(String query) {
        return db.sql(query).query((row, n) -> row.getLong(1)).single();
    }
}
