package dev.reprise.collection.decks;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.reprise.errors.Refusal;
import dev.reprise.text.Words;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A deck and its options.
 *
 * @param name the full name, with {@code ::} between the levels
 * @param autoplay whether a face's sounds play automatically
 * @param model the deck's own interval model, or empty to use the collection's
 * @param cardsPerSitting the number of cards after which study of this deck alone pauses, or 0 for no limit
 */
public record Deck(
        long id,
        String name,
        String description,
        boolean autoplay,
        boolean paused,
        String model,
        int cardsPerSitting,
        @JsonUnwrapped DeckOptions options) {
    public static final String SEPARATOR = "::";

    /** The deck for cards that name no other. */
    public static final String DEFAULT = "Default";

    /** The columns that {@link #read} expects in a row. */
    public static final String COLUMNS =
            "decks.id AS deck_id, decks.name AS deck, description, autoplay, paused, decks.model AS deck_model, cards_per_sitting, "
                    + DeckOptions.COLUMNS;

    private static final int LONGEST_NAME = 2_000;

    public static Deck read(ResultSet row) throws SQLException {
        return new Deck(
                row.getLong("deck_id"),
                row.getString("deck"),
                row.getString("description"),
                row.getBoolean("autoplay"),
                row.getBoolean("paused"),
                row.getString("deck_model"),
                row.getInt("cards_per_sitting"),
                DeckOptions.read(row));
    }

    /** Sorts decks so that parents come before their children, and siblings are in order of name. */
    public static List<Deck> inTreeOrder(List<Deck> decks) {
        return decks.stream()
                .map(deck -> Map.entry(key(deck.name()).replace(SEPARATOR, "\0"), deck))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Creates an unsaved deck with the default options. */
    public static Deck draft(String name) {
        return new Deck(0, name, "", true, false, "", 0, DeckOptions.NONE);
    }

    public static void requireShortName(String name) {
        if (name.length() > LONGEST_NAME) {
            throw new Refusal("A deck's name is limited to " + Words.number(LONGEST_NAME)
                    + " characters, with those of the decks above it.");
        }
    }

    /** Splits a name into its trimmed levels. An empty level becomes "blank". */
    public static List<String> levels(String name) {
        return Arrays.stream(Normalizer.normalize(name, Normalizer.Form.NFC).split(SEPARATOR, -1))
                .map(level -> level.isBlank() ? "blank" : level.strip())
                .toList();
    }

    /** Returns the full names from the top-level deck down to the named one. */
    public static List<String> lineage(String name) {
        List<String> levels = levels(name);
        return IntStream.rangeClosed(1, levels.size())
                .mapToObj(depth -> String.join(SEPARATOR, levels.subList(0, depth)))
                .toList();
    }

    /** Returns the form in which names are compared. Names with equal keys mean the same deck. */
    public static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    /** Returns whether this is the named deck or one of its subdecks. */
    public boolean isWithin(String parent) {
        return key(name + SEPARATOR).startsWith(key(parent + SEPARATOR));
    }
}
