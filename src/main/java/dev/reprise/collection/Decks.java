package dev.reprise.collection;

import dev.reprise.storage.Database;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

@Component
public class Decks {
    private final Database db;

    Decks(Database db) {
        this.db = db;
    }

    public List<Deck> all() {
        return db.sql("SELECT id, name, description, autoplay FROM decks")
                .query((row, n) -> new Deck(row.getLong(1), row.getString(2), row.getString(3), row.getBoolean(4)))
                .list();
    }

    /** For use within one write transaction. */
    public Creator creator() {
        return new Creator();
    }

    /** Finds decks by name in any case, and makes those that are missing, with their parents. */
    public final class Creator {
        private final Map<String, Deck> byKey = new HashMap<>();
        private final Map<String, Deck> asWritten = new HashMap<>();

        private Creator() {
            all().forEach(deck -> byKey.put(Deck.key(deck.name()), deck));
        }

        public Deck named(String name) {
            return asWritten.computeIfAbsent(name, written -> ensure(written, "", true));
        }

        /** The description and autoplay apply only if the deck is new. */
        public Deck ensure(String name, String description, boolean autoplay) {
            List<String> levels = Deck.levels(name);
            String parent = "";
            for (String level : levels.subList(0, levels.size() - 1)) {
                parent = findOrAdd(parent + level, "", true).name() + Deck.SEPARATOR;
            }
            return findOrAdd(parent + levels.get(levels.size() - 1), description, autoplay);
        }

        private Deck findOrAdd(String name, String description, boolean autoplay) {
            return byKey.computeIfAbsent(Deck.key(name), key -> {
                long id = db.sql("INSERT INTO decks (name, description, autoplay) VALUES (?, ?, ?) RETURNING id")
                        .params(name, description, autoplay)
                        .query(Long.class)
                        .single();
                return new Deck(id, name, description, autoplay);
            });
        }
    }
}
