package dev.reprise.study.actions;

import dev.reprise.collection.cards.CardFilter;
import dev.reprise.collection.cards.CardMaker;
import dev.reprise.collection.cards.ErasedCards;
import dev.reprise.collection.cards.Hold;
import dev.reprise.collection.decks.Deck;
import dev.reprise.collection.decks.Decks;
import dev.reprise.collection.fieldsets.Fieldsets;
import dev.reprise.collection.media.MediaTrash;
import dev.reprise.collection.search.Search;
import dev.reprise.storage.Database;
import dev.reprise.storage.Entities;
import dev.reprise.storage.Sql;
import dev.reprise.storage.backup.Backups;
import dev.reprise.study.log.ChangeLog;
import dev.reprise.study.log.LogEditors;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Component;

/** Deletes decks and fieldsets by moving their cards to the trash, and empties the trash. */
@Component
public class Trash {

    private static final Sql TRASHED = Sql.of(Hold.GONE + " AND " + Hold.TRASHED.applies());

    /** What emptying the trash would delete. The component names are part of the public JSON. */
    public record Contents(long cards, long reviews) {}

    private final Database db;
    private final CardActions actions;
    private final LogEditors logs;
    private final Decks decks;
    private final Entities entities;
    private final Fieldsets fieldsets;
    private final CardMaker maker;
    private final Search search;
    private final Backups backups;
    private final ChangeLog changes;
    private final MediaTrash media;
    private final ErasedCards erased;

    Trash(
            Database db,
            CardActions actions,
            LogEditors logs,
            Decks decks,
            Entities entities,
            Fieldsets fieldsets,
            CardMaker maker,
            Search search,
            Backups backups,
            ChangeLog changes,
            MediaTrash media,
            ErasedCards erased) {
        this.erased = erased;
        this.db = db;
        this.actions = actions;
        this.logs = logs;
        this.decks = decks;
        this.entities = entities;
        this.fieldsets = fieldsets;
        this.maker = maker;
        this.search = search;
        this.backups = backups;
        this.changes = changes;
        this.media = media;
    }

    public CardActions.Done deleteDeck(long id) {
        entities.start();
        return db.write(() -> {
            List<Deck> listed = decks.listed();
            CardActions.Done done =
                    actions.apply(Action.DELETE, "", search.inDeck(decks.get(id).name()));
            String name = decks.get(id).name();
            List<Long> family = listed.stream()
                    .filter(deck -> deck.isWithin(name))
                    .map(Deck::id)
                    .toList();
            decks.setDeleted(family, true);
            changes.noteDecks(done.change(), family);
            return done;
        });
    }

    public CardActions.Done deleteFieldset(long id) {
        return db.write(() -> {
            // The trash holds only cards, so a fieldset without cards is given a blank one.
            if (maker.holds(fieldsets.get(id).id()).isEmpty()) {
                maker.addMissing(id, Set.of(0), () -> decks.idOf(Deck.DEFAULT));
                maker.setAsideAllBut(id, Set.of());
            }
            return actions.apply(Action.DELETE, "", CardFilter.ofFieldset(id));
        });
    }

    public Contents contents() {
        return db.sql(Sql.of("SELECT count(*), sum(reviews) FROM cards WHERE ?", TRASHED))
                .query((row, n) -> new Contents(row.getLong(1), row.getLong(2)))
                .single();
    }

    /** Makes a backup, then deletes the trashed cards and media permanently. Returns how many cards it deleted. */
    public long empty() {
        backups.make("trash");
        media.empty();
        return db.write(() -> {
            Map<Long, Long> fieldsetsByCard = db.numbersByKey("SELECT id, fieldset_id FROM cards WHERE ?", TRASHED);
            erased.add(TRASHED);
            logs.edit(editor -> fieldsetsByCard.keySet().forEach(editor::erase));
            Set.copyOf(fieldsetsByCard.values()).forEach(fieldsets::deleteIfWithoutCards);
            return (long) fieldsetsByCard.size();
        });
    }
}
