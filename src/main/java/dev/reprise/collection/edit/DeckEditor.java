package dev.reprise.collection.edit;

import static java.util.Objects.requireNonNullElse;

import dev.reprise.collection.cards.CardTable;
import dev.reprise.collection.decks.Deck;
import dev.reprise.collection.decks.DeckOptions;
import dev.reprise.collection.decks.Decks;
import dev.reprise.errors.Conflict;
import dev.reprise.errors.Refusal;
import dev.reprise.settings.StudyClock;
import dev.reprise.storage.Database;
import dev.reprise.storage.Entities;
import dev.reprise.text.Words;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Validates and applies a person's changes to decks. */
@Component
public class DeckEditor {
    private static final int LONGEST_DESCRIPTION = 1_000_000;

    /** A change to a deck. A null component leaves that property as it is, and a JSON null clears one of its {@link DeckOptions}. */
    public record DeckChange(
            @Nullable String name,
            @Nullable String description,
            @Nullable Boolean autoplay,
            @Nullable Boolean paused,
            @Nullable JsonNode percentCorrectTarget,
            @Nullable JsonNode maxNewCardsPerDay,
            @Nullable JsonNode newCardPriority,
            @Nullable JsonNode examDate) {}

    private final Database db;
    private final Entities entities;
    private final Decks decks;
    private final CardTable cards;
    private final StudyClock clock;

    DeckEditor(Database db, Entities entities, Decks decks, CardTable cards, StudyClock clock) {
        this.cards = cards;
        this.db = db;
        this.entities = entities;
        this.decks = decks;
        this.clock = clock;
    }

    public Deck create(DeckChange wanted) {
        String name = validName(requireNonNullElse(wanted.name(), ""));
        entities.start();
        return db.write(() -> {
            requireFree(name, decks.listed());
            // The row may be that of a deleted deck, whose options must not come back.
            long id = decks.idOf(name);
            decks.setOptions(id, "", true, DeckOptions.NONE);
            return change(id, wanted);
        });
    }

    /** Changes a deck. Renaming or pausing it also affects its subdecks. */
    public Deck change(long id, DeckChange change) {
        if (requireNonNullElse(change.description(), "").length() > LONGEST_DESCRIPTION) {
            throw new Refusal(
                    "A deck's description is limited to " + Words.number(LONGEST_DESCRIPTION) + " characters.");
        }
        entities.start();
        return db.write(() -> {
            Deck deck = decks.get(id);
            List<Deck> family = decks.family(deck.name());
            String name = change.name() == null ? deck.name() : makeRoomFor(validName(change.name()), deck);
            decks.rename(family.stream()
                    .collect(Collectors.toMap(
                            Deck::id,
                            member -> name + member.name().substring(deck.name().length()))));
            decks.setOptions(
                    id,
                    requireNonNullElse(change.description(), deck.description()),
                    requireNonNullElse(change.autoplay(), deck.autoplay()),
                    DeckOptionsChange.apply(change, deck.options(), LocalDate.ofEpochDay(clock.today())));
            decks.setDeleted(List.of(id), false);
            if (change.paused() != null) {
                decks.setPaused(family.stream().map(Deck::id).toList(), change.paused());
                cards.followPauses();
            }
            return decks.get(id);
        });
    }

    /**
     * Frees a new name for a deck by renaming any deleted decks that have it. Returns the name, with its parents
     * spelled as they are stored.
     */
    private String makeRoomFor(String name, Deck deck) {
        if (!Deck.key(name).equals(Deck.key(deck.name()))) {
            if (Deck.draft(name).isWithin(deck.name())) {
                throw new Refusal("A deck cannot go under itself.");
            }
            requireFree(name, decks.listed());
            String aside = IntStream.iterate(1, number -> number + 1)
                    .mapToObj(number -> name + " (deleted " + number + ")")
                    .filter(free -> decks.family(free).isEmpty())
                    .findFirst()
                    .orElseThrow();
            decks.rename(decks.family(name).stream()
                    .collect(Collectors.toMap(
                            Deck::id, deleted -> aside + deleted.name().substring(name.length()))));
        }
        int last = name.lastIndexOf(Deck.SEPARATOR);
        return last < 0 ? name : decks.creator().named(name.substring(0, last)).name() + name.substring(last);
    }

    private static void requireFree(String name, List<Deck> all) {
        if (all.stream().anyMatch(other -> Deck.key(other.name()).equals(Deck.key(name)))) {
            throw new Conflict("There is a deck called \"" + name + "\" already.");
        }
    }

    private static String validName(String name) {
        if (name.isBlank()) {
            throw new Refusal("A deck needs a name.");
        }
        Deck.requireShortName(name);
        return String.join(Deck.SEPARATOR, Deck.levels(name));
    }
}
