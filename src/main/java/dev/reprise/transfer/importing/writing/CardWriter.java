package dev.reprise.transfer.importing.writing;

import static java.util.Objects.requireNonNull;

import dev.reprise.collection.cards.CardMaker;
import dev.reprise.collection.cards.CardTable;
import dev.reprise.collection.cards.Hold;
import dev.reprise.collection.cards.NewCard;
import dev.reprise.collection.cards.Ordinals;
import dev.reprise.collection.decks.Deck;
import dev.reprise.collection.decks.Decks;
import dev.reprise.collection.sources.AnkiStates;
import dev.reprise.collection.templatesets.Templateset;
import dev.reprise.scheduling.LogEntry;
import dev.reprise.storage.Database;
import dev.reprise.storage.Ids;
import dev.reprise.storage.Sql;
import dev.reprise.study.log.LogEditor;
import dev.reprise.study.log.LogEditors;
import dev.reprise.study.log.Models;
import dev.reprise.study.log.Schedules;
import dev.reprise.transfer.merging.CardMerge;
import dev.reprise.transfer.merging.HistoryMerge;
import dev.reprise.transfer.stream.IncomingCard;
import dev.reprise.transfer.stream.IncomingFieldset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/** Writes incoming cards with their history, within the import's transaction. */
final class CardWriter implements AutoCloseable {
    /** What the writer needs from the rest of the application. */
    @Component
    record Stores(Database db, Models models, CardTable cards, LogEditors logs, CardMaker maker) {}

    private record Local(long id, long modified, long deckId, int held) {}

    private final Stores stores;
    private final Decks.Creator decks;
    private final ImportCounts counts;

    private final Ids ids;
    private final LogEditor log;

    private final ImportedCards imported;
    private final AnkiStates ankiStates;
    private final boolean studied;
    private final boolean restoresTrash;
    private final long firstPosition;

    CardWriter(Stores stores, Decks.Creator decks, SourceImport job, long nowMillis) {
        studied = job.source().isStudied();
        restoresTrash = job.source().restoresTrash();
        this.stores = stores;
        this.decks = decks;
        counts = job.counts();
        Database db = stores.db();

        ids = new Ids(db, "cards", CardTable.INSERT, nowMillis);
        log = stores.logs().open();

        imported = new ImportedCards(db);
        ankiStates = new AnkiStates(db);
        firstPosition = stores.maker().nextPosition();
    }

    /**
     * Adds a card with its history. If the learner has removed its template, the card is added only if it has a
     * history, and is held as blank.
     */
    void add(long fieldsetId, int ordinal, IncomingCard card) {
        boolean retired = ordinal >= Ordinals.FIRST_RETIRED;
        if (retired && card.history().isEmpty()) {
            return;
        }
        long id = ids.allocate(card.id());
        Deck deck = decks.named(card.deck());
        int held = (card.suspended() ? Hold.SUSPENDED.bit() : 0) | (retired ? Hold.BLANK.bit() : 0);
        log.addCard(
                new NewCard(
                        id,
                        fieldsetId,
                        ordinal,
                        deck.id(),
                        firstPosition + card.position(),
                        card.flag(),
                        held,
                        Math.max(0, card.modified())),
                card.history(),
                stores.models().named(deck.model()),
                card.due(),
                card.interval());
        countReviews(card.history());
        imported.save(id, sourceState(card));
        if (card.anki() != null) {
            ankiStates.save(id, card.anki());
        }
        counts.addedCards++;
    }

    /** Adds the cards that a known fieldset lacks, and brings the others up to date. */
    void merge(long fieldsetId, Templateset local, Templateset incoming, List<IncomingCard> cards) {
        Map<Integer, Local> existing = localCards(fieldsetId);
        List<Long> incomingIds = cards.stream().map(IncomingCard::id).toList();
        Map<Integer, Integer> ordinals =
                Ordinals.translate(cards.stream().map(IncomingCard::ordinal).toList(), incoming, local);
        for (IncomingCard card : cards) {
            int ordinal = requireNonNull(ordinals.get(card.ordinal()));
            boolean withoutTemplate = ordinal >= Ordinals.FIRST_RETIRED
                    || (local.id() != incoming.id() && local.template(ordinal).isEmpty());
            // A card keeps its id through a change of note type, which may have given it another card's ordinal.
            Local known = existing.values().stream()
                    .filter(each -> each.id() == card.id())
                    .findFirst()
                    .orElse(null);
            Local inPlace = withoutTemplate ? null : existing.get(ordinal);
            boolean placeIsTaken = inPlace != null && incomingIds.contains(inPlace.id());
            if (known == null && !placeIsTaken) {
                known = inPlace;
            }
            if (known != null) {
                update(known, card);
            } else if (withoutTemplate || placeIsTaken) {
                add(
                        fieldsetId,
                        localCards(fieldsetId).keySet().stream().reduce(Ordinals.FIRST_RETIRED - 1, Math::max) + 1,
                        card);
            } else if (restoresTrash || !stores.maker().isErased(fieldsetId, ordinal)) {
                add(fieldsetId, ordinal, card);
            }
        }
    }

    /**
     * Returns whether a fieldset was imported from a learner's own collection while the current source is a shared
     * deck.
     */
    boolean cameFromOwnCollection(long fieldsetId) {
        return !studied
                && localCards(fieldsetId).values().stream()
                        .anyMatch(card -> imported.of(card.id())
                                .filter(CardMerge.SourceState::studied)
                                .isPresent());
    }

    void finish() {
        log.saveTotals();
    }

    @Override
    public void close() {
        ids.close();
    }

    private void update(Local local, IncomingCard card) {
        Sql row = CardTable.withId(local.id());
        if (Hold.TRASHED.isIn(local.held()) && restoresTrash) {
            stores.cards().setHold(row, Hold.TRASHED, false);
            counts.addedCards++;
        }
        CardMerge.SourceState last = imported.of(local.id()).orElse(null);
        CardMerge.Updates updates = CardMerge.of(last, sourceState(card), local.modified());
        long deckId = updates.deck() ? decks.named(card.deck()).id() : local.deckId();
        if (deckId != local.deckId()) {
            log.move(local.id(), deckId);
        }
        if (updates.flag()) {
            stores.cards().setFlag(row, card.flag());
        }
        // A blank card ignores the source's suspension, because an export suspends blank cards to keep Anki from
        // showing them.
        if (updates.suspension() && !Hold.BLANK.isIn(local.held())) {
            stores.cards().setHold(row, Hold.SUSPENDED, card.suspended());
        }
        boolean editedSince = card.modified() > local.modified();
        if (card.modified() == IncomingFieldset.CURRENT) {
            imported.save(
                    local.id(),
                    last == null
                            ? sourceState(card)
                            : new CardMerge.SourceState(
                                    card.deck(), last.flag(), last.suspended(), last.modified(), last.studied()));
        } else if (editedSince && (studied || !updates.equals(CardMerge.Updates.NOTHING))) {
            stores.cards().setModified(row, card.modified());
            imported.save(local.id(), sourceState(card));
        }
        mergeHistory(local.id(), card, editedSince);
    }

    private void mergeHistory(long cardId, IncomingCard card, boolean editedSince) {
        if (card.history().isEmpty() && card.anki() == null) {
            return;
        }
        HistoryMerge history = HistoryMerge.of(log.log(cardId), card.history());
        boolean takesSchedule = history.incomingLead() > 0 || (history.incomingLead() == 0 && editedSince);
        if (card.anki() != null
                && (takesSchedule
                        || (history.incomingLead() == 0 && ankiStates.of(cardId).isEmpty()))) {
            ankiStates.save(cardId, card.anki());
        }
        if (card.history().isEmpty() || (history.added().isEmpty() && !takesSchedule)) {
            return;
        }
        Schedules.Stored stored = log.card(cardId);
        if (takesSchedule) {
            log.merge(stored, history.added(), card.due(), card.interval());
        } else {
            log.merge(
                    stored,
                    history.added(),
                    stored.schedule().due(),
                    stored.schedule().progress().interval());
        }
        countReviews(history.added());
    }

    private CardMerge.SourceState sourceState(IncomingCard card) {
        return new CardMerge.SourceState(card.deck(), card.flag(), card.suspended(), card.modified(), studied);
    }

    private void countReviews(List<LogEntry> entries) {
        for (LogEntry entry : entries) {
            counts.addedReviews += entry.grade() == null ? 0 : 1;
        }
    }

    private Map<Integer, Local> localCards(long fieldsetId) {
        Map<Integer, Local> byOrdinal = new HashMap<>();
        stores.db()
                .sql("SELECT ordinal, id, modified, deck_id, held FROM cards WHERE fieldset_id = ?")
                .param(fieldsetId)
                .query((RowCallbackHandler) row -> byOrdinal.put(
                        row.getInt(1), new Local(row.getLong(2), row.getLong(3), row.getLong(4), row.getInt(5))));
        return byOrdinal;
    }
}
