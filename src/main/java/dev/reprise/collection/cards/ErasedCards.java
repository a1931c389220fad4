package dev.reprise.collection.cards;

import dev.reprise.storage.Database;
import dev.reprise.storage.Sql;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Remembers the cards that were deleted for good while their fieldset stayed, so that no later edit makes them again. */
@Component
public class ErasedCards {
    private final Database db;

    ErasedCards(Database db) {
        this.db = db;
    }

    public Set<Integer> ordinalsOf(long fieldsetId) {
        return db.numbers("SELECT ordinal FROM erasedcards WHERE fieldset_id = ?", fieldsetId).stream()
                .map(Long::intValue)
                .collect(Collectors.toSet());
    }

    /** Notes cards that are about to be deleted. A blank one is left out, since it should come back with its text. */
    public void add(Sql cards) {
        db.sql(Sql.of(
                        "INSERT OR IGNORE INTO erasedcards SELECT fieldset_id, ordinal FROM cards WHERE ? AND NOT "
                                + Hold.BLANK.applies(),
                        cards))
                .update();
    }

    public void set(long fieldsetId, Collection<Integer> ordinals) {
        db.sql("DELETE FROM erasedcards WHERE fieldset_id = ?")
                .param(fieldsetId)
                .update();
        ordinals.forEach(ordinal -> db.sql("INSERT INTO erasedcards VALUES (?, ?)")
                .params(fieldsetId, ordinal)
                .update());
    }

    /** Forgets those that the fieldset no longer makes, so that a cloze which is written anew gets a card. */
    void keepOnly(long fieldsetId, Sql ordinals) {
        db.sql(Sql.of("DELETE FROM erasedcards WHERE fieldset_id = ? AND NOT ?", fieldsetId, ordinals))
                .update();
    }
}
