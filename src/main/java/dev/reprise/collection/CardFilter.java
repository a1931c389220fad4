package dev.reprise.collection;

import java.util.List;
import java.util.stream.Collectors;

/** A condition on the {@code cards} table. It holds ids only, never a user's text. */
public final class CardFilter {
    public static final CardFilter ALL = new CardFilter("1");

    private final String sql;

    private CardFilter(String sql) {
        this.sql = sql;
    }

    static CardFilter inDecks(List<Deck> decks) {
        return new CardFilter(decks.stream()
                .map(deck -> Long.toString(deck.id()))
                .collect(Collectors.joining(",", "deck_id IN (", ")")));
    }

    public boolean isAll() {
        return sql.equals(ALL.sql);
    }

    public String sql() {
        return sql;
    }
}
