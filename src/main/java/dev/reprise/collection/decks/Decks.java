package dev.reprise.collection.decks;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.reprise.collection.cards.CardFilter;
import dev.reprise.collection.cards.Hold;
import dev.reprise.errors.NotFound;
import dev.reprise.storage.Database;
import dev.reprise.storage.Entities;
import dev.reprise.storage.Sql;
import dev.reprise.text.Json;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.stereotype.Component;

/**
 * Reads decks, and is the only class that writes their table. Edits go through JPA, but decks are created with SQL
 * because imports create them too.
 */
@Component
public class Decks {
    private static final String SELECT = "SELECT " + Deck.COLUMNS + " FROM decks";
    private static final RowMapper<Deck> DECK = (row, n) -> Deck.read(row);

    private static final String STAMP = "deck_stamp";

    private record Snapshot(Optional<String> stamp, List<Deck> byId, List<Deck> inTreeOrder) {}

    private volatile @Nullable Snapshot snapshot;
    private final Database db;
    private final Entities entities;

    Decks(Database db, Entities entities) {
        this.entities = entities;
        this.db = db;
    }

    /** Returns all decks, including deleted ones, which cards in the trash still refer to. */
    public List<Deck> all() {
        return snapshot().byId();
    }

    /** Returns the visible decks in tree order. A deleted deck reappears once it holds a card again. */
    public List<Deck> listed() {
        List<Deck> all = snapshot().inTreeOrder();
        Set<Long> deleted = Set.copyOf(db.numbers(
                "SELECT id FROM decks WHERE deleted AND NOT EXISTS (SELECT 1 FROM deckcounts WHERE deck_id = id AND cards > 0 AND "
                        + Hold.PRESENT + ")"));
        if (deleted.isEmpty()) {
            return all;
        }
        Set<String> shown = all.stream()
                .filter(deck -> !deleted.contains(deck.id()))
                .flatMap(deck -> Deck.lineage(deck.name()).stream())
                .collect(Collectors.toSet());
        return all.stream().filter(deck -> shown.contains(deck.name())).toList();
    }

    /** Finds a deck by its full name, ignoring case. */
    public Optional<Deck> find(String name) {
        return all().stream()
                .filter(deck -> Deck.key(deck.name()).equals(Deck.key(name)))
                .findFirst();
    }

    /** Returns a deck and all its subdecks. */
    public List<Deck> family(String name) {
        return all().stream().filter(deck -> deck.isWithin(name)).toList();
    }

    /** A deck that has options, with the ids of itself and its subdecks. */
    public record WithOptions(long id, String name, DeckOptions options, List<Long> family) {}

    /** Returns the decks that hold any of some cards. */
    public List<Deck> holding(CardFilter filter) {
        Set<Long> ids = Set.copyOf(db.numbers("SELECT DISTINCT deck_id FROM cards WHERE ?", filter.whenListed()));
        return listed().stream().filter(deck -> ids.contains(deck.id())).toList();
    }

    /** Returns the decks that have options, parents first. Every review asks, so it reads no other decks than their families. */
    public List<WithOptions> withOptions() {
        return db.sql("""
    SELECT id, name, %1$s, (SELECT json_group_array(id) FROM decks AS member
        WHERE member.name = decks.name OR (member.name > decks.name || '::' AND member.name < decks.name || ':;'))
    FROM decks WHERE coalesce(%1$s) IS NOT NULL ORDER BY length(name)""".formatted(DeckOptions.COLUMNS))
                .query((row, n) -> new WithOptions(
                        row.getLong(1),
                        row.getString(2),
                        DeckOptions.read(row),
                        Json.readList(row.getString(7), Long[].class)))
                .list();
    }

    /** Returns a deck's id. A missing deck is created in the current write transaction. */
    public long idOf(String name) {
        Deck.requireShortName(name);
        return creator().named(name).id();
    }

    /** Sets the interval model of a deck and all its subdecks. */
    public void setModel(String name, String model) {
        db.change(() -> {
            List<Long> ids = family(name).stream().map(Deck::id).toList();
            if (ids.isEmpty()) {
                throw new NotFound("There is no deck called \"" + name + "\".");
            }
            db.sql(Sql.of("UPDATE decks SET model = ? WHERE ?", model, Sql.in("id", ids)))
                    .update();
        });
    }

    public Deck get(long id) {
        return db.sql(SELECT + " WHERE id = ?")
                .param(id)
                .query(DECK)
                .optional()
                .orElseThrow(() -> new NotFound("There is no deck with the id " + id + "."));
    }

    /** @param names the new full names, by deck id */
    public void rename(Map<Long, String> names) {
        edit(names.keySet(), entity -> entity.name = requireNonNull(names.get(entity.id)));
    }

    /** Pauses or resumes decks. The caller must then update their cards with {@code CardTable.followPauses}. */
    public void setPaused(List<Long> ids, boolean paused) {
        edit(ids, entity -> entity.paused = paused);
    }

    public void setOptions(long id, String description, boolean autoplay, DeckOptions options) {
        edit(List.of(id), entity -> {
            entity.description = description;
            entity.autoplay = autoplay;
            entity.set(options);
        });
    }

    /** Hides or shows decks. A deleted deck keeps its row, since cards in the trash still refer to it. */
    public void setDeleted(List<Long> ids, boolean deleted) {
        edit(ids, entity -> entity.deleted = deleted);
    }

    /** Returns a creator that is valid for one write transaction. */
    public Creator creator() {
        return new Creator();
    }

    /** Triggers change the stamp with every deck, whichever process writes it. */
    private Snapshot snapshot() {
        Snapshot known = snapshot;
        if (known == null
                || known.stamp().isEmpty()
                || !known.stamp().equals(db.meta().get(STAMP))) {
            known = db.read(() -> {
                List<Deck> all = List.copyOf(db.sql(SELECT).query(DECK).list());
                return new Snapshot(db.meta().get(STAMP), all, Deck.inTreeOrder(all));
            });
            snapshot = known;
        }
        return known;
    }

    private void edit(Collection<Long> ids, Consumer<DeckEntity> change) {
        if (!ids.isEmpty()) {
            entities.edit(
                    DeckRepository.class,
                    repository -> repository.findAllById(ids).forEach(change));
        }
    }

    /** Finds decks by name, ignoring case, and creates missing ones with their parents. */
    public final class Creator {
        private final Map<String, Deck> byKey = new HashMap<>();
        private final Map<String, Deck> asWritten = new HashMap<>();

        private Creator() {
            all().forEach(deck -> byKey.put(Deck.key(deck.name()), deck));
        }

        public Deck named(String name) {
            return asWritten.computeIfAbsent(name, written -> ensure(Deck.draft(written)));
        }

        /**
         * Finds or creates a deck. The options apply only to a new deck, which also inherits its parent's pause and
         * model.
         */
        public Deck ensure(Deck wanted) {
            Deck deck = Deck.draft("");
            List<String> levels = Deck.levels(wanted.name());
            for (int depth = 0; depth < levels.size(); depth++) {
                Deck own = depth == levels.size() - 1 ? wanted : Deck.draft("");
                String name = (depth == 0 ? "" : deck.name() + Deck.SEPARATOR) + levels.get(depth);
                deck = findOrAdd(new Deck(
                        0,
                        name,
                        own.description(),
                        own.autoplay(),
                        deck.paused() || own.paused(),
                        own.model().isEmpty() ? deck.model() : own.model(),
                        own.cardsPerSitting(),
                        own.options()));
            }
            return deck;
        }

        private Deck findOrAdd(Deck deck) {
            return byKey.computeIfAbsent(
                    Deck.key(deck.name()),
                    key -> get(db.number(
                            "INSERT INTO decks (name, description, autoplay, paused, model, cards_per_sitting, percent_correct_target, max_new_cards_per_day) VALUES (?, ?, ?, ?, ?, ?, nullif(?, -1), nullif(?, -1)) RETURNING id",
                            deck.name(),
                            deck.description(),
                            deck.autoplay(),
                            deck.paused(),
                            deck.model(),
                            deck.cardsPerSitting(),
                            requireNonNullElse(deck.options().percentCorrectTarget(), -1),
                            requireNonNullElse(deck.options().maxNewCardsPerDay(), -1))));
        }
    }
}
