package dev.reprise.collection.cards;

import dev.reprise.storage.Sql;
import java.util.Collection;

/** A condition on the {@code cards} table. */
public final class CardFilter {
    private static final Sql PRESENT = Sql.of(Hold.PRESENT);

    public static final CardFilter ALL = new CardFilter(Sql.TRUE);

    private final Sql condition;

    /** Limits the cards that a list may show. Trashed and absent cards are left out unless the query asks for them. */
    private final Sql visible;

    public CardFilter(Sql condition) {
        this(condition, PRESENT);
    }

    public CardFilter(Sql condition, Sql visible) {
        this.condition = condition;
        this.visible = visible;
    }

    /** Matches the given cards, even if they are in the trash. */
    public static CardFilter of(Collection<Long> cardIds) {
        return new CardFilter(Sql.in("cards.id", cardIds), Sql.TRUE);
    }

    public static CardFilter ofFieldset(long id) {
        return new CardFilter(Sql.of("fieldset_id = ?", id));
    }

    public static CardFilter ofFieldsets(Collection<Long> ids) {
        return new CardFilter(Sql.in("fieldset_id", ids));
    }

    public static CardFilter inDecks(Collection<Long> deckIds) {
        return new CardFilter(Sql.in("deck_id", deckIds));
    }

    public static CardFilter inDecksWithoutOwnModel() {
        return new CardFilter(Sql.of("deck_id IN (SELECT id FROM decks WHERE model = '')"));
    }

    public boolean isAll() {
        return condition.equals(Sql.TRUE);
    }

    public Sql condition() {
        return condition;
    }

    /** Returns the condition for the cards that a list shows. */
    public Sql whenListed() {
        return Sql.of("? AND ?", condition, visible);
    }

    /** Returns the condition for the cards that match but that a list leaves out. */
    public Sql whenHidden() {
        return Sql.of(Hold.GONE + " AND NOT ? AND ?", visible, condition);
    }

    public CardFilter without(Collection<Long> cardIds) {
        return cardIds.isEmpty()
                ? this
                : new CardFilter(Sql.of("? AND NOT ?", condition, Sql.in("cards.id", cardIds)), visible);
    }

    public CardFilter and(CardFilter other) {
        return new CardFilter(Sql.of("? AND ?", condition, other.condition), Sql.of("? AND ?", visible, other.visible));
    }

    CardFilter after(long cardId) {
        return new CardFilter(Sql.of("cards.id > ? AND ?", cardId, condition), visible);
    }
}
