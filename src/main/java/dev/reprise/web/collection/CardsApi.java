package dev.reprise.web.collection;

import static java.util.Objects.requireNonNullElse;

import dev.reprise.collection.cards.Card;
import dev.reprise.collection.cards.CardFilter;
import dev.reprise.collection.cards.CardListing;
import dev.reprise.collection.cards.CardRow;
import dev.reprise.collection.cards.Cards;
import dev.reprise.collection.search.Search;
import dev.reprise.errors.Refusal;
import dev.reprise.study.actions.Action;
import dev.reprise.study.actions.CardActions;
import dev.reprise.study.actions.Trash;
import dev.reprise.text.Words;
import dev.reprise.web.CardFaces;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
class CardsApi {
    private static final int LONGEST_PAGE = 1_000;

    /**
     * One page of cards.
     *
     * @param next the {@code after} of the following page, if there is one; with {@code sort}, its {@code offset}
     */
    record CardPage(List<CardListing> cards, @Nullable Long next) {}

    /**
     * One page of rows for the browse page.
     *
     * @param next the {@code offset} of the following page, if there is one
     */
    record RowPage(List<CardRow> cards, @Nullable Long next) {}

    /** An action on cards, which are chosen by either {@code ids} or {@code q}. */
    record ActionBody(
            @Nullable String action,
            @Nullable String value,
            @Nullable List<Long> ids,
            @Nullable String q) {}

    private final Cards cards;
    private final Search search;
    private final CardActions actions;
    private final Trash trash;

    CardsApi(Cards cards, Search search, CardActions actions, Trash trash) {
        this.cards = cards;
        this.search = search;
        this.actions = actions;
        this.trash = trash;
    }

    @GetMapping("/cards")
    CardPage list(
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "100") int limit,
            @RequestParam(defaultValue = "0") long after,
            @RequestParam(defaultValue = "") String sort,
            @RequestParam(defaultValue = "0") long offset) {
        int size = pageSize(limit);
        List<Card> found = sort.isEmpty()
                ? cards.page(search.filter(q), after, size + 1)
                : cards.sorted(search.filter(q), sort, offset, size + 1);
        Long next = found.size() <= size
                ? null
                : Long.valueOf(sort.isEmpty() ? found.get(size - 1).id() : offset + size);
        return new CardPage(found.stream().limit(size).map(CardListing::of).toList(), next);
    }

    @GetMapping("/cards/rows")
    RowPage rows(
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "100") int limit,
            @RequestParam(defaultValue = "added") String sort,
            @RequestParam(defaultValue = "0") long offset) {
        int size = pageSize(limit);
        List<Card> found = cards.sorted(search.filter(q), sort, offset, size + 1);
        return new RowPage(CardRow.of(found.stream().limit(size).toList()), found.size() > size ? offset + size : null);
    }

    @GetMapping("/cards/count")
    Map<String, Long> count(@RequestParam(defaultValue = "") String q) {
        return Map.of("cards", cards.count(search.filterForAll(q)));
    }

    @GetMapping("/cards/{id}")
    CardListing get(@PathVariable long id) {
        return CardListing.of(cards.get(id));
    }

    @GetMapping("/cards/{id}/faces")
    CardFaces faces(@PathVariable long id) {
        return CardFaces.of(cards.get(id));
    }

    @PostMapping("/cards/actions")
    CardActions.Done act(@RequestBody ActionBody body) {
        CardFilter filter = search.chosen(body.ids(), body.q());
        return actions.apply(
                Words.oneOf(Action.class, requireNonNullElse(body.action(), ""), "action"),
                requireNonNullElse(body.value(), ""),
                filter);
    }

    @PostMapping("/changes/{id}/undo")
    CardActions.Undone undo(@PathVariable long id) {
        return actions.undo(id);
    }

    @GetMapping("/trash")
    Trash.Contents trash() {
        return trash.contents();
    }

    @DeleteMapping("/trash")
    Map<String, Long> emptyTrash() {
        return Map.of("cards", trash.empty());
    }

    private static int pageSize(int limit) {
        if (limit < 1) {
            throw new Refusal("limit must be 1 or more.");
        }
        return Math.min(limit, LONGEST_PAGE);
    }
}
