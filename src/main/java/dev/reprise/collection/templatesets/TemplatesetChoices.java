package dev.reprise.collection.templatesets;

import dev.reprise.collection.decks.Deck;
import dev.reprise.storage.Database;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Lists the templatesets for a learner to choose from, under labels that tell twins apart. */
@Component
public class TemplatesetChoices {
    private final Database db;
    private final Templatesets templatesets;

    TemplatesetChoices(Database db, Templatesets templatesets) {
        this.db = db;
        this.templatesets = templatesets;
    }

    /**
     * @param unused whether an import has brought it, and no fieldset has it
     * @param occlusionFields see {@link Templateset#occlusionFields}
     */
    public record Choice(
            String reference,
            String label,
            boolean cloze,
            List<String> occlusionFields,
            int templates,
            long fieldsets,
            boolean unused,
            List<String> fieldNames,
            List<String> templateNames) {}

    /** Returns the stock templatesets, and then the others by name. */
    public List<Choice> all() {
        return db.read(() -> {
            List<Templateset> offered = templatesets.offered();
            Map<Long, Long> uses = templatesets.uses();
            Set<Long> own = templatesets.ownIds();
            int stock = Stock.values().length;
            List<Templateset> others = offered.stream()
                    .skip(stock)
                    .sorted(Comparator.comparing(Templateset::name, String.CASE_INSENSITIVE_ORDER))
                    .toList();
            Set<String> taken = new HashSet<>();
            List<Choice> choices = new ArrayList<>();
            for (Templateset set : Stream.concat(offered.stream().limit(stock), others.stream())
                    .toList()) {
                boolean isStock = choices.size() < stock;
                boolean twin = !isStock
                        && offered.stream()
                                        .filter(other -> other.name().equalsIgnoreCase(set.name()))
                                        .count()
                                > 1;
                long fieldsets = uses.getOrDefault(set.id(), 0L);
                choices.add(new Choice(
                        set.reference(),
                        numbered(twin ? set.name() + " (" + whereUsed(set) + ")" : set.name(), taken),
                        set.cloze(),
                        set.occlusionFields(),
                        set.templates().size(),
                        fieldsets,
                        !isStock && fieldsets == 0 && !own.contains(set.id()),
                        set.fieldNames(),
                        set.templateNames()));
            }
            return choices;
        });
    }

    private String whereUsed(Templateset set) {
        return db.sql("""
    SELECT name FROM fieldsets CROSS JOIN cards ON fieldset_id = fieldsets.id CROSS JOIN decks ON decks.id = deck_id
    WHERE templateset_id = ? LIMIT 1""")
                .param(set.id())
                .query((row, n) -> "in " + Deck.levels(row.getString(1)).get(0))
                .optional()
                .orElse("unused");
    }

    private static String numbered(String label, Set<String> taken) {
        String free = label;
        for (int number = 2; !taken.add(free); number++) {
            free = label + " " + number;
        }
        return free;
    }
}
