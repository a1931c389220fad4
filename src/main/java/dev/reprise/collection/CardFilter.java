package dev.reprise.collection;

import java.util.Collection;
import java.util.stream.Collectors;

/** A condition on the {@code cards} table. A user's text is in it only as hexadecimal. */
public final class CardFilter {
    public static final CardFilter ALL = new CardFilter("1", false);

    private final String sql;
    private final boolean reachesGone;

    CardFilter(String sql, boolean reachesGone) {
        this.sql = sql;
        this.reachesGone = reachesGone;
    }

    /** These cards, even if they are in the trash. */
    public static CardFilter of(Collection<Long> cardIds) {
        return new CardFilter(in("cards.id", cardIds), true);
    }

    public static CardFilter ofFieldset(long id) {
        return new CardFilter("fieldset_id = " + id, false);
    }

    public static CardFilter inDecksWithoutOwnModel() {
        return new CardFilter("deck_id IN (SELECT id FROM decks WHERE model = '')", false);
    }

    static String in(String column, Collection<Long> ids) {
        return ids.stream().map(String::valueOf).collect(Collectors.joining(",", column + " IN (", ")"));
    }

    public boolean isAll() {
        return sql.equals(ALL.sql);
    }

    public String sql() {
        return sql;
    }

    /** Leaves out the trashed and the absent, unless they were asked for. */
    public String listed() {
        return reachesGone ? sql : sql + " AND " + Hold.PRESENT;
    }

    public CardFilter without(Collection<Long> cardIds) {
        return cardIds.isEmpty() ? this : new CardFilter(sql + " AND NOT " + in("cards.id", cardIds), reachesGone);
    }

    public CardFilter and(CardFilter other) {
        return new CardFilter(sql + " AND " + other.sql, reachesGone && other.reachesGone);
    }
}
