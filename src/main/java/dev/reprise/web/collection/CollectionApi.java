package dev.reprise.web.collection;

import dev.reprise.Refusal;
import dev.reprise.collection.Card;
import dev.reprise.collection.CardListing;
import dev.reprise.collection.Cards;
import dev.reprise.collection.Search;
import dev.reprise.stats.Counts;
import dev.reprise.stats.Summary;
import dev.reprise.storage.Database;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class CollectionApi {
    private static final int LONGEST_PAGE = 1_000;

    /** @param next the {@code after} of the following page, if there is one */
    record CardPage(List<CardListing> cards, @Nullable Long next) {}

    private final Database db;
    private final Counts counts;
    private final Cards cards;
    private final Search search;

    CollectionApi(Database db, Counts counts, Cards cards, Search search) {
        this.db = db;
        this.counts = counts;
        this.cards = cards;
        this.search = search;
    }

    @GetMapping("/health")
    Map<String, String> health() {
        return Map.of(
                "status",
                db.read(() -> db.sql("SELECT 'ok' FROM meta LIMIT 1")
                        .query(String.class)
                        .single()));
    }

    @GetMapping("/api/v1/stats")
    Summary stats() {
        return counts.summary();
    }

    @GetMapping("/api/v1/cards")
    CardPage cards(
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "100") int limit,
            @RequestParam(defaultValue = "0") long after) {
        if (limit < 1) {
            throw new Refusal("limit must be 1 or more.");
        }
        int size = Math.min(limit, LONGEST_PAGE);
        List<Card> found = cards.page(search.filter(q), after, size + 1);
        return new CardPage(
                found.stream().limit(size).map(CardListing::of).toList(),
                found.size() > size ? found.get(size - 1).id() : null);
    }
}
