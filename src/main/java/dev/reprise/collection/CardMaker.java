package dev.reprise.collection;

import dev.reprise.render.CardRenderer;
import dev.reprise.storage.Database;
import dev.reprise.storage.Ids;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/** The one place that generates cards. */
@Component
public record CardMaker(Database db, Clock clock) {
    /** The ordinals of the cards that a fieldset yields, by Anki's rule. */
    public static Set<Integer> ordinals(Fieldset fieldset, Templateset templateset) {
        if (templateset.cloze()) {
            return CardRenderer.clozeOrdinals(fieldset.fields());
        }
        return IntStream.range(0, templateset.templates().size())
                .filter(ordinal ->
                        Card.draft(ordinal, fieldset, templateset, "Default").isGenerated())
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /**
     * Adds the cards that a fieldset yields and lacks, at the end of the unseen ones. Returns how many.
     *
     * @param deckId asked only if no sibling shows where they belong
     */
    public int addMissing(Fieldset fieldset, Templateset templateset, LongSupplier deckId) {
        Map<Long, Long> decksByOrdinal = db.numbersByKey(
                "SELECT ordinal, deck_id FROM cards WHERE fieldset_id = ? ORDER BY ordinal", fieldset.id());
        List<Integer> missing = ordinals(fieldset, templateset).stream()
                .filter(ordinal -> !decksByOrdinal.containsKey((long) ordinal))
                .toList();
        if (!missing.isEmpty()) {
            long deck = decksByOrdinal.values().stream().findFirst().orElseGet(deckId::getAsLong);
            long position = nextPosition();
            try (Ids ids = new Ids(db, "cards", clock.millis())) {
                missing.forEach(ordinal -> db.sql(
                                "INSERT INTO cards (id, fieldset_id, ordinal, deck_id, position) VALUES (?, ?, ?, ?, ?)")
                        .params(ids.allocate(0), fieldset.id(), ordinal, deck, position)
                        .update());
            }
        }
        return missing.size();
    }

    public long nextPosition() {
        return db.number("SELECT max(position) + 1 FROM cards WHERE due IS NULL AND held = 0");
    }
}
