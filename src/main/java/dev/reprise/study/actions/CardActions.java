package dev.reprise.study.actions;

import static dev.reprise.scheduling.StudyDays.DAY;

import dev.reprise.collection.cards.CardFilter;
import dev.reprise.collection.cards.CardTable;
import dev.reprise.collection.cards.Hold;
import dev.reprise.collection.decks.Deck;
import dev.reprise.collection.decks.Decks;
import dev.reprise.collection.fieldsets.Fieldset;
import dev.reprise.collection.fieldsets.Fieldsets;
import dev.reprise.collection.media.MediaTrash;
import dev.reprise.errors.Refusal;
import dev.reprise.render.markup.MediaReferences;
import dev.reprise.scheduling.IntervalModel;
import dev.reprise.scheduling.LogEntry;
import dev.reprise.scheduling.Moment;
import dev.reprise.settings.Settings;
import dev.reprise.settings.StudyClock;
import dev.reprise.storage.Database;
import dev.reprise.storage.Entities;
import dev.reprise.storage.Sql;
import dev.reprise.study.log.ChangeLog;
import dev.reprise.study.log.ChangeLog.Change;
import dev.reprise.study.log.DueAlignment;
import dev.reprise.study.log.LogEditors;
import dev.reprise.study.log.Rescheduling;
import dev.reprise.study.queue.DeckPlans;
import dev.reprise.tasks.TaskMonitor;
import dev.reprise.text.Words;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Acts on all the cards that a filter matches, in one transaction that can be undone. */
@Component
public class CardActions {
    private static final int FURTHEST_DAYS = 36_500;

    /** @param change the id to pass to {@link #undo} */
    public record Done(long change, long cards, String message) {}

    /**
     * The result of an undo. The component names are part of the public API.
     *
     * @param undone the id of the change
     * @param skipped the number of cards that were left as they are
     */
    public record Undone(long undone, long cards, long skipped, String message) {
        static Undone of(long change, long cards, long skipped) {
            String left = Words.count(skipped, "card") + (skipped == 1 ? " has" : " have")
                    + " been answered or rescheduled since, and stayed that way.";
            return new Undone(
                    change,
                    cards,
                    skipped,
                    skipped == 0
                            ? "Undone."
                            : (cards == 0 ? "Nothing was undone. " : "Undone for " + Words.count(cards, "card") + ". ")
                                    + left);
        }
    }

    private final Database db;
    private final LogEditors logs;
    private final Fieldsets fieldsets;
    private final Decks decks;
    private final DueAlignment alignment;
    private final StudyClock clock;
    private final CardTable cards;
    private final ChangeLog changes;
    private final Reposition reposition;
    private final FindAndReplace replacer;
    private final DeckPlans plans;
    private final Settings settings;
    private final MediaTrash media;
    private final TypeChanges types;
    private final Entities entities;

    CardActions(
            Database db,
            LogEditors logs,
            Fieldsets fieldsets,
            Decks decks,
            DueAlignment alignment,
            StudyClock clock,
            CardTable cards,
            ChangeLog changes,
            Reposition reposition,
            FindAndReplace replacer,
            DeckPlans plans,
            Settings settings,
            MediaTrash media,
            TypeChanges types,
            Entities entities) {
        this.types = types;
        this.entities = entities;
        this.cards = cards;
        this.changes = changes;
        this.db = db;
        this.logs = logs;
        this.fieldsets = fieldsets;
        this.decks = decks;
        this.alignment = alignment;
        this.clock = clock;
        this.reposition = reposition;
        this.replacer = replacer;
        this.plans = plans;
        this.settings = settings;
        this.media = media;
    }

    /** @param value the flag from 0 to 7, the tag, the deck's name, the place, or the due date as a date or days from today */
    public Done apply(Action action, String value, CardFilter filter) {
        return apply(action, value, filter, TaskMonitor.NONE);
    }

    public Done apply(Action action, String value, CardFilter filter, TaskMonitor progress) {
        return db.write(() -> {
            alignment.align();
            Change change = changes.begin(
                    action.name(), value.strip(), Sql.of("? AND " + action.changes(), filter.whenListed()));
            Moment now = clock.now();
            long tomorrow = clock.days().start(now.day() + 1);
            switch (action) {
                case SUSPEND, UNSUSPEND -> cards.setHold(change.cards(), Hold.SUSPENDED, action == Action.SUSPEND);
                case DELETE, RESTORE -> setTrashed(change, action == Action.DELETE);
                case BURY -> cards.bury(change.cards(), tomorrow);
                case UNBURY -> cards.unbury(change.cards(), now.seconds());
                case FLAG -> cards.setFlag(change.cards(), flag(change.value()));
                case TAG, UNTAG ->
                    changes.fieldsetIds(change).stream()
                            .filter(id -> !fieldsets.setTags(id, List.of(tag(change.value())), action == Action.TAG))
                            .toList()
                            .forEach(id -> changes.leaveOut(change, CardTable.ofFieldset(id)));
                case MOVE -> move(change);
                case RESET ->
                    logs.edit(editor -> changes.cardsBefore(change)
                            .forEach(card -> editor.append(card.cardId(), now, LogEntry::reset, null)));
                case DUE -> setDue(change, now);
                case RESCHEDULE -> reschedule(change, now, progress);
                case REPOSITION -> reposition.apply(change);
            }
            // The new modification time keeps a later import of an older package from reverting this change.
            cards.setModified(change.cards(), now.seconds());
            return new Done(change.id(), changes.size(change), action.describe(changes.size(change)));
        });
    }

    /** Undoes an action. A card whose schedule has changed since, for example by an answer, keeps that schedule. */
    public Undone undo(long changeId) {
        if (!changes.decksOf(changeId).isEmpty()) {
            entities.start();
        }
        return db.write(() -> {
            Change change = changes.find(changeId);
            if (change.action().equals(FindAndReplace.ACTION)) {
                return replacer.undo(change);
            }
            if (change.action().equals(TypeChanges.ACTION)) {
                return types.undo(change);
            }
            Action action = Action.valueOf(change.action());
            long all = changes.size(change);
            switch (action) {
                case SUSPEND, UNSUSPEND -> cards.setHold(change.cards(), Hold.SUSPENDED, action != Action.SUSPEND);
                case DELETE, RESTORE -> setTrashed(change, action != Action.DELETE);
                case BURY, UNBURY -> cards.restoreBurials(changeId);
                case FLAG -> cards.restoreFlags(changeId);
                case TAG, UNTAG ->
                    changes.fieldsetIds(change)
                            .forEach(id -> fieldsets.setTag(id, change.value(), action != Action.TAG));
                case MOVE ->
                    logs.edit(editor ->
                            changes.cardsBefore(change).forEach(card -> editor.move(card.cardId(), card.deckId())));
                case RESET, DUE, RESCHEDULE -> restoreSchedules(change);
                case REPOSITION -> reposition.undo(change);
            }

            // A deck that a move has made stays in sight if it has got other cards since.
            decks.setDeleted(changes.decksOf(changeId), action == Action.MOVE);
            cards.setModified(change.cards(), clock.now().seconds());
            Undone undone = Undone.of(changeId, changes.size(change), all - changes.size(change));
            changes.forget(change);
            return undone;
        });
    }

    /** Cards that leave the trash bring their media with them. */
    private void setTrashed(Change change, boolean trashed) {
        cards.setHold(change.cards(), Hold.TRASHED, trashed);
        if (!trashed && !media.isEmpty()) {
            changes.fieldsetIds(change).stream()
                    .flatMap(id -> fieldsets.get(id).fields().stream())
                    .flatMap(field -> MediaReferences.in(field).stream())
                    .forEach(media::bringBack);
        }
    }

    private void restoreSchedules(Change change) {
        logs.edit(editor -> changes.cardsBefore(change).forEach(card -> {
            if (editor.card(card.cardId()).version() == card.version() + 1) {
                editor.removeLast(card.cardId(), card.due(), card.interval());
            } else {
                changes.leaveOut(change, CardTable.withId(card.cardId()));
            }
        }));
    }

    private void move(Change change) {
        if (change.value().isEmpty()) {
            throw new Refusal("Name the deck to move the cards to.");
        }
        Set<Long> shown = decks.listed().stream().map(Deck::id).collect(Collectors.toSet());
        long deckId = decks.idOf(change.value());
        Deck target = decks.get(deckId);
        changes.noteDecks(
                change.id(),
                decks.all().stream()
                        .filter(deck -> target.isWithin(deck.name()) && !shown.contains(deck.id()))
                        .map(Deck::id)
                        .toList());
        logs.edit(editor -> changes.cardsBefore(change).stream()
                .filter(card -> card.deckId() != deckId)
                .forEach(card -> editor.move(card.cardId(), deckId)));
    }

    private void setDue(Change change, Moment now) {
        long days = daysAhead(change.value(), now);
        long due = clock.days().start(now.day() + days);
        logs.edit(editor -> changes.cardsBefore(change)
                .forEach(card -> editor.append(
                        card.cardId(),
                        now,
                        at -> card.due() == null
                                ? LogEntry.progress(at, Math.max(1, days) * DAY, null)
                                : LogEntry.reschedule(at, card.interval()),
                        due)));
    }

    private void reschedule(Change change, Moment now, TaskMonitor progress) {
        List<ChangeLog.Before> all = changes.cardsBefore(change);
        Map<Long, IntervalModel> byDeck = new HashMap<>();
        logs.edit(editor -> {
            for (int index = 0; index < all.size(); index++) {
                long id = all.get(index).cardId();
                IntervalModel model = byDeck.computeIfAbsent(
                        all.get(index).deckId(),
                        deckId -> plans.usual(editor.card(id).model(), deckId, now));
                Rescheduling.of(id, editor.log(id), model, clock.days(), settings.budget())
                        .ifPresentOrElse(
                                found -> editor.append(
                                        id, now, at -> LogEntry.reschedule(at, found.interval()), found.due()),
                                () -> changes.leaveOut(change, CardTable.withId(id)));
                progress.update("Rescheduling", (double) index / all.size());
            }
        });
    }

    private static long daysAhead(String value, Moment now) {
        try {
            long days = value.matches("\\d{1,5}")
                    ? Long.parseLong(value)
                    : LocalDate.parse(value).toEpochDay() - now.day();
            if (Math.abs(days) <= FURTHEST_DAYS) {
                return days;
            }
        } catch (DateTimeParseException e) {
            // The value is refused below.
        }
        throw new Refusal("Give the due date as a number of days from today, or as a date such as 2030-01-31.");
    }

    private static int flag(String value) {
        if (!value.matches("[0-7]")) {
            throw new Refusal("A flag is a number from 1 to 7, or 0 for none.");
        }
        return Integer.parseInt(value);
    }

    private static String tag(String value) {
        if (Fieldset.splitTags(value).size() != 1) {
            throw new Refusal("Give one tag, with no space in it.");
        }
        return value;
    }
}
