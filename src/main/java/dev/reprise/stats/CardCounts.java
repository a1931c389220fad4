package dev.reprise.stats;

import dev.reprise.collection.cards.CardFilter;
import dev.reprise.collection.cards.Hold;
import dev.reprise.collection.decks.Deck;
import dev.reprise.collection.decks.Decks;
import dev.reprise.scheduling.DueCounts;
import dev.reprise.scheduling.exam.Exam;
import dev.reprise.settings.StudyClock;
import dev.reprise.storage.Database;
import dev.reprise.storage.Prepared;
import dev.reprise.study.queue.DeckPlans;
import dev.reprise.study.queue.Workloads;
import dev.reprise.study.totals.DailyStats;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/** Counts cards, for the collection and by deck. Cards that are trashed, blank or absent from a linked folder are left out. */
@Component
public class CardCounts {

    private final Database db;
    private final Decks decks;
    private final Workloads workloads;
    private final DailyStats dailyStats;
    private final StudyClock clock;
    private final KnownCards known;
    private final DeckPlans plans;

    CardCounts(
            Database db,
            Decks decks,
            Workloads workloads,
            DailyStats dailyStats,
            StudyClock clock,
            KnownCards known,
            DeckPlans plans) {
        this.db = db;
        this.decks = decks;
        this.workloads = workloads;
        this.dailyStats = dailyStats;
        this.clock = clock;
        this.known = known;
        this.plans = plans;
    }

    public CollectionSummary summary() {
        return db.read(() -> {
            long now = clock.now().seconds();
            DueCounts due = workloads.current().dueCounts(now, now + 1);
            Map<Long, Long> cards = cardsByDeck("1");
            Map<String, Long> byName = new LinkedHashMap<>();
            decks.listed().stream()
                    .filter(deck -> cards.getOrDefault(deck.id(), 0L) > 0)
                    .forEach(deck -> byName.put(deck.name(), cards.getOrDefault(deck.id(), 0L)));
            long goneFieldsets = db.number("SELECT count(DISTINCT fieldset_id) FROM cards AS gone WHERE " + Hold.GONE
                    + " AND NOT EXISTS (SELECT 1 FROM cards WHERE fieldset_id = gone.fieldset_id AND " + Hold.PRESENT
                    + ")");
            return new CollectionSummary(
                    db.number("SELECT count(*) FROM fieldsets") - goneFieldsets,
                    cards("1"),
                    cards("unseen"),
                    suspended(CardFilter.ALL),
                    due.now(),
                    due.overdue(),
                    dailyStats.allReviews(),
                    db.number("SELECT count(*) FROM media"),
                    byName,
                    known.now(CardFilter.ALL));
        });
    }

    long suspended(CardFilter decks) {
        return db.number(
                "SELECT sum(cards) FROM deckcounts WHERE " + Hold.PRESENT + " AND " + Hold.SUSPENDED.applies()
                        + " AND ?",
                decks.condition());
    }

    /** Returns the decks that hold cards, each parent before its children. */
    public List<DeckRow> deckTree() {
        return allDecks().stream().filter(row -> row.cards() > 0).toList();
    }

    public List<DeckRow> allDecks() {
        return db.read(() -> {
            List<Deck> all = decks.listed();
            Map<Long, long[]> own = new HashMap<>();
            try (Prepared counts = db.prepare("SELECT deck_id, sum(cards), sum(cards * (unseen AND " + Hold.NONE
                    + ")), iif(min(unseen), 0, (SELECT count(*) FROM cards WHERE cards.deck_id = counts.deck_id AND "
                    + Hold.NONE
                    + " AND due <= ?)) FROM deckcounts AS counts WHERE " + Hold.COUNTED + " GROUP BY deck_id")) {
                counts.each(
                        row -> own.put(row.getLong(1), new long[] {row.getLong(2), row.getLong(3), row.getLong(4)}),
                        clock.now().seconds());
            }
            long[][] totals = new long[all.size()][3];
            Deque<Integer> lineage = new ArrayDeque<>();
            for (int index = 0; index < all.size(); index++) {
                String name = all.get(index).name();
                while (!lineage.isEmpty()
                        && !isBelow(name, all.get(lineage.element()).name())) {
                    lineage.pop();
                }
                lineage.push(index);
                long[] counts = own.getOrDefault(all.get(index).id(), new long[0]);
                for (int above : lineage) {
                    for (int kind = 0; kind < counts.length; kind++) {
                        totals[above][kind] += counts[kind];
                    }
                }
            }
            return IntStream.range(0, all.size())
                    .mapToObj(index -> rowOf(all.get(index), totals[index]))
                    .toList();
        });
    }

    private static boolean isBelow(String name, String parent) {
        return name.startsWith(parent) && name.startsWith(Deck.SEPARATOR, parent.length());
    }

    private static DeckRow rowOf(Deck deck, long[] totals) {
        int depth = 0;
        int start = 0;
        for (int at; (at = deck.name().indexOf(Deck.SEPARATOR, start)) >= 0; depth++) {
            start = at + Deck.SEPARATOR.length();
        }
        return new DeckRow(
                deck.id(),
                deck.name(),
                deck.name().substring(start),
                depth,
                deck.paused(),
                totals[0],
                totals[2],
                totals[1],
                deck.options());
    }

    public boolean hasCloseExam() {
        return plans.of(clock.today()).exams().stream().anyMatch(exam -> exam.day() - clock.today() <= Exam.CLOSE_DAYS);
    }

    public boolean hasExams() {
        return !plans.of(clock.today()).exams().isEmpty();
    }

    private long cards(String condition) {
        return db.number("SELECT sum(cards) FROM deckcounts WHERE " + Hold.COUNTED + " AND " + condition);
    }

    private Map<Long, Long> cardsByDeck(String condition) {
        return db.numbersByKey("SELECT deck_id, sum(cards) FROM deckcounts WHERE " + Hold.COUNTED + " AND " + condition
                + " GROUP BY deck_id");
    }
}
