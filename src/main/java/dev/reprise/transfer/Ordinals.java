package dev.reprise.transfer;

import dev.reprise.collection.Templateset;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Follows cards from one templateset to another, where templates may have been added, removed or reordered. */
final class Ordinals {
    private Ordinals() {}

    /** Each ordinal's counterpart: by template name, else the same number, else one past the last template. */
    static Map<Integer, Integer> translate(Collection<Integer> ordinals, Templateset from, Templateset to) {
        Map<Integer, Integer> translated = new HashMap<>();
        Set<Integer> used = new HashSet<>();
        if (from.id() != to.id() && !from.cloze() && !to.cloze()) {
            for (int ordinal : ordinals) {
                int namesake = from.template(ordinal)
                        .map(template -> to.templateNames().indexOf(template.name()))
                        .orElse(-1);
                if (namesake >= 0 && used.add(namesake)) {
                    translated.put(ordinal, namesake);
                }
            }
        }
        for (int ordinal : ordinals) {
            if (!translated.containsKey(ordinal)) {
                int free = ordinal;
                while (!used.add(free)) {
                    free = Math.max(free + 1, to.templates().size());
                }
                translated.put(ordinal, free);
            }
        }
        return translated;
    }
}
