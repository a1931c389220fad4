package dev.reprise.collection;

import dev.reprise.Refusal;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Turns a query into a filter. The language is the {@code deck:} term of Anki's search. */
@Component
public class Search {
    private static final String DECK = "deck:";

    private final Decks decks;

    Search(Decks decks) {
        this.decks = decks;
    }

    /** The query for a deck and all under it. */
    public static String forDeck(String name) {
        return DECK + '"' + name.replaceAll("[\\\\\"*_]", "\\\\$0") + '"';
    }

    /** The deck that a query names, or nothing for an empty query. */
    public static Optional<String> deckName(String query) {
        if (query.isBlank()) {
            return Optional.empty();
        }
        String term = unquote(query.strip());
        if (!term.regionMatches(true, 0, DECK, 0, DECK.length())) {
            throw new Refusal(
                    "Cannot search for \"" + query + "\". A query names one deck, as in deck:\"French::Verbs\".");
        }
        return Optional.of(term.substring(DECK.length()));
    }

    public CardFilter filter(String query) {
        return deckName(query).map(this::inDeck).orElse(CardFilter.ALL);
    }

    /** A deck and all under it, or everything for no name. The condition is on {@code deck_id} alone. */
    public CardFilter inDeck(String name) {
        return name.isEmpty()
                ? CardFilter.ALL
                : CardFilter.inDecks(
                        decks.all().stream().filter(deck -> deck.isWithin(name)).toList());
    }

    private static String unquote(String query) {
        StringBuilder term = new StringBuilder();
        boolean escaped = false;
        for (int i = 0; i < query.length(); i++) {
            char c = query.charAt(i);
            if (escaped || (c != '\\' && c != '"')) {
                term.append(c);
            }
            escaped = !escaped && c == '\\';
        }
        return term.toString();
    }
}
