package dev.reprise.stats;

import dev.reprise.collection.CardFilter;
import dev.reprise.collection.Deck;
import dev.reprise.collection.Decks;
import dev.reprise.collection.Hold;
import dev.reprise.scheduling.DueCounts;
import dev.reprise.storage.Database;
import dev.reprise.study.Workloads;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Counts of cards, for the collection and by deck. */
@Component
public class Counts {
    private final Database db;
    private final Decks decks;
    private final Workloads workloads;
    private final Clock clock;

    Counts(Database db, Decks decks, Workloads workloads, Clock clock) {
        this.db = db;
        this.decks = decks;
        this.workloads = workloads;
        this.clock = clock;
    }

    public Summary summary() {
        return db.read(() -> {
            long now = clock.instant().getEpochSecond();
            DueCounts due = workloads.current().dueCounts(now, now + 1);
            Map<Long, Long> cards = cardsByDeck("1");
            Map<String, Long> byName = new LinkedHashMap<>();
            decks.all().stream()
                    .filter(deck -> cards.getOrDefault(deck.id(), 0L) > 0)
                    .sorted(Deck.TREE_ORDER)
                    .forEach(deck -> byName.put(deck.name(), cards.getOrDefault(deck.id(), 0L)));
            return new Summary(
                    db.number("SELECT count(*) FROM fieldsets"),
                    db.number("SELECT sum(cards) FROM deckcounts"),
                    db.number("SELECT sum(cards) FROM deckcounts WHERE unseen"),
                    suspended(CardFilter.ALL),
                    due.now(),
                    due.overdue(),
                    workloads.dailyStats().allReviews(),
                    db.number("SELECT count(*) FROM media"),
                    byName);
        });
    }

    /** The unseen cards in study. */
    public long unseen(CardFilter decks) {
        return db.number("SELECT sum(cards) FROM deckcounts WHERE unseen AND held = 0 AND " + decks.sql());
    }

    long suspended(CardFilter decks) {
        return db.number("SELECT sum(cards) FROM deckcounts WHERE " + Hold.SUSPENDED.applies() + " AND " + decks.sql());
    }

    /** The decks that hold cards, each parent before its children. */
    public List<DeckRow> deckTree() {
        return db.read(() -> {
            List<Deck> all = decks.all();
            Map<String, Long> cards = withChildren(all, cardsByDeck("1"));
            Map<String, Long> unseen = withChildren(all, cardsByDeck("unseen AND held = 0"));
            Map<String, Long> due =
                    withChildren(all, db.numbersByKey("""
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
        return db.numbersByKey("SELECT deck_id, sum(cards) FROM deckcounts WHERE " + condition + " GROUP BY deck_id");
    }
}
