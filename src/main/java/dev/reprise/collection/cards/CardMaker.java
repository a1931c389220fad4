package dev.reprise.collection.cards;

import dev.reprise.collection.decks.Deck;
import dev.reprise.collection.fieldsets.Fieldset;
import dev.reprise.collection.templatesets.Templateset;
import dev.reprise.render.CardRenderer;
import dev.reprise.storage.Database;
import dev.reprise.storage.Ids;
import dev.reprise.storage.Sql;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongSupplier;
import org.springframework.stereotype.Component;

/** Generates the cards of fieldsets. No other class does. */
@Component
public class CardMaker {

    /** The SQL condition that a card's templateset has no template for it. */
    public static final String WITHOUT_TEMPLATE = """
        NOT EXISTS (SELECT 1 FROM fieldsets JOIN templatesets ON templatesets.id = fieldsets.templateset_id
            JOIN templates ON templates.templateset_id = templatesets.id AND (cloze OR templates.ordinal = cards.ordinal)
            WHERE fieldsets.id = fieldset_id)""";

    /** Stands for the holds of a card that was deleted for good. It is no bit of a {@link Hold}. */
    private static final int ERASED = 1 << 20;

    private final ErasedCards erased;
    private final Database db;
    private final Clock clock;
    private final CardTable table;

    CardMaker(Database db, Clock clock, CardTable table, ErasedCards erased) {
        this.erased = erased;
        this.table = table;
        this.db = db;
        this.clock = clock;
    }

    /** Returns the ordinals of the cards that a fieldset generates, by Anki's rule. */
    public static Set<Integer> ordinals(Fieldset fieldset, Templateset templateset) {
        if (templateset.cloze()) {
            return CardRenderer.clozeOrdinals(fieldset.fields());
        }
        Set<Integer> generated = new TreeSet<>();
        for (int ordinal = 0; ordinal < templateset.templates().size(); ordinal++) {
            if (Card.draft(ordinal, fieldset, templateset, Deck.DEFAULT).isGenerated()) {
                generated.add(ordinal);
            }
        }
        return generated;
    }

    /** Returns the hold bits of a fieldset's cards, by ordinal. A card that was deleted for good keeps its place among them. */
    public Map<Integer, Integer> holds(long fieldsetId) {
        Map<Integer, Integer> holds = new TreeMap<>();
        erased.ordinalsOf(fieldsetId).forEach(ordinal -> holds.put(ordinal, ERASED));
        db.numbersByKey("SELECT ordinal, held FROM cards WHERE fieldset_id = ?", fieldsetId)
                .forEach((ordinal, held) -> holds.put(ordinal.intValue(), held.intValue()));
        return holds;
    }

    public boolean isErased(long fieldsetId, int ordinal) {
        return erased.ordinalsOf(fieldsetId).contains(ordinal);
    }

    /** Returns what {@link #update} would do to cards with these holds. */
    public static CardEffect effect(Set<Integer> wanted, Map<Integer, Integer> holds) {
        long blank = holds.entrySet().stream()
                .filter(card -> !wanted.contains(card.getKey())
                        && card.getValue() != ERASED
                        && !Hold.BLANK.isIn(card.getValue()))
                .count();
        return new CardEffect(
                wanted.stream().filter(ordinal -> !holds.containsKey(ordinal)).count(),
                blank,
                wanted.stream()
                        .filter(ordinal -> Hold.BLANK.isIn(holds.getOrDefault(ordinal, 0)))
                        .count());
    }

    /**
     * Updates a fieldset's cards to match its fields. It never deletes a card.
     *
     * @param deckId supplies the deck for new cards, and is called only if the fieldset has no card yet
     */
    public CardEffect update(Fieldset fieldset, Templateset templateset, LongSupplier deckId) {
        Set<Integer> wanted = ordinals(fieldset, templateset);
        Map<Integer, Integer> holds = holds(fieldset.id());
        CardEffect effect = effect(wanted, holds);
        if (effect.setAside() + effect.returned() > 0 || holds.containsValue(ERASED)) {
            setAsideAllBut(fieldset.id(), wanted);
        }
        if (effect.added() > 0) {
            addMissing(fieldset.id(), wanted, deckId);
        }
        return effect;
    }

    /** Returns how many cards it has newly set aside. */
    public int setAsideAllBut(long fieldsetId, Set<Integer> ordinals) {
        Sql kept = Sql.in("ordinal", ordinals);
        table.setHold(Sql.of("fieldset_id = ? AND ?", fieldsetId, kept), Hold.BLANK, false);
        erased.keepOnly(fieldsetId, kept);
        return table.setHold(Sql.of("fieldset_id = ? AND NOT ?", fieldsetId, kept), Hold.BLANK, true);
    }

    /**
     * Adds the missing cards after all other unseen cards, and returns how many it added. They go to the trash if all
     * their siblings are there.
     */
    public int addMissing(long fieldsetId, Set<Integer> ordinals, LongSupplier deckId) {
        Map<Integer, Integer> holds = holds(fieldsetId);
        List<Integer> missing =
                ordinals.stream().filter(ordinal -> !holds.containsKey(ordinal)).toList();
        long deck = holds.isEmpty()
                ? deckId.getAsLong()
                : db.number(
                        "SELECT deck_id FROM cards WHERE fieldset_id = ? ORDER BY held, ordinal LIMIT 1", fieldsetId);
        long gone =
                db.number("SELECT " + Hold.goneBitsOf("min(held)") + " FROM cards WHERE fieldset_id = ?", fieldsetId);
        long position = nextPosition();
        try (Ids ids = new Ids(db, "cards", CardTable.INSERT, clock.millis())) {
            missing.forEach(ordinal -> table.addUnseen(
                    new NewCard(ids.allocate(0), fieldsetId, ordinal, deck, position, 0, (int) gone, 0)));
        }
        return missing.size();
    }

    /** Adds one trashed card to a fieldset, in the deck of another fieldset. */
    public void addToTrash(long fieldsetId, int ordinal, long besideFieldsetId) {
        long deck = db.number(
                "SELECT coalesce((SELECT deck_id FROM cards WHERE fieldset_id = ?), (SELECT min(id) FROM decks))",
                besideFieldsetId);
        try (Ids ids = new Ids(db, "cards", CardTable.INSERT, clock.millis())) {
            table.addUnseen(
                    new NewCard(ids.allocate(0), fieldsetId, ordinal, deck, nextPosition(), 0, Hold.TRASHED.bit(), 0));
        }
    }

    /** Marks the cards that have no template as blank, and returns how many it marked. */
    public int setAsideThoseWithoutTemplate() {
        return table.setHold(Sql.of(WITHOUT_TEMPLATE), Hold.BLANK, true);
    }

    /** @param ordinals the new ordinal of every card of the fieldset, by its old ordinal */
    public void renumber(long fieldsetId, Map<Integer, Integer> ordinals) {
        table.renumber(fieldsetId, ordinals);
        Set<Integer> gone = erased.ordinalsOf(fieldsetId);
        if (!gone.isEmpty()) {
            erased.set(
                    fieldsetId,
                    gone.stream().map(ordinals::get).filter(Objects::nonNull).toList());
        }
    }

    public long nextPosition() {
        return db.number("SELECT max(position) + 1 FROM cards WHERE due IS NULL AND " + Hold.NONE);
    }
}
